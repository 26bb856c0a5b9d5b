package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.perdure.montecarlo.Cumulative;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.probability.RandomStream;

/**
 * Samples the variables as they are: by Monte Carlo, a Latin hypercube or Sobol's points. The stopping rule is checked
 * between rounds, whose sizes depend on the counts alone.
 */
final class PlainSampling {
    static final int BLOCK = 8 * Work.BATCH;

    private static final int EVEN_BLOCK = 2048;

    /** What to keep besides the counts of failures. */
    enum Keep {
        NOTHING,
        OUTPUTS,
        OUTPUTS_AND_ENDURANCE
    }

    private final Work work;
    private final Method method;
    private final long stage;
    private final int blockSize;
    /** Null for Monte Carlo. */
    private final Design design;

    private final double[] targets;
    private final List<Counts> counts;
    private final Keep keep;
    private final Worker[] workers;
    private final ProgressMeter meter;
    private long samples;

    /** Failures are counted for each target; the first is the one whose precision matters. */
    PlainSampling(Work work, Effort effort, List<Double> targets, Keep keep) {
        this.work = work;
        this.targets = targets.stream().mapToDouble(Double::doubleValue).toArray();
        this.keep = keep;
        boolean beyondSobol = effort.method() == Method.SOBOL
                && (work.dimension() > SobolDesign.MOST_DIMENSIONS
                        || Math.max(effort.samples(), effort.budget()) > SobolDesign.MOST_POINTS);
        method = effort.method().isPlain() && !beyondSobol ? effort.method() : Method.MONTE_CARLO;
        stage = work.newStage();
        long most = effort.samples() > 0 ? effort.samples() : effort.budget();
        blockSize =
                method == Method.MONTE_CARLO ? BLOCK : (int) Math.max(Math.min(EVEN_BLOCK, most / Design.GROUPS), 1);
        design = method == Method.MONTE_CARLO ? null : Design.of(method, work, blockSize);
        counts = Stream.generate(() -> new Counts(design == null))
                .limit(targets.size())
                .toList();
        workers = new Worker[work.crew().job().threads()];
        meter = new ProgressMeter(work.crew().job());
    }

    long samples() {
        return samples;
    }

    Counts counts(int target) {
        return counts.get(target);
    }

    /** Samples on until the effort is met, for the target with this index. */
    Finding finish(Effort effort, int target) {
        Counts found = counts.get(target);
        if (effort.samples() > 0) {
            sampleUpTo(effort.samples());
            return finding(target, samples >= effort.samples());
        }
        long round = design == null ? blockSize : (long) Design.GROUPS * blockSize;
        while (found.variation() > effort.precision() && samples < effort.budget() && !work.isCancelled()) {
            double growth = Math.pow(found.variation() / effort.precision(), 2) * 1.02;
            double needed = Math.max(samples, 1) * growth;
            // Sobol's points are at their best in powers of two, and gain faster than the square root.
            double next = method == Method.SOBOL ? 2.0 * samples : Math.min(needed, 8.0 * samples);
            sampleUpTo((long) Math.min(Math.max(Math.ceil(next / round), 1) * round, effort.budget()), (long)
                    Math.min(needed, effort.budget()));
        }
        return finding(target, found.variation() <= effort.precision());
    }

    Finding finding(int target, boolean settled) {
        Map<String, Double> causes = target == 0 ? shares(true, counts.get(0).failures()) : Map.of();
        return new Finding(
                method,
                counts.get(target).probability(),
                settled,
                Mixture.plain(work.dimension()),
                causes,
                List.of(),
                counts.get(target).trail().stages());
    }

    void sampleUpTo(long total) {
        sampleUpTo(total, total);
    }

    private void sampleUpTo(long total, long expected) {
        // A last block that was cut short is not taken up again.
        long first = (samples + blockSize - 1) / blockSize;
        long wanted = total - samples;
        work.crew()
                .run(
                        first,
                        first + (wanted + blockSize - 1) / blockSize,
                        (worker, block) -> worker(worker).sample(block, (int)
                                Math.min(blockSize, wanted - (block - first) * blockSize)),
                        result -> {
                            samples += result.size();
                            for (int k = 0; k < targets.length; k++) {
                                counts.get(k).add(result.block(), result.failures()[k], result.size());
                            }
                            meter.update(samples, expected, counts.get(0)::probability);
                        });
    }

    private Worker worker(int number) {
        if (workers[number] == null) {
            workers[number] = new Worker(work.station(number));
        }
        return workers[number];
    }

    /** The distribution of an output; at the index after the last output, that of the endurance. */
    Cumulative distribution(int index) {
        Histogram all = new Histogram();
        for (Worker worker : workers) {
            if (worker != null && index < worker.histograms.size()) {
                all.add(worker.histograms.get(index));
            }
        }
        return all.cumulative();
    }

    /** For each warning, its share of all samples. */
    Map<String, Double> warnings() {
        return shares(false, samples);
    }

    private Map<String, Double> shares(boolean ofFailures, long whole) {
        Map<String, Double> shares = new TreeMap<>();
        for (Worker worker : workers) {
            if (worker != null) {
                (ofFailures ? worker.warnedFailures : worker.warned)
                        .forEach((text, count) -> shares.merge(text, (double) count, Double::sum));
            }
        }
        shares.replaceAll((text, count) -> count / whole);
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

    private static int countMarkedBelow(BitSet marked, double[] endurance, double target) {
        int count = 0;
        for (int i = marked.nextSetBit(0); i >= 0; i = marked.nextSetBit(i + 1)) {
            count += endurance[i] < target ? 1 : 0;
        }
        return count;
    }

    private record BlockResult(long block, int size, int[] failures) {}

    /** Keeps the tallies that are whole numbers, whose sum is the same however the blocks are shared out. */
    private final class Worker {
        private final Station station;
        private final List<Histogram> histograms = new ArrayList<>();
        private final Map<String, Long> warned = new TreeMap<>();
        private final Map<String, Long> warnedFailures = new TreeMap<>();
        private final double[] scratch = new double[Work.BATCH];

        Worker(Station station) {
            this.station = station;
            int kept = keep == Keep.NOTHING ? 0 : work.problem().outputCount() + (keep == Keep.OUTPUTS ? 0 : 1);
            while (histograms.size() < kept) {
                histograms.add(new Histogram());
            }
        }

        BlockResult sample(long block, int count) {
            RandomStream stream = work.stream(stage, block);
            Design.Block points = design == null ? null : design.block(block, count, stream);
            int[] failed = new int[targets.length];
            for (int done = 0; done < count; done += Work.BATCH) {
                int size = Math.min(Work.BATCH, count - done);
                if (points == null) {
                    station.evaluateDraws(stream, size);
                } else {
                    points.fillNormal(station.u(), done, size, scratch);
                    station.evaluate(size);
                }
                for (int k = 0; k < targets.length; k++) {
                    failed[k] += countBelow(station.trials().endurance(), targets[k], size);
                }
                tally(station.trials(), size);
            }
            return new BlockResult(block, count, failed);
        }

        private void tally(Trials trials, int size) {
            for (int k = 0; k < histograms.size(); k++) {
                double[] values = k < work.problem().outputCount() ? trials.output(k) : trials.endurance();
                if (values != null) {
                    histograms.get(k).add(values, size);
                }
            }
            trials.warnings().forEach((text, marked) -> {
                warned.merge(text, (long) marked.cardinality(), Long::sum);
                long failed = countMarkedBelow(marked, trials.endurance(), targets[0]);
                if (failed > 0) {
                    warnedFailures.merge(text, failed, Long::sum);
                }
            });
        }
    }
}
