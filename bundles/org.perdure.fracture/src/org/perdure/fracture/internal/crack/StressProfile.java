package org.perdure.fracture.internal.crack;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Term;
import org.perdure.numerics.batch.BatchMath;

/**
 * How a stress varies below the surface: its written value times a polynomial in x over a depth.
 *
 * @param section the size of the section, if the profile holds across all of it; otherwise null
 */
public record StressProfile(List<Column> coefficients, Column depth, Column section) {
    static final StressProfile UNIFORM = new StressProfile(List.of(), null, null);
    static final List<Term> POWERS = List.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);

    public boolean isUniform() {
        return coefficients.isEmpty();
    }

    /** The share of the written stress at a depth, in one lane. */
    double at(Batch batch, int lane, double x) {
        double share = isUniform() ? 1 : 0;
        for (int n = 0; n < coefficients.size(); n++) {
            share += batch.values(coefficients.get(n))[lane] * Math.pow(x / batch.values(depth)[lane], n);
        }
        return share;
    }

    /** The weight of each power of x, for each lane. */
    double[][] weights(Batch batch) {
        double[][] weights = new double[coefficients.size()][];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = Loops.copy(batch, batch.values(coefficients.get(n)));
            for (int k = 0; k < n; k++) {
                BatchMath.divide(weights[n], batch.values(depth), batch.size());
            }
        }
        return weights;
    }

    /** The magnitudes of the uniform and the bending stress that have this one's force and moment on the section. */
    public void linearise(Batch batch, double[] membrane, double[] bending) {
        double[] span = batch.values(section);
        double[] unit = batch.values(depth);
        double[][] given = coefficients.stream().map(batch::values).toArray(double[][]::new);
        for (int i = 0; i < batch.size(); i++) {
            double force = 0;
            double moment = 0;
            double power = 1;
            for (int n = 0; n < given.length; n++) {
                force += given[n][i] * power / (n + 1);
                moment += given[n][i] * power * 3 * n / ((n + 1) * (n + 2));
                power *= span[i] / unit[i];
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
