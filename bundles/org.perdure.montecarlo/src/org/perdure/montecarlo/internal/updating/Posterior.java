package org.perdure.montecarlo.internal.updating;

import java.util.List;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;

/**
 * Where the variables lie in the light of a problem's evidence, by Bayes's rule.
 *
 * @param points samples in standard normal space; none if nothing agrees with the evidence
 * @param logEvidence the logarithm of the mean likelihood, roughly
 */
public record Posterior(List<double[]> points, double logEvidence, double plausibility) {
    private static final double LEAST_AGREEING = 1e-20;
    private static final double LEAST_LOG_EVIDENCE = -250;

    /** First to the samples that are not ruled out, and then to those that are likely. */
    public static Posterior of(JobContext context) {
        SequentialMonteCarlo population =
                new SequentialMonteCarlo(context, SequentialMonteCarlo.plainPoints(context), 0, Posterior::distances);
        if (population.descend(LEAST_AGREEING) != SequentialMonteCarlo.End.ARRIVED
                || population.temper(LEAST_LOG_EVIDENCE) != SequentialMonteCarlo.End.ARRIVED) {
            return new Posterior(List.of(), Double.NEGATIVE_INFINITY, 0);
        }
        Evidence evidence = context.problem().evidence().orElseThrow();
        double[] mean = Gaussian.of(population.points(), 0).mean();
        double misfit = Points.dot(mean, mean) - 2 * population.meanLogLikelihood();
        return new Posterior(
                population.points(),
                population.logShare(),
                evidence.measurements() == 0 ? Math.exp(population.logShare()) : evidence.plausibility(misfit));
    }

    private static double[] distances(Evaluator evaluator, int size) {
        double[] shortfalls = evaluator.shortfalls(size);
        double[] logs = evaluator.trials().logLikelihoods();
        return IntStream.range(0, size)
                .mapToDouble(i -> logs[i] > Double.NEGATIVE_INFINITY ? -1 : Math.max(shortfalls[i], 0))
                .toArray();
    }

    public boolean exists() {
        return !points.isEmpty();
    }

    GaussianMixture density() {
        return GaussianMixture.of(GaussianMixture.clustered(points, 1), logEvidence);
    }
}
