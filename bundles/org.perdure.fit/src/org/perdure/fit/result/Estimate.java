package org.perdure.fit.result;

import org.apache.commons.math3.distribution.TDistribution;

/** A value with half the width of its 95 % interval, which may be NaN. */
public record Estimate(double value, double halfWidth) {
    /** Student's factor on a standard error. */
    public static double factor(int freedom) {
        return freedom < 1 ? Double.NaN : new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    }
}
