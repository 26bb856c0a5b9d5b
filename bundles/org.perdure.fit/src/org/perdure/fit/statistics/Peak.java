package org.perdure.fit.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.PointValuePair;
import org.perdure.fit.result.Estimate;
import org.perdure.numerics.normal.StandardNormal;

/**
 * The maximum of a log-likelihood in a few parameters of order one.
 *
 * @param covariance the inverse of its curvature there
 */
public record Peak(double[] at, double value, RealMatrix covariance) {
    private static final double STEP = 1e-4;

    public static Peak of(MultivariateFunction logLikelihood, double... start) {
        PointValuePair best = Simplex.maximum(logLikelihood, start);
        RealMatrix information = new Array2DRowRealMatrix(start.length, start.length);
        for (int row = 0; row < start.length; row++) {
            for (int column = 0; column < start.length; column++) {
                int across = column;
                information.setEntry(
                        row, column, -slope(point -> slope(logLikelihood, point, across), best.getPoint(), row));
            }
        }
        return new Peak(
                best.getPoint(),
                best.getValue(),
                new SingularValueDecomposition(information).getSolver().getInverse());
    }

    private static double slope(MultivariateFunction function, double[] point, int along) {
        double[] up = point.clone();
        double[] down = point.clone();
        up[along] += STEP;
        down[along] -= STEP;
        return (function.value(up) - function.value(down)) / (2 * STEP);
    }

    /** Of a function of the parameters, by the delta method. */
    public double standardError(MultivariateFunction function) {
        ArrayRealVector gradient = new ArrayRealVector(IntStream.range(0, at.length)
                .mapToDouble(k -> slope(function, at, k))
                .toArray());
        return Math.sqrt(gradient.dotProduct(covariance.operate(gradient)));
    }

    public Estimate estimate(MultivariateFunction function) {
        return new Estimate(function.value(at), StandardNormal.Z_95 * standardError(function));
    }
}
