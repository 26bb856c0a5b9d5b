package org.perdure.numerics.probability;

import org.perdure.numerics.batch.BatchMath;

/** The distribution of maxima: P(X ≤ x) = exp(−exp(−(x − mode)/scale)). */
record Gumbel(double mode, double scale) implements Distribution {
    static final double EULER_GAMMA = 0.5772156649015329;
    static final double STANDARD_DEVIATION = Math.PI / Math.sqrt(6);

    /** Draws −ln(−ln U). */
    static void drawStandard(RandomStream stream, double[] result, int size) {
        stream.uniforms(result, size);
        for (int pass = 0; pass < 2; pass++) {
            BatchMath.log(result, result, size);
            for (int i = 0; i < size; i++) {
                result[i] = -result[i];
            }
        }
    }

    @Override
    public double logCdf(double x) {
        return -Math.exp((mode - x) / scale);
    }

    @Override
    public double atLogCdf(double logBelow) {
        return mode - scale * Math.log(-logBelow);
    }

    @Override
    public double cdf(double x) {
        return Math.exp(logCdf(x));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(logCdf(x));
    }

    @Override
    public double quantile(double below) {
        return atLogCdf(Math.log(below));
    }

    @Override
    public double upperQuantile(double above) {
        return atLogCdf(Math.log1p(-above));
    }

    @Override
    public double mean() {
        return mode + EULER_GAMMA * scale;
    }

    @Override
    public double standardDeviation() {
        return STANDARD_DEVIATION * scale;
    }

    @Override
    public void draw(RandomStream stream, double[] result, int size) {
        drawStandard(stream, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = mode + scale * result[i];
        }
    }

    @Override
    public boolean drawsQuickly() {
        return true;
    }
}
