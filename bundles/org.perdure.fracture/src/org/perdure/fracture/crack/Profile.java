package org.perdure.fracture.crack;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.fracture.Term;
import org.perdure.loads.mission.Loops;

/** How a stress varies below the surface: its written value times a polynomial in x over a depth. */
public record Profile(List<Column> coefficients, Column depth) {
    static final Profile UNIFORM = new Profile(List.of(), null);
    static final List<Term> POWERS = List.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);

    boolean isUniform() {
        return coefficients.isEmpty();
    }

    /** The weight of each power of x, for each lane. */
    double[][] weights(Batch batch) {
        double[][] weights = new double[coefficients.size()][];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = Vectors.copy(batch, batch.values(coefficients.get(n)));
            for (int k = 0; k < n; k++) {
                Loops.divide(weights[n], batch.values(depth), batch.size());
            }
        }
        return weights;
    }

    /** Sums one response for each power. */
    static void combine(double[][] weights, double[][] responses, double[] result, int size) {
        Vectors.product(weights[0], responses[0], result, size);
        for (int n = 1; n < weights.length; n++) {
            Vectors.addProduct(weights[n], responses[n], result, size);
        }
    }
}
