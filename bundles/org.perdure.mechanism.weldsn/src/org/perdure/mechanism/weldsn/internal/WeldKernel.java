package org.perdure.mechanism.weldsn.internal;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.damage.Accumulation;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** The life of a weld under the stress across it, and where its direction is known under the others too. */
final class WeldKernel implements Kernel {
    private final WeldStresses stresses;
    private final CurveLife across;
    private final Strength strength;
    private final GrossSection section;
    private final MinerSum sum;
    private final WeldLimits limits;

    // Each is null where it does not apply.
    private final MasterRanges master;
    private final CombinedStresses combined;
    private final OrrLives compared;

    WeldKernel(Inputs inputs) {
        String name = inputs.choice(WeldSn.CURVE);
        WeldCurve curve = UserCurve.NAME.equals(name) ? UserCurve.read(inputs) : StandardCurves.named(name);
        boolean mayBeEndless = "auto".equals(inputs.choice(WeldSn.AMPLITUDE));
        inputs.rule("curve " + name + ": " + curve.account(mayBeEndless && curve.endlessBelowKnee()));
        strength = new Strength(inputs, curve);
        stresses = new WeldStresses(inputs);
        LoadHistory history = stresses.history();
        Accumulation accumulation = Accumulation.read(inputs, "Miner's sum");
        sum = MinerSum.read(inputs, accumulation);
        section = new GrossSection(inputs, history, true);
        master = StandardCurves.isMaster(name) ? new MasterRanges(inputs, history.material()) : null;
        disregardWhatTheCurveHolds(inputs, master == null);
        limits = WeldLimits.read(history, name);
        across = new CurveLife(curve, mayBeEndless, accumulation, history, master == null);
        combined = stresses.hasDirection()
                ? new CombinedStresses(inputs, stresses, strength, mayBeEndless, accumulation)
                : null;
        compared =
                stresses.isAtToe() ? OrrLives.read(inputs, stresses, strength, mayBeEndless, accumulation, sum) : null;
        if (across.thinsHistory()) {
            history.recordThinning(inputs);
        }
        if (!inputs.has(CommonInputs.YIELD_STRENGTH)) {
            inputs.rule("no yield strength given, so its limits are not checked");
        }
    }

    private static void disregardWhatTheCurveHolds(Inputs inputs, boolean holdsAtAnyMean) {
        inputs.disregard(LoadInputs.RESIDUAL_STRESS, "the curve allows for a residual stress at the yield strength");
        if (holdsAtAnyMean) {
            inputs.disregard(LoadInputs.MEAN_STRESS, "the curve holds at any mean stress");
        }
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
        LifeEnding ending = new LifeEnding(batch);
        LoadPath path = stresses.history().in(batch);
        Levels levels = combined == null ? path.levels() : path.levels(stresses.across(path));
        limits.checkTemperatures(batch);
        double[] range = batch.output(WeldSn.STRESS_RANGE);
        checkLargest(levels, ending, range);
        double[] knee = strength.atToe(across.curve(), batch);
        LoadReport report = batch.isNominal() ? new LoadReport(path, batch) : null;
        CurveLife.Outcome own = across.of(
                levels, master == null ? CurveLife.PLAIN : master.with(stresses.bending(path), batch), knee, report);
        if (report != null) {
            report.write();
        }
        if (batch.explains()) {
            explain(levels, own);
        }
        CombinedStresses.Outcome whole = new CombinedStresses.Outcome(own.life(), own.ofLimit(), null);
        if (combined != null) {
            Levels along = path.levels(stresses.along(path));
            checkLargest(along, ending, batch.scratch());
            whole = combined.of(levels, own, along);
        }
        end(batch, path, whole, ending);
        if (batch.draws() && batch.isNominal()) {
            // The curve is moved by what the master curve makes of the largest range.
            double shown = knee[0] * (own.range()[0] > 0 ? range[0] / own.range()[0] : 1);
            batch.plot(new WeldPlot(
                            across.curve(), across.isEndlessBelowKnee(), shown, shown * strength.meanOverOwn(batch))
                    .of(batch, levels.again(), ending));
        }
    }

    /** Finds the largest range, and checks the cycles that hold the extremes. */
    private void checkLargest(Levels levels, LifeEnding ending, double[] range) {
        Batch batch = levels.path().batch();
        double[] room = batch.scratch();
        Arrays.fill(range, 0, batch.size(), 0);
        for (Levels extremes = levels.extremes(); extremes.next(); ) {
            limits.check(batch, extremes, ending, room);
            CurveLife.PLAIN.of(extremes, room);
            BatchMath.keepGreater(range, room, batch.size());
        }
    }

    private void explain(Levels levels, CurveLife.Outcome own) {
        Batch batch = levels.path().batch();
        LoadReport.minerSum(batch, own.minerSum());
        if (compared != null) {
            compared.write(levels, own);
        }
        if (!stresses.hasBending()) {
            return;
        }
        double[] range = batch.output(WeldSn.STRESS_RANGE);
        double[] from = batch.scratch();
        double[] to = batch.scratch();
        LoadSignal bending = stresses.bending(levels.path());
        for (Levels extremes = levels.extremes(); extremes.next(); ) {
            extremes.ends(bending, from, to);
            for (int i = 0; i < batch.size(); i++) {
                double whole = extremes.end()[i] - extremes.start()[i];
                if (!(Math.abs(whole) < range[i])) {
                    batch.output(WeldSn.BENDING_RANGE)[i] = Math.signum(whole) * (to[i] - from[i]);
                    batch.output(WeldSn.MEMBRANE_RANGE)[i] = range[i] - batch.output(WeldSn.BENDING_RANGE)[i];
                }
            }
        }
    }

    private void end(Batch batch, LoadPath path, CombinedStresses.Outcome whole, LifeEnding ending) {
        double[] life = batch.output(WeldSn.LIFE);
        BatchMath.scale(1, whole.life(), life, batch.size());
        sum.apply(batch, life);
        section.check(path, ending);
        if (across.hasLimit()) {
            ending.endlessBelowOne(whole.ofLimit());
        }
        ending.finish(life, "fatigue");
        for (int i = 0; combined != null && batch.explains() && i < batch.size(); i++) {
            if (whole.isAlong()[i] && life[i] > 0 && Double.isFinite(life[i])) {
                batch.endedBy(i, "fatigue-by-stress-along");
            }
        }
    }
}
