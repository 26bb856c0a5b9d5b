package org.perdure.numerics.probability;

import org.perdure.numerics.batch.BatchMath;

/** X = exp(mu + sigma · Z). */
record Lognormal(double mu, double sigma) implements NormalFamily {
    @Override
    public double toNormal(double x) {
        return (Math.log(Math.max(x, 0)) - mu) / sigma;
    }

    @Override
    public double fromNormal(double z) {
        return Math.exp(mu + sigma * z);
    }

    @Override
    public void fromNormal(double[] z, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = mu + sigma * z[i];
        }
        BatchMath.exp(result, result, size);
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double standardDeviation() {
        return mean() * Math.sqrt(Math.expm1(sigma * sigma));
    }
}
