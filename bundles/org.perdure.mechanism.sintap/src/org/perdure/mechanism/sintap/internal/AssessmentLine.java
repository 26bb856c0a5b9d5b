package org.perdure.mechanism.sintap.internal;

import java.util.Arrays;
import org.perdure.api.Samples;
import org.perdure.numerics.batch.BatchMath;

/** A failure assessment line f(Lr) in some samples. Past its cut-off it keeps its last value, so that it stays continuous. */
final class AssessmentLine {
    /** The shapes of the line. */
    enum Kind {
        /** Option 0. */
        DEFAULT,
        /** Option 1, for continuous yielding. */
        CONTINUOUS,
        /** Option 1, with a yield plateau. */
        PLATEAU,
        /** Kr = Sr/√((8/π²)·ln sec(πSr/2)). */
        STRIP_YIELD
    }

    private static final double GREATEST_MU = 0.6;

    private final Kind kind;
    private final int size;
    private final double[] cutOff;
    private final double[] yield;
    private final double[] tensile;
    private final double[] modulus;
    private final double[] mu;
    private final double[] work;

    /** Only option 1 reads the tensile strength and the modulus. */
    AssessmentLine(Kind kind, Samples batch, double[] cutOff, double[] yield, double[] tensile, double[] modulus) {
        this.kind = kind;
        this.cutOff = cutOff;
        this.yield = yield;
        this.tensile = tensile;
        this.modulus = modulus;
        size = batch.size();
        mu = batch.filled(GREATEST_MU);
        work = batch.scratch();
        for (int i = 0; kind == Kind.CONTINUOUS && i < size; i++) {
            mu[i] = Math.min(0.001 * modulus[i] / yield[i], GREATEST_MU);
        }
    }

    double[] cutOff() {
        return cutOff;
    }

    void at(double[] lr, double[] result) {
        System.arraycopy(lr, 0, work, 0, size);
        BatchMath.keepLesser(work, cutOff, size);
        if (kind == Kind.STRIP_YIELD) {
            for (int i = 0; i < size; i++) {
                result[i] = stripYield(work[i]);
            }
            return;
        }
        if (kind == Kind.PLATEAU) {
            Arrays.fill(result, 0, size, 1);
        } else {
            decay(work, mu, result, size);
        }
        for (int i = 0; i < size; i++) {
            result[i] /= Math.sqrt(1 + 0.5 * work[i] * work[i]);
        }
        for (int i = kind == Kind.DEFAULT ? size : BatchMath.firstOutside(work, 0, 1, 0, size); i < size; i++) {
            if (work[i] > 1) {
                result[i] = hardened(i, work[i]);
            }
        }
    }

    /** 0.3 + 0.7·exp(−μ·Lr⁶). */
    private static void decay(double[] lr, double[] mu, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double cube = lr[i] * lr[i] * lr[i];
            result[i] = -mu[i] * cube * cube;
        }
        BatchMath.roughExp(result, 1, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = 0.3 + 0.7 * result[i];
        }
    }

    /** f(1)·Lr^((N − 1)/2N), with N = 0.3(1 − σy/σu). */
    private double hardened(int i, double lr) {
        double atYield = (0.3 + 0.7 * Math.exp(-mu[i])) / Math.sqrt(1.5);
        if (kind == Kind.PLATEAU) {
            double lambda = 1 + modulus[i] * 0.0375 * Math.max(1 - yield[i] / 1e9, 0) / yield[i];
            atYield = 1 / Math.sqrt(lambda + 0.5 / lambda);
        }
        double n = Math.max(0.3 * (1 - yield[i] / tensile[i]), 1e-6);
        return Math.max(atYield * Math.pow(lr, (n - 1) / (2 * n)), 1e-30);
    }

    private static double stripYield(double sr) {
        double angle = Math.PI / 2 * Math.min(Math.max(sr, 1e-20), 1);
        double halfSine = Math.sin(angle / 2);
        // ln sec θ, in a form that keeps its digits near zero.
        return angle / Math.sqrt(-2 * Math.log1p(-Math.min(2 * halfSine * halfSine, 1 - 1e-15)));
    }
}
