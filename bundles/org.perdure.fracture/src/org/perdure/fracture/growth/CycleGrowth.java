package org.perdure.fracture.growth;

import java.util.function.Supplier;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Cycle;
import org.perdure.fracture.GrowthRate;
import org.perdure.fracture.internal.Closure;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.batch.BatchMath;

/** The growth of one cycle at one temperature, for each lane of a selection. */
final class CycleGrowth implements Cycle {
    /** For the plastic zone: between plane stress and plane strain, at the usual ratio of stress to flow stress. */
    private static final Closure CLOSURE = Closure.of(2, 0.3);

    static final Diagnostic HIGH_RATIO = Diagnostic.invalid(
            "high-stress-ratio",
            "Cycles with R above 0.5 grow faster, and from a lower threshold, than this law says; give constants for such a crack_growth.stress_ratio, or use walker or nasgro.");
    static final Diagnostic HIGH_RATIO_SLIGHT = HIGH_RATIO.atMost(Diagnostic.Kind.CAUTION);

    private final SampleSelection view;

    /** The same lanes, with the material at this temperature. */
    private final Batch hot;

    private final int size;
    private final GrowthRate law;
    private final GrowthTests tests;
    private final boolean doubtsHighRatios;
    private final boolean hasThreshold;
    private final double[] threshold;
    private final double intrinsicSize;
    private final Supplier<double[]> toughness;
    private final double[] flowStress;
    private double[] range;
    private double[] peak;
    private double[] trough;
    private boolean endsKnown;
    private Unit unit;
    private Swing swing;

    /**
     * The stress intensities at a point.
     *
     * @param opening mode I for a load of 1
     * @param shear mode III for a load of 1, or null
     * @param steady mode I that does not cycle, or null
     */
    record Unit(double[] opening, double[] shear, double[] steady, double[] depth) {}

    /** If it doubts high stress ratios, such cycles get the growth that they might have. */
    CycleGrowth(
            SampleSelection view,
            Batch hot,
            Growth.Material material,
            Supplier<double[]> toughness,
            GrowthTests tests,
            boolean doubtsHighRatios) {
        this.view = view;
        this.hot = hot;
        this.tests = tests;
        this.doubtsHighRatios = doubtsHighRatios;
        size = view.size();
        law = material.rate();
        hasThreshold = material.threshold().isGiven();
        threshold = material.threshold().values(hot);
        intrinsicSize = material.intrinsicSize();
        this.toughness = toughness;
        flowStress =
                material.flowStress() == null ? null : material.flowStress().values(hot);
    }

    /** A cycle between two loads. It is tensile if it rises from zero or more in every lane. The twists multiply the unit's shear. */
    record Swing(double[] from, double[] to, double[] twistFrom, double[] twistTo, boolean tensile) {
        Swing(double[] from, double[] to, boolean tensile) {
            this(from, to, from, to, tensile);
        }
    }

    /** Gives the growth of a cycle, and raises the nearness to the driving range over the threshold. */
    void rate(Unit newUnit, Swing newSwing, double[] result, double[] nearness) {
        int mark = view.mark();
        double[] driving = rateWithoutThreshold(newUnit, newSwing, result);
        if (hasThreshold || tests.ratio() < GrowthTests.HIGH_RATIO) {
            applyThreshold(driving, result, nearness);
        }
        for (int i = 0; !tests.ranges().isEmpty() && i < size; i++) {
            if (result[i] > 0) {
                tests.checkRange(view, i, driving[i]);
            }
        }
        view.release(mark);
    }

    /** It gives back the driving range, in a scratch array. */
    double[] rateWithoutThreshold(Unit newUnit, Swing newSwing, double[] result) {

        unit = newUnit;
        swing = newSwing;
        range = view.scratch();
        peak = view.scratch();
        trough = view.scratch();
        spread(unit.opening(), swing.from(), swing.to(), range, size);
        endsKnown = false;
        double[] open = null;
        // The usual cycle opens every crack, and a simple law never asks for its ends.
        if (!swing.tensile()
                || tests.perTensileRange() > 1
                || unit.shear() != null
                || unit.steady() != null
                || flowStress != null
                || BatchMath.firstOutside(range, Double.MIN_NORMAL, Double.MAX_VALUE, 0, size) < size) {
            open = resolve();
        }
        double[] driving = law.driving(hot, this);
        law.rate(hot, this, driving, result);
        if (open != null) {
            BatchMath.multiply(result, open, size);
        }
        return driving;
    }

    /** At a high stress ratio a threshold may fall to a third, and the rate may double, which a law in the range alone does not know. */
    private void applyThreshold(double[] driving, double[] result, double[] nearness) {
        boolean blind = driving == range && !(tests.ratio() >= GrowthTests.HIGH_RATIO);
        for (int i = 0; i < size; i++) {
            double least = leastGrowing(i);
            nearness[i] = hasThreshold ? Math.max(nearness[i], driving[i] / least) : nearness[i];
            boolean dropped = driving[i] < least;
            boolean doubtful = blind
                    && (dropped ? range[i] > least / 3 : !Double.isNaN(tests.ratio()))
                    && trough()[i] > GrowthTests.HIGH_RATIO * peak()[i];
            if (doubtful) {
                view.warn(i, HIGH_RATIO_SLIGHT);
            }
            if (doubtful && doubtsHighRatios) {
                result[i] *= dropped ? 1 : 2;
            } else if (dropped) {
                result[i] *= 0;
            }
        }
    }

