package org.perdure.mechanism.weldsn.internal;

import org.perdure.numerics.units.Figures;

/**
 * A design S-N curve: one slope down to the knee, and another to the cut-off.
 *
 * @param kneeRange the stress range at the knee, in Pa
 * @param cutOffCycles infinite if there is no cut-off
 * @param endlessBelowKnee whether loads that all stay below the knee do no damage
 * @param sd of log10 N
 * @param designDeviation how many of those it lies from the mean curve; in most standards −2
 */
record WeldCurve(
        double kneeRange,
        double kneeCycles,
        double slope,
        double secondSlope,
        double cutOffCycles,
        boolean endlessBelowKnee,
        double sd,
        Thickness thickness,
        double designDeviation) {
    WeldCurve(
            double kneeRange,
            double kneeCycles,
            double slope,
            double secondSlope,
            double cutOffCycles,
            boolean endlessBelowKnee,
            double sd,
            Thickness thickness) {
        this(kneeRange, kneeCycles, slope, secondSlope, cutOffCycles, endlessBelowKnee, sd, thickness, -2);
    }

    /** Above the reference, the stress range is raised by (thickness/reference)^exponent, up to the greatest thickness. */
    record Thickness(double reference, double exponent, double greatest) {
        Thickness(double reference, double exponent) {
            this(reference, exponent, Double.POSITIVE_INFINITY);
        }
    }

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
