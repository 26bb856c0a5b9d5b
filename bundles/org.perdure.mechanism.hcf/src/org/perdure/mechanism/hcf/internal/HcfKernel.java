package org.perdure.mechanism.hcf.internal;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.damage.MinerSum;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Notch;
import org.perdure.loads.mission.Overspeed;
import org.perdure.numerics.batch.BatchMath;

/** Takes each level of a mission to its equivalent amplitude, and from there to a factor of safety and a damage. */
final class HcfKernel implements Kernel {
    private static final Diagnostic RELAXES = Diagnostic.invalid(
            "residual-stress-relaxes",
            "With the compressive residual stress the part yields, which takes away some of that stress and of its benefit; lcf allows for that.");

    private final Criterion criterion;
    private final Loading loading;
    private final Notch notch;
    private final GrossSection section;
    private final boolean mayYield;
    private final Optional<Overspeed> overspeed;
    private final LinearSum thermal;
    private final LinearSum yieldAtOverspeed;
    private final boolean hasLimit;
    private final boolean basquin;
    private final boolean factorDecides;
    private final List<HcfMaterial> materials;
    /** Null unless the curve is a table. */
    private final LifeTable table;
    /** Null if there is no curve, and so no life. */
    private final Accumulation accumulation;

    private final MinerSum sum;

    HcfKernel(Inputs inputs) {
        criterion = Criterion.read(inputs);
        loading = Loading.vibrating(inputs);
        loading.recordThinning(inputs);
        notch = new Notch(inputs);
        section = new GrossSection(inputs, loading, true);
        mayYield = inputs.has(CommonInputs.YIELD_STRENGTH);
        overspeed = mayYield ? Overspeed.read(inputs, loading, 1) : Optional.empty();
        thermal = overspeed.isPresent() ? LinearSum.of(inputs, LoadInputs.THERMAL_STRESS, 0) : null;
        yieldAtOverspeed = overspeed.isPresent() ? LinearSum.of(inputs.column(CommonInputs.YIELD_STRENGTH)) : null;
        if (!mayYield) {
            inputs.omit(Hcf.YIELD_FACTOR);
            inputs.rule("no yield strength given, so first yield is not checked");
        }
        table = inputs.has(Hcf.TABLE) ? new LifeTable(inputs, Hcf.TABLE, Hcf.TABLE_AMPLITUDE, Hcf.TABLE_CYCLES) : null;
        basquin = table == null && (inputs.has(StrainInputs.STRENGTH_EXPONENT) || inputs.asksForLife());
        boolean hasCurve = basquin || table != null;
        hasLimit = !hasCurve || inputs.has(Hcf.FATIGUE_STRENGTH);
        factorDecides = hasLimit && !inputs.asksForLife();
        materials = loading.scopes().stream()
                .map(scope -> HcfMaterial.read(scope, criterion, hasLimit, basquin))
                .toList();
        if (hasCurve) {
            inputs.rule((basquin ? "Basquin's line" : "a tabulated S-N curve")
                    + (hasLimit
                            ? ", endless while every amplitude is below the fatigue strength"
                            : ", with no fatigue limit"));
        } else {
            inputs.omit(Hcf.LIFE);
        }
        accumulation = hasCurve ? Accumulation.read(inputs, "Miner's sum") : null;
        sum = hasCurve ? MinerSum.read(inputs, accumulation) : null;
        if (!factorDecides) {
            inputs.dropLimit(Hcf.SAFETY_FACTOR);
        }
    }

    @Override
    public void evaluate(Batch batch) {
        Pass pass = new Pass(batch);
        Levels levels = loading.levels(batch);
        while (levels.next()) {
            pass.add(levels, materials.get(levels.scope()));
        }
        pass.finish();
    }

    /** One batch's way through the mission. */
    private final class Pass {
        private final Batch batch;
        private final int size;
        private final Notch.Values local;
        private final LifeEnding ending;
        private final DamageSum tally;

        /** Null unless the batch draws. */
        private final HcfPlots plots;

        private final double[] amplitude;
        private final double[] mean;
        private final double[] equivalent;
        private final double[] room;
        // The worst of the levels so far.
        private final double[] largest;
        private final double[] usage;
        private final double[] yieldUsage;
        private final double[] overLimit;
        private final double[] logLifeFactor;
        private final double[] logReversals;

        Pass(Batch batch) {
            this.batch = batch;
            size = batch.size();
            local = notch.values(batch);
            ending = new LifeEnding(batch);
            plots = batch.draws() ? new HcfPlots(batch, criterion, local.residual()[0]) : null;
            tally = accumulation == null ? null : accumulation.start(batch);
            amplitude = batch.scratch();
            mean = batch.scratch();
            equivalent = batch.scratch();
            room = batch.scratch();
            largest = batch.filled(0);
            usage = batch.filled(0);
            yieldUsage = batch.filled(0);
            overLimit = batch.filled(0);
            logLifeFactor = batch.filled(Double.POSITIVE_INFINITY);
            logReversals = batch.filled(Double.POSITIVE_INFINITY);
        }

