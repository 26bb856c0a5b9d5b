package org.perdure.numerics.probability;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** A density proportional to (x − min)^(alpha − 1) · (max − x)^(beta − 1). */
record Beta(double alpha, double beta, double min, double max) implements Distribution {
    @Override
    public double cdf(double x) {
        return RegularizedBeta.value(new Uniform(min, max).cdf(x), alpha, beta);
    }

    @Override
    public double survival(double x) {
        return RegularizedBeta.value(new Uniform(min, max).survival(x), beta, alpha);
    }

    @Override
    public double quantile(double below) {
        return min + (max - min) * Bisection.firstPositive(t -> RegularizedBeta.value(t, alpha, beta) >= below, 1);
    }

    @Override
    public double upperQuantile(double above) {
        if (above == 0) {
            return max;
        }
        return min + (max - min) * Bisection.firstPositive(t -> RegularizedBeta.complement(t, alpha, beta) <= above, 1);
    }

    @Override
    public double mean() {
        return min + (max - min) * alpha / (alpha + beta);
    }

    @Override
    public double standardDeviation() {
        return (max - min) / (alpha + beta) * Math.sqrt(alpha * beta / (alpha + beta + 1));
    }
}
