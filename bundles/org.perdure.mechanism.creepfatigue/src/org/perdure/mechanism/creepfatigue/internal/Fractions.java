package org.perdure.mechanism.creepfatigue.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Range;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.damage.creep.CreepDamage;
import org.perdure.damage.creep.PastService;
import org.perdure.damage.creep.ShortLives;
import org.perdure.damage.strain.StrainFatigue;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** Time and cycle fractions, of the past service and of each mission, within a {@link DamageEnvelope}. */
final class Fractions implements Kernel {
    static final Output CYCLE_FRACTION =
            Output.of("cycle_fraction", Measure.NUMBER, "fatigue damage of one mission, in time-and-cycle-fractions");
    static final Output TIME_FRACTION =
            Output.of("time_fraction", Measure.NUMBER, "creep damage of one mission, in time-and-cycle-fractions");

    private static final Input CORNER_FATIGUE = corner("fatigue", "cycle fraction at the envelope's corner");
    private static final Input CORNER_CREEP =
            corner("creep", "time fraction at the envelope's corner; 0.5 for both is a straight line");

    static final Output USED_CYCLES =
            Output.of("used_cycle_fraction", Measure.NUMBER, "fatigue damage of the past service");
    static final Output USED_TIME = Output.of("used_time_fraction", Measure.NUMBER, "creep damage of the past service");

    private static final Input PAST_CYCLES = Input.number(
                    ASSESSMENT, "past_service.cycles", Measure.NUMBER, "starts from rest to the period's load")
            .within(Range.NOT_NEGATIVE)
            .example("200");
    private static final Input PAST_STRAIN = Input.number(
                    ASSESSMENT,
                    "past_service.strain_range",
                    Measure.NUMBER,
                    "of those cycles, if the mission's blocks give their strains")
            .within(StrainInputs.STRAIN_RANGE.range())
            .advanced()
            .example("0.6%");

    static final List<Input> ENVELOPE = List.of(CORNER_FATIGUE, CORNER_CREEP);
    static final List<Input> PAST = Stream.of(
                    List.of(PastService.PERIODS.advanced()), PastService.PERIOD_KEYS, List.of(PAST_CYCLES, PAST_STRAIN))
            .flatMap(List::stream)
            .toList();

    private final StrainFatigue fatigue;
    private final CreepDamage creep;
    private final PastService past;
    private final ShortLives order;
    /** Null if there is no past service. */
    private final StrainFatigue pastFatigue;

    private final Column cornerFatigue;
    private final Column cornerCreep;

    Fractions(Inputs inputs, Accumulation accumulation) {
        inputs.rule("time and cycle fractions within a bilinear envelope");

        if (inputs.has(MinerSum.INPUT)) {
            inputs.refuse(MinerSum.INPUT, "the envelope takes its place in this method; remove it");
        }
        fatigue = new StrainFatigue(inputs, accumulation, false);
        creep = new CreepDamage(inputs, accumulation);
        if (creep.history().isSteady() && !inputs.has(LoadInputs.HISTORY)) {
            inputs.refuse(
                    LoadInputs.BLOCKS,
                    "time-and-cycle-fractions needs a mission with times: blocks with a hold_time, steps with their times, or channels");
        }
        order = new ShortLives(inputs, creep, accumulation);
        past = new PastService(inputs, creep, accumulation);
        pastFatigue = !past.isGiven()
                ? null
                : fatigue.givesStresses()
                        ? fatigue.under(inputs, PastService.starts(inputs, PAST_CYCLES))
                        : fatigue.under(inputs.items(PastService.PERIODS), PAST_CYCLES, PAST_STRAIN);
        cornerFatigue = inputs.column(CORNER_FATIGUE);
        cornerCreep = inputs.column(CORNER_CREEP);
    }

    static boolean hasEnvelope(Inputs inputs) {
        return inputs.has(CORNER_FATIGUE);
    }

    private static Input corner(String key, String help) {
        return Input.number(MATERIAL, "creep_fatigue_envelope." + key, Measure.NUMBER, help)
                .within(new Range(Double.MIN_VALUE, 1))
                .advanced()
                .example("0.3");
    }

