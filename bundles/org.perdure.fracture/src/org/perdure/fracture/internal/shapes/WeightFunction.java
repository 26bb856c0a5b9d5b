package org.perdure.fracture.internal.shapes;

import org.perdure.fracture.Term;
import org.perdure.numerics.batch.BatchMath;

/**
 * Shen and Glinka's three-term weight functions. Two reference solutions, K0 for a uniform stress and K1 for x/a, fix
 * the free coefficients, so that for (x/a)ⁿ the result is a fixed combination of K0, K1 and √a.
 */
enum WeightFunction {
    /** √(2/πa)·(t^−½ + M1 + 3t^½ + M3·t), with t = 1 − x/a. */
    DEEPEST(Math.sqrt(2 / Math.PI), WeightFunction::fromTip, 3, 0),
    /** 2/√(πa)·(t^−½ + M1 + M2·t^½ + M3·t), with t = x/a. It vanishes at t = 1, which gives M2. */
    SURFACE(2 / Math.sqrt(Math.PI), (n, power) -> 1 / (n + power + 1), -1, -1);

    private final double[][] shares = new double[4][];

    /** The integral of (x/a)ⁿ·t^power over the crack. */
    @FunctionalInterface
    private interface Moment {
        double of(int n, double power);
    }

    /** M2 is a constant plus a coupling times M1 + M3.  */
    WeightFunction(double scale, Moment moment, double constant, double coupling) {
        double[] fixed = new double[shares.length];
        double[] first = new double[shares.length];
        double[] third = new double[shares.length];
        for (int n = 0; n < shares.length; n++) {
            double root = moment.of(n, 0.5);
            fixed[n] = scale * (moment.of(n, -0.5) + constant * root);
            first[n] = moment.of(n, 0) + coupling * root;
            third[n] = moment.of(n, 1) + coupling * root;
        }
        double determinant = first[0] * third[1] - first[1] * third[0];
        for (int n = 0; n < shares.length; n++) {
            double ofUniform = (first[n] * third[1] - first[1] * third[n]) / determinant;
            double ofLinear = (first[0] * third[n] - first[n] * third[0]) / determinant;
            shares[n] = new double[] {ofUniform, ofLinear, fixed[n] - ofUniform * fixed[0] - ofLinear * fixed[1]};
        }
    }

    private static double fromTip(int n, double power) {
        double beta = 1 / (power + 1);
        for (int k = 1; k <= n; k++) {
            beta *= k / (power + k + 1);
        }
        return beta;
    }

    /** K for the stress xⁿ of a term from LINEAR to CUBIC. */
    void intensity(Term term, double[] uniform, double[] linear, double[] depth, double[] result, int size) {
        int n = term.ordinal() - Term.TENSION.ordinal();
        double ofUniform = shares[n][0];
        double ofLinear = shares[n][1];
        double ofRoot = shares[n][2];
        for (int i = 0; i < size; i++) {
            result[i] = ofUniform * uniform[i] + ofLinear * linear[i] + ofRoot * Math.sqrt(depth[i]);
        }
        for (int k = 0; k < n; k++) {
            BatchMath.multiply(result, depth, size);
        }
    }
}
