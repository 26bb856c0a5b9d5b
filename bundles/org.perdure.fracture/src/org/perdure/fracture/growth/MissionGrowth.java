package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.List;
import org.perdure.api.Cycles;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.MissionLoads;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.batch.BatchMath;

/** The growth of one whole mission at the gauge's present size, for each lane. */
final class MissionGrowth {
    /** Beretta's a/c for a long crack, cubed. */
    private static final double SETTLED_CUBE = 0.88 * 0.88 * 0.88;
    /** With fewer lanes than this, a history's cycles make the longer vector. */
    private static final int FEW_LANES = 24;

    private static final int CYCLES_AT_ONCE = 480;

    private final StressIntensities gauge;
    private final Growth growth;
    private final boolean doubtsHighRatios;
    private final SampleSelection view;
    private final int size;
    private final Loading loading;
    private final Growth.ShapeLaw shapeLaw;
    private final CycleGrowth[] byTemperature;
    private final CycleGrowth.Swing[] swings;
    private final Load full;
    private final double[] opening;
    private final double[] single;
    private final double[] other;
    private final double[] nearness;
    private final boolean[] pastThreshold;
    /** Null unless the start-up steps make the cycles. */
    private final StepCycles steps;

    private SampleSelection acrossCycles;

    MissionGrowth(StressIntensities gauge, Growth growth, boolean doubtsHighRatios) {
        this.doubtsHighRatios = doubtsHighRatios;
        this.gauge = gauge;
        this.growth = growth;
        view = gauge.view();
        size = view.size();
        loading = gauge.crack().mission().loading();
        Geometry geometry = gauge.crack().stages().get(gauge.stage());
        // Beretta's embedded crack keeps its shape until it breaks out.
        shapeLaw =
                growth.shapeLaw() == Growth.ShapeLaw.BERETTA && geometry.next().isPresent()
                        ? Growth.ShapeLaw.FIXED
                        : growth.shapeLaw();
        byTemperature = new CycleGrowth[growth.materials().size()];
        for (int k = 0; k < byTemperature.length; k++) {
            Growth.Material material = growth.materials().get(k);
            byTemperature[k] =
                    new CycleGrowth(view, material, material.toughness().on(gauge), growth.tests(), doubtsHighRatios);
        }
        List<MissionLoads.Block> blocks = gauge.loads().blocks();
        swings = new CycleGrowth.Swing[blocks.size()];
        for (int k = 0; k < swings.length; k++) {
            swings[k] = new CycleGrowth.Swing(
                    blocks.get(k).low(),
                    blocks.get(k).high(),
                    isTensile(blocks.get(k).low(), blocks.get(k).high()));
        }
        full = gauge.loads().full();
        opening = view.scratch();
        single = view.scratch();
        other = view.scratch();
        nearness = view.filled(0);
        pastThreshold = new boolean[size];
        steps = gauge.crack().mission().countsSteps() ? new StepCycles(gauge, growth.residualInRange()) : null;
    }

    private boolean isTensile(double[] from, double[] to) {
        boolean tensile = true;
        for (int i = 0; i < size; i++) {
            tensile &= from[i] >= 0 && to[i] >= from[i];
        }
        return tensile;
    }

    void ignoreThreshold(int lane) {
        pastThreshold[lane] = true;
        for (CycleGrowth cycle : byTemperature) {
            cycle.threshold()[lane] = 0;
        }
    }

    /** The greatest driving range so far, over the threshold. */
    double nearness(int lane) {
        return nearness[lane];
    }

    /** Gives da/dN and dc/dN. */
    void rates(double[] ofDepth, double[] ofLength) {
        StressIntensities.Point[] points = gauge.points();
        boolean hasLength = gauge.crack().stages().get(gauge.stage()).hasLength();
        atPoint(points[0], ofDepth);
        for (int k = hasLength ? 2 : 1; k < points.length; k++) {
            atPoint(points[k], other);
            BatchMath.keepGreater(ofDepth, other, size);
        }
        if (!hasLength) {
            System.arraycopy(ofDepth, 0, ofLength, 0, size);
            return;
        }
        atPoint(points[1], ofLength);
        if (shapeLaw != Growth.ShapeLaw.TWO_POINT) {
            followShapeLaw(ofDepth, ofLength);
        }
    }

    /** The point that grows faster for its size leads, so that a still depth cannot hold back a growing length. */
    private void followShapeLaw(double[] ofDepth, double[] ofLength) {
        inProportion(gauge.length(), gauge.depth(), ofLength, other, size);
        BatchMath.keepGreater(ofDepth, other, size);
        if (shapeLaw == Growth.ShapeLaw.BERETTA) {
            settling(gauge.depth(), gauge.length(), ofDepth, ofLength, size);
        } else {
            inProportion(gauge.depth(), gauge.length(), ofDepth, ofLength, size);
        }
    }

