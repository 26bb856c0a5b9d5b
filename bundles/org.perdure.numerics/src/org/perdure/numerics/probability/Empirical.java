package org.perdure.numerics.probability;

import java.util.Arrays;

/** Each of the given values with equal probability, and nothing between or beyond them. */
final class Empirical implements Distribution {
    private final double[] sorted;

    Empirical(double[] values) {
        sorted = Arrays.stream(values).sorted().toArray();
    }

    double[] between(double min, double max) {
        return Arrays.stream(sorted)
                .filter(value -> value >= min && value <= max)
                .toArray();
    }

    private int countUpTo(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public double cdf(double x) {
        return countUpTo(x) / (double) sorted.length;
    }

    @Override
    public double survival(double x) {
        return (sorted.length - countUpTo(x)) / (double) sorted.length;
    }

    @Override
    public double quantile(double below) {
        return sorted[Math.max((int) Math.ceil(below * sorted.length) - 1, 0)];
    }

    @Override
    public double upperQuantile(double above) {
        return sorted[Math.max(sorted.length - 1 - (int) (above * sorted.length), 0)];
    }

    @Override
    public double mean() {
        return Arrays.stream(sorted).sum() / sorted.length;
    }

    @Override
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / sorted.length);
    }

    @Override
    public void draw(RandomStream stream, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = sorted[stream.below(sorted.length)];
        }
    }

    @Override
    public boolean drawsQuickly() {
        return true;
    }
}