        void add(Levels levels, HcfMaterial material) {
            local.apply(levels.start(), room, size);
            local.apply(levels.end(), mean, size);
            for (int i = 0; i < size; i++) {
                amplitude[i] = Math.abs(mean[i] - room[i]) / 2;
                mean[i] = (mean[i] + room[i]) / 2;
            }
            checkPeak(material);
            if (plots != null) {
                plots.addLevel(mean, amplitude, material);
            }
            double[] intercept = batch.values(material.intercept());
            for (int i = 0; i < size; i++) {
                mean[i] = Math.max(mean[i], 0);
            }
            ending.limit(mean, intercept);
            if (hasLimit && basquin) {
                singhLife(material);
            }
            BatchMath.divide(mean, intercept, size);
            criterion.equivalentAmplitude(amplitude, mean, equivalent, size);
            BatchMath.keepGreater(largest, equivalent, size);
            if (hasLimit) {
                compareWithLimit(material);
            }
            if (tally != null) {
                addDamage(levels.count(), material);
            }
        }

        private void checkPeak(HcfMaterial material) {
            for (int i = 0; i < size; i++) {
                room[i] = Math.abs(mean[i]) + amplitude[i];
            }
            if (material.tensileStrength() != null) {
                ending.limit(room, batch.values(material.tensileStrength()));
            }
            if (mayYield) {
                double[] strength = batch.values(material.yieldStrength());
                double[] residual = local.residual();
                for (int i = 0; i < size; i++) {
                    yieldUsage[i] =
                            Math.max(yieldUsage[i], (Math.abs(mean[i] - residual[i]) + amplitude[i]) / strength[i]);
                    if (residual[i] < 0 && amplitude[i] - mean[i] > strength[i]) {
                        batch.warn(i, RELAXES);
                    }
                }
            }
        }

        /** Singh's 2N = [(1/FS − Sm/Su)·Se/(sf − Sm)]^(1/b), in which the numerator is the amplitude itself. */
        private void singhLife(HcfMaterial material) {
            double[] coefficient = batch.values(material.coefficient());
            for (int i = 0; i < size; i++) {
                room[i] =
                        mean[i] < coefficient[i] ? amplitude[i] / (coefficient[i] - mean[i]) : Double.POSITIVE_INFINITY;
            }
            BatchMath.keepLesser(logReversals, logOfPower(material), size);
        }

        /** ln(x^(1/b)), in place. */
        private double[] logOfPower(HcfMaterial material) {
            BatchMath.log(room, room, size);
            BatchMath.divide(room, batch.values(material.exponent()), size);
            return room;
        }

        private void compareWithLimit(HcfMaterial material) {
            double[] limit = batch.values(material.fatigueStrength());
            criterion.usage(amplitude, limit, mean, room, size);
            BatchMath.keepGreater(usage, room, size);
            BatchMath.scale(1, equivalent, room, size);
            BatchMath.divide(room, limit, size);
            BatchMath.keepGreater(overLimit, room, size);
            if (basquin) {
                BatchMath.keepLesser(logLifeFactor, logOfPower(material), size);
            }
        }

        private void addDamage(double[] count, HcfMaterial material) {
            BatchMath.scale(1, equivalent, room, size);
            if (basquin) {
                BatchMath.divide(room, batch.values(material.coefficient()), size);
                BatchMath.scale(-1, logOfPower(material), room, size);
                BatchMath.exp(room, room, size);
                BatchMath.scale(2, room, room, size);
            } else {
                table.damage(batch, room);
            }
            double nominalAmplitude = equivalent[0];
            BatchMath.divide(room, material.scatter().values(batch, equivalent), size);
            if (plots != null) {
                plots.addDamage(nominalAmplitude, count[0], room[0], material);
            }
            tally.add(count, room);
        }

        void finish() {
            System.arraycopy(largest, 0, batch.output(Hcf.AMPLITUDE), 0, size);
            section.check(batch, ending);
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
            double[] life = tally == null ? batch.filled(Double.MAX_VALUE) : batch.output(Hcf.LIFE);
            if (tally != null) {
                tally.life(life);
                sum.apply(batch, life);
            }
            ending.finish(life, "fatigue");
            if (mayYield) {
                writeYield();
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

        private void writeYield() {
            overspeed.ifPresent(found -> {
                double[] stress = found.stress(batch);
                double[] secondary = thermal.read(batch);
                double[] strength = yieldAtOverspeed.read(batch);
                for (int i = 0; i < size; i++) {
                    yieldUsage[i] = Math.max(
                            yieldUsage[i], local.factor()[i] * (stress[i] + Math.max(secondary[i], 0)) / strength[i]);
                }
            });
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
