package org.perdure.damage.creep;

import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;

/** Tells where the master curve is used beyond its tests, and whether the result may be unsafe for that. */
record CreepExtrapolation(MasterCurve curve) {
    /** In the logarithm. */
    static final double STRESS_TOLERANCE = 1e-3;
    /** A share of the life that is too small to decide. */
    private static final double SLIGHT = 0.1;

    // In kelvin. A hotter part may creep by another mechanism than the tests did.
    private static final double TEMPERATURE_REACH = 25;
    private static final double HOTTEST_REACH = 50;
    private static final double TIME_REACH = 3;

    private static final Diagnostic ABOVE = Diagnostic.invalid(
            "creep-stress-above-tests",
            "The stress is above the creep data, so the master curve is extrapolated; add a test at that stress.");
    private static final Diagnostic BELOW = Diagnostic.invalid(
            "creep-stress-below-tests",
            "The stress is below the creep data, so the master curve is extrapolated, which may overrate the life.");
    private static final Diagnostic BELOW_ONE_STRESS = Diagnostic.caution(
            "creep-stress-below-tests", "The stress is below that of the creep tests, whose parameter is used.");
    private static final Diagnostic FAR_HOTTER = Diagnostic.invalid(
            "creep-temperature",
            "The temperature is more than 50 K above the creep data; add a test at that temperature.");
    private static final Diagnostic OUTSIDE = Diagnostic.caution(
            "creep-temperature", "The temperature is more than 25 K outside the creep data, so it is extrapolated.");
    private static final Diagnostic LONGER = Diagnostic.invalid(
            "creep-time", "The creep life is more than three times the longest test, so it is extrapolated.");

    private static final Diagnostic SLIGHTLY_BELOW = BELOW.atMost(Diagnostic.Kind.CAUTION);
    private static final Diagnostic LONGER_UNUSED = LONGER.atMost(Diagnostic.Kind.CAUTION);

    /** A stress below the tests is weighed later, by {@link #judgeLowStress}. */
    void checkLoad(Batch batch, double[] stress, double[] temperature) {
        Range temperatures = curve.temperatures();
        double greatest = Math.exp(curve.stresses().max() + STRESS_TOLERANCE);
        double least = Math.exp(curve.stresses().min() - STRESS_TOLERANCE);
        for (int i = 0; i < batch.size(); i++) {
            if (!(stress[i] > 0)) {
                continue;
            }
            if (stress[i] > greatest) {
                batch.warn(i, ABOVE);
            } else if (stress[i] < least && curve.hasOneStress()) {
                batch.warn(i, BELOW_ONE_STRESS);
            }
            if (temperature[i] > temperatures.max() + TEMPERATURE_REACH
                    || temperature[i] < temperatures.min() - TEMPERATURE_REACH) {
                batch.warn(i, temperature[i] > temperatures.max() + HOTTEST_REACH ? FAR_HOTTER : OUTSIDE);
            }
        }
    }

    boolean isBelow(double logStress) {
        return logStress < curve.stresses().min() - STRESS_TOLERANCE && logStress > Double.NEGATIVE_INFINITY;
    }

    /** For a sample that would use a further share of its life if its low stresses were the least tested one. */
    static void judgeLowStress(Batch batch, int sample, double further, double spare) {
        if (further > 0) {
            batch.warn(sample, further > Math.max(SLIGHT, spare) ? BELOW : SLIGHTLY_BELOW);
        }
    }

    /** The times are those under load: to rupture, and within the life that is judged. */
    void judgeTime(Batch batch, int sample, double toRupture, double judged) {
        double reach = TIME_REACH * curve.longestTest();
        if (toRupture > reach && Double.isFinite(toRupture)) {
            batch.warn(sample, judged > reach && judged > SLIGHT * toRupture ? LONGER : LONGER_UNUSED);
        }
    }
}
