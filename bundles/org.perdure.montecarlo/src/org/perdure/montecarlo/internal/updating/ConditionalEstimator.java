package org.perdure.montecarlo.internal.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.sampling.FailureEstimator;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.numerics.units.Figures;

/**
 * One probability of failure, given a problem's evidence. A population descends from the posterior to the failures, by
 * each way to fail. Where it has been only shapes a sampling density, so its errors cost time and not accuracy.
 */
public final class ConditionalEstimator {
    private static final double DEEPEST = 1e-14;

    /** The samples that look for failures where no descent has found any. */
    private static final long SEARCH_SAMPLES = 40L * ImportanceSampling.BLOCK;

    /** The cosine above which two ways to fail lead to the same place. */
    private static final double SAME = 0.97;

    private static final double NEGLIGIBLE = 1e-3;
    private static final long MOST_SAMPLES = 4_000_000;

    private final JobContext context;
    private final Posterior posterior;
    private final double target;
    private final List<String> steps = new ArrayList<>();
    /** Of the most probable way to fail; none if no descent arrived. */
    private List<double[]> failures = List.of();

    private boolean ruledOut = true;

    public ConditionalEstimator(JobContext context, Posterior posterior, double target) {
        this.context = context;
        this.posterior = posterior;
        this.target = target;
    }

    /** For any problem, with evidence or without. */
    public static ProbabilityEstimate estimate(JobContext context, double target, Effort effort) {
        return context.problem().evidence().isPresent()
                ? new ConditionalEstimator(context, Posterior.of(context), target).estimate(effort, List.of())
                : FailureEstimator.of(context, target, effort).estimate(effort);
    }

    public List<String> steps() {
        return steps;
    }

    /** The same samples are counted at the other lives too. */
    public ProbabilityEstimate estimate(Effort effort, List<Double> otherLives) {
        boolean plain = effort.method() == Method.MONTE_CARLO;
        if (!posterior.exists()) {
            return withBound(1, true);
        }
        Density density = plain ? Mixture.plain(context.dimension()) : density();
        ImportanceSampling sampling = new ImportanceSampling(
                context,
                density,
                context.newStage(),
                Stream.concat(Stream.of(target), otherLives.stream()).toList());
        if (!plain
                && failures.isEmpty()
                && !sampling.sampleUpTo(SEARCH_SAMPLES).probability(0).isSeen()
                && ruledOut) {
            steps.add(FailureEstimator.NONE_FOUND);
            ProbabilityEstimate none = sampling.finding(effort);
            return new ProbabilityEstimate(
                    Method.SUBSET,
                    Intervals.unseen(FailureEstimator.SEARCHED_BOUND),
                    true,
                    density,
                    Map.of(),
                    none.nearby(),
                    List.of());
        }
        sampling.finish(new Effort(
                effort.method(),
                effort.samples(),
                effort.precision(),
                plain ? effort.budget() : Math.min(effort.budget(), MOST_SAMPLES)));
        steps.add(Figures.count(sampling.weights(0).count()) + (plain ? " plain" : " importance")
                + " samples were weighed by how well they agree with the part's past.");
        ProbabilityEstimate found = sampling.finding(effort);
        return found.failure().isSeen()
                ? new ProbabilityEstimate(
                        plain ? Method.MONTE_CARLO : Method.IMPORTANCE,
                        found.failure(),
                        found.settled(),
                        density,
                        found.causes(),
                        found.nearby(),
                        found.convergence())
                : withBound(
                        sampling.effectiveCount() >= 1
                                ? Probability.ofCount(0, (long) sampling.effectiveCount())
                                        .high()
                                : 1,
                        false);
    }

    private ProbabilityEstimate withBound(double bound, boolean settled) {
        return new ProbabilityEstimate(
                Method.IMPORTANCE,
                Intervals.unseen(bound),
                settled,
                Mixture.plain(context.dimension()),
                Map.of(),
                List.of(),
                List.of());
    }

    /** A quarter is for the posterior, by which the sum is divided, and some for the levels, which give the curve. */
    private Density density() {
        double aim = ImportanceSampling.Window.below(target, context.problem()).end();
        List<SequentialMonteCarlo> arrived = new ArrayList<>();
        List<GaussianMixture.Part> parts = new ArrayList<>(GaussianMixture.clustered(posterior.points(), 0.25));
        parts.add(new GaussianMixture.Part(Gaussian.of(posterior.points(), 0).widened(3), 0.03));
        List<JobContext> ways = new ArrayList<>(List.of(context));
        context.problem().modes().forEach(mode -> ways.add(context.on(mode, context.variables())));
        List<double[]> followed = new ArrayList<>();
        for (JobContext way : ways) {
            SequentialMonteCarlo population = new SequentialMonteCarlo(
                    way, posterior.points(), 1, (evaluator, size) -> evaluator.margins(size, aim));
            double[] heading = population.heading();
            if (followed.stream().anyMatch(other -> Points.dot(other, heading) > SAME)) {
                continue;
            }
            followed.add(heading);
            // A way that is far rarer than one found already need not be followed to its end.
            SequentialMonteCarlo.End end = population.descend(Math.max(DEEPEST, NEGLIGIBLE * greatestShare(arrived)));
            if (way == context) {
                ruledOut = end == SequentialMonteCarlo.End.TOO_RARE;
                population
                        .levels()
                        .forEach(level -> parts.addAll(GaussianMixture.round(
                                level, 0.15 / population.levels().size())));
            }
            if (end == SequentialMonteCarlo.End.ARRIVED) {
                arrived.add(population);
            }
        }
        double total = arrived.stream()
                .mapToDouble(each -> Math.exp(each.logShare() / 2))
                .sum();
        arrived.forEach(each ->
                parts.addAll(GaussianMixture.clustered(each.points(), 0.6 * Math.exp(each.logShare() / 2) / total)));
        failures = arrived.stream()
                .max(Comparator.comparingDouble(SequentialMonteCarlo::logShare))
                .map(SequentialMonteCarlo::points)
                .orElse(List.of());
        return GaussianMixture.of(parts, posterior.logEvidence());
    }

    private static double greatestShare(List<SequentialMonteCarlo> arrived) {
        return arrived.stream()
                .mapToDouble(each -> Math.exp(each.logShare()))
                .max()
                .orElse(0);
    }

    /** The squares of how far the failures lie from the posterior's mean, in each variable's own deviations. */
    public List<Double> importanceFactors() {
        if (failures.isEmpty()) {
            return List.of();
        }
        double[] squares = IntStream.range(0, context.dimension())
                .mapToDouble(k -> {
                    double[] all = scores(posterior.points(), k);
                    return Math.pow(StatUtils.mean(scores(failures, k)) - StatUtils.mean(all), 2)
                            / StatUtils.variance(all);
                })
                .toArray();
        double total = StatUtils.sum(squares);
        return total > 0
                ? Arrays.stream(squares).map(square -> square / total).boxed().toList()
                : List.of();
    }

    private double[] scores(List<double[]> points, int variable) {
        double[][] u = IntStream.range(0, context.dimension())
                .mapToObj(k -> points.stream().mapToDouble(point -> point[k]).toArray())
                .toArray(double[][]::new);
        return context.variables().copula().correlate(u, variable, new double[points.size()], points.size());
    }
}
