package org.perdure.numerics.probability;

/** X = mean + standardDeviation · Z. */
record Normal(double mean, double standardDeviation) implements NormalFamily {
    @Override
    public double toNormal(double x) {
        return (x - mean) / standardDeviation;
    }

    @Override
    public double fromNormal(double z) {
        return mean + standardDeviation * z;
    }

    @Override
    public void fromNormal(double[] z, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = mean + standardDeviation * z[i];
        }
    }
}
