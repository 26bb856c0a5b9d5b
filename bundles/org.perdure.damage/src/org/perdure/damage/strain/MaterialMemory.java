package org.perdure.damage.strain;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.TurningPoints;
import org.perdure.numerics.batch.BatchMath;

/**
 * A material's memory of the turning points that are still open. The local stress at each is that at its origin plus
 * the branch between them, so a closed loop leaves no trace. The mission's instant of greatest stress lies on the
 * cyclic curve itself.
 */
final class MaterialMemory {
    private final int size;
    private final ElasticNotch notch;
    private final CyclicCurve curve;

    // By sample, the instants of the greatest equivalent stress and of the least followed one.
    private final int[] anchor;
    private final int[] lowest;

    private final double[] atAnchor;
    private final double[] atLowest;
    private final double[] change;
    private final double[] elastic;
    private final double[] room;
    private final int[] from;
    private final int[] to;
    private final int[] pending;

    /** By sample and turning point, the local stress, and the curve on which it was found. */
    private final double[][] stresses;

    private final int[][] versions;
    private TurningPoints points;
    private int version;

    MaterialMemory(Levels cycles, ElasticNotch notch, CyclicCurve curve) {
        this.notch = notch;
        this.curve = curve;
        Batch batch = cycles.path().batch();
        size = batch.size();
        anchor = new int[size];
        lowest = new int[size];
        from = new int[size];
        to = new int[size];
        pending = new int[size];
        stresses = new double[size][];
        versions = new int[size][];
        atAnchor = batch.filled(-1);
        atLowest = batch.filled(Double.POSITIVE_INFINITY);
        change = batch.scratch();
        elastic = batch.scratch();
        room = batch.scratch();
        for (Levels levels = cycles.extremes(); levels.next(); ) {
            for (int i = 0; i < size; i++) {
                from[i] = levels.startInstant(i);
                to[i] = levels.endInstant(i);
            }
            consider(from);
            consider(to);
        }
    }

    private void consider(int[] instants) {
        measure(instants, room);
        for (int i = 0; i < size; i++) {
            anchor[i] = room[i] > atAnchor[i] ? instants[i] : anchor[i];
            lowest[i] = elastic[i] < atLowest[i] ? instants[i] : lowest[i];
        }
        BatchMath.keepGreater(atAnchor, room, size);
        BatchMath.keepLesser(atLowest, elastic, size);
    }

    /** Gives the equivalent stress, and leaves the followed one. */
    private void measure(int[] instants, double[] equivalent) {
        notch.at(instants, elastic);
        for (int i = 0; i < size; i++) {
            equivalent[i] = notch.isUniaxial() ? Math.abs(elastic[i]) : notch.size(i, instants[i]);
        }
    }

    /** Starts afresh on the cyclic curve as it is now loaded. */
    void forget() {
        version++;
        measure(anchor, atAnchor);
        curve.firstLoad(atAnchor);
        Loops.product(curve.share(), elastic, atAnchor, size);
        branch(anchor, lowest);
        Loops.sum(atAnchor, change, atLowest, size);
    }

    /** Leaves the local change of the followed stress. */
    private void branch(int[] starts, int[] ends) {
        notch.at(starts, room);
        notch.at(ends, elastic);
        Loops.addMultiple(-1, room, elastic, size);
        for (int i = 0; i < size; i++) {
            change[i] = notch.isUniaxial() ? Math.abs(elastic[i]) : notch.distance(i, starts[i], ends[i]);
        }
        curve.branch(change);
        Loops.product(curve.share(), elastic, change, size);
    }

    /** The local stress at some instants, were they reached straight from the mission's lowest point. */
    void fromLowest(int[] instants, double[] result) {
        branch(lowest, instants);
        Loops.sum(atLowest, change, result, size);
    }

    /** The local stress at the end of each sample's cycle; NaN where it is not known where that hangs. */
    void atEnd(Levels levels, double[] result) {
        if (!levels.turningPoints().equals(points)) {
            points = levels.turningPoints();
            Arrays.setAll(stresses, i -> new double[points.size(i)]);
            Arrays.setAll(versions, i -> new int[points.size(i)]);
        }
        while (findPending(levels)) {
            branch(from, to);
            for (int i = 0; i < size; i++) {
                if (pending[i] >= 0) {
                    int origin = points.origin(i, pending[i]);
                    stresses[i][pending[i]] = (origin < 0 ? atAnchor[i] : stresses[i][origin]) + change[i];
                    versions[i][pending[i]] = version;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            int point = levels.turningPoint(i);
            result[i] = point < 0 ? Double.NaN : stresses[i][point];
        }
    }

    /** For each sample, the earliest point on the way to its cycle whose stress is not known. Tells whether there is any. */
    private boolean findPending(Levels levels) {
        boolean any = false;
        for (int i = 0; i < size; i++) {
            pending[i] = -1;
            int point = levels.turningPoint(i);
            for (; point >= 0 && versions[i][point] != version; point = points.origin(i, point)) {
                pending[i] = point;
            }
            from[i] = point < 0 ? anchor[i] : points.instant(i, point);
            to[i] = pending[i] < 0 ? from[i] : points.instant(i, pending[i]);
            any |= pending[i] >= 0;
        }
        return any;
    }
}
