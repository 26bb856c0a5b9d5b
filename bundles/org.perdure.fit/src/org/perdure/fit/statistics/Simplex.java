package org.perdure.fit.statistics;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Maximises a log-likelihood that is not concave, in a few parameters of order one. */
public final class Simplex {
    private static final int RESTARTS = 6;
    private static final int MOST_ITERATIONS = 3000;

    private Simplex() {}

    /** Nelder and Mead's method may stall, so it starts afresh from each result. */
    public static PointValuePair maximum(MultivariateFunction logLikelihood, double... start) {
        MultivariateFunction finite = point -> {
            double value = logLikelihood.value(point);
            return value > -Double.MAX_VALUE ? value : -Double.MAX_VALUE;
        };
        PointValuePair best = new PointValuePair(start, finite.value(start));
        for (int round = 0; round < RESTARTS; round++) {
            best = new SimplexOptimizer(new SimpleValueChecker(1e-14, 1e-13, MOST_ITERATIONS))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(finite),
                            GoalType.MAXIMIZE,
                            new InitialGuess(best.getPoint()),
                            new NelderMeadSimplex(start.length, 0.3));
        }
        return best;
    }
}
