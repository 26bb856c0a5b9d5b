package org.perdure.montecarlo.internal.evaluation;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.probability.RandomStream;

/** One thread's means to evaluate the problem at points of standard normal space. It counts every evaluation. */
public final class Evaluator {
    private final Trials trials;
    private final RandomVector variables;
    private final AtomicLong evaluations;
    private final double[][] u;
    private final AtomicLong spent;

    Evaluator(Trials trials, RandomVector variables, AtomicLong evaluations, AtomicLong spent) {
        this.spent = spent;
        this.trials = trials;
        this.variables = variables;
        this.evaluations = evaluations;
        u = new double[variables.dimension()][JobContext.BATCH];
    }

    private void count(int size) {
        spent.addAndGet(size);
        evaluations.addAndGet(size);
    }

    public Trials trials() {
        return trials;
    }

    /** The points to evaluate, one array for each coordinate. */
    public double[][] u() {
        return u;
    }

    public void drawNormals(RandomStream stream, int size) {
        for (double[] coordinate : u) {
            stream.normals(coordinate, size);
        }
    }

    public double[] point(int index) {
        return Points.column(u, index);
    }

    /** Evaluates independent samples, without passing through u. */
    public void evaluateDraws(RandomStream stream, int size) {
        variables.draw(stream, trials.variables(), size);
        evaluateGiven(size);
    }

    /** Evaluates the variables as they stand. */
    private void evaluateGiven(int size) {
        count(size);
        trials.evaluate(size);
    }

    public void evaluate(int size) {
        variables.fromNormal(u, trials.variables(), size);
        evaluateGiven(size);
    }

    /** Evaluates the variables as they stand, to tell which fail before a life. */
    public void judgeGiven(int size, double life) {
        count(size);
        trials.evaluateUpTo(size, life);
    }

    /** The endurances, of which those beyond the life are rough. The array is overwritten by the next call. */
    public double[] judge(int size, double life) {
        variables.fromNormal(u, trials.variables(), size);
        judgeGiven(size, life);
        return trials.endurance();
    }

    /** The array is overwritten by the next call. */
    public double[] margins(int size, double target) {
        variables.fromNormal(u, trials.variables(), size);
        count(size);
        return trials.evaluateMargin(size, target);
    }

    public double[] margins(List<double[]> points, double target) {
        double[] margins = new double[points.size()];
        for (int first = 0; first < margins.length; first += JobContext.BATCH) {
            int size = Math.min(JobContext.BATCH, margins.length - first);
            for (int i = 0; i < size; i++) {
                double[] point = points.get(first + i);
                for (int k = 0; k < u.length; k++) {
                    u[k][i] = point[k];
                }
            }
            System.arraycopy(margins(size, target), 0, margins, first, size);
        }
        return margins;
    }

    /** Multiplies the weights of the samples last evaluated by their likelihoods. */
    public void weigh(double[] weights, int size) {
        double[] logs = trials.logLikelihoods();
        for (int i = 0; i < size; i++) {
            weights[i] *= Math.exp(logs[i]);
        }
    }

    /** The array is overwritten by the next call. */
    public double[] shortfalls(int size) {
        variables.fromNormal(u, trials.variables(), size);
        count(size);
        return trials.evaluateShortfall(size);
    }
}
