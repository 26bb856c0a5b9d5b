package org.perdure.numerics.probability;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.normal.StandardNormal;

/**
 * A distribution restricted to an interval. The value with p below it and q above it lies where the parent has
 * F = q·F(min) + p·F(max) and S = q·S(min) + p·S(max). Neither sum cancels; the smaller is used, in logarithms.
 */
final class Truncated implements Distribution {
    private static final double LOG_HALF = Math.log(0.5);

    private final Distribution parent;
    private final double min;
    private final double max;
    private final double logBelowMin;
    private final double logBelowMax;
    private final double logAboveMin;
    private final double logAboveMax;
    private final double logMass;

    Truncated(Distribution parent, double min, double max) {
        this.parent = parent;
        this.min = min;
        this.max = max;
        logBelowMin = parent.logCdf(min);
        logBelowMax = parent.logCdf(max);
        logAboveMin = parent.logSurvival(min);
        logAboveMax = parent.logSurvival(max);
        logMass = logParentMass(min, max);
    }

    boolean isEmpty() {
        return !Double.isFinite(logMass);
    }

    private double logParentMass(double from, double to) {
        double logBelow = parent.logCdf(from);
        return logBelow < LOG_HALF
                ? logDifference(parent.logCdf(to), logBelow)
                : logDifference(parent.logSurvival(from), parent.logSurvival(to));
    }

    private static double logDifference(double larger, double smaller) {
        return larger > smaller ? larger + Math.log(-Math.expm1(smaller - larger)) : Double.NEGATIVE_INFINITY;
    }

    private static double logSum(double first, double second) {
        double larger = Math.max(first, second);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(first - second)));
    }

    private double clamp(double x) {
        return Math.min(Math.max(x, min), max);
    }

    private double at(double logBelow, double logAbove) {
        double logCdf = logSum(logAbove + logBelowMin, logBelow + logBelowMax);
        if (logCdf < LOG_HALF) {
            return clamp(parent.atLogCdf(logCdf));
        }
        return clamp(parent.atLogSurvival(logSum(logAbove + logAboveMin, logBelow + logAboveMax)));
    }

    @Override
    public double cdf(double x) {
        return Math.exp(logParentMass(min, clamp(x)) - logMass);
    }

    @Override
    public double survival(double x) {
        return Math.exp(logParentMass(clamp(x), max) - logMass);
    }

    @Override
    public double quantile(double below) {
        return at(Math.log(below), Math.log1p(-below));
    }

    @Override
    public double upperQuantile(double above) {
        return at(Math.log1p(-above), Math.log(above));
    }

    @Override
    public double mean() {
        return expectation(x -> x);
    }

    @Override
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
    }

    /** The trapezoidal rule over the standard normal variable, which converges geometrically for a smooth integrand. */
    private double expectation(DoubleUnaryOperator function) {
        double step = 0.125;
        double sum = 0;
        for (int node = -96; node <= 96; node++) {
            double z = node * step;
            sum += function.applyAsDouble(fromNormal(z)) * Math.exp(StandardNormal.logDensity(z));
        }
        return sum * step;
    }

    @Override
    public void draw(RandomStream stream, double[] result, int size) {
        // Replacing only the parent's draws that fall outside leaves exactly the truncated distribution.
        parent.draw(stream, result, size);
        for (int i = BatchMath.firstOutside(result, min, max, 0, size);
                i < size;
                i = BatchMath.firstOutside(result, min, max, i + 1, size)) {
            result[i] = quantile(stream.uniform());
        }
    }

    @Override
    public boolean drawsQuickly() {
        return parent.drawsQuickly() && logMass > -0.02;
    }

    /** The same bounds on a moved parent. */
    Optional<Distribution> moved(int sign) {
        return Distributions.moved(parent, sign)
                .map(other -> new Truncated(other, min, max))
                .filter(moved -> !moved.isEmpty())
                .map(Distribution.class::cast);
    }
}
