package org.perdure.mechanism.weldsn.internal;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.loads.RangeSums;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadReport;
import org.perdure.numerics.batch.BatchMath;

/** The life under one stress on one curve. With x the range over that at the knee, a cycle does the damage x^m/N_knee, on the slope m that x lies on. */
final class CurveLife {
    /** The range of stress as it is. */
    static final Ranges PLAIN = (levels, result) -> BatchMath.distance(
            levels.start(), levels.end(), result, levels.path().batch().size());

    private final WeldCurve curve;
    private final boolean endless;
    private final Accumulation accumulation;

    /** For Miner's sum of a history, one for each slope; otherwise none. */
    private final List<RangeSums> sums;

    /** Gives the range with which the present level enters the curve. */
    interface Ranges {
        void of(Levels levels, double[] result);
    }

    /**
     * What one stress does in each sample.
     *
     * @param range the largest that enters the curve
     * @param life as if there were no fatigue limit
     * @param ofLimit that range over the fatigue limit; endless if the curve has none, unless the range is zero
     * @param minerSum of one mission
     * @param slope the curve's first
     */
    record Outcome(double[] range, double[] life, double[] ofLimit, double[] minerSum, double slope) {
        double lifeWithLimit(int sample) {
            return ofLimit[sample] < 1 ? Double.POSITIVE_INFINITY : life[sample];
        }
    }

    /** Ranges that are not proportional to the load take a pass over all cycles. */
    CurveLife(
            WeldCurve curve,
            boolean mayBeEndless,
            Accumulation accumulation,
            LoadHistory history,
            boolean isProportional) {
        this.curve = curve;
        this.accumulation = accumulation;
        endless = mayBeEndless && curve.endlessBelowKnee();
        sums = history.spectrum()
                .filter(any -> isProportional && history.isOnlySpectrum() && accumulation == Accumulation.LINEAR)
                .map(cycles -> List.of(RangeSums.of(cycles, curve.slope()), RangeSums.of(cycles, curve.secondSlope())))
                .orElse(List.of());
    }

    WeldCurve curve() {
        return curve;
    }

    boolean isEndlessBelowKnee() {
        return endless;
    }

    boolean hasLimit() {
        return endless || curve.cutOff() > 0;
    }

    boolean thinsHistory() {
        return sums.isEmpty();
    }

    /** The report is null unless these are the cycles that the nominal run shows. */
    Outcome of(Levels levels, Ranges ranges, double[] knee, LoadReport report) {
        Batch batch = levels.path().batch();
        int size = batch.size();
        double[] range = batch.filled(0);
        double[] largest = batch.scratch();
        for (Levels extremes = levels.extremes(); extremes.next(); ) {
            ranges.of(extremes, largest);
            BatchMath.keepGreater(range, largest, size);
        }
        BatchMath.scale(1, range, largest, size);
        BatchMath.divide(largest, knee, size);
        double[] life = batch.scratch();
        double[] minerSum = batch.scratch();
        if (sums.isEmpty() || report != null) {
            DamageSum tally = levelByLevel(levels, ranges, knee, largest, report);
            BatchMath.scale(1, tally.sum(), minerSum, size);
            tally.life(life);
        }
        if (!sums.isEmpty()) {
            fromSums(batch, largest, life);
            BatchMath.reciprocal(life, minerSum, size);
        }
        double limit = endless ? 1 : curve.cutOff();
        for (int i = 0; i < size; i++) {
            largest[i] = largest[i] == 0 ? 0 : largest[i] / limit;
        }
        return new Outcome(range, life, largest, minerSum, curve.slope());
    }

    /** The largest range counts even below the cut-off, where the ending makes the life endless, so that the margin stays finite. */
    private DamageSum levelByLevel(Levels levels, Ranges ranges, double[] knee, double[] largest, LoadReport report) {
        Batch batch = levels.path().batch();
        int size = batch.size();
        double cutOff = curve.cutOff();
        double logKneeCycles = Math.log(curve.kneeCycles());
        double[] ratio = batch.scratch();
        double[] damage = batch.scratch();
        DamageSum tally = accumulation.start(batch);
        while (levels.next()) {
            ranges.of(levels, ratio);
            BatchMath.divide(ratio, knee, size);
            BatchMath.log(ratio, damage, size);
            for (int i = 0; i < size; i++) {
                damage[i] = curve.slope() * Math.max(damage[i], 0)
                        + curve.secondSlope() * Math.min(damage[i], 0)
                        - logKneeCycles;
            }
            BatchMath.exp(damage, damage, size);
            for (int i = BatchMath.firstOutside(ratio, cutOff, Double.POSITIVE_INFINITY, 0, size); i < size; i++) {
                damage[i] = ratio[i] < Math.min(cutOff, largest[i]) ? 0 : damage[i];
            }
            tally.add(levels.count(), damage);
            if (report != null) {
                report.add(levels, levels.signal(), damage);
            }
        }

        return tally;
    }

    private void fromSums(Batch batch, double[] largest, double[] life) {
        int size = batch.size();
        double[] upper = power(batch, largest, curve.slope());
        double[] lower = power(batch, largest, curve.secondSlope());
        double cutOff = curve.cutOff();
        for (int i = 0; i < size; i++) {
            int knee = sums.get(0).place(1 / largest[i]);
            int least = cutOff > 0 ? sums.get(1).place(Math.min(cutOff / largest[i], 1)) : 0;
            life[i] = curve.kneeCycles()
                    / (upper[i] * sums.get(0).between(knee, sums.get(0).end())
                            + lower[i] * sums.get(1).between(least, knee));
        }
    }

    private static double[] power(Batch batch, double[] base, double exponent) {
        double[] result = batch.scratch();
        BatchMath.log(base, result, batch.size());
        BatchMath.scale(exponent, result, result, batch.size());
        BatchMath.exp(result, result, batch.size());
        return result;
    }
}
