package org.perdure.mechanism.hcf.internal;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;
import org.perdure.api.VibrationLoad;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.damage.MinerSum;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.Notch;
import org.perdure.numerics.batch.BatchMath;

/** Takes each level of a mission to its equivalent amplitude, and from there to a factor of safety and a damage. */
final class HcfKernel implements Kernel {

    private final Criterion criterion;
    private final Multiaxial multiaxial;
    private final LoadHistory history;
    private final LocalPeaks peaks;
    private final Notch notch;
    private final LinearSum finish;
    private final GrossSection section;

    private final boolean hasLimit;
    private final boolean basquin;
    private final boolean factorDecides;
    private final HcfMaterial material;
    /** Null unless the curve is a table. */
    private final LifeTable table;
    /** Null if there is no curve, and so no life. */
    private final Accumulation accumulation;

    private final MinerSum sum;

    /** Null unless there is a vibration, and a fatigue strength. */
    private final AllowableVibration allowable;

    HcfKernel(Inputs inputs) {
        Multiaxial chosen = Multiaxial.read(inputs);
        criterion = chosen.hasOwnMeanRule() ? Criterion.GOODMAN : Criterion.read(inputs);
        history = LoadHistory.reader(inputs)
                .preferringVibration()
                .withResidual()
                .using(chosen.planeUse())
                .read();
        multiaxial = chosen.suitedTo(inputs, history);
        history.recordThinning(inputs);
        notch = new Notch(inputs);
        finish = LinearSum.of(inputs, Hcf.SURFACE_FACTOR, 1);
        if (finish.isGiven()) {
            inputs.rule("each amplitude is divided by the surface_factor");
        }
        section = new GrossSection(inputs, history, true);
        peaks = new LocalPeaks(inputs, history);
        table = inputs.has(Hcf.TABLE) ? new LifeTable(inputs, Hcf.TABLE, Hcf.TABLE_AMPLITUDE, Hcf.TABLE_CYCLES) : null;
        basquin = table == null && (inputs.has(StrainInputs.STRENGTH_EXPONENT) || inputs.asksForLife());
        boolean hasCurve = basquin || table != null;
        hasLimit = !hasCurve || inputs.has(Hcf.FATIGUE_STRENGTH);
        factorDecides = hasLimit && !inputs.asksForLife();
        material = HcfMaterial.read(history.material(), criterion, multiaxial, hasLimit, basquin);
        if (hasCurve) {
            inputs.rule((basquin ? "Basquin's line" : "a tabulated S-N curve")
                    + (hasLimit
                            ? ", endless while every amplitude is below the fatigue strength"
                            : ", with no fatigue limit"));
        } else {
            inputs.omit(Hcf.LIFE);
            inputs.omit(LoadReport.MINER_SUM);
        }
        accumulation = hasCurve ? Accumulation.read(inputs, "Miner's sum") : null;
        sum = hasCurve ? MinerSum.read(inputs, accumulation) : null;
        allowable = hasLimit && inputs.loadSources().hasVibration()
                ? new AllowableVibration(inputs, criterion, multiaxial, chosen.planeUse())
                : null;
        if (allowable == null) {
            inputs.omit(VibrationLoad.FACTOR);
        }
        if (!factorDecides) {
            inputs.dropLimit(Hcf.SAFETY_FACTOR);
            inputs.dropLimit(VibrationLoad.FACTOR);
        }
    }

    @Override
    public void evaluate(Batch batch) {
        Pass pass = new Pass(batch);
        while (pass.levels.next()) {
            pass.add();
        }
        pass.finish();
    }

    /** One batch's way through the mission. */
    private final class Pass {
        private final Batch batch;
        private final int size;
        private final LoadPath path;
        private final double[] notchFactor;
        private final double[] surfaceFactor;
        private final LocalStress local;
        private final Levels levels;

        /** The samples, with the material at the present temperature. */
        private final Batch hot;

