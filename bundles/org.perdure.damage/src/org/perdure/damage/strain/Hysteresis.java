package org.perdure.damage.strain;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Cycles;
import org.perdure.loads.mission.Envelope;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Notch;
import org.perdure.numerics.batch.BatchMath;

/**
 * The stable loop of each cycle at a notch. A cycle of a history lies where the material's memory puts it. A block
 * does not say where it hangs, so it takes the higher of two peaks: its own on first loading, and that on the rising
 * branch from the mission's lowest point.
 */
final class Hysteresis {
    private final Batch batch;
    private final int size;
    private final Loading loading;
    private final Notch.Values notch;
    private final CyclicCurve curve;
    private final double[] start;
    private final double[] end;
    private final double[] peak;
    private final double[] stressRange;
    private final double[] strainRange;
    /** The elastic stress at the mission's lowest point, and the local stresses at its ends. */
    private final double[] lowestElastic;

    private final double[] lowest;
    private final double[] highest;
    private Envelope envelope;
    private MaterialMemory memory;

    Hysteresis(Batch batch, Loading loading, Notch.Values notch, CyclicCurve curve) {
        this.batch = batch;
        this.loading = loading;
        this.notch = notch;
        this.curve = curve;
        size = batch.size();
        start = batch.scratch();
        end = batch.scratch();
        peak = batch.scratch();
        stressRange = batch.scratch();
        strainRange = batch.scratch();
        lowestElastic = batch.scratch();
        lowest = batch.scratch();
        highest = batch.scratch();
    }

    /** The cyclic curve must be loaded for the level's scope. */
    void follow(Levels levels) {
        if (levels.size() > 1 && levels.entersScope()) {
            outerLoop();
        }
        loop(levels.start(), levels.end());
        Optional<Cycles.Reversal> reversal = levels.reversal();
        if (levels.size() > 1 && reversal.isPresent()) {
            remember(levels, reversal.get());
            return;
        }
        ownPeak(peak);
        if (levels.size() > 1) {
            for (int i = 0; i < size; i++) {
                start[i] = Math.max(start[i], end[i]) - lowestElastic[i];
            }
            curve.branch(start);
            for (int i = 0; i < size; i++) {
                peak[i] = Math.max(peak[i], lowest[i] + start[i]);
            }
        }
    }

    private void loop(double[] nominalStart, double[] nominalEnd) {
        notch.apply(nominalStart, start, size);
        notch.apply(nominalEnd, end, size);
        BatchMath.distance(start, end, stressRange, size);
        curve.branch(stressRange, strainRange);
    }

    /** The end that is farther from zero lies on the cyclic curve. */
    private void ownPeak(double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(Math.abs(start[i]), Math.abs(end[i]));
        }
        curve.firstLoad(result);
        for (int i = 0; i < size; i++) {
            result[i] = start[i] + end[i] >= 0 ? result[i] : stressRange[i] - result[i];
        }
    }

    private void outerLoop() {
        envelope = envelope == null ? Envelope.of(loading, batch) : envelope;
        loop(envelope.lowest(), envelope.highest());
        ownPeak(highest);
        for (int i = 0; i < size; i++) {
            lowestElastic[i] = start[i];
            lowest[i] = highest[i] - stressRange[i];
        }
    }

    private void remember(Levels levels, Cycles.Reversal reversal) {
        if (memory == null) {
            double[] perLoad = batch.scratch();
            double[] atHighestLoad = batch.scratch();
            for (int i = 0; i < size; i++) {
                perLoad[i] = levels.perLoad()[i] * notch.factor()[i];
                atHighestLoad[i] = perLoad[i] >= 0 ? highest[i] : lowest[i];
            }
            memory = new MaterialMemory(batch, curve, perLoad, atHighestLoad);
        }
        double[] atStart = memory.stressAt(reversal);
        for (int i = 0; i < size; i++) {
            peak[i] = end[i] > start[i] ? atStart[i] + stressRange[i] : atStart[i];
        }
    }

    double[] peak() {
        return peak;
    }

    double[] stressRange() {
        return stressRange;
    }

    double[] strainRange() {
        return strainRange;
    }
}
