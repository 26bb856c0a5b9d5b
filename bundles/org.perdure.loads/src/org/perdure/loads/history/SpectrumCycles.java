package org.perdure.loads.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.perdure.api.Cycles;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.CycleList;

/**
 * The cycles of a counted history as instants, thinned for one kind of batch.
 *
 * @param levels the load at each of its points
 * @param extremes the few cycles with the highest and the lowest load and mean, and the largest range
 */
record SpectrumCycles(Cycles cycles, double[] levels, CycleList all, CycleList extremes) {
    private static final int MOST_NOMINAL = 50_000;
    private static final int MOST_SAMPLED = 1000;

    /** The first of its points is the given instant. */
    static SpectrumCycles of(CountedCycles whole, boolean nominal, int first) {
        CountedCycles cycles = (CountedCycles) whole.thinned(nominal ? MOST_NOMINAL : MOST_SAMPLED);
        return cycles.derive(List.of("instants", first), SpectrumCycles.class, () -> build(cycles, first));
    }

    private static SpectrumCycles build(CountedCycles cycles, int first) {
        List<Double> levels = new ArrayList<>();
        DoubleToIntFunction instant = level -> {
            levels.add(level);
            return first + levels.size() - 1;
        };
        CycleList all = new CycleList(0);
        Map<Cycles.Reversal, Integer> turns = new IdentityHashMap<>();
        for (int k = 0; k < cycles.size(); k++) {
            Deque<Cycles.Reversal> lacking = new ArrayDeque<>();
            Cycles.Reversal known = cycles.reversal(k).orElse(null);
            for (;
                    known != null && !turns.containsKey(known);
                    known = known.origin().orElse(null)) {
                lacking.push(known);
            }
            int turn = known == null ? CycleList.NONE : turns.get(known);
            for (Cycles.Reversal next : lacking) {
                turn = all.addTurn(instant.applyAsInt(next.level()), turn);
                turns.put(next, turn);
            }
            int start = instant.applyAsInt(cycles.start(k));
            int end = instant.applyAsInt(cycles.end(k));
            all.cycles()
                    .add(new CycleList.Cycle(
                            start,
                            end,
                            cycles.count(k),
                            new int[] {start, end},
                            turn == CycleList.NONE ? turn : all.addTurn(end, turn),
                            null));
        }
        return new SpectrumCycles(
                cycles,
                levels.stream().mapToDouble(Double::doubleValue).toArray(),
                all,
                all.keeping(IntStream.of(cycles.extremeIndexes())
                        .distinct()
                        .mapToObj(all.cycles()::get)
                        .toList()));
    }

    /** In words, unless the history is short enough to stay whole. */
    static Optional<String> thinning(CountedCycles whole) {
        return Optional.of(whole)
                .filter(any -> whole.size() > MOST_SAMPLED)
                .map(any -> "the history is thinned to "
                        + whole.thinned(MOST_SAMPLED).size() + " weighted cycles for random samples, and "
                        + (whole.size() > MOST_NOMINAL
                                ? "to " + whole.thinned(MOST_NOMINAL).size() + " for"
                                : "is whole in")
                        + " the nominal run");
    }
}
