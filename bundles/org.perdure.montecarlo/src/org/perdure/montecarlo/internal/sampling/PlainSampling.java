package org.perdure.montecarlo.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.checkpoint.Tape;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.montecarlo.internal.statistics.SampleCounts;
import org.perdure.numerics.probability.RandomStream;

/**
 * Samples the variables as they are: by Monte Carlo, a Latin hypercube or Sobol's points. The stopping rule is checked
 * between rounds, whose sizes depend on the counts alone.
 */
public final class PlainSampling {
    public static final int BLOCK = 8 * JobContext.BATCH;

    private static final int EVEN_BLOCK = 2048;

    /** What to keep besides the counts of failures. */
    public enum Keep {
        NOTHING,
        OUTPUTS,
        OUTPUTS_AND_ENDURANCE
    }

    private final JobContext context;
    private final Method method;
    private final long stage;
    private final int blockSize;
    /** Null for Monte Carlo. */
    private final SamplingDesign design;

    private final double[] targets;
    private final List<FailureCounts> counts;
    private final Keep keep;
    private final Effort overall;
    private final Worker[] workers;
    /** What is no longer with a worker, or never was. */
    private final SampleCounts collected = new SampleCounts();

    private final ProgressMeter meter;
    private long samples;

    /** Failures are counted for each target; the first is the one whose precision matters. */
    public PlainSampling(JobContext context, Effort effort, List<Double> targets, Keep keep) {
        this.context = context;
        this.targets = targets.stream().mapToDouble(Double::doubleValue).toArray();
        this.keep = keep;
        overall = effort;
        boolean beyondSobol = effort.method() == Method.SOBOL
                && (context.dimension() > SobolDesign.MOST_DIMENSIONS
                        || Math.max(effort.samples(), effort.budget()) > SobolDesign.MOST_POINTS);
        method = effort.method().isPlain() && !beyondSobol ? effort.method() : Method.MONTE_CARLO;
        stage = context.newStage();
        long most = effort.samples() > 0 ? effort.samples() : effort.budget();
        blockSize = method == Method.MONTE_CARLO
                ? BLOCK
                : (int) Math.max(Math.min(EVEN_BLOCK, most / SamplingDesign.GROUPS), 1);
        design = method == Method.MONTE_CARLO ? null : SamplingDesign.of(method, context, blockSize);
        counts = Stream.generate(() -> new FailureCounts(design == null))
                .limit(targets.size())
                .toList();
        workers = new Worker[context.workers().job().threads()];
        meter = new ProgressMeter(context.workers().job());
    }

    long samples() {
        return samples;
    }

    public FailureCounts counts(int target) {
        return counts.get(target);
    }

    /** Samples on until the effort is met, for the target with this index. */
    ProbabilityEstimate finish(Effort effort, int target) {
        FailureCounts found = counts.get(target);
        if (effort.samples() > 0) {
            sampleUpTo(effort.samples());
            return finding(target, samples >= effort.samples());
        }
        long round = design == null ? blockSize : (long) SamplingDesign.GROUPS * blockSize;
        while (found.variation() > effort.precision() && samples < effort.budget() && !context.isCancelled()) {
            double growth = Math.pow(found.variation() / effort.precision(), 2) * 1.02;
            double needed = Math.max(samples, 1) * growth;
            // Sobol's points are at their best in powers of two, and gain faster than the square root.
            double next = method == Method.SOBOL
                    ? 2.0 * samples
                    : Math.min(needed, Moments.mostGrowth(samples, found.failures()) * samples);
            sampleUpTo((long) Math.min(Math.max(Math.ceil(next / round), 1) * round, effort.budget()), (long)
                    Math.min(needed, effort.budget()));
        }
        return finding(target, found.variation() <= effort.precision());
    }

    ProbabilityEstimate finding(int target, boolean settled) {
        Map<Diagnostic, Double> causes =
                target == 0 ? shares(true, counts.get(0).failures()) : Map.of();
        return new ProbabilityEstimate(
                method,
                counts.get(target).probability(),
                settled,
                Mixture.plain(context.dimension()),
                causes,
                List.of(),
                counts.get(target).history().stages());
    }

    public void sampleUpTo(long total) {
        sampleUpTo(total, total);
    }

