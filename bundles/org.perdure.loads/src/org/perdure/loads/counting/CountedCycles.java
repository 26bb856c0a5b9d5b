package org.perdure.loads.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Cycles;

/** The cycles of one mission, in the order in which they close. */
public final class CountedCycles implements Cycles {
    private final double[] starts;
    private final double[] ends;
    private final double[] counts;
    /** Empty if it is not known where the cycles hang. */
    private final List<Reversal> reversals;

    private final boolean factor;

    /** Empty if the cycles came counted. */
    private final List<HistoryOutline.Point> outline;
    // A solve or a sweep prepares its mechanism many times over the same cycles.
    private final Map<Object, Object> derived = new HashMap<>();

    /** Gathers cycles in their order. */
    public static final class Builder implements CycleSink {
        private final DoubleStream.Builder starts = DoubleStream.builder();
        private final DoubleStream.Builder ends = DoubleStream.builder();
        private final DoubleStream.Builder counts = DoubleStream.builder();
        private final List<Reversal> reversals = new ArrayList<>();
        private List<HistoryOutline.Point> outline = List.of();
        private boolean empty = true;

        @Override
        public void cycle(double start, double end, double count) {
            starts.add(start);
            ends.add(end);
            counts.add(count);
            empty = false;
        }

        Builder outlinedBy(List<HistoryOutline.Point> points) {
            outline = points;
            return this;
        }

        void hanging(Reversal start, double end, double count) {
            reversals.add(start);
            cycle(start.level(), end, count);
        }

        /** With no cycle, there is one of no range at the resting load. */
        public CountedCycles build(boolean factor, double resting) {
            if (empty) {
                cycle(resting, resting, 1);
            }
            return new CountedCycles(this, factor);
        }
    }

    private CountedCycles(Builder builder, boolean factor) {
        starts = builder.starts.build().toArray();
        ends = builder.ends.build().toArray();
        counts = builder.counts.build().toArray();
        reversals = builder.reversals;
        outline = builder.outline;
        this.factor = factor;
    }

    /** Counts a history of at least one load. */
    public static CountedCycles of(double[] loads, Residue residue, boolean factor) {
        HistoryCounter counter = new HistoryCounter();
        DoubleStream.of(loads).forEach(counter::add);
        return counter.count(residue, factor);
    }

    static int greatest(int size, IntToDoubleFunction key) {
        int best = 0;
        for (int k = 1; k < size; k++) {
            best = key.applyAsDouble(k) > key.applyAsDouble(best) ? k : best;
        }
        return best;
    }

    @Override
    public boolean isFactor() {
        return factor;
    }

    @Override
    public int size() {
        return counts.length;
    }

    @Override
    public double start(int cycle) {
        return starts[cycle];
    }

    @Override
    public double end(int cycle) {
        return ends[cycle];
    }

    @Override
    public double count(int cycle) {
        return counts[cycle];
    }

    public double range(int cycle) {
        return Math.abs(starts[cycle] - ends[cycle]);
    }

    double mean(int cycle) {
        return (starts[cycle] + ends[cycle]) / 2;
    }

    @Override
    public Optional<Reversal> reversal(int cycle) {
        return reversals.isEmpty() ? Optional.empty() : Optional.of(reversals.get(cycle));
    }

    @Override
    public Cycles thinned(int most) {
        return size() <= most ? this : derive(most, Cycles.class, () -> reweighted(Thinning.counts(this, most)));
    }

    /** Those of the highest and the lowest load, the highest and the lowest mean, and the largest range. */
    public int[] extremeIndexes() {
        return Stream.<IntToDoubleFunction>of(
                        k -> Math.max(starts[k], ends[k]),
                        k -> -Math.min(starts[k], ends[k]),
                        this::mean,
                        k -> -mean(k),
                        this::range)
                .mapToInt(key -> greatest(size(), key))
                .toArray();
    }

    /** The cycles by rising range. The array must not be changed. */
    public int[] byRange() {
        return derive("order", int[].class, () -> IndexSort.of(size(), this::range));
    }

    /** The same cycles, without those that pass a test. */
    public CountedCycles without(IntPredicate dropped) {
        return reweighted(IntStream.range(0, size())
                .mapToDouble(k -> dropped.test(k) ? 0 : counts[k])
                .toArray());
    }

    private CountedCycles reweighted(double[] otherCounts) {
        Builder builder = new Builder().outlinedBy(outline);
        for (int k = 0; k < size(); k++) {
            if (otherCounts[k] > 0) {
                reversal(k).ifPresent(builder.reversals::add);
                builder.cycle(starts[k], ends[k], otherCounts[k]);
            }
        }
        return builder.build(factor, 0);
    }

    /** Makes something from these cycles once, and keeps it under a key. */
    public <T> T derive(Object key, Class<T> type, Supplier<T> maker) {
        synchronized (derived) {
            if (!derived.containsKey(key)) {
                derived.put(key, maker.get());
            }
            return type.cast(derived.get(key));
        }
    }

    /** The course of the history; nothing if the cycles came counted. */
    public List<HistoryOutline.Point> outline() {
        return outline;
    }
}
