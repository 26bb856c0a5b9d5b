package org.perdure.montecarlo.internal.updating;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.numerics.probability.RandomStream;

/**
 * A normal density with any covariance L·Lᵀ, which can follow the thin ridge that a measurement leaves.
 *
 * @param lower L
 */
record Gaussian(double[] mean, double[][] lower) {
    /** Keeps the covariance of points that have not moved apart positive definite. */
    private static final double LEAST_VARIANCE = 1e-12;

    /** That of some points, with a further variance in every direction. */
    static Gaussian of(List<double[]> points, double further) {
        double[] mean = new double[points.get(0).length];
        Arrays.setAll(mean, k -> points.stream().mapToDouble(point -> point[k]).sum() / points.size());
        RealMatrix covariance = new Covariance(points.toArray(double[][]::new))
                .getCovarianceMatrix()
                .add(MatrixUtils.createRealIdentityMatrix(mean.length).scalarMultiply(further + LEAST_VARIANCE));
        return new Gaussian(
                mean, new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData());
    }

    Gaussian widened(double factor) {
        return new Gaussian(
                mean, Stream.of(lower).map(row -> Points.times(factor, row)).toArray(double[][]::new));
    }

    double[] draw(RandomStream stream) {
        return step(mean, 1, stream);
    }

    /** Crank and Nicolson's step, which keeps this density. A size of 1 forgets where it starts. */
    double[] step(double[] from, double size, RandomStream stream) {
        double[] normals = new double[mean.length];
        stream.normals(normals, normals.length);
        double kept = Math.sqrt(1 - size * size);
        double[] point = new double[mean.length];
        Arrays.setAll(point, k -> mean[k] + kept * (from[k] - mean[k]) + size * Points.dot(lower[k], normals));
        return point;
    }

    /** Without the constant that the standard normal density has too. */
    double logDensity(double[] point) {
        double[] scores = new double[mean.length];
        double squares = 0;
        double determinant = 1;
        for (int k = 0; k < scores.length; k++) {
            scores[k] = (point[k] - mean[k] - Points.dot(lower[k], scores)) / lower[k][k];
            squares += scores[k] * scores[k];
            determinant *= lower[k][k];
        }
        return -squares / 2 - Math.log(determinant);
    }
}
