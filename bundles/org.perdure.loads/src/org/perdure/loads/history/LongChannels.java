package org.perdure.loads.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    private static final int FIRST_CUT = 20_000;
    private static final double MOST_WIDENING = 2;

    private final Timeline timeline;
    private final RecentValues<Thinned> recent = new RecentValues<>();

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
        List<LoadSignal> beside =
                path.history().planeUse() == PlaneUse.NORMAL || path.history().normal() == null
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
        counted.lists()[sample] = thinned.list();
        counted.widest()[sample] = thinned.widest();
        ChannelStatistics statistics = path.history().statistics();
        double cosine = Math.abs(statistics.ofPoints(signal, nominal, sample))
                / Math.sqrt(
                        statistics.ofPoints(signal, signal, sample) * statistics.ofPoints(nominal, nominal, sample));
        counted.widening()[sample] = cosine < 1 ? Math.min(1 / cosine, MOST_WIDENING) : 1;
    }

    private double[] series(LoadSignal signal, int sample, int size) {
        double[] byInstant = new double[size];
        Arrays.setAll(byInstant, instant -> instant < timeline.instants().size() ? signal.at(sample, instant) : 0);
        signal.fillPoints(sample, byInstant);
        return byInstant;
    }

    private CycleList thin(CycleList all, double[] loads, List<double[]> beside, int most) {
        List<CycleList.Cycle> cycles = all.cycles();
        if (cycles.size() > 2 * FIRST_CUT) {
            cycles = kept(cycles, Thinning.roughCounts(sizes(cycles, loads, beside), FIRST_CUT));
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
}
