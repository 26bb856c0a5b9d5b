package org.perdure.numerics.probability;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A density proportional to x^(shape − 1) · exp(−x/scale). */
record Gamma(double shape, double scale) implements Distribution {
    @Override
    public double cdf(double x) {
        return Double.isInfinite(x) && x > 0 ? 1 : RegularizedGamma.P.value(shape, Math.max(x, 0) / scale);
    }

    @Override
    public double survival(double x) {
        return Double.isInfinite(x) && x > 0 ? 0 : RegularizedGamma.Q.value(shape, Math.max(x, 0) / scale);
    }

    @Override
    public double quantile(double below) {
        if (below > 0.5) {
            return upperQuantile(1 - below);
        }
        return Bisection.firstPositive(x -> cdf(x) >= below, Double.POSITIVE_INFINITY);
    }

    @Override
    public double upperQuantile(double above) {
        if (above > 0.5) {
            return quantile(1 - above);
        }
        return above == 0
                ? Double.POSITIVE_INFINITY
                : Bisection.firstPositive(x -> survival(x) <= above, Double.POSITIVE_INFINITY);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(shape) * scale;
    }
}
