package org.perdure.loads.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.CycleList;
import org.perdure.loads.counting.Thinning;

/**
 * Counts long channels once for each place and plane, with the nominal loads, and thins the cycles. A sample keeps
 * their instants and has its own loads at them, which is exact to the first order in the scatter. Scatter that turns
 * the signal by an angle φ leaves only cos φ of it in step with those instants, so the ranges are divided by that.
 */
final class LongChannels {
    static final String RULE =
            "the channels are counted with the nominal loads, and thinned to about 2,000 weighted cycles, or 10,000 in the nominal run";

    private static final int MOST_NOMINAL = 10_000;
    private static final int MOST_SAMPLED = 2000;
    private static final int MOST_ROUGH = 128;

    /** A quick first cut leaves so many times the cycles that are wanted. */
    private static final int FIRST_CUT = 5;

    /** Rough cycles are counted in directions of whole numbers up to this, which lie about 8 degrees apart. */
    private static final int DIRECTIONS = 6;

    private static final int MOST_DIRECTIONS = 2000;
    private static final double MOST_WIDENING = 2;

    private final Timeline timeline;
    private final RecentValues<Thinned> recent = new RecentValues<>();

    private final RecentValues<Thinned> byDirection = new RecentValues<>(MOST_DIRECTIONS);

    private record Thinned(CycleList list, int widest) {}

    LongChannels(Timeline timeline) {
        this.timeline = timeline;
    }

    /** Enters one sample's cycles. The counter fills a list from a signal, and gives the loads by instant. */
    void count(
            LoadSignal signal,
            int sample,
            Counting.Counted counted,
            BiFunction<LoadSignal, CycleList, double[]> counter) {
        LoadPath path = signal.path();
        LoadSignal nominal = signal.nominal();
        List<LoadSignal> beside = isAlone(path.history())
                ? List.of()
                : path.history().planeUse() == PlaneUse.SHEAR
                        ? path.nominal().tensors().traction()
                        : path.nominal().tensors().components();
        int most = path.batch().isNominal() ? MOST_NOMINAL : MOST_SAMPLED;
        Thinned thinned = recent.get(
                most,
                Stream.concat(Stream.of(nominal), beside.stream()).flatMapToDouble(each -> each.fingerprint(sample)),
                () -> {
                    CycleList all = new CycleList(timeline.sequence().size());
                    double[] loads = counter.apply(nominal, all);
                    CycleList list = thin(
                            all,
                            loads,
                            beside.stream()
                                    .map(each -> series(each, sample, loads.length))
                                    .toList(),
                            most);
                    return new Thinned(list, Counting.widest(list, loads));
                });
        ChannelStatistics statistics = path.history().statistics();
        double cosine = statistics.ofPoints(signal, nominal, sample)
                / Math.sqrt(
                        statistics.ofPoints(signal, signal, sample) * statistics.ofPoints(nominal, nominal, sample));
        enter(thinned, cosine, sample, counted);
    }

    private double[] series(LoadSignal signal, int sample, int size) {
        double[] byInstant = new double[size];
        Arrays.setAll(byInstant, instant -> instant < timeline.instants().size() ? signal.at(sample, instant) : 0);
        signal.fillPoints(sample, byInstant);
        return byInstant;
    }

    private CycleList thin(CycleList all, double[] loads, List<double[]> beside, int most) {
        List<CycleList.Cycle> cycles = all.cycles();
        if (cycles.size() > 2 * FIRST_CUT * most) {
            cycles = kept(cycles, Thinning.roughCounts(sizes(cycles, loads, beside), FIRST_CUT * most));
        }
        if (cycles.size() > most) {
            cycles = kept(cycles, Thinning.counts(sizes(cycles, loads, beside), most));
        }
        return all.keeping(cycles.stream()
                .map(cycle -> cycle.with(cycle.count(), keyInstants(cycle, beside)))
                .toList());
    }

    private static List<CycleList.Cycle> kept(List<CycleList.Cycle> cycles, double[] counts) {
        return IntStream.range(0, counts.length)
                .filter(k -> counts[k] > 0)
                .mapToObj(k -> cycles.get(k).with(counts[k], cycles.get(k).passed()))
                .toList();
    }