    /** Finds the ends and the range of any cycle. Gives a factor for each lane's rate, or null if all cracks are open. */
    private double[] resolve() {
        findEnds();
        sortEnds();
        if (unit.shear() != null) {
            mixModes(swing.from(), swing.to(), swing.twistFrom(), swing.twistTo());
        } else {
            addSteady();
        }
        for (int i = 0; tests.compression() == GrowthTests.Compression.COUNTED && i < size; i++) {
            if (peak[i] <= 0) { // Even a cycle wholly in compression counts.
                peak[i] = range[i];
                trough[i] = 0;
            }
        }
        double[] open = standInForClosed();
        if (flowStress != null) {
            addPlasticZone();
        }
        return open;
    }

    private void findEnds() {
        if (!endsKnown) {
            Loops.product(unit.opening(), swing.to(), peak, size);
            Loops.product(unit.opening(), swing.from(), trough, size);
            endsKnown = true;
        }
    }

    private void sortEnds() {
        for (int i = BatchMath.firstOutside(range, 0, Double.POSITIVE_INFINITY, 0, size); i < size; i++) {
            if (range[i] < 0) {
                double higher = trough[i];
                trough[i] = peak[i];
                peak[i] = higher;
                range[i] = -range[i];
            }
        }
    }

    private static void spread(double[] opening, double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = opening[i] * (to[i] - from[i]);
        }
    }

    private void addSteady() {
        double[] steady = unit.steady();
        boolean all = tests.perTensileRange() > 1;
        for (int i = all ? 0 : BatchMath.firstOutside(trough, 0, Double.POSITIVE_INFINITY, 0, size); i < size; i++) {
            if (all || trough[i] < 0) {
                range[i] = tests.range(peak[i], trough[i], steady == null ? 0 : steady[i]);
            }
        }
        if (steady != null) {
            Loops.add(steady, peak, size);
            Loops.add(steady, trough, size);
        }
    }

    /** Richard's formula holds for the ranges as for the peaks. A reversed torque counts in full. */
    private void mixModes(double[] from, double[] to, double[] twistFrom, double[] twistTo) {
        for (int i = 0; i < size; i++) {
            double steady = unit.steady() == null ? 0 : unit.steady()[i];
            double opening = unit.opening()[i];
            double shear = unit.shear()[i];
            range[i] = StressIntensities.equivalent(
                    tests.range(peak[i], trough[i], steady), (twistTo[i] - twistFrom[i]) * shear);
            peak[i] = Math.max(
                    StressIntensities.equivalent(opening * from[i] + steady, shear * twistFrom[i]),
                    StressIntensities.equivalent(opening * to[i] + steady, shear * twistTo[i]));
            trough[i] = peak[i] - range[i];
        }
    }

    /** A law meets only open cracks. */
    private double[] standInForClosed() {
        int first = Math.min(
                BatchMath.firstOutside(range, Double.MIN_NORMAL, Double.MAX_VALUE, 0, size),
                BatchMath.firstOutside(peak, Double.MIN_NORMAL, Double.MAX_VALUE, 0, size));
        double[] open = first < size ? view.filled(1) : null;
        for (int i = first; i < size; i++) {
            boolean known = Double.isFinite(range[i] + peak[i]);
            if (!known || range[i] < Double.MIN_NORMAL || peak[i] < Double.MIN_NORMAL) {
                open[i] = known ? 0 : Double.NaN;
                range[i] = 1;
                peak[i] = 1;
                trough[i] = 0;
            }
        }
        return open;
    }

    /** K for the size a + rp/4 (Beretta et al. 2015, eq. 2), with Newman's rp = (π/8)·(ΔKeff/2σ0)². */
    private void addPlasticZone() {
        double[] ratio = view.scratch();
        double[] factor = view.scratch();
        Loops.quotient(trough, peak, ratio, size);
        CLOSURE.open(ratio, factor, size);
        BatchMath.multiply(factor, peak, size);
        lengthening(flowStress, unit.depth(), factor, size);
        BatchMath.multiply(range, factor, size);
        BatchMath.multiply(peak, factor, size);
        BatchMath.multiply(trough, factor, size);
    }

    /** Turns each effective range into the factor on K. */
    private static void lengthening(double[] flowStress, double[] depth, double[] ranges, int size) {
        for (int i = 0; i < size; i++) {
            ranges[i] =
                    Math.sqrt(1 + Math.PI / 128 * ranges[i] * ranges[i] / (flowStress[i] * flowStress[i] * depth[i]));
        }
    }

    @Override
    public double[] range() {
        return range;
    }

    @Override
    public double[] peak() {
        findEnds();
        return peak;
    }

    @Override
    public double[] trough() {
        findEnds();
        return trough;
    }

    @Override
    public double[] depth() {
        return unit.depth();
    }

    @Override
    public double[] threshold() {
        return threshold;
    }

    @Override
    public double[] toughness() {
        return toughness.get();
    }

    /** The threshold at the size of the last cycle. */
    double leastGrowing(int lane) {
        return intrinsicSize > 0
                ? threshold[lane] / Math.sqrt(1 + intrinsicSize / unit.depth()[lane])
                : threshold[lane];
    }

    boolean doubtsHighRatios() {
        return doubtsHighRatios;
    }
}
