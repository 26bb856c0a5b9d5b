package org.perdure.mechanism.creepfatigue.internal;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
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
import org.perdure.loads.creep.CreepDamage;
import org.perdure.loads.damage.Accumulation;
import org.perdure.loads.damage.Ending;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loops;
import org.perdure.loads.strain.StrainFatigue;
import org.perdure.numerics.units.Measure;

/** Time and cycle fractions, within an envelope of two lines from (0, 1) through a corner to (1, 0). */
final class Fractions implements Kernel {
    static final Output CYCLE_FRACTION =
            Output.of("cycle_fraction", Measure.NUMBER, "fatigue damage of one mission, in time-and-cycle-fractions");
    static final Output TIME_FRACTION =
            Output.of("time_fraction", Measure.NUMBER, "creep damage of one mission, in time-and-cycle-fractions");

    private static final Input CORNER_FATIGUE = corner("fatigue", "cycle fraction at the envelope's corner");
    private static final Input CORNER_CREEP =
            corner("creep", "time fraction at the envelope's corner; 0.5 for both is a straight line");

    static final List<Input> INPUTS = List.of(CORNER_FATIGUE, CORNER_CREEP);

    private final StrainFatigue fatigue;
    private final CreepDamage creep;
    private final Column cornerFatigue;
    private final Column cornerCreep;

    Fractions(Inputs inputs, Accumulation accumulation) {
        inputs.rule("time and cycle fractions within a bilinear envelope");
        if (!inputs.has(LoadInputs.BLOCKS) && !inputs.has(LoadInputs.HISTORY)) {
            inputs.refuse(LoadInputs.BLOCKS, "time-and-cycle-fractions needs a mission of blocks, with a hold_time");
        }
        fatigue = new StrainFatigue(inputs, accumulation, false);
        creep = new CreepDamage(inputs, accumulation);
        cornerFatigue = inputs.column(CORNER_FATIGUE);
        cornerCreep = inputs.column(CORNER_CREEP);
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
        Ending ending = new Ending(batch);
        double[] cycles = batch.output(CYCLE_FRACTION);
        double[] time = batch.output(TIME_FRACTION);
        System.arraycopy(
                fatigue.life(batch, ending, cycles).strainRange(), 0, batch.output(CreepFatigue.STRAIN_RANGE), 0, size);
        Loops.reciprocal(cycles, cycles, size);
        Loops.reciprocal(creep.life(batch, ending).missions(), time, size);
        double[] atFatigue = batch.values(cornerFatigue);
        double[] atCreep = batch.values(cornerCreep);
        double[] life = batch.output(CreepFatigue.LIFE);
        for (int i = 0; i < size; i++) {
            life[i] = cycles[i] * atCreep[i] <= time[i] * atFatigue[i]
                    ? 1 / (time[i] + cycles[i] * (1 - atCreep[i]) / atFatigue[i])
                    : 1 / (cycles[i] + time[i] * (1 - atFatigue[i]) / atCreep[i]);
        }
        ending.finish(life, "creep-fatigue");
        if (batch.draws() && batch.isNominal()) {
            batch.plot(envelope(batch, cycles[0], time[0], life[0]));
        }
    }

    private Plot envelope(Batch batch, double cycles, double time, double life) {
        double target = batch.targetLife() > Double.MIN_VALUE ? batch.targetLife() : Double.NaN;
        return Plot.of(
                        "creep_fatigue_envelope",
                        "Creep-fatigue envelope",
                        Axis.of("Cycle fraction", Measure.NUMBER, Scale.LINEAR),
                        Axis.of("Time fraction", Measure.NUMBER, Scale.LINEAR))
                .with("Envelope", Style.LINE, new double[] {0, batch.values(cornerFatigue)[0], 1}, new double[] {
                    1, batch.values(cornerCreep)[0], 0
                })
                .with("Damage in service", Style.GUIDE, new double[] {0, life * cycles}, new double[] {0, life * time})
                .mark("At the end of the life", life * cycles, life * time)
                .mark("At the target life", target * cycles, target * time);
    }
}
