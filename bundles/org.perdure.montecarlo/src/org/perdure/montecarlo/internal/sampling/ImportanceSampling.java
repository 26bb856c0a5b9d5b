package org.perdure.montecarlo.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.statistics.ConvergenceHistory;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.probability.RandomStream;

/** Weighted samples from a fixed mixture. The same stage and mixture give the same points, whatever the problem. */
public final class ImportanceSampling {
    public static final int BLOCK = 2 * JobContext.BATCH;

    private static final int FIRST_ROUND = 4 * BLOCK;
    /** A curve point from samples aimed at another life is kept if it is this precise. */
    private static final double NEARBY_PRECISION = 0.1;

    /** The event from ≤ endurance &lt; to. An open end takes in endless lives. */
    public record Window(double from, double to) {
        public static Window below(double life) {
            return new Window(0, life);
        }
    }

    private final JobContext context;
    private final Mixture mixture;
    private final long stage;
    private final List<Window> windows;
    private final ProgressMeter meter;
    private final Tally total;
    private final ConvergenceHistory history = new ConvergenceHistory();

    /** The first window is the one whose precision matters. */
    public ImportanceSampling(JobContext context, Mixture mixture, long stage, List<Window> windows) {
        this.context = context;
        this.mixture = mixture;
        this.stage = stage;
        this.windows = windows;
        meter = new ProgressMeter(context.workers().job());
        total = new Tally();
    }

    public Moments weights(int window) {
        return total.weights.get(window);
    }

    double[] heaviest() {
        return total.heaviest;
    }

    public boolean isSettled(Effort effort) {
        return effort.samples() > 0
                ? weights(0).count() >= effort.samples()
                : weights(0).variation() <= effort.precision() && !weights(0).isDominated(effort.precision());
    }

    /** Takes one more round, and says whether there was room for it. */
    boolean advance(Effort effort) {
        long done = weights(0).count();
        if (isSettled(effort) || effort.samples() == 0 && done >= effort.budget() || context.isCancelled()) {
            return false;
        }
        long next = (Math.max(done == 0 ? 0 : weights(0).nextCount(effort.precision()), FIRST_ROUND) + BLOCK - 1)
                / BLOCK
                * BLOCK;
        long samples = effort.samples() > 0 ? effort.samples() : Math.min(next, effort.budget());
        sampleUpTo(samples, JobContext.isDealt(effort, samples - done));
        return true;
    }

    public ImportanceSampling finish(Effort effort) {
        boolean more = true;
        while (more) {
            more = advance(effort);
        }
        return this;
    }

    public ImportanceSampling sampleUpTo(long samples) {
        sampleUpTo(samples, JobContext.isDealt(samples));
        return this;
    }

    private void sampleUpTo(long samples, boolean isDealt) {
        context.run(
                new WorkerThreads.Round<>(
                        weights(0).count() / BLOCK,
                        (samples + BLOCK - 1) / BLOCK,
                        (worker, block) -> sample(
                                context.evaluator(worker), block, (int) Math.min(BLOCK, samples - block * BLOCK)),
                        sums -> {
                            total.add(sums);
                            history.note(
                                    weights(0).count(),
                                    weights(0).mean(),
                                    weights(0).variation());
                            meter.update(weights(0).count(), samples, () -> probability(0));
                        }),
                () -> new RoundFormat<>(
                        List.of(stage, samples, windows) + mixture.description(), Codec.of(Sums.class), isDealt));
    }

    private Sums sample(Evaluator evaluator, long block, int count) {
        RandomStream stream = context.stream(stage, block);
        Tally tally = new Tally();
        for (int done = 0; done < count; done += JobContext.BATCH) {
            int size = Math.min(JobContext.BATCH, count - done);
            mixture.draw(stream, evaluator.u(), size);
            evaluator.evaluate(size);
            tally.add(evaluator, mixture.weights(evaluator.u(), size), size);
        }
        return new Sums(tally.weights, tally.causes, tally.heaviest);
    }

    /** With no failure seen, weighted samples give no bound. */
    public Probability probability(int window) {
        Moments weights = weights(window);
        return Double.isFinite(weights.variation())
                ? Intervals.ofAverage(
                        weights.mean(),
                        Math.max(weights.variation(), 2.0 / weights.count()),
                        weights.degreesOfFreedom())
                : Intervals.unseen(1);
    }

    ProbabilityEstimate finding(Effort effort) {
        Map<Diagnostic, Double> causes = new TreeMap<>(total.causes);
        causes.replaceAll((diagnostic, sum) -> sum / weights(0).sum());
        List<CurvePoint> nearby = new ArrayList<>();
        for (int k = 1; k < windows.size(); k++) {
            if (weights(k).variation() <= NEARBY_PRECISION && !weights(k).isDominated()) {
                nearby.add(new CurvePoint(windows.get(k).to(), probability(k)));
            }
        }
        return new ProbabilityEstimate(
                Method.IMPORTANCE, probability(0), isSettled(effort), mixture, causes, nearby, history.stages());
    }

    /** One block's tally. */
    private record Sums(List<Moments> weights, Map<Diagnostic, Double> causes, double[] heaviest) {}

    private final class Tally {
        private final List<Moments> weights =
                Stream.generate(Moments::new).limit(windows.size()).toList();
        private final Map<Diagnostic, Double> causes = new TreeMap<>();
        private double[] heaviest;

        void add(Evaluator evaluator, double[] weight, int size) {
            Trials trials = evaluator.trials();
            double[] endurance = trials.endurance();
            double largestBefore = weights.get(0).largest();
            for (int k = 0; k < windows.size(); k++) {
                Moments moments = weights.get(k);
                moments.addTrials(size);
                for (int i = 0; i < size; i++) {
                    moments.add(isInside(endurance[i], k) ? weight[i] : 0);
                }
            }
            for (int i = 0; weights.get(0).largest() > largestBefore && i < size; i++) {
                if (weight[i] >= weights.get(0).largest() && isInside(endurance[i], 0)) {
                    heaviest = evaluator.point(i);
                }
            }
            trials.diagnostics().forEach((diagnostic, marked) -> {
                double sum = marked.stream()
                        .filter(i -> isInside(endurance[i], 0))
                        .mapToDouble(i -> weight[i])
                        .sum();
                if (sum > 0) {
                    causes.merge(diagnostic, sum, Double::sum);
                }
            });
        }

        private boolean isInside(double endurance, int window) {
            Window range = windows.get(window);
            return endurance >= range.from() && (endurance < range.to() || range.to() == Double.POSITIVE_INFINITY);
        }

        void add(Sums other) {
            if (other.weights().get(0).largest() > weights.get(0).largest()) {
                heaviest = other.heaviest();
            }
            for (int k = 0; k < windows.size(); k++) {
                weights.get(k).add(other.weights().get(k));
            }
            other.causes().forEach((diagnostic, sum) -> causes.merge(diagnostic, sum, Double::sum));
        }
    }
}
