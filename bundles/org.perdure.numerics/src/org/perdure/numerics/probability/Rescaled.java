package org.perdure.numerics.probability;

/** X = offset + factor · Y, with a positive factor. */
record Rescaled(Distribution parent, double offset, double factor) implements Distribution {
    @Override
    public double cdf(double x) {
        return parent.cdf((x - offset) / factor);
    }

    @Override
    public double survival(double x) {
        return parent.survival((x - offset) / factor);
    }

    @Override
    public double quantile(double below) {
        return offset + factor * parent.quantile(below);
    }

    @Override
    public double upperQuantile(double above) {
        return offset + factor * parent.upperQuantile(above);
    }

    @Override
    public double mean() {
        return offset + factor * parent.mean();
    }

    @Override
    public double standardDeviation() {
        return factor * parent.standardDeviation();
    }
}
