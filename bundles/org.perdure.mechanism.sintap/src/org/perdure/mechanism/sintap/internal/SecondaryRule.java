package org.perdure.mechanism.sintap.internal;

import org.perdure.api.Samples;
import org.perdure.numerics.batch.BatchMath;

/** How secondary stress enters: Kr = (Kp + V·Ks)/Kmat + ρ. Both V and ρ depend on Lr and x = Ks·Lr/Kp. */
enum SecondaryRule {
    RHO("secondary stress by the rho rule"),
    ADD("primary and secondary K add"),
    V_FACTOR("secondary stress by the V factor");

    /** The polynomial for ρ1 reaches 0.25 here, and is not meant for more. */
    private static final double GREATEST_X = 5.2;

    private static final double GREATEST_X_FOR_V = 4;

    private final String rule;

    SecondaryRule(String rule) {
        this.rule = rule;
    }

    /** The end of the rule's range. */
    double greatestX() {
        return this == V_FACTOR ? GREATEST_X_FOR_V : GREATEST_X;
    }

    String rule() {
        return rule;
    }

    /** Adds to the total K what V brings, and gives ρ. A secondary K that closes the crack is only added. It overwrites x. */
    void apply(Samples batch, double[] lr, double[] x, double[] secondary, double[] total, double[] rho) {
        int size = batch.size();
        if (this == RHO) {
            for (int i = 0; i < size; i++) {
                x[i] = Math.min(Math.max(x[i], Double.MIN_NORMAL), GREATEST_X);
            }
            BatchMath.roughPower(x, 0.714, rho, size);
            for (int i = 0; i < size; i++) {
                double square = x[i] * x[i];
                double fading = Math.min(Math.max(4 * (1.05 - lr[i]), 0), 1);
                rho[i] = x[i] <= Double.MIN_NORMAL
                        ? 0
                        : fading * (0.1 * rho[i] - 0.007 * square + 0.00003 * square * square * x[i]);
            }
        } else if (this == V_FACTOR) {

            excessOfV(lr, x, size);
            for (int i = 0; i < size; i++) {
                total[i] += x[i] * Math.max(secondary[i], 0);
            }
        }
    }

    /** Turns x into V − 1. */
    private static void excessOfV(double[] lr, double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = 0.2 * lr[i] + Math.max(x[i], 0) * (0.02 + 0.04 * lr[i]);
        }
        for (int i = 0; i < size; i++) {
            x[i] = Math.min(x[i], Math.max(2.1 - 2 * lr[i], 0));
        }
    }
}
