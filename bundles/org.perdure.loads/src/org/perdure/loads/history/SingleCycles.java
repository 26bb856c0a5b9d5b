package org.perdure.loads.history;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.loads.counting.CycleList;
import org.perdure.numerics.batch.BatchMath;

/**
 * Most starts make only one cycle, from their least load to their greatest. That needs no counting, which matters
 * since a crack's cycles are counted again at each of its sizes.
 */
final class SingleCycles {
    private final int[] instants;
    private final double count;

    /** By the places of the two ends. */
    private final AtomicReferenceArray<CycleList> made;

    SingleCycles(Run run) {
        instants = run.instants();
        count = run.count().nominal();
        made = new AtomicReferenceArray<>(instants.length * instants.length);
    }

    /** Enters the cycle of each sample that has only one. Only a further cycle makes the way longer than twice the range. */
    void fill(LoadSignal signal, CycleList[] lists) {
        Batch batch = signal.path().batch();
        int size = batch.size();
        double[] last = signal.written(instants[instants.length - 1]);
        double[] lowest = Loops.copy(batch, last);
        double[] highest = Loops.copy(batch, last);
        double[] travel = batch.filled(0);
        double[][] loads = new double[instants.length][];
        for (int k = 0; k < instants.length; k++) {
            loads[k] = signal.written(instants[k]);
            addDistance(k == 0 ? last : loads[k - 1], loads[k], travel, size);
            BatchMath.keepLesser(lowest, loads[k], size);
            BatchMath.keepGreater(highest, loads[k], size);
        }
        int least = 0;
        int greatest = 0;
        CycleList list = null;
        for (int i = 0; i < size; i++) {
            if (travel[i] <= (2 + 1e-9) * (highest[i] - lowest[i])) {
                int ownLeast = 0;
                int ownGreatest = 0;
                while (loads[ownLeast][i] > lowest[i]) {
                    ownLeast++;
                }
                while (loads[ownGreatest][i] < highest[i]) {
                    ownGreatest++;
                }
                if (list == null || ownLeast != least || ownGreatest != greatest) {
                    least = ownLeast;
                    greatest = ownGreatest;
                    list = between(Math.min(least, greatest), Math.max(least, greatest));
                }
                lists[i] = list;
            }
        }
    }

    private static void addDistance(double[] from, double[] to, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += Math.abs(to[i] - from[i]);
        }
    }

    private CycleList between(int first, int second) {
        int key = first * instants.length + second;
        if (made.get(key) == null) {
            CycleList list = new CycleList(1);
            int turn = list.addTurn(instants[second], list.addTurn(instants[first], CycleList.NONE));
            list.cycles().add(new CycleList.Cycle(instants[first], instants[second], count, instants, turn, null));
            made.compareAndSet(key, null, list);
        }
        return made.get(key);
    }
}
