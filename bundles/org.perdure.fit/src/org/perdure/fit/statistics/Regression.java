package org.perdure.fit.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.perdure.fit.result.Estimate;
import org.perdure.fit.result.Fit;
import org.perdure.numerics.units.Unit;

/**
 * y = x·β + σ·error by maximum likelihood, where a run-out only bounds its y from below. In β/σ and 1/σ the log-likelihood is
 * concave (Olsen 1978), so Newton's method finds its one maximum.
 *
 * @param covariance of β and then ln σ
 * @param freedom the failures less the coefficients
 */
public record Regression(double[] coefficients, double sd, RealMatrix covariance, double logLikelihood, int freedom) {
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 50;

    /** Residuals below this share of the values are rounding. */
    private static final double EXACT = 1e-9;

    public static Optional<Regression> line(double[] x, double[] y, boolean[] runOuts) {
        return of(
                Arrays.stream(x).mapToObj(each -> new double[] {1, each}).toArray(double[][]::new),
                y,
                runOuts,
                ErrorDistribution.NORMAL);
    }

    public static Optional<Regression> level(double[] y, boolean[] runOuts, ErrorDistribution errors) {
        return of(Collections.nCopies(y.length, new double[] {1}).toArray(double[][]::new), y, runOuts, errors);
    }

    /** Empty if the failures do not determine the coefficients. */
    public static Optional<Regression> of(double[][] x, double[] y, boolean[] runOuts, ErrorDistribution errors) {
        int[] failed = IntStream.range(0, y.length).filter(k -> !runOuts[k]).toArray();
        int count = x[0].length;
        if (failed.length < count) {
            return Optional.empty();
        }
        SingularValueDecomposition design = new SingularValueDecomposition(new Array2DRowRealMatrix(
                Arrays.stream(failed).mapToObj(k -> x[k]).toArray(double[][]::new), false));
        if (!(design.getConditionNumber() < 1e10)) {
            return Optional.empty();
        }
        // On this basis the failures' columns are orthonormal, and the residuals of least squares are of order one.
        RealMatrix basis = design.getV()
                .multiply(new DiagonalMatrix(Arrays.stream(design.getSingularValues())
                        .map(value -> Math.sqrt(failed.length) / value)
                        .toArray()));
        RealVector start = design.getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(failed).mapToDouble(k -> y[k]).toArray()));
        double[] residuals = IntStream.range(0, y.length)
                .mapToDouble(k -> y[k] - start.dotProduct(new ArrayRealVector(x[k], false)))
                .toArray();
        double spread = IntStream.range(0, y.length)
                .mapToDouble(k -> runOuts[k] ? residuals[k] : Math.abs(residuals[k]))
                .max()
                .orElseThrow();
        if (spread <= EXACT * Arrays.stream(y).map(Math::abs).max().orElseThrow()) {
            return Optional.of(new Regression(
                    start.toArray(),
                    0,
                    new Array2DRowRealMatrix(count + 1, count + 1),
                    Double.NaN,
                    failed.length - count));
        }
        double[][] rows = new double[y.length][];
        for (int k = 0; k < y.length; k++) {
            rows[k] = Arrays.copyOf(basis.preMultiply(x[k]), count + 1);
            rows[k][count] = residuals[k] / spread;
        }
        return new Problem(rows, runOuts, errors)
                .maximum()
                .map(peak -> restored(peak, start, basis.scalarMultiply(-spread), spread, failed.length));
    }

    private static Regression restored(Point peak, RealVector start, RealMatrix basis, double spread, int failures) {
        int count = start.getDimension();
        double precision = peak.at().getEntry(count);
        RealVector shift = basis.operate(peak.at().getSubVector(0, count)).mapDivide(precision);
        RealMatrix jacobian = new Array2DRowRealMatrix(count + 1, count + 1);
        jacobian.setSubMatrix(basis.scalarMultiply(1 / precision).getData(), 0, 0);
        jacobian.setColumnVector(count, shift.append(1).mapDivide(-precision));
        return new Regression(
                start.add(shift).toArray(),
                spread / precision,
                jacobian.multiply(peak.solver().getInverse()).multiply(jacobian.transpose()),
                peak.value() - failures * Math.log(spread),
                failures - count);
    }

    /** The information is the negative of the second derivatives. */
    private record Point(RealVector at, double value, RealVector gradient, RealMatrix information) {
        DecompositionSolver solver() {
            return new LUDecomposition(information, Double.MIN_NORMAL).getSolver();
        }
    }

    /** Each error is a row times the unknowns, of which the last is 1/σ. */
    private record Problem(double[][] rows, boolean[] runOuts, ErrorDistribution errors) {
        Optional<Point> maximum() {
            int last = rows[0].length - 1;
            Point point = at(new ArrayRealVector(last).append(1));
            for (int step = 0; step < MOST_STEPS && point.solver().isNonSingular(); step++) {
                RealVector move = point.solver().solve(point.gradient());
                if (move.dotProduct(point.gradient()) < 1e-12 * rows.length) {
                    return Optional.of(at(point.at().add(move)));
                }
                Point next = at(point.at().add(move));
                for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
                    if (next.value() >= point.value()) {
                        break;
                    }
                    next = at(point.at().add(move.mapMultiply(Math.pow(0.5, halvings))));
                }
                point = next;
            }
            return Optional.empty();
        }

        private Point at(RealVector unknowns) {
            double[] values = unknowns.toArray();
            int last = values.length - 1;
            double sum = 0;
            double[] gradient = new double[values.length];
            double[][] information = new double[values.length][values.length];
            int failures = 0;
            for (int k = 0; k < rows.length; k++) {
                double z = 0;
                for (int i = 0; i <= last; i++) {
                    z += rows[k][i] * values[i];
                }
                double[] term = errors.logLikelihood(z, runOuts[k]);
                sum += term[0];
                failures += runOuts[k] ? 0 : 1;
                for (int i = 0; i <= last; i++) {
                    gradient[i] += term[1] * rows[k][i];
                    for (int j = 0; j <= last; j++) {
                        information[i][j] -= term[2] * rows[k][i] * rows[k][j];
                    }
                }
            }
            gradient[last] += failures / values[last];
            information[last][last] += failures / (values[last] * values[last]);
            return new Point(
                    unknowns,
                    sum + failures * Math.log(values[last]),
                    new ArrayRealVector(gradient, false),
                    new Array2DRowRealMatrix(information, false));
        }
    }

    /** Of a sum of the coefficients. With no run-out and normal errors its interval is exact. */
    public Estimate estimate(double... weights) {
        RealVector all = new ArrayRealVector(Arrays.copyOf(weights, coefficients.length + 1));
        double variance = all.dotProduct(covariance.operate(all)) * (freedom + coefficients.length) / freedom;
        return new Estimate(at(weights), Estimate.factor(freedom) * Math.sqrt(variance));
    }

    public double at(double... x) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> x[k] * coefficients[k])
                .sum();
    }

    public Estimate logSd() {
        return new Estimate(
                Math.log(sd),
                Estimate.factor(freedom) * Math.sqrt(covariance.getEntry(coefficients.length, coefficients.length)));
    }

    public Fit.Parameter scatter() {
        return Fit.Parameter.of("sd_log10_life", Unit.ONE, logSd(), Math::exp);
    }
}
