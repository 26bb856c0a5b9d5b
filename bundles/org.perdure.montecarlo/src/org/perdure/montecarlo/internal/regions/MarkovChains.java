package org.perdure.montecarlo.internal.regions;

import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.numerics.probability.RandomStream;

/**
 * Markov chains, moved together, that keep the standard normal distribution restricted to margins below a threshold.
 * The proposal √(1 − s²)·u + s·ξ leaves that distribution unchanged in any dimension (Papaioannou et al. 2015).
 */
final class MarkovChains {
    private static final double BEST_ACCEPTANCE = 0.44;

    private final Evaluator evaluator;
    private final double target;
    private final double[][] states;
    private final double[] margins;

    MarkovChains(Evaluator evaluator, double target, int count) {
        this.evaluator = evaluator;
        this.target = target;
        states = new double[evaluator.u().length][count];
        margins = new double[count];
    }

    double[][] states() {
        return states;
    }

    double[] margins() {
        return margins;
    }

    void start(int chain, double[] point, double margin) {
        for (int k = 0; k < states.length; k++) {
            states[k][chain] = point[k];
        }
        margins[chain] = margin;
    }

    /** Moves each chain once, and returns a spread that would bring the share of accepted moves nearer the best. */
    double step(RandomStream stream, double spread, double threshold) {
        int count = margins.length;
        double memory = Math.sqrt(1 - spread * spread);
        double[][] u = evaluator.u();
        evaluator.drawNormals(stream, count);
        for (int k = 0; k < u.length; k++) {
            double[] proposal = u[k];
            double[] state = states[k];
            for (int i = 0; i < count; i++) {
                proposal[i] = memory * state[i] + spread * proposal[i];
            }
        }
        double[] proposed = evaluator.margins(count, target);
        int accepted = 0;
        for (int i = 0; i < count; i++) {
            if (proposed[i] < threshold) {
                accepted++;
                margins[i] = proposed[i];
                for (int k = 0; k < u.length; k++) {
                    states[k][i] = u[k][i];
                }
            }
        }
        return Math.min(spread * Math.exp(accepted / (double) count - BEST_ACCEPTANCE), 1);
    }
}
