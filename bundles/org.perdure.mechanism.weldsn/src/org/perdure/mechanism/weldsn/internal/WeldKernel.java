package org.perdure.mechanism.weldsn.internal;

import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.loads.RangeSums;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** With x the range over that at the knee, a cycle does the damage x^m/N_knee, on the slope m that x lies on. */
final class WeldKernel implements Kernel {
    private final WeldCurve curve;
    private final boolean endless;
    private final LoadHistory history;
    private final Strength strength;
    private final GrossSection section;
    private final MinerSum sum;
    private final Accumulation accumulation;
    private final WeldLimits limits;
    /** For Miner's sum of a history, one for each slope; otherwise none. */
    private final List<RangeSums> sums;

    WeldKernel(Inputs inputs) {
        String name = inputs.choice(WeldSn.CURVE);
        curve = UserCurve.NAME.equals(name) ? UserCurve.read(inputs) : StandardCurves.named(name);
        endless = "auto".equals(inputs.choice(WeldSn.AMPLITUDE)) && curve.endlessBelowKnee();
        inputs.rule("curve " + name + ": " + curve.account(endless));
        strength = new Strength(inputs, curve);
        history = inputs.has(HotSpot.POINTS)
                ? LoadHistory.reader(inputs)
                        .withStress(() -> HotSpot.read(inputs))
                        .read()
                : LoadHistory.of(inputs);
        accumulation = Accumulation.read(inputs, "Miner's sum");
        sum = MinerSum.read(inputs, accumulation);
        section = new GrossSection(inputs, history, true);
        disregardWhatTheCurveHolds(inputs);
        limits = WeldLimits.read(history, name);
        sums = history.spectrum()
                .filter(any -> history.isOnlySpectrum() && accumulation == Accumulation.LINEAR)
                .map(cycles -> List.of(RangeSums.of(cycles, curve.slope()), RangeSums.of(cycles, curve.secondSlope())))
                .orElse(List.of());
        if (sums.isEmpty()) {
            history.recordThinning(inputs);
        }
        if (!inputs.has(CommonInputs.YIELD_STRENGTH)) {
            inputs.rule("no yield strength given, so its limits are not checked");
        }
    }

    private static void disregardWhatTheCurveHolds(Inputs inputs) {
        inputs.disregard(LoadInputs.RESIDUAL_STRESS, "the curve allows for a residual stress at the yield strength");
        inputs.disregard(LoadInputs.MEAN_STRESS, "the curve holds at any mean stress");
        // The curve allows for the weld's own notch, but a factor that nothing else reads may stand for a further one.
        LoadInputs.NOTCH_FACTORS.forEach(inputs::leaveToOthers);
        DisregardedLoads.belowSurface(inputs, true);
        if (inputs.has(HotSpot.POINTS)) {
            inputs.disregard(CommonInputs.STRESS, "the hot_spot stress takes its place");
            inputs.disregard(LoadInputs.BENDING_STRESS, "the hot_spot stress holds the bending");
        }
    }

    @Override
    public void evaluate(Batch batch) {
        int size = batch.size();
        LifeEnding ending = new LifeEnding(batch);
        double[] range = batch.output(WeldSn.STRESS_RANGE);
        double[] largest = batch.scratch();
        Arrays.fill(range, 0, size, 0);
        LoadPath path = history.in(batch);
        Levels levels = path.levels();
        limits.checkTemperatures(batch);
        Levels extremes = levels.extremes();
        while (extremes.next()) {
            limits.check(batch, extremes, ending, largest);
            BatchMath.distance(extremes.start(), extremes.end(), largest, size);
            BatchMath.keepGreater(range, largest, size);
        }
        double[] knee = strength.kneeRange(batch);
        BatchMath.scale(1, range, largest, size);
        BatchMath.divide(largest, knee, size);
        double[] life = batch.output(WeldSn.LIFE);
        // The nominal run goes through the levels in any case, for its report.
        if (sums.isEmpty() || batch.isNominal()) {
            levelByLevel(levels, knee, largest, life);
        }
        if (!sums.isEmpty()) {
            fromSums(batch, largest, life);
        }
        sum.apply(batch, life);
        section.check(path, ending);
        double limit = endless ? 1 : curve.cutOff();
        if (limit > 0) {
            BatchMath.scale(1 / limit, largest, largest, size);
            ending.endlessBelowOne(largest);
        }
        ending.finish(life, "fatigue");
        if (batch.draws() && batch.isNominal()) {
            batch.plot(new WeldPlot(curve, endless, knee[0], knee[0] * strength.meanOverOwn(batch))
                    .of(batch, levels.again(), ending));
        }
    }

    /** The largest range counts even below the cut-off, where the ending makes the life endless, so that the margin stays finite. */
    private void levelByLevel(Levels levels, double[] knee, double[] largest, double[] life) {
        Batch batch = levels.path().batch();
        int size = batch.size();
        double cutOff = curve.cutOff();
        double logKneeCycles = Math.log(curve.kneeCycles());
        double[] ratio = batch.scratch();
        double[] damage = batch.scratch();
        DamageSum tally = accumulation.start(batch);
        LoadReport report = new LoadReport(levels.path(), batch);
        while (levels.next()) {
            BatchMath.distance(levels.start(), levels.end(), ratio, size);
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
            report.add(levels, levels.signal(), damage);
        }
        report.write();
        LoadReport.minerSum(batch, tally.sum());
        tally.life(life);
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
        BatchMath.reciprocal(life, upper, size);
        LoadReport.minerSum(batch, upper);
    }

    private static double[] power(Batch batch, double[] base, double exponent) {
        double[] result = batch.scratch();
        BatchMath.log(base, result, batch.size());
        BatchMath.scale(exponent, result, result, batch.size());
        BatchMath.exp(result, result, batch.size());
        return result;
    }
}
