package org.perdure.montecarlo;

import org.perdure.numerics.probability.Distributions;

/**
 * A probability with its two-sided 95 % interval.
 *
 * @param value NaN when no failure was seen, so that only the upper bound is known
 */
public record Probability(double value, double low, double high) {
    private static final double TAIL = 0.025;

    /** From independent trials, with the exact interval of Clopper and Pearson. */
    public static Probability ofCount(long hits, long trials) {
        double low = hits == 0
                ? 0
                : Distributions.standardBeta(hits, trials - hits + 1.0).quantile(TAIL);
        double high = hits == trials
                ? 1
                : Distributions.standardBeta(hits + 1.0, trials - hits).upperQuantile(TAIL);
        return new Probability(hits == 0 ? Double.NaN : hits / (double) trials, low, high);
    }

    public boolean isSeen() {
        return !Double.isNaN(value);
    }
}
