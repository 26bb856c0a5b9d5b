package org.perdure.loads.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.LinearSum;
import org.perdure.loads.counting.CycleList;
import org.perdure.loads.counting.SequenceCounter;

/**
 * Counts the sequence of a mission. One pass of each run is joined to its neighbours, and its further passes are
 * counted by themselves. A run that comes less than once a mission is joined in that share of the missions.
 */
final class Counting {
    /** Channels with more points are not counted again for each sample. */
    static final int MOST_RECOUNTED = 4000;

    /** The most different shares of the missions that are told apart. */
    private static final int MOST_SHARES = 16;

    private final Timeline timeline;
    private final List<Run> runs;
    private final int[] opens;
    private final int[] peaks;
    private final int[] whole;
    private final int[] written;
    private final int[] blocks;
    private final boolean proportional;
    private final boolean needed;

    /** Null unless the channels are long. */
    private final LongChannels longChannels;

    /** Null unless the sequence is one run of written instants with a fixed count. */
    private final SingleCycles singleCycles;

    /** Null until it is counted, and where the samples differ. */
    private volatile Counted common;

    /**
     * The cycles of a batch.
     *
     * @param lists one for each sample, or one for all, or none if there are only blocks as they are written
     * @param widest likewise, the place of the largest cycle in each list, or −1
     * @param widening null, or for each sample a factor on all ranges
     */
    record Counted(CycleList[] lists, int[] widest, double[] widening) {
        /** With one list, if all samples have the same. */
        Counted shared() {
            for (CycleList list : lists) {
                if (!list.equals(lists[0])) {
                    return this;
                }
            }
            return new Counted(new CycleList[] {lists[0]}, widest, widening);
        }

        CycleList of(int sample) {
            return lists[lists.length == 1 ? 0 : sample];
        }
    }

    Counting(Timeline timeline) {
        this.timeline = timeline;
        runs = timeline.sequence();
        opens = new int[timeline.instants().size()];
        Arrays.fill(opens, CycleList.NONE);
        peaks = opens.clone();
        for (int k = 0; k < runs.size(); k++) {
            int[] own = runs.get(k).instants();
            if (own[0] < opens.length) {
                opens[own[0]] = k;
            }
            if (runs.get(k).isBlock()) {
                peaks[own[1]] = k;
            }
        }
        whole = runs.size() == 1
                ? runs.get(0).instants()
                : runs.stream()
                        .flatMapToInt(run -> IntStream.of(run.instants()))
                        .toArray();
        written = IntStream.of(whole)
                .filter(instant -> instant < opens.length)
                .distinct()
                .toArray();
        blocks = IntStream.range(0, runs.size())
                .filter(k -> runs.get(k).isBlock())
                .toArray();
        proportional = timeline.isProportional();
        needed = joins() || !runs.stream().allMatch(Run::isBlock);
        longChannels = timeline.points().size() > MOST_RECOUNTED ? new LongChannels(timeline) : null;
        singleCycles = runs.size() == 1
                        && !runs.get(0).isBlock()
                        && !timeline.hasChannels()
                        && runs.get(0).count().isFixed()
                ? new SingleCycles(runs.get(0))
                : null;
    }

    private boolean joins() {
        return timeline.joined() && runs.size() > 1;
    }

    boolean isProportional() {
        return proportional;
    }

    /** All instants of the sequence. */
    int[] whole() {
        return whole;
    }

    /** The places of the plain blocks among the runs. */
    int[] blocks() {
        return blocks;
    }

    /** What a sample has in place of a cycle. */
    CycleList.Cycle emptyCycle() {
        return new CycleList.Cycle(whole[0], whole[0], 0, new int[] {whole[0]}, CycleList.NONE, null);
    }

    Counted count(LoadPath path, LoadSignal signal) {
        if (!needed) {
            return new Counted(new CycleList[0], new int[0], null);
        }
        boolean isothermal = !path.history().temperatures().matter();
        if (proportional && isFixed()) {
            return common(isothermal);
        }
        int size = path.batch().size();
        Counted counted =
                new Counted(new CycleList[size], new int[size], longChannels == null ? null : new double[size]);
        if (singleCycles != null && !proportional) {
            singleCycles.fill(signal, counted.lists());
        }
        double[] ownCounts = new double[runs.size()];
        Workspace room = null;
        for (int i = 0; i < size; i++) {
            int sample = i;
            if (longChannels != null && longChannels.mayShare(path)) {
                longChannels.share(
                        signal, sample, counted, (loads, list) -> new Workspace(isothermal).countGiven(loads, list));
            } else if (longChannels != null) {
                longChannels.count(
                        signal,
                        sample,
                        counted,
                        (nominal, list) ->
                                new Workspace(isothermal).countSignal(nominal, sample, nominalCounts(), list));
            } else if (counted.lists()[i] == null) {
                room = room == null ? new Workspace(isothermal) : room;
                Arrays.setAll(ownCounts, k -> path.values(runs.get(k).count())[sample]);
                CycleList list = new CycleList(runs.size());
                counted.lists()[i] = list;
                counted.widest()[i] = widest(
                        list,
                        proportional
                                ? room.countLevels(level -> path.values(level)[sample], ownCounts, list)
                                : room.countSignal(signal, sample, ownCounts, list));
            }
        }
        return longChannels == null ? counted.shared() : counted;
    }

