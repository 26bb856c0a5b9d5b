package org.perdure.numerics.probability;

/** Equal density from min to max. */
record Uniform(double min, double max) implements Distribution {
    @Override
    public double cdf(double x) {
        return Math.min(Math.max((x - min) / (max - min), 0), 1);
    }

    @Override
    public double survival(double x) {
        return Math.min(Math.max((max - x) / (max - min), 0), 1);
    }

    @Override
    public double quantile(double below) {
        return min + below * (max - min);
    }

    @Override
    public double upperQuantile(double above) {
        return max - above * (max - min);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double standardDeviation() {
        return (max - min) / Math.sqrt(12);
    }

    @Override
    public void draw(RandomStream stream, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = quantile(stream.uniform());
        }
    }

    @Override
    public boolean drawsQuickly() {
        return true;
    }
}