    @Override
    public void evaluate(Batch batch) {
        int size = batch.size();
        LifeEnding ending = new LifeEnding(batch);
        double[] cycles = batch.output(CYCLE_FRACTION);
        double[] time = batch.output(TIME_FRACTION);
        System.arraycopy(
                fatigue.life(batch, ending, 1, cycles).strainRange(),
                0,
                batch.output(CreepFatigue.STRAIN_RANGE),
                0,
                size);
        BatchMath.reciprocal(cycles, cycles, size);
        double[] usedTime = past.used(batch);
        CreepDamage.Result crept = creep.life(batch, ending, usedTime);
        BatchMath.reciprocal(crept.missions(), time, size);
        if (past.isGiven()) {
            afterPastService(batch, ending, usedTime);
        } else {
            whenNew(batch);
        }
        double[] life = batch.output(CreepFatigue.LIFE);
        double target = batch.targetLife() > Double.MIN_VALUE ? batch.targetLife() : Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            // The envelope leaves creep less than the whole life, so a doubt must be slight in itself.
            creep.judge(batch, i, crept, 1, Math.min(target, life[i]));
        }
        for (int i = 0; order.matter() && i < size; i++) {
            double byCreep = crept.missions()[i] * (1 - usedTime[i]);
            life[i] = byCreep > 0 && byCreep < 1 ? Math.min(life[i], order.rupture(crept, i, byCreep)) : life[i];
            ShortLives.warn(batch, i, life[i], target, false);
        }
        ending.finish(life, CreepFatigue.ENDING);
        if (past.isGiven()) {
            PastService.explain(batch, batch.output(PastService.USED));
        }
        if (batch.draws() && batch.isNominal()) {
            batch.plot(plot(batch));
        }
    }

    private void whenNew(Batch batch) {
        double[] cycles = batch.output(CYCLE_FRACTION);
        double[] time = batch.output(TIME_FRACTION);
        double[] life = batch.output(CreepFatigue.LIFE);
        IntFunction<DamageEnvelope> envelopes = envelopes(batch);
        for (int i = 0; i < batch.size(); i++) {
            life[i] = 1 / envelopes.apply(i).share(cycles[i], time[i]);
        }
    }

    private void afterPastService(Batch batch, LifeEnding ending, double[] crept) {
        int size = batch.size();
        double[] usedCycles = batch.output(USED_CYCLES);
        double[] usedTime = batch.output(USED_TIME);
        System.arraycopy(crept, 0, usedTime, 0, size);
        pastFatigue.life(batch, ending, 1, usedCycles);
        BatchMath.reciprocal(usedCycles, usedCycles, size);
        double[] cycles = batch.output(CYCLE_FRACTION);
        double[] time = batch.output(TIME_FRACTION);
        double[] used = batch.output(PastService.USED);
        double[] life = batch.output(CreepFatigue.LIFE);
        IntFunction<DamageEnvelope> envelopes = envelopes(batch);
        for (int i = 0; i < size; i++) {
            DamageEnvelope envelope = envelopes.apply(i);
            used[i] = envelope.share(usedCycles[i], usedTime[i]);
            life[i] = envelope.missionsLeft(usedCycles[i], usedTime[i], cycles[i], time[i]);
        }
        ending.limit(used, batch.filled(1));
    }

    /** By sample. */
    private IntFunction<DamageEnvelope> envelopes(Batch batch) {
        double[] atFatigue = batch.values(cornerFatigue);
        double[] atCreep = batch.values(cornerCreep);
        return sample -> new DamageEnvelope(atFatigue[sample], atCreep[sample]);
    }

    private Plot plot(Batch batch) {
        double usedCycles = past.isGiven() ? batch.output(USED_CYCLES)[0] : 0;
        double usedTime = past.isGiven() ? batch.output(USED_TIME)[0] : 0;
        DoubleUnaryOperator cycles = missions -> usedCycles + missions * batch.output(CYCLE_FRACTION)[0];
        DoubleUnaryOperator time = missions -> usedTime + missions * batch.output(TIME_FRACTION)[0];
        double life = batch.output(CreepFatigue.LIFE)[0];
        double target = batch.targetLife() > Double.MIN_VALUE ? batch.targetLife() : Double.NaN;
        return Plot.of(
                        "creep_fatigue_envelope",
                        "Creep-fatigue envelope",
                        Axis.of("Cycle fraction", Measure.NUMBER, Scale.LINEAR),
                        Axis.of("Time fraction", Measure.NUMBER, Scale.LINEAR))
                .with("Envelope", Style.LINE, new double[] {0, batch.values(cornerFatigue)[0], 1}, new double[] {
                    1, batch.values(cornerCreep)[0], 0
                })
                .with(
                        "Damage in service",
                        Style.GUIDE,
                        new double[] {0, usedCycles, cycles.applyAsDouble(life)},
                        new double[] {0, usedTime, time.applyAsDouble(life)})
                .mark("Today", past.isGiven() ? usedCycles : Double.NaN, usedTime)
                .mark("At the end of the life", cycles.applyAsDouble(life), time.applyAsDouble(life))
                .mark("At the target life", cycles.applyAsDouble(target), time.applyAsDouble(target));
    }
}