    private boolean isFixed() {
        return common != null
                || runs.stream().allMatch(run -> run.count().isFixed())
                        && IntStream.of(written)
                                .allMatch(instant -> timeline.instants()
                                        .get(instant)
                                        .multiple()
                                        .map(own -> own.level().isFixed())
                                        .orElse(true));
    }

    private double[] nominalCounts() {
        return runs.stream().mapToDouble(run -> run.count().nominal()).toArray();
    }

    private synchronized Counted common(boolean isothermal) {
        if (common == null) {
            CycleList list = new CycleList(runs.size());
            double[] loads = new Workspace(isothermal).countLevels(LinearSum::nominal, nominalCounts(), list);
            common = new Counted(new CycleList[] {list}, new int[] {widest(list, loads)}, null);
        }
        return common;
    }

    static int widest(CycleList list, double[] loads) {
        int widest = -1;
        double greatest = -1;
        for (int k = 0; k < list.cycles().size(); k++) {
            CycleList.Cycle cycle = list.cycles().get(k);
            double range = Math.abs(loads[cycle.end()] - loads[cycle.start()]);
            widest = range >= greatest ? k : widest;
            greatest = Math.max(greatest, range);
        }
        return widest;
    }

    /** Counts one sample after another. Each method gives the loads by instant. */
    private final class Workspace {
        private final SequenceCounter counter;
        private final double[] loads =
                new double[opens.length + timeline.points().size()];

        Workspace(boolean isothermal) {
            counter = new SequenceCounter(opens, peaks, isothermal);
        }

        double[] countLevels(ToDoubleFunction<LinearSum> value, double[] counts, CycleList list) {
            for (int instant : written) {
                Optional<Instant.Multiple> own =
                        timeline.instants().get(instant).multiple();
                loads[instant] = own.isPresent() ? value.applyAsDouble(own.get().level()) : 0;
            }
            return countLoads(counts, list);
        }

        double[] countSignal(LoadSignal signal, int sample, double[] counts, CycleList list) {
            for (int instant : written) {
                loads[instant] = signal.written(instant)[sample];
            }
            if (timeline.hasChannels()) {
                signal.fillPoints(sample, loads);
            }
            return countLoads(counts, list);
        }

        void countGiven(double[] byInstant, CycleList list) {
            System.arraycopy(byInstant, 0, loads, 0, loads.length);
            countLoads(nominalCounts(), list);
        }

        private double[] countLoads(double[] counts, CycleList list) {
            double[] joined = new double[counts.length];
            double below = 0;
            for (double share : joins() ? shares(counts) : new double[0]) {
                boolean all = true;
                for (int k = 0; k < counts.length; k++) {
                    joined[k] = counts[k] >= share ? share : joined[k];
                    all &= counts[k] >= share;
                }
                counter.count(
                        loads,
                        all
                                ? whole
                                : IntStream.range(0, counts.length)
                                        .filter(k -> counts[k] >= share)
                                        .flatMap(k -> IntStream.of(runs.get(k).instants()))
                                        .toArray(),
                        share - below,
                        list);
                below = share;
            }
            for (int k = 0; k < counts.length; k++) {
                if (runs.get(k).isBlock()) {
                    list.gain(k, -joined[k]);
                } else if (counts[k] > joined[k] || joined[k] == 0) {
                    counter.count(loads, runs.get(k).instants(), counts[k] - joined[k], list);
                }
            }
            return loads;
        }
    }

    /** The shares of the missions that have each run, in rising order. */
    private static double[] shares(double[] counts) {
        boolean usual = true;
        for (double count : counts) {
            usual &= count >= 1;
        }
        if (usual) {
            return new double[] {1};
        }
        double[] all = DoubleStream.of(counts)
                .filter(count -> count > 0)
                .map(count -> Math.min(count, 1))
                .distinct()
                .sorted()
                .toArray();
        return all.length <= MOST_SHARES
                ? all
                : IntStream.range(0, MOST_SHARES)
                        .mapToDouble(k -> all[k * (all.length - 1) / (MOST_SHARES - 1)])
                        .toArray();
    }
}
