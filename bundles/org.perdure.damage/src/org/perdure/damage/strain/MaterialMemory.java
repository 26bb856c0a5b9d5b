package org.perdure.damage.strain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.perdure.api.Batch;
import org.perdure.api.Cycles;
import org.perdure.numerics.batch.BatchMath;

/**
 * A material's memory of the reversals that are still open. The local stress at each is that at its origin plus the
 * branch between them, so a closed loop leaves no trace.
 */
final class MaterialMemory {
    /** Deeper stresses share the last array, and are found again by undoing their branches. */
    private static final int DEEPEST = 64;

    private final Batch batch;
    private final CyclicCurve curve;
    private final double[] perLoad;
    private final double[] change;
    private final List<Cycles.Reversal> path = new ArrayList<>();
    private final Map<Cycles.Reversal, Integer> depths = new IdentityHashMap<>();
    private final List<double[]> stresses = new ArrayList<>();

    /** It needs the elastic notch stress for a load of 1, and the local stress at the history's highest load. */
    MaterialMemory(Batch batch, CyclicCurve curve, double[] perLoad, double[] atHighest) {
        this.batch = batch;
        this.curve = curve;
        this.perLoad = perLoad;
        change = batch.scratch();
        stresses.add(atHighest);
    }

    double[] stressAt(Cycles.Reversal reversal) {
        Deque<Cycles.Reversal> ahead = new ArrayDeque<>();
        Cycles.Reversal known = reversal;
        while (known != null && !depths.containsKey(known)) {
            ahead.push(known);
            known = known.origin().orElse(null);
        }
        int kept = known == null ? 0 : depths.get(known) + 1;
        for (int depth = path.size() - 1; depth >= kept; depth--) {
            if (depth > DEEPEST) {
                travel(depth, depth - 1);
            }
            depths.remove(path.remove(depth));
        }
        for (Cycles.Reversal next : ahead) {
            depths.put(next, path.size());
            path.add(next);
            if (path.size() > 1) {
                travel(path.size() - 2, path.size() - 1);
            }
        }
        return stress(path.size() - 1);
    }

    private void travel(int from, int to) {
        int size = batch.size();
        BatchMath.scale(path.get(to).level() - path.get(from).level(), perLoad, change, size);
        curve.branch(change);
        double[] start = stress(from);
        double[] end = stress(to);
        for (int i = 0; i < size; i++) {
            end[i] = start[i] + change[i];
        }
    }

    private double[] stress(int depth) {
        if (depth == stresses.size() && depth <= DEEPEST) {
            stresses.add(batch.scratch());
        }
        return stresses.get(Math.min(depth, DEEPEST));
    }
}
