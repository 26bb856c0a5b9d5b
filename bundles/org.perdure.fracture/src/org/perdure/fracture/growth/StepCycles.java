package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.counting.Peaks;
import org.perdure.numerics.batch.BatchMath;

/** The cycles that K makes at one point of the front, from rest through the start-up steps and back, for each lane. */
final class StepCycles {
    private final SampleSelection view;
    private final int size;
    private final List<Load> loads;
    private final boolean withResidual;
    /** By step; the last is rest. */
    private final double[][] levels;

    private final double[] ofLane;
    private final double[] travel;
    private final double[] rise;
    private final List<CycleGrowth.Swing> swings = new ArrayList<>();

    /** The residual stress may be counted in each step, and not at rest. */
    StepCycles(StressIntensities gauge, boolean withResidual) {
        this.withResidual = withResidual;
        view = gauge.view();
        size = view.size();
        loads = gauge.crack().mission().steps().stream()
                .map(step -> step.load().apply(gauge.loads()))
                .toList();
        levels = new double[loads.size() + 1][];
        Arrays.setAll(levels, k -> view.filled(0));
        ofLane = new double[levels.length];
        travel = view.scratch();
        rise = view.scratch();
    }

    /** The largest cycle comes first. A lane with fewer cycles than others has empty ones. The arrays are scratch. */
    List<CycleGrowth.Swing> count(StressIntensities.Point point) {
        double[] least = view.filled(0);
        double[] greatest = view.filled(0);
        for (int k = 0; k < loads.size(); k++) {
            point.opening(loads.get(k), levels[k]);
            if (withResidual) {
                Loops.add(point.residual(), levels[k], size);
            }
            BatchMath.keepLesser(least, levels[k], size);
            BatchMath.keepGreater(greatest, levels[k], size);
        }
        swings.clear();
        swings.add(new CycleGrowth.Swing(least, greatest, BatchMath.firstOutside(least, 0, 0, 0, size) == size));
        BatchMath.distance(levels[loads.size()], levels[0], travel, size);
        for (int k = 0; k < loads.size(); k++) {
            BatchMath.distance(levels[k], levels[k + 1], rise, size);
            Loops.add(rise, travel, size);
        }
        for (int lane = 0; lane < size; lane++) {
            // Only a further cycle makes the way longer than twice the range.
            if (travel[lane] > (2 + 1e-9) * (greatest[lane] - least[lane])) {
                addLesser(lane, greatest[lane] - least[lane]);
            }
        }
        return swings;
    }

    private void addLesser(int lane, double widest) {
        for (int k = 0; k < levels.length; k++) {
            ofLane[k] = levels[k][lane];
        }
        boolean passedWidest = false;
        int place = 1;
        for (int k = 0; k < ofLane.length; k++) {
            double trough = ofLane[Peaks.troughOf(ofLane, k)];
            if (!passedWidest && ofLane[k] - trough >= widest) {
                passedWidest = true;
            } else if (trough < ofLane[k]) {
                if (place == swings.size()) {
                    swings.add(new CycleGrowth.Swing(view.filled(0), view.filled(0), false));
                }
                swings.get(place).from()[lane] = trough;
                swings.get(place++).to()[lane] = ofLane[k];
            }
        }
    }
}