    /** A cycle may be small in its own signal and large in the others on its plane. */
    private static CountedCycles sizes(List<CycleList.Cycle> cycles, double[] loads, List<double[]> beside) {
        CountedCycles.Builder sizes = new CountedCycles.Builder();
        for (CycleList.Cycle cycle : cycles) {
            double square = Math.pow(loads[cycle.end()] - loads[cycle.start()], 2);
            for (double[] other : beside) {
                square += Math.pow(
                        other[extreme(cycle.passed(), other, 0, 1)] - other[extreme(cycle.passed(), other, 0, -1)], 2);
            }
            double mean = (loads[cycle.end()] + loads[cycle.start()]) / 2;
            sizes.cycle(mean - Math.sqrt(square) / 2, mean + Math.sqrt(square) / 2, cycle.count());
        }
        return sizes.build(false, 0);
    }

    /** The values start at an instant, and those before it are passed over. */
    private static int extreme(int[] instants, double[] values, int first, int sense) {
        int found = -1;
        for (int instant : instants) {
            if (instant >= first && (found < 0 || sense * values[instant - first] > sense * values[found - first])) {
                found = instant;
            }
        }
        return found;
    }

    /** Its ends, the written instants, and those at which the temperature or a stress on the plane has an extreme. */
    private int[] keyInstants(CycleList.Cycle cycle, List<double[]> beside) {
        int[] passed = cycle.passed();
        if (passed.length <= 2 + 2 * beside.size()) {
            return passed;
        }
        int first = timeline.instants().size();
        double[] temperatures = timeline.points().temperatures();
        IntStream extremes = IntStream.of(-1, 1)
                .flatMap(sense -> IntStream.concat(
                        beside.stream().mapToInt(other -> extreme(passed, other, 0, sense)),
                        IntStream.of(temperatures.length == 0 ? -1 : extreme(passed, temperatures, first, sense))));
        return Stream.of(
                        IntStream.of(cycle.start(), cycle.end()),
                        IntStream.of(passed).filter(instant -> instant < first),
                        extremes)
                .flatMapToInt(Function.identity())
                .filter(instant -> instant >= 0)
                .distinct()
                .toArray();
    }

    /** Whether a batch may have the cycles of a nearby direction, which all places and planes share. */
    boolean mayShare(LoadPath path) {
        return path.batch().mayBeRough() && timeline.sequence().size() == 1;
    }

    /** Enters those for one sample. The counter fills a list from the loads by instant. */
    void share(LoadSignal signal, int sample, Counting.Counted counted, BiConsumer<double[], CycleList> counter) {
        LoadHistory history = signal.path().history();
        ChannelDirections directions = history.statistics().directions();
        double[] direction = directions.rounded(channel -> signal.perChannel()[channel][sample], DIRECTIONS);
        double[] weights = directions.weights(direction);
        Thinned thinned = byDirection.get(MOST_ROUGH, DoubleStream.of(direction), () -> {
            CycleList all = new CycleList(1);
            double[] loads = series(directions, weights);
            counter.accept(loads, all);
            CycleList list =
                    thin(all, loads, isAlone(history) ? List.of() : eachChannel(history.statistics()), MOST_ROUGH);
            return new Thinned(list, Counting.widest(list, loads));
        });
        enter(thinned, history.statistics().correlation(signal, sample, weights), sample, counted);
    }

    private static boolean isAlone(LoadHistory history) {
        return history.planeUse() == PlaneUse.NORMAL || history.normal() == null;
    }

    private double[] series(ChannelDirections directions, double[] weights) {
        double[] byInstant =
                new double[timeline.instants().size() + timeline.points().size()];
        directions.fill(weights, byInstant, timeline.instants().size());
        return byInstant;
    }

    /** Together they have a variance of 1. */
    private List<double[]> eachChannel(ChannelStatistics statistics) {
        int count = timeline.points().units().length;
        return IntStream.range(0, count)
                .filter(channel -> statistics.deviation(channel) > 0)
                .mapToObj(channel -> {
                    double[] weights = new double[count];
                    weights[channel] = 1 / (statistics.deviation(channel) * Math.sqrt(count));
                    return series(statistics.directions(), weights);
                })
                .toList();
    }

    private static void enter(Thinned thinned, double correlation, int sample, Counting.Counted counted) {
        counted.lists()[sample] = thinned.list();
        counted.widest()[sample] = thinned.widest();
        counted.widening()[sample] = Math.abs(correlation) < 1 ? Math.min(1 / Math.abs(correlation), MOST_WIDENING) : 1;
    }
}
