package org.perdure.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** A Gaussian copula: the normal scores of the variables are z = L·u, where L·Lᵀ is their correlation matrix. */
public final class Copula {
    private static final double LEAST_EIGENVALUE = 1e-9;

    /** The correlation of the normal scores of two variables. */
    public record Pair(int first, int second, double coefficient) {}

    private final int dimension;
    private final List<Pair> pairs;
    /** L, or null when the variables are independent. */
    private final double[][] lower;

    /** The pairs must hold no {@link #contradiction}. */
    public Copula(int dimension, List<Pair> pairs) {
        this.dimension = dimension;
        this.pairs = List.copyOf(pairs);
        lower = pairs.isEmpty()
                ? null
                : new CholeskyDecomposition(matrix(dimension, pairs)).getL().getData();
    }

    /** If the matrix is not positive definite, the pair that pulls its least eigenvalue down the most. */
    public static Optional<Pair> contradiction(int dimension, List<Pair> pairs) {
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        EigenDecomposition eigen = new EigenDecomposition(matrix(dimension, pairs));
        if (eigen.getRealEigenvalue(dimension - 1) > LEAST_EIGENVALUE) {
            return Optional.empty();
        }
        RealVector direction = eigen.getEigenvector(dimension - 1);
        // Of equals, the one written last.
        return pairs.stream()
                .reduce((earlier, later) ->
                        pull(later, direction) <= pull(earlier, direction) + 1e-9 ? later : earlier);
    }

    private static double pull(Pair pair, RealVector direction) {
        return pair.coefficient() * direction.getEntry(pair.first()) * direction.getEntry(pair.second());
    }

    private static RealMatrix matrix(int dimension, List<Pair> pairs) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(dimension);
        for (Pair pair : pairs) {
            matrix.setEntry(pair.first(), pair.second(), pair.coefficient());
            matrix.setEntry(pair.second(), pair.first(), pair.coefficient());
        }
        return matrix;
    }

    boolean isIndependent() {
        return lower == null;
    }

    /** The normal scores of variable k: u[k] itself, or else the result, which may be that array. */
    public double[] correlate(double[][] u, int k, double[] result, int size) {
        if (lower == null) {
            return u[k];
        }
        for (int j = k; j >= 0; j--) {
            double factor = lower[k][j];
            double[] source = u[j];
            for (int i = 0; factor != 0 && i < size; i++) {
                result[i] = (j == k ? 0 : result[i]) + factor * source[i];
            }
        }
        return result;
    }

    /** Turns a gradient with respect to u into one with respect to z, by solving Lᵀ·result = gradient. */
    public double[] gradientByScores(double[] gradient) {
        double[] result = gradient.clone();
        for (int k = dimension - 1; lower != null && k >= 0; k--) {
            for (int j = k + 1; j < dimension; j++) {
                result[k] -= lower[j][k] * result[j];
            }
            result[k] /= lower[k][k];
        }
        return result;
    }

    /** The variables in sets that are independent of each other. */
    public List<List<Integer>> groups() {
        int[] label = IntStream.range(0, dimension).toArray();
        for (Pair pair : pairs) {
            int kept = Math.min(label[pair.first()], label[pair.second()]);
            int dropped = Math.max(label[pair.first()], label[pair.second()]);
            for (int k = 0; k < dimension; k++) {
                label[k] = label[k] == dropped ? kept : label[k];
            }
        }
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.of(label)
                .distinct()
                .forEach(group -> groups.add(IntStream.range(0, dimension)
                        .filter(k -> label[k] == group)
                        .boxed()
                        .toList()));
        return groups;
    }
}
