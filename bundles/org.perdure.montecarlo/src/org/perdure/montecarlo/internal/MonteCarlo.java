package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Estimate.Ending;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Plan;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.probability.RandomStream;

/** Plain Monte Carlo. The stopping rule is checked between rounds, whose sizes depend on the counts alone. */
final class MonteCarlo {
    /** Samples evaluated at a time: few enough for the first-level cache, and a multiple of every vector loop's stride. */
    private static final int BATCH = 480;

    private static final int BLOCK = 8 * BATCH;
    private static final int FIRST_ROUND = 16 * BLOCK;

    private final Problem problem;
    private final Plan plan;
    private final Crew crew;
    private final ProgressMeter meter;
    private final Worker[] workers;
    /** The target, then the lives of the curve. */
    private final double[] targets;

    private final long[] failures;
    private long samples;

    MonteCarlo(Problem problem, Plan plan, Crew crew) {
        this.problem = problem;
        this.plan = plan;
        this.crew = crew;
        meter = new ProgressMeter(crew.job());
        workers = new Worker[crew.job().threads()];
        targets = new double[1 + plan.lives().size()];
        for (int k = 0; k < targets.length; k++) {
            targets[k] = k == 0 ? plan.target() : plan.lives().get(k - 1);
        }
        failures = new long[targets.length];
    }

    Estimate run() {
        if (plan.samples() > 0) {
            sampleUpTo(plan.samples());
            return estimate(samples < plan.samples() ? Ending.CANCELLED : Ending.COMPLETE);
        }
        while (samples < Math.min(needed(), plan.budget()) && !crew.job().isCancelled()) {
            long next = (long) Math.min(Math.max(FIRST_ROUND, 4.0 * samples), Math.max(FIRST_ROUND, 1.05 * needed()));
            sampleUpTo(Math.min(blocksFor(next) * BLOCK, plan.budget()));
        }
        return estimate(
                samples >= needed()
                        ? Ending.COMPLETE
                        : samples >= plan.budget() ? Ending.BUDGET_SPENT : Ending.CANCELLED);
    }

    /** The coefficient of variation is √((1 − p)/(n·p)). */
    private double needed() {
        return failures[0] == 0
                ? Double.POSITIVE_INFINITY
                : (samples - failures[0]) / (failures[0] * plan.precision() * plan.precision());
    }

    private static long blocksFor(long count) {
        return (count + BLOCK - 1) / BLOCK;
    }

    private void sampleUpTo(long total) {
        crew.run(
                blocksFor(samples),
                blocksFor(total),
                (worker, block) -> worker(worker).sample(block, (int) Math.min(BLOCK, total - block * BLOCK)),
                this::merge);
    }

    private Worker worker(int number) {
        if (workers[number] == null) {
            workers[number] = new Worker();
        }
        return workers[number];
    }

    private void merge(Counts counts) {
        samples += counts.samples();
        for (int k = 0; k < failures.length; k++) {
            failures[k] += counts.failures()[k];
        }
        long expected = plan.samples() > 0 ? plan.samples() : (long) Math.min(needed(), plan.budget());
        meter.update(samples, expected, () -> Probability.ofCount(failures[0], samples));
    }

    private Estimate estimate(Ending ending) {
        List<Probability> curve = new ArrayList<>();
        for (int k = 1; k < failures.length; k++) {
            curve.add(Probability.ofCount(failures[k], samples));
        }
        List<Histogram> outputs = newHistograms();
        Map<String, Long> warned = new TreeMap<>();
        for (Worker worker : workers) {
            if (worker != null) {
                for (int k = 0; k < outputs.size(); k++) {
                    outputs.get(k).add(worker.outputs.get(k));
                }
                worker.warned.forEach((text, count) -> warned.merge(text, count, Long::sum));
            }
        }
        Map<String, Double> shares = new TreeMap<>();
        warned.forEach((text, count) -> shares.put(text, count / (double) samples));
        return new Estimate(
                Method.MONTE_CARLO, ending, samples, Probability.ofCount(failures[0], samples), curve, outputs, shares);
    }

    private List<Histogram> newHistograms() {
        List<Histogram> histograms = new ArrayList<>();
        while (histograms.size() < problem.outputCount()) {
            histograms.add(new Histogram());
        }
        return histograms;
    }

    private static int countBelow(double[] endurance, double target, int size) {
        // Doubles that are not negative are ordered as their bits are, and this needs no branch.
        long limit = Double.doubleToRawLongBits(target);
        long count = 0;
        for (int i = 0; i < size; i++) {
            count += Double.doubleToRawLongBits(endurance[i]) - limit >>> 63;
        }
        return (int) count;
    }

    private record Counts(int samples, int[] failures) {}

    /** Keeps the tallies that are whole numbers, whose sum is the same however the blocks are shared out. */
    private final class Worker {
        private final Trials trials = problem.newTrials(BATCH);
        private final List<Histogram> outputs = newHistograms();
        private final Map<String, Long> warned = new TreeMap<>();

        Counts sample(long block, int count) {
            RandomStream stream = new RandomStream(plan.seed(), 0, block);
            int[] failed = new int[targets.length];
            for (int done = 0; done < count; done += BATCH) {
                int size = Math.min(BATCH, count - done);
                problem.variables().draw(stream, trials.variables(), size);
                trials.evaluate(size);
                for (int k = 0; k < targets.length; k++) {
                    failed[k] += countBelow(trials.endurance(), targets[k], size);
                }
                for (int k = 0; k < outputs.size(); k++) {
                    if (trials.output(k) != null) {
                        outputs.get(k).add(trials.output(k), size);
                    }
                }
                trials.warnings().forEach((text, marked) -> warned.merge(text, (long) marked.cardinality(), Long::sum));
            }
            return new Counts(count, failed);
        }
    }
}
