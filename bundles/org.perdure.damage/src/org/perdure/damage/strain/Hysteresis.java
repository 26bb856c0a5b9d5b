package org.perdure.damage.strain;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.Levels;
import org.perdure.numerics.batch.BatchMath;

/**
 * The stable loop of each cycle at a notch. A cycle lies where the material's memory puts it. One that came counted
 * does not say where it hangs, so it takes the higher of two peaks: its own on first loading, and that on the rising
 * branch from the mission's lowest point.
 */
final class Hysteresis {
    private final int size;
    private final ElasticNotch notch;
    private final CyclicCurve curve;

    // The followed stress at the cycle's ends while it is elastic, and its local change between them.
    private final double[] start;
    private final double[] end;
    private final double[] change;

    private final double[] share;
    private final double[] peak;
    private final double[] stressRange;
    private final double[] strainRange;
    private final double[] room;

    /** Null if the mission has one level. */
    private final MaterialMemory memory;

    Hysteresis(Levels levels, ElasticNotch notch, CyclicCurve curve) {
        this.notch = notch;
        this.curve = curve;
        Batch batch = levels.path().batch();
        size = batch.size();
        start = batch.scratch();
        end = batch.scratch();
        change = batch.scratch();
        share = batch.scratch();
        peak = batch.scratch();
        stressRange = batch.scratch();
        strainRange = batch.scratch();
        room = batch.scratch();
        memory = levels.size() > 1 ? new MaterialMemory(levels, notch, curve) : null;
    }

    /** The cyclic curve must be loaded. The equivalent elastic range is null if the stress is uniaxial. */
    void follow(Levels levels, double[] elasticRange) {
        notch.ends(levels, start, end);
        if (elasticRange == null) {
            BatchMath.distance(start, end, stressRange, size);
        } else {
            System.arraycopy(elasticRange, 0, stressRange, 0, size);
        }
        curve.branch(stressRange, strainRange);
        System.arraycopy(curve.share(), 0, share, 0, size);
        Loops.difference(end, start, change, size);
        if (elasticRange != null) {
            // The loop hangs between its ends, as in the memory. What is out of phase widens it to both sides alike.
            for (int i = 0; i < size; i++) {
                room[i] = notch.distance(i, levels.startInstant(i), levels.endInstant(i));
            }
            curve.branch(room);
        }
        BatchMath.multiply(change, curve.share(), size);
        if (memory == null) {
            ownPeak(levels, peak);
            return;
        }
        if (levels.materialChanged()) {
            memory.forget();
        }
        memory.atEnd(levels, peak);
        boolean allKnown = true;
        for (int i = 0; i < size; i++) {
            // A sample with fewer cycles than others has none here.
            boolean empty = levels.count()[i] == 0 && levels.startInstant(i) == levels.endInstant(i);
            peak[i] = empty ? -Double.MAX_VALUE : peak[i] - Math.min(change[i], 0);
            allKnown &= !Double.isNaN(peak[i]);
        }
        if (!allKnown) {
            hangHigh(levels);
        }
    }

    private void hangHigh(Levels levels) {
        int[] tops = new int[size];
        Arrays.setAll(tops, i -> end[i] >= start[i] ? levels.endInstant(i) : levels.startInstant(i));
        double[] fromLowest = new double[size];
        memory.fromLowest(tops, fromLowest);
        ownPeak(levels, room);
        for (int i = 0; i < size; i++) {
            peak[i] = Double.isNaN(peak[i]) ? Math.max(room[i], fromLowest[i]) : peak[i];
        }
    }

    /** The end that is farther from zero lies on the cyclic curve. */
    private void ownPeak(Levels levels, double[] result) {
        if (notch.isUniaxial()) {
            for (int i = 0; i < size; i++) {
                result[i] = Math.max(Math.abs(start[i]), Math.abs(end[i]));
            }
            curve.firstLoad(result);
            for (int i = 0; i < size; i++) {
                result[i] = start[i] + end[i] >= 0 ? result[i] : stressRange[i] - result[i];
            }
            return;
        }
        boolean[] endIsFarther = new boolean[size];
        for (int i = 0; i < size; i++) {
            double atStart = notch.size(i, levels.startInstant(i));
            result[i] = Math.max(atStart, notch.size(i, levels.endInstant(i)));
            endIsFarther[i] = result[i] > atStart;
        }
        curve.firstLoad(result);
        for (int i = 0; i < size; i++) {
            result[i] = endIsFarther[i]
                    ? curve.share()[i] * end[i] - Math.min(change[i], 0)
                    : curve.share()[i] * start[i] + Math.max(change[i], 0);
        }
    }

    /** The mean of the followed stress. */
    void mean(double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = peak[i] - Math.abs(change[i]) / 2;
        }
    }

    /** The elastic followed stress at the higher end. */
    double elasticPeak(int sample) {
        return Math.max(start[sample], end[sample]);
    }

    /** The local range over the elastic one. */
    double[] share() {
        return share;
    }

    /** Of the followed stress. */
    double[] peak() {
        return peak;
    }

    /** Like the strain range, the equivalent one. */
    double[] stressRange() {
        return stressRange;
    }

    double[] strainRange() {
        return strainRange;
    }
}
