package org.perdure.numerics.probability;

import org.apache.commons.numbers.gamma.LogGamma;
import org.perdure.numerics.batch.BatchMath;

/** P(X &gt; x) = exp(−((x − shift)/scale)^shape). With a shape of 1 it is the exponential distribution. */
record Weibull(double shape, double scale, double shift) implements Distribution {
    /** The coefficient of variation before any shift. */
    static double variation(double shape) {
        return Math.sqrt(Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape)));
    }

    @Override
    public double logSurvival(double x) {
        return -Math.pow(Math.max(x - shift, 0) / scale, shape);
    }

    @Override
    public double atLogSurvival(double logAbove) {
        return shift + scale * Math.pow(-logAbove, 1 / shape);
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(logSurvival(x));
    }

    @Override
    public double survival(double x) {
        return Math.exp(logSurvival(x));
    }

    @Override
    public double quantile(double below) {
        return atLogSurvival(Math.log1p(-below));
    }

    @Override
    public double upperQuantile(double above) {
        return atLogSurvival(Math.log(above));
    }

    @Override
    public double mean() {
        return shift + scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double standardDeviation() {
        return scale * Math.exp(LogGamma.value(1 + 1 / shape)) * variation(shape);
    }

    @Override
    public void draw(RandomStream stream, double[] result, int size) {
        Gumbel.drawStandard(stream, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = result[i] / -shape;
        }
        BatchMath.exp(result, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = shift + scale * result[i];
        }
    }

    @Override
    public boolean drawsQuickly() {
        return true;
    }
}
