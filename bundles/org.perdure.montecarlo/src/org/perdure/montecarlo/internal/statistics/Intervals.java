package org.perdure.montecarlo.internal.statistics;

import org.perdure.montecarlo.Probability;
import org.perdure.numerics.normal.StandardNormal;

/** The 95 % intervals of estimates that are averages. */
public final class Intervals {
    private Intervals() {}

    /**
     * Student's interval, taken on the logarithm so that it stays positive and leans as such averages do. The quantile
     * of t is Fisher's expansion, good to 0.2 % from seven degrees of freedom.
     */
    public static Probability ofAverage(double value, double variation, long degreesOfFreedom) {
        double factor = factor(variation, degreesOfFreedom);
        return new Probability(Math.min(value, 1), Math.min(value / factor, 1), Math.min(value * factor, 1));
    }

    /** Of that interval's ends to its value. */
    public static double factor(double variation, long degreesOfFreedom) {
        double z = StandardNormal.Z_95;
        double n = degreesOfFreedom;
        double t = z + (z * z + 1) * z / (4 * n) + ((5 * z * z + 16) * z * z + 3) * z / (96 * n * n);
        return Math.exp(t * variation);
    }

    public static Probability unseen(double bound) {
        return new Probability(Double.NaN, 0, bound);
    }
}
