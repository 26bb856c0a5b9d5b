package org.perdure.montecarlo.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.statistics.ConvergenceHistory;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.probability.RandomStream;

/**
 * Weighted samples from a fixed density. The same stage and density give the same points, whatever the problem. With
 * evidence, a probability is the failures' share of the sum of weight · likelihood.
 */
public final class ImportanceSampling {
    public static final int BLOCK = 2 * JobContext.BATCH;

    private static final int FIRST_ROUND = 4 * BLOCK;
    /** A curve point from samples aimed at another life is kept if it is this precise. */
    private static final double NEARBY_PRECISION = 0.1;

    /** Of the age: a shorter stretch beyond it holds too few lives to count. */
    private static final double SHORTEST_STRETCH = 5e-4;

    /** The event endurance &lt; end, in which a life from the age on counts with a share. */
    public record Window(double age, double end, double share) {
        /** A very short stretch beyond the age is widened, up to the next break, and scaled back. */
        public static Window below(double life, Problem problem) {
            double age = problem.evidence().map(Evidence::age).orElse(0.0);
            double end = problem.breaks().stream()
                    .filter(each -> each > age)
                    .reduce(age * (1 + SHORTEST_STRETCH), Math::min);
            return life > age && life < end
                    ? new Window(age, end, (life - age) / (end - age))
                    : new Window(age, life, 1);
        }

        double shareOf(double endurance) {
            return endurance >= end ? 0 : endurance < age ? 1 : share;
        }
    }

    private final JobContext context;
    private final Density mixture;
    private final long stage;
    private final List<Double> lives;
    private final List<Window> windows;
    private final boolean hasEvidence;
    private final ProgressMeter meter;
    private final Tally total;
    private final ConvergenceHistory history = new ConvergenceHistory();

    /** Failures are counted before each life; the first is the one whose precision matters. */
    public ImportanceSampling(JobContext context, Density mixture, long stage, List<Double> lives) {
        this.context = context;
        this.mixture = mixture;
        this.stage = stage;
        this.lives = lives;
        windows = lives.stream()
                .map(life -> Window.below(life, context.problem()))
                .toList();
        hasEvidence = context.problem().evidence().isPresent();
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
                : variation(0) <= effort.precision() && !isDominated(effort.precision());
    }

