package org.perdure.fracture.internal.crack;

import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Term;
import org.perdure.numerics.batch.BatchMath;

/**
 * How a stress varies below the surface: a polynomial in x over a depth.
 *
 * @param section the size of the section, if the profile holds across all of it; otherwise null
 * @param inStresses whether the coefficients are stresses, and not multiples of the written stress
 */
public record StressProfile(List<Column> coefficients, Column depth, Column section, boolean inStresses) {
    static final StressProfile UNIFORM = new StressProfile(List.of(), null, null, false);
    static final List<Term> POWERS = List.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);

    public boolean isUniform() {
        return coefficients.isEmpty();
    }

    /** The coefficient of each power of x under a stress at the place, for each lane. */
    double[][] times(Batch batch, double[] stress) {
        if (isUniform()) {
            return new double[][] {stress};
        }
        double[][] powers = new double[coefficients.size()][];
        for (int n = 0; n < powers.length; n++) {
            powers[n] = Arrays.copyOf(batch.values(coefficients.get(n)), batch.size());
            if (!inStresses) {
                BatchMath.multiply(powers[n], stress, batch.size());
            }
            for (int k = 0; k < n; k++) {
                BatchMath.divide(powers[n], batch.values(depth), batch.size());
            }
        }
        return powers;
    }

    /** The magnitudes of the uniform and the bending stress that have a profile's force and moment on a section. */
    public static void linearise(double[][] weights, double[] span, double[] membrane, double[] bending, int size) {
        for (int i = 0; i < size; i++) {
            double force = 0;
            double moment = 0;
            double power = 1;
            for (int n = 0; n < weights.length; n++) {
                force += weights[n][i] * power / (n + 1);
                moment += weights[n][i] * power * 3 * n / ((n + 1) * (n + 2));
                power *= span[i];
            }
            membrane[i] = Math.abs(force);
            bending[i] = Math.abs(moment);
        }
    }

    /** Sums one response for each power. */
    static void combine(double[][] weights, double[][] responses, double[] result, int size) {
        int done = weights.length > 1 ? 2 : 1;
        if (done == 1) {
            Loops.product(weights[0], responses[0], result, size);
        } else {
            Loops.twoProducts(weights[0], responses[0], weights[1], responses[1], result, size);
        }
        if (weights.length == POWERS.size()) {
            Loops.addTwoProducts(weights[2], responses[2], weights[3], responses[3], result, size);
            return;
        }
        for (int n = done; n < weights.length; n++) {
            Loops.addProduct(weights[n], responses[n], result, size);
        }
    }
}
