package org.perdure.mechanism.hcf.internal;

import java.util.Locale;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.damage.strain.StrainInputs;

/** How a tensile mean stress lowers the amplitude that a material endures. */
enum Criterion {
    GOODMAN("Goodman's line", CommonInputs.TENSILE_STRENGTH),
    GERBER("Gerber's parabola", CommonInputs.TENSILE_STRENGTH),
    SODERBERG("Soderberg's line", CommonInputs.YIELD_STRENGTH),
    MORROW("Morrow's line", StrainInputs.STRENGTH_COEFFICIENT);

    private final String account;
    private final Input intercept;

    Criterion(String account, Input intercept) {
        this.account = account;
        this.intercept = intercept;
    }

    static Criterion read(Inputs inputs) {
        Criterion criterion = valueOf(inputs.choice(Hcf.CRITERION).toUpperCase(Locale.ROOT));
        inputs.rule(criterion.account + ", with no credit for a compressive mean");
        return criterion;
    }

    String account() {
        return account;
    }

    /** The mean stress at which no amplitude is endured. */
    Input intercept() {
        return intercept;
    }

    /** The mean is a share of the intercept, and not negative. From 1 on, the result is infinite. */
    void equivalentAmplitude(double[] amplitude, double[] mean, double[] result, int size) {
        boolean squared = this == GERBER;
        for (int i = 0; i < size; i++) {
            double left = 1 - (squared ? mean[i] * mean[i] : mean[i]);
            result[i] = left > 0 ? amplitude[i] / left : Double.POSITIVE_INFINITY;
        }
    }

    /** The reciprocal of the factor of safety. Under Gerber, n·a + (n·m)² = 1. */
    void usage(double[] amplitude, double[] fatigueStrength, double[] mean, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = amplitude[i] / fatigueStrength[i];
        }
        if (this == GERBER) {
            for (int i = 0; i < size; i++) {
                result[i] = (result[i] + Math.sqrt(result[i] * result[i] + 4 * mean[i] * mean[i])) / 2;
            }
        } else {
            for (int i = 0; i < size; i++) {
                result[i] += mean[i];
            }
        }
    }
}
