package org.perdure.numerics.probability;

import org.perdure.numerics.normal.StandardNormal;

/**
 * The distribution of one random variable. Both tails are computed directly, never as one minus the other. Immutable;
 * {@link Distributions} makes them.
 */
public interface Distribution {
    /** P(X ≤ x). */
    double cdf(double x);

    /** P(X &gt; x). */
    double survival(double x);

    /** The value with this probability below it. */
    double quantile(double below);

    /** The value with this probability above it. */
    double upperQuantile(double above);

    double mean();

    double standardDeviation();

    /** The value that has the same rank as z has in the standard normal distribution. */
    default double fromNormal(double z) {
        return z <= 0 ? quantile(StandardNormal.cdf(z)) : upperQuantile(StandardNormal.cdf(-z));
    }

    /** The same for many values. The result may be the array z. */
    default void fromNormal(double[] z, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = fromNormal(z[i]);
        }
    }

    /** Independent draws, by the fastest route. */
    default void draw(RandomStream stream, double[] result, int size) {
        stream.normals(result, size);
        fromNormal(result, result, size);
    }

    /** Whether {@link #draw} is quicker than a table of {@link #fromNormal} would be. */
    default boolean drawsQuickly() {
        return false;
    }

    /** The logarithm of {@link #cdf}. A family overrides these four to be truncated where its tail underflows. */
    default double logCdf(double x) {
        return Math.log(cdf(x));
    }

    default double logSurvival(double x) {
        return Math.log(survival(x));
    }

    default double atLogCdf(double logBelow) {
        return quantile(Math.exp(logBelow));
    }

    default double atLogSurvival(double logAbove) {
        return upperQuantile(Math.exp(logAbove));
    }
}