    private void sampleUpTo(long total, long expected) {
        // A last block that was cut short is not taken up again.
        long first = (samples + blockSize - 1) / blockSize;
        long wanted = total - samples;
        LongToIntFunction size = block -> (int) Math.min(blockSize, wanted - (block - first) * blockSize);
        WorkerThreads.Merge<int[]> merge = (block, failures) -> {
            samples += size.applyAsInt(block);
            for (int k = 0; k < targets.length; k++) {
                counts.get(k).add(block, failures[k], size.applyAsInt(block));
            }
            meter.update(samples, expected, counts.get(0)::probability);
        };
        context.run(
                new WorkerThreads.Round<>(
                        first,
                        first + (wanted + blockSize - 1) / blockSize,
                        (worker, block) -> worker(worker).sample(block, size.applyAsInt(block)),
                        merge,
                        Optional.of(new CheckpointedTally())),
                () -> new RoundFormat<>(
                        List.of(method, stage, total, keep, Arrays.toString(targets))
                                .toString(),
                        Codec.of(int[].class),
                        JobContext.isDealt(overall, wanted)));
    }

    private Worker worker(int number) {
        if (workers[number] == null) {
            workers[number] = new Worker(context.evaluator(number));
        }
        return workers[number];
    }

    /** The distribution of an output; at the index after the last output, that of the endurance. */
    public CumulativeDistribution distribution(int index) {
        Histogram all = new Histogram();
        tallies().forEach(tally -> all.add(tally.histogram(index)));
        return all.cumulative();
    }

    private Stream<SampleCounts> tallies() {
        return Stream.concat(
                Stream.of(collected),
                Stream.of(workers).filter(Objects::nonNull).map(worker -> worker.tally));
    }

    /** For each diagnostic, its share of all samples. */
    public Map<Diagnostic, Double> diagnostics() {
        return shares(false, samples);
    }

    private Map<Diagnostic, Double> shares(boolean ofFailures, long whole) {
        Map<Diagnostic, Double> shares = new TreeMap<>();
        tallies()
                .forEach(tally -> tally.diagnostics(ofFailures)
                        .forEach((diagnostic, count) -> shares.merge(diagnostic, (double) count, Double::sum)));
        shares.replaceAll((diagnostic, count) -> count / whole);
        return shares;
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

    private final class CheckpointedTally implements WorkerThreads.Tally {
        @Override
        public void writeNew(Tape tape) {
            SampleCounts fresh = new SampleCounts();
            Stream.of(workers).filter(Objects::nonNull).forEach(worker -> {
                fresh.add(worker.tally);
                worker.tally = new SampleCounts();
            });
            Codec.of(SampleCounts.class).write(fresh, tape);
            collected.add(fresh);
        }

        @Override
        public void addKept(Tape.Reader tape) {
            collected.add(Codec.of(SampleCounts.class).read(tape));
        }
    }

    private final class Worker {
        private final Evaluator evaluator;
        private final double[] scratch = new double[JobContext.BATCH];
        private SampleCounts tally = new SampleCounts();

        Worker(Evaluator evaluator) {
            this.evaluator = evaluator;
        }

        /** Gives the failures at each target. */
        int[] sample(long block, int count) {
            RandomStream stream = context.stream(stage, block);
            SamplingDesign.Block points = design == null ? null : design.block(block, count, stream);
            int[] failed = new int[targets.length];
            for (int done = 0; done < count; done += JobContext.BATCH) {
                int size = Math.min(JobContext.BATCH, count - done);
                if (points == null) {
                    evaluator.evaluateDraws(stream, size);
                } else {
                    points.fillNormal(evaluator.u(), done, size, scratch);
                    evaluator.evaluate(size);
                }
                for (int k = 0; k < targets.length; k++) {
                    failed[k] += countBelow(evaluator.trials().endurance(), targets[k], size);
                }
                tally(evaluator.trials(), size);
            }
            return failed;
        }

        private void tally(Trials trials, int size) {
            int kept = keep == Keep.NOTHING ? 0 : context.problem().outputCount() + (keep == Keep.OUTPUTS ? 0 : 1);
            for (int k = 0; k < kept; k++) {
                double[] values = k < context.problem().outputCount() ? trials.output(k) : trials.endurance();
                if (values != null) {
                    tally.histogram(k).add(values, size);
                }
            }
            tally.addDiagnostics(trials, targets[0]);
        }
    }
}
