package org.perdure.fracture.internal.crack;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CrackPlane;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.section.StressPatterns;
import org.perdure.numerics.batch.BatchMath;

/**
 * How a stress varies over a crack: as a polynomial in x over a depth, as it does beside a hole, or as the results
 * say.
 *
 * @param section the size of the section, if the polynomial holds across all of it; otherwise null
 * @param inStresses whether the coefficients are stresses, and not multiples of the written stress
 * @param field null unless the results give it
 */
public record StressProfile(
        List<Column> coefficients,
        Column depth,
        Column section,
        boolean inStresses,
        boolean isRemote,
        CrackPlane.Field field) {
    static final StressProfile UNIFORM = new StressProfile(List.of(), null, null, false, false, null);
    static final StressProfile REMOTE = new StressProfile(List.of(), null, null, false, true, null);
    static final List<Term> POWERS = List.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);

    static StressProfile of(CrackPlane.Field field) {
        return new StressProfile(List.of(), null, null, false, false, field);
    }

    public boolean isPolynomial() {
        return !coefficients.isEmpty();
    }

    /** How many of the patterns it takes, up to its last; none if it is uniform. */
    int extent(StressPatterns patterns) {
        return field != null
                ? patterns.firstField() + patterns.fields().indexOf(field) + 1
                : isRemote ? patterns.placeOf(Term.REMOTE) + 1 : coefficients.size();
    }

    /** The weight of each pattern under a stress at the place, for each lane; null where that is zero. */
    double[][] times(Batch batch, double[] stress, StressPatterns patterns, Supplier<double[]> ones) {
        if (!isPolynomial()) {
            double[][] weights = new double[Math.max(extent(patterns), 1)][];
            weights[isRemote ? weights.length - 1 : 0] = stress;
            if (field != null) {
                weights[weights.length - 1] = ones.get();
            }
            return weights;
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
                double weight = weights[n] == null ? 0 : weights[n][i];
                force += weight * power / (n + 1);
                moment += weight * power * 3 * n / ((n + 1) * (n + 2));
                power *= span[i];
            }
            membrane[i] = Math.abs(force);
            bending[i] = Math.abs(moment);
        }
    }

    /** Sums one response for each pattern that has a weight. */
    static void combine(double[][] weights, double[][] responses, double[] result, int size) {
        Arrays.fill(result, 0, size, 0);
        add(weights, responses, result, size);
    }

    static void add(double[][] weights, double[][] responses, double[] sum, int size) {
        for (int n = 0; n < weights.length; n++) {
            if (weights[n] != null) {
                Loops.addProduct(weights[n], responses[n], sum, size);
            }
        }
    }
}