        private final LoadReport report;
        private final LifeEnding ending;
        private final DamageSum tally;

        /** Null unless the batch draws. */
        private final HcfPlots plots;

        private final double[] amplitude;
        private final double[] mean;
        private final double[] equivalent;
        private final double[] room;
        private final double[] strengthRatio;
        private final double[] damage;
        // The worst of the levels so far.
        private final double[] largest;
        private final double[] usage;

        private final double[] overLimit;
        private final double[] logLifeFactor;
        private final double[] logReversals;

        Pass(Batch batch) {
            this.batch = batch;
            size = batch.size();
            path = history.in(batch);
            notchFactor = notch.factors(batch);
            surfaceFactor = finish.read(batch);
            local = new LocalStress(path, multiaxial, notchFactor);
            levels = local.count();
            hot = levels.material();
            report = new LoadReport(path, batch);
            ending = new LifeEnding(batch);
            plots = batch.draws() ? new HcfPlots(batch, criterion, path.normal().residual()[0]) : null;
            tally = accumulation == null ? null : accumulation.start(batch);
            amplitude = local.amplitude();
            mean = local.mean();
            strengthRatio = batch.scratch();
            damage = batch.scratch();
            equivalent = batch.scratch();
            room = batch.scratch();
            largest = batch.filled(0);
            usage = batch.filled(0);

            overLimit = batch.filled(0);
            logLifeFactor = batch.filled(Double.POSITIVE_INFINITY);
            logReversals = batch.filled(Double.POSITIVE_INFINITY);
        }

        void add() {
            Arrays.fill(damage, 0, size, 0);
            do {
                assess();
            } while (levels.nextTemperature());
            if (plots != null) {
                plots.endLevel(levels.count()[0]);
            }
            if (tally != null) {
                tally.add(levels.count(), damage);
            }
            report.add(
                    levels,
                    multiaxial == Multiaxial.FINDLEY
                            ? levels.signal()
                            : levels.path().normal(),
                    damage);
        }

        private void assess() {
            if (levels.materialChanged() && multiaxial != Multiaxial.NORMAL_STRESS) {
                material.strengthRatio(hot, strengthRatio);
            }
            local.measure(levels, strengthRatio);
            if (finish.isGiven()) {
                BatchMath.divide(amplitude, surfaceFactor, size);
            }
            if (material.intercept() != null) {
                if (plots != null) {
                    plots.addLevel(mean, amplitude, material, levels.keptMaterial());
                }
                for (int i = 0; i < size; i++) {
                    mean[i] = Math.max(mean[i], 0);
                }
                ending.limit(mean, hot.values(material.intercept()));
            }
            if (hasLimit && basquin) {
                singhLife();
            }
            if (material.intercept() != null) {
                BatchMath.divide(mean, hot.values(material.intercept()), size);
            }
            criterion.equivalentAmplitude(amplitude, mean, equivalent, size);
            BatchMath.keepGreater(largest, equivalent, size);
            if (hasLimit) {
                compareWithLimit();
            }
            if (tally != null) {
                findDamage();
            }
        }

        /** Singh's 2N = [(1/FS − Sm/Su)·Se/(sf − Sm)]^(1/b), in which the numerator is the amplitude itself. */
        private void singhLife() {
            double[] coefficient = hot.values(material.coefficient());
            for (int i = 0; i < size; i++) {
                room[i] =
                        mean[i] < coefficient[i] ? amplitude[i] / (coefficient[i] - mean[i]) : Double.POSITIVE_INFINITY;
            }
            BatchMath.keepLesser(logReversals, logOfPower(), size);
        }

        /** ln(x^(1/b)), in place. */
        private double[] logOfPower() {
            BatchMath.log(room, room, size);
            BatchMath.divide(room, hot.values(material.exponent()), size);
            return room;
        }

