package org.perdure.loads.history;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.perdure.loads.counting.CycleList;

/**
 * Most starts make only one cycle, from their least load to their greatest. That needs no counting, which matters
 * since a crack's cycles are counted again at each of its sizes.
 */
final class SingleCycles {
    private final int[] instants;
    private final double count;

    /** By the places of the two ends. */
    private final Map<Integer, CycleList> made = new ConcurrentHashMap<>();

    SingleCycles(Run run) {
        instants = run.instants();
        count = run.count().nominal();
    }

    /** Enters a sample's one cycle, and tells whether it has no more. Only a further cycle makes the way longer than twice the range. */
    boolean fill(LoadSignal signal, int sample, Counting.Counted counted) {
        int least = 0;
        int greatest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double travel = 0;
        double last = signal.written(instants[instants.length - 1])[sample];
        for (int k = 0; k < instants.length; k++) {
            double load = signal.written(instants[k])[sample];
            travel += Math.abs(load - last);
            last = load;
            if (load < lowest) {
                lowest = load;
                least = k;
            }
            if (load > highest) {
                highest = load;
                greatest = k;
            }
        }
        boolean single = travel <= (2 + 1e-9) * (highest - lowest);
        if (single) {
            int key = Math.min(least, greatest) * instants.length + Math.max(least, greatest);
            CycleList known = made.get(key);
            counted.lists()[sample] = known == null ? made.computeIfAbsent(key, this::listOf) : known;
            counted.widest()[sample] = 0;
        }
        return single;
    }

    private CycleList listOf(int key) {
        int start = instants[key / instants.length];
        int end = instants[key % instants.length];
        CycleList list = new CycleList(1);
        list.cycles()
                .add(new CycleList.Cycle(
                        start, end, count, instants, list.addTurn(end, list.addTurn(start, CycleList.NONE)), null));
        return list;
    }
}
