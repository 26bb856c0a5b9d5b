package org.perdure.montecarlo.internal;

import org.perdure.montecarlo.Probability;
import org.perdure.numerics.probability.StandardNormal;

/** The 95 % intervals of estimates that are averages. */
final class Intervals {
    private Intervals() {}

    /**
     * Student's interval, taken on the logarithm so that it stays positive and leans as such averages do. The quantile
     * of t is Fisher's expansion, good to 0.2 % from seven degrees of freedom.
     */
    static Probability ofAverage(double value, double variation, long degreesOfFreedom) {
        double z = StandardNormal.Z_95;
        double n = degreesOfFreedom;
        double t = z + (z * z + 1) * z / (4 * n) + ((5 * z * z + 16) * z * z + 3) * z / (96 * n * n);
        double factor = Math.exp(t * variation);
        return new Probability(Math.min(value, 1), Math.min(value / factor, 1), Math.min(value * factor, 1));
    }

    static Probability unseen(double bound) {
        return new Probability(Double.NaN, 0, bound);
    }
}
