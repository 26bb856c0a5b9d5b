package org.perdure.montecarlo.internal.sampling;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.regions.SubsetDescent;
import org.perdure.montecarlo.internal.regions.SubsetLevel;
import org.perdure.montecarlo.internal.statistics.ConvergenceHistory;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;

/**
 * Independent runs of subset simulation through the fixed levels of a first descent. With fixed levels each run is
 * unbiased, and the scatter of the runs gives an interval that needs no assumption on the chains' correlation.
 */
final class SubsetSimulation {
    private static final int CHAINS = 192;
    private static final int FEWEST_CHAINS = 8;
    private static final int FEWEST_RUNS = 32;

    private final JobContext context;
    private final double target;
    private final SubsetDescent descent;
    private final long stage;
    private final ProgressMeter meter;
    /** Each run's estimate as a multiple of the descent's, so that its square cannot underflow. */
    private final Moments ratios = new Moments();

    private final Map<Diagnostic, Double> causes = new TreeMap<>();
    private final ConvergenceHistory history = new ConvergenceHistory();
    private int chains = CHAINS;

    private record Run(double ratio, List<Diagnostic> diagnostics) {}

    SubsetSimulation(JobContext context, double target, SubsetDescent descent) {
        this.context = context;
        this.target = target;
        this.descent = descent;
        stage = context.newStage();
        meter = new ProgressMeter(context.workers().job());
    }

    ProbabilityEstimate finish(Effort effort) {
        long allowed = effort.samples() > 0 ? effort.samples() : effort.budget();
        long perChain = (descent.levels().size() + 1L) * SubsetLevel.CHAIN_LENGTH;
        chains = (int) Math.max(Math.min(CHAINS, allowed / (FEWEST_RUNS * perChain)), FEWEST_CHAINS);
        long mostRuns = Math.max(allowed / (chains * perChain), FEWEST_RUNS);
        runUpTo(effort, effort.samples() > 0 ? mostRuns : FEWEST_RUNS, chains * perChain);
        while (ratios.variation() > effort.precision() && ratios.count() < mostRuns && !context.isCancelled()) {
            runUpTo(effort, Math.min(ratios.nextCount(effort.precision()), mostRuns), chains * perChain);
        }
        causes.replaceAll((diagnostic, sum) -> sum / ratios.sum());
        boolean settled = ratios.sum() > 0 && (effort.samples() > 0 || ratios.variation() <= effort.precision());
        return new ProbabilityEstimate(
                Method.SUBSET,
                probability(),
                settled,
                Mixture.plain(context.dimension()),
                causes,
                List.of(),
                history.stages());
    }

    private Probability probability() {
        if (ratios.sum() <= 0 || ratios.count() < 2) {
            return Intervals.unseen(1);
        }
        // Failure that is certain leaves no scatter, yet it was only seen so many times.
        double variation = Math.max(ratios.variation(), 2.0 / (ratios.count() * chains * SubsetLevel.CHAIN_LENGTH));
        return Intervals.ofAverage(ratios.mean() * descent.probability(), variation, ratios.count() - 1);
    }

    private void runUpTo(Effort effort, long runs, long perRun) {
        context.run(
                new WorkerThreads.Round<>(ratios.count(), runs, this::runOnce, run -> {
                    ratios.add(run.ratio());
                    ratios.addTrials(1);
                    history.note(ratios.count() * perRun, ratios.mean() * descent.probability(), ratios.variation());
                    run.diagnostics().forEach(diagnostic -> causes.merge(diagnostic, run.ratio(), Double::sum));
                    meter.update(ratios.count() * perRun, runs * perRun, this::probability);
                }),
                () -> new RoundFormat<>(
                        List.of(stage, target, chains, descent.levels()).toString(),
                        Codec.of(Run.class),
                        JobContext.isDealt(effort, (runs - ratios.count()) * perRun)));
    }

    private Run runOnce(int worker, long block) {
        SubsetLevel population =
                new SubsetLevel(context.evaluator(worker), target, context.stream(stage, block), chains);
        double ratio = 1 / descent.probability();
        for (SubsetDescent.Level level : descent.levels()) {
            ratio *= population.shareBelow(level.threshold());
            if (ratio <= 0) {
                return new Run(0, List.of());
            }
            population.descend(level.threshold(), level.spread(), false);
        }
        ratio *= population.shareBelow(0);
        return new Run(ratio, ratio > 0 ? population.diagnosticsOfOneFailure() : List.of());
    }
}
