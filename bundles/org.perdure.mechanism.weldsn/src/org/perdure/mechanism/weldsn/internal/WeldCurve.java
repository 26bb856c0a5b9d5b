package org.perdure.mechanism.weldsn.internal;

import org.perdure.numerics.units.Figures;

/**
 * A design S-N curve, two standard deviations below the mean: one slope down to the knee, and another to the cut-off.
 *
 * @param kneeRange the stress range at the knee, in Pa
 * @param cutOffCycles infinite if there is no cut-off
 * @param endlessBelowKnee whether loads that all stay below the knee do no damage
 * @param sd of log10 N
 */
record WeldCurve(
        double kneeRange,
        double kneeCycles,
        double slope,
        double secondSlope,
        double cutOffCycles,
        boolean endlessBelowKnee,
        double sd,
        Thickness thickness) {
    /** Above the reference, the stress range is raised by (thickness/reference)^exponent. */
    record Thickness(double reference, double exponent) {}

    /** The range at the cut-off over that at the knee. */
    double cutOff() {
        return Math.pow(kneeCycles / cutOffCycles, 1 / secondSlope);
    }

    String account(boolean endless) {
        String first = "slope " + Figures.of(slope);
        String second = Math.abs(secondSlope - slope) > 0
                ? " to " + Figures.of(kneeCycles) + " cycles, then " + Figures.of(secondSlope)
                : "";
        return first
                + second
                + (Double.isFinite(cutOffCycles) ? " to the cut-off at " + Figures.of(cutOffCycles) : "")
                + (endless
                        ? ", endless while every range is below that at " + Figures.of(kneeCycles) + " cycles"
                        : ", with no fatigue limit");
    }
}