    /** Takes one more round, and says whether there was room for it. */
    boolean advance(Effort effort) {
        long done = weights(0).count();
        if (isSettled(effort) || effort.samples() == 0 && done >= effort.budget() || context.isCancelled()) {
            return false;
        }
        long next = (Math.max(done == 0 ? 0 : nextCount(effort.precision()), FIRST_ROUND) + BLOCK - 1) / BLOCK * BLOCK;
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
                            history.note(weights(0).count(), mean(0), variation(0));
                            meter.update(weights(0).count(), samples, () -> probability(0));
                        }),
                () -> new RoundFormat<>(
                        List.of(stage, samples, windows) + mixture.description(), Codec.of(Sums.class), isDealt));
    }

    private Sums sample(Evaluator evaluator, long block, int count) {
        RandomStream stream = context.stream(stage, block);
        double horizon = windows.stream().mapToDouble(Window::end).max().orElseThrow();
        Tally tally = new Tally();
        for (int done = 0; done < count; done += JobContext.BATCH) {
            int size = Math.min(JobContext.BATCH, count - done);
            mixture.draw(stream, evaluator.u(), size);
            evaluator.judge(size, horizon);
            double[] weights = mixture.weights(evaluator.u(), size);
            if (hasEvidence) {
                evaluator.weigh(weights, size);
            }
            tally.add(evaluator, weights, size);
        }
        return new Sums(tally.weights, tally.evidence, tally.products, tally.causes, tally.heaviest);
    }

    /** With no failure seen, weighted samples give no bound. */
    public Probability probability(int window) {
        Moments weights = weights(window);
        return Double.isFinite(weights.variation())
                ? Intervals.ofAverage(
                        mean(window), Math.max(variation(window), 2.0 / weights.count()), weights.degreesOfFreedom())
                : Intervals.unseen(1);
    }

    public ProbabilityEstimate finding(Effort effort) {
        Map<Diagnostic, Double> causes = new TreeMap<>(total.causes);
        causes.replaceAll((diagnostic, sum) -> sum / weights(0).sum());
        List<CurvePoint> nearby = new ArrayList<>();
        for (int k = 1; k < windows.size(); k++) {
            if (variation(k) <= NEARBY_PRECISION && !weights(k).isDominated()) {
                nearby.add(new CurvePoint(lives.get(k), probability(k)));
            }
        }
        return new ProbabilityEstimate(
                Method.IMPORTANCE, probability(0), isSettled(effort), mixture, causes, nearby, history.stages());
    }

    /** One block's tally. */
    private record Sums(
            List<Moments> weights,
            Moments evidence,
            double[] products,
            Map<Diagnostic, Double> causes,
            double[] heaviest) {}

    private final class Tally {
        private final List<Moments> weights =
                Stream.generate(Moments::new).limit(windows.size()).toList();
        private final Map<Diagnostic, Double> causes = new TreeMap<>();
        private final Moments evidence = new Moments();
        /** For each window, the sum of its terms times those of the evidence. */
        private final double[] products = new double[windows.size()];

        private double[] heaviest;

        void add(Evaluator evaluator, double[] weight, int size) {
            Trials trials = evaluator.trials();
            double[] endurance = trials.endurance();
            double largestBefore = weights.get(0).largest();
            for (int k = 0; k < windows.size(); k++) {
                Moments moments = weights.get(k);
                moments.addTrials(size);
                Window window = windows.get(k);
                for (int i = 0; i < size; i++) {
                    double term = window.shareOf(endurance[i]) * weight[i];
                    moments.add(term);
                    products[k] += term * weight[i];
                }
            }
            evidence.addTrials(size);
            for (int i = 0; hasEvidence && i < size; i++) {
                evidence.add(weight[i]);
            }
            for (int i = 0; weights.get(0).largest() > largestBefore && i < size; i++) {
                if (weight[i] >= weights.get(0).largest() && endurance[i] < lives.get(0)) {
                    heaviest = evaluator.point(i);
                }
            }
            trials.diagnostics().forEach((diagnostic, marked) -> {
                double sum = marked.stream()
                        .mapToDouble(i -> windows.get(0).shareOf(endurance[i]) * weight[i])
                        .sum();
                if (sum > 0) {
                    causes.merge(diagnostic, sum, Double::sum);
                }
            });
        }

        void add(Sums other) {
            if (other.weights().get(0).largest() > weights.get(0).largest()) {
                heaviest = other.heaviest();
            }
            for (int k = 0; k < windows.size(); k++) {
                weights.get(k).add(other.weights().get(k));
            }
            evidence.add(other.evidence());
            Arrays.setAll(products, k -> products[k] + other.products()[k]);
            other.causes().forEach((diagnostic, sum) -> causes.merge(diagnostic, sum, Double::sum));
        }
    }

    public double mean(int window) {
        return hasEvidence
                ? weights(window).sum() / total.evidence.sum()
                : weights(window).mean();
    }

    /** The coefficient of variation of the mean; that of a ratio is by the delta method. */
    public double variation(int window) {
        double own = weights(window).variation();
        if (!hasEvidence || !Double.isFinite(own)) {
            return own;
        }
        double count = total.evidence.count();
        double covariance =
                (total.products[window] / weights(window).sum() / total.evidence.sum() * count - 1) / (count - 1);
        return Math.sqrt(Math.max(own * own - 2 * covariance + Math.pow(total.evidence.variation(), 2), 0));
    }

    public boolean isDominated(double precision) {
        return weights(0).isDominated(precision) || total.evidence.isDominated(precision);
    }

    /** The number of plain samples that would tell as much of the variables in the light of the evidence. */
    public double effectiveCount() {
        return 1 / (Math.pow(total.evidence.variation(), 2) + 1.0 / total.evidence.count());
    }

    private long nextCount(double precision) {
        double gain = hasEvidence && Double.isFinite(variation(0))
                ? weights(0).variation() / Math.max(variation(0), 1e-9)
                : 1;
        return Math.max(
                weights(0).nextCount(precision * gain),
                total.evidence.isDominated(precision) ? 2 * weights(0).count() : 0);
    }
}