    private static void inProportion(double[] from, double[] to, double[] rate, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = rate[i] * (to[i] / from[i]);
        }
    }

    /** dc/da = (a/c)²/0.88³, which is what Newman and Raju's shallow crack does under Paris's law with m = 4. */
    private static void settling(double[] depth, double[] length, double[] ofDepth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double ratio = depth[i] / length[i];
            result[i] = ofDepth[i] * ratio * ratio * (1 / SETTLED_CUBE);
        }
    }

    private void throughSteps(StressIntensities.Point point, double[] sum) {
        int mark = view.mark();
        CycleGrowth.Unit unit = new CycleGrowth.Unit(
                view.filled(1), null, growth.residualInRange() ? null : point.residual(), gauge.depth());
        Arrays.fill(sum, 0, size, 0);
        for (CycleGrowth.Swing swing : steps.count(point)) {
            byTemperature[0].rate(unit, swing, single, nearness);
            Loops.add(single, sum, size);
        }
        view.release(mark);
    }

    private void atPoint(StressIntensities.Point point, double[] sum) {
        if (steps != null) {
            throughSteps(point, sum);
            return;
        }
        point.opening(full, opening);
        if (growth.residualInRange()) {
            Loops.add(point.residual(), opening, size);
        }
        CycleGrowth.Unit ofFactor = new CycleGrowth.Unit(
                opening, point.shear(), growth.residualInRange() ? null : point.residual(), gauge.depth());
        CycleGrowth.Unit ofStress = new CycleGrowth.Unit(point.perStress(), null, point.residual(), gauge.depth());
        if (loading.history().isEmpty()) {
            List<MissionLoads.Block> blocks = gauge.loads().blocks();
            for (int k = 0; k < blocks.size(); k++) {
                byTemperature[gauge.crack().mission().temperatureOf(k)].rate(
                        loading.isFactor(k) ? ofFactor : ofStress, swings[k], single, nearness);
                if (k == 0) {
                    Loops.product(blocks.get(k).count(), single, sum, size);
                } else {
                    Loops.addProduct(blocks.get(k).count(), single, sum, size);
                }
            }
            return;
        }
        Cycles cycles = loading.cycles(view);
        CycleGrowth.Unit unit = cycles.isFactor() ? ofFactor : ofStress;
        if (size < FEW_LANES && cycles.size() > FEW_LANES) {
            for (int lane = 0; lane < size; lane++) {
                sum[lane] = acrossCycles(cycles, unit, lane);
            }
        } else {
            acrossLanes(cycles, unit, sum);
        }
    }

    private void acrossLanes(Cycles cycles, CycleGrowth.Unit unit, double[] sum) {
        int mark = view.mark();
        double[] from = view.scratch();
        double[] to = view.scratch();
        Arrays.fill(sum, 0, size, 0);
        for (int k = 0; k < cycles.size(); k++) {
            double low = Math.min(cycles.start(k), cycles.end(k));
            BatchMath.scale(low, gauge.loads().scatter(), from, size);
            BatchMath.scale(
                    Math.max(cycles.start(k), cycles.end(k)), gauge.loads().scatter(), to, size);
            byTemperature[0].rate(unit, new CycleGrowth.Swing(from, to, low >= 0), single, nearness);
            BatchMath.scale(cycles.count(k), single, single, size);
            Loops.add(single, sum, size);
        }
        view.release(mark);
    }

    /** The same sum in the same order, so that a sample's result does not depend on its company. */
    private double acrossCycles(Cycles cycles, CycleGrowth.Unit unit, int lane) {
        if (acrossCycles == null) {
            acrossCycles = SampleSelection.wide(view, Math.min(cycles.size(), CYCLES_AT_ONCE));
        }
        SampleSelection wide = acrossCycles;
        wide.repeat(lane);
        double[] toughness = wide.gather(byTemperature[0].toughness());
        CycleGrowth cycle =
                new CycleGrowth(wide, growth.materials().get(0), () -> toughness, growth.tests(), doubtsHighRatios);
        if (pastThreshold[lane]) {
            Arrays.fill(cycle.threshold(), 0, wide.size(), 0);
        }
        CycleGrowth.Unit own = new CycleGrowth.Unit(
                wide.gather(unit.opening()),
                unit.shear() == null ? null : wide.gather(unit.shear()),
                unit.steady() == null ? null : wide.gather(unit.steady()),
                wide.gather(unit.depth()));
        double[] from = wide.scratch();
        double[] to = wide.scratch();
        double[] rates = wide.scratch();
        double[] near = wide.filled(0);
        double scatter = gauge.loads().scatter()[lane];
        double sum = 0;
        for (int first = 0; first < cycles.size(); first += wide.size()) {
            int count = Math.min(wide.size(), cycles.size() - first);
            for (int k = 0; k < count; k++) {
                from[k] = Math.min(cycles.start(first + k), cycles.end(first + k)) * scatter;
                to[k] = Math.max(cycles.start(first + k), cycles.end(first + k)) * scatter;
            }
            cycle.rate(own, new CycleGrowth.Swing(from, to, false), rates, near);
            for (int k = 0; k < count; k++) {
                sum += cycles.count(first + k) * rates[k];
                nearness[lane] = Math.max(nearness[lane], near[k]);
            }
        }
        return sum;
    }
}