        private void compareWithLimit() {
            double[] limit = hot.values(material.fatigueStrength());
            criterion.usage(amplitude, limit, mean, room, size);
            BatchMath.keepGreater(usage, room, size);
            BatchMath.scale(1, equivalent, room, size);
            BatchMath.divide(room, limit, size);
            BatchMath.keepGreater(overLimit, room, size);
            if (basquin) {
                BatchMath.keepLesser(logLifeFactor, logOfPower(), size);
            }
        }

        private void findDamage() {
            BatchMath.scale(1, equivalent, room, size);
            if (basquin) {
                BatchMath.divide(room, hot.values(material.coefficient()), size);
                BatchMath.scale(-1, logOfPower(), room, size);
                BatchMath.exp(room, room, size);
                BatchMath.scale(2, room, room, size);
            } else {
                table.damage(batch, room);
            }
            double nominalAmplitude = equivalent[0];
            BatchMath.divide(room, material.scatter().values(hot, equivalent), size);
            if (plots != null) {
                plots.addDamage(nominalAmplitude, room[0], material, levels.keptMaterial());
            }
            BatchMath.keepGreater(damage, room, size);
        }

        void finish() {
            System.arraycopy(largest, 0, batch.output(Hcf.AMPLITUDE), 0, size);
            double[] yieldUsage = peaks.check(path, notchFactor, ending);
            section.check(path, ending);
            report.write();
            double[] staticUse = ending.staticUse();
            if (hasLimit) {
                double[] factor = batch.output(Hcf.SAFETY_FACTOR);
                for (int i = 0; i < size; i++) {
                    factor[i] = staticUse[i] < 1
                            ? 1 / usage[i]
                            : Math.min(1 / Math.max(usage[i], staticUse[i]), Math.nextDown(1.0));
                }
                ending.endlessBelowOne(overLimit);
            }
            if (hasLimit && basquin) {
                writeSinghs(staticUse);
            }
            if (allowable != null) {
                allowable.write(batch, notchFactor, surfaceFactor);
            }
            double[] life = tally == null ? batch.filled(Double.MAX_VALUE) : batch.output(Hcf.LIFE);
            if (tally != null) {
                LoadReport.minerSum(batch, tally.sum());
                tally.life(life);
                sum.apply(batch, life);
            }
            ending.finish(life, "fatigue");
            if (peaks.mayYield()) {
                writeYield(yieldUsage);
            }
            if (plots != null) {
                plots.draw(table, Double.isInfinite(life[0]), ending);
            }
            if (factorDecides && batch.wantsMargin() && batch.mode() != LifeEnding.STATIC_MODE) {
                double[] margin = batch.margin();
                for (int i = 0; i < size; i++) {
                    margin[i] = Math.min(margin[i], 1 - usage[i]);
                }
            }
        }

        private void writeYield(double[] yieldUsage) {
            BatchMath.reciprocal(yieldUsage, batch.output(Hcf.YIELD_FACTOR), size);
            if (batch.wantsMargin() && (batch.mode() < 0 || batch.mode() == LifeEnding.STATIC_MODE)) {
                double[] margin = batch.margin();
                for (int i = 0; i < size; i++) {
                    margin[i] = Math.min(
                            margin[i], batch.mode() < 0 ? 1 / Math.max(yieldUsage[i], 1e-100) - 1 : 1 - yieldUsage[i]);
                }
            }
        }

        private void writeSinghs(double[] staticUse) {
            double[] factor = batch.output(Hcf.LIFE_SAFETY_FACTOR);
            double[] cycles = batch.output(Hcf.SINGH_LIFE);
            BatchMath.exp(logLifeFactor, factor, size);
            BatchMath.exp(logReversals, cycles, size);
            for (int i = 0; i < size; i++) {
                factor[i] = staticUse[i] < 1 ? factor[i] : 0;
                cycles[i] = staticUse[i] < 1 ? cycles[i] / 2 : 0;
            }
        }
    }
}
