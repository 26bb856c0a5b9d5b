package org.perdure.fracture.internal.shapes;

import java.util.Arrays;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;

/** The section about a crack. A size that the study leaves out is endless. */
record Plate(LinearSum thickness, LinearSum width) {
    /** A Chebyshev fit of cos θ in powers of θ², to 1e-9 up to a right angle. */
    private static final double[] COSINE = {
        -2.629751738060924e-07,
        2.4774579743642555e-05,
        -0.0013888651647242923,
        0.04166665936002459,
        -0.49999999963953046,
        1
    };

    /** Keeps the secant finite where a crack has crossed the whole section. */
    private static final double WIDEST_ANGLE = 0.9999 * Math.PI / 2;

    private static final double LEAST_LIGAMENT = 1e-6;

    /** Gives cos(πc/W·√x), whose inverse root is Newman and Raju's correction for width. */
    void widthCosine(double[] length, double[] fullWidth, double[] x, double[] result, int size) {
        if (!width.isGiven()) {
            Arrays.fill(result, 0, size, 1);
            return;
        }
        for (int i = 0; i < size; i++) {
            double angle = Math.PI * length[i] / fullWidth[i];
            result[i] = Math.min(angle * angle * x[i], WIDEST_ANGLE * WIDEST_ANGLE);
        }
        BatchMath.polynomial(COSINE, result, result, size);
    }

    /** The share of a section that is left. */
    static double left(double lost) {
        return Math.max(1 - lost, LEAST_LIGAMENT);
    }

    static Plate read(Inputs inputs) {
        if (!inputs.has(CrackKeys.THICKNESS)) {
            inputs.warn(
                    Diagnostic.caution(
                            "endless-section",
                            "The location has no thickness, so the section is taken as endless; give it unless the crack stays far smaller."));
        }
        return new Plate(
                LinearSum.of(inputs, CrackKeys.THICKNESS, Double.POSITIVE_INFINITY),
                LinearSum.of(inputs, CrackKeys.WIDTH, Double.POSITIVE_INFINITY));
    }
}
