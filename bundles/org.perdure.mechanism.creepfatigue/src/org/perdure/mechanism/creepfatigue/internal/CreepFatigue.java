package org.perdure.mechanism.creepfatigue.internal;

import static org.perdure.api.Source.ASSESSMENT;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.damage.creep.CreepDamage;
import org.perdure.damage.creep.PastService;
import org.perdure.damage.strain.StrainFatigue;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** Fatigue with creep, by one of three methods. */
public final class CreepFatigue implements Mechanism {
    static final Output INELASTIC_RANGE =
            Output.of("inelastic_strain_range", Measure.NUMBER, "of the largest cycle, in strain range partitioning");
    static final Output STRAIN_RANGE =
            Output.of("strain_range", Measure.NUMBER, "total strain range of the largest cycle, in the other methods");
    static final Output LIFE =
            Output.life(Measure.MISSIONS, "missions until a crack starts, from the end of any past service");
    static final String ENDING = "creep-fatigue";

    /** After a refused method, whose own inputs would be reported as missing. */
    private static final Kernel UNPREPARED = batch -> {
        throw new IllegalStateException("the method was refused");
    };

    private static final double TEN_PERCENT = 0.1;
    private static final String PARTITIONING = "strain-range-partitioning";
    private static final String FRACTIONS = "time-and-cycle-fractions";
    private static final String TENTH = "ten-percent";
    private static final Input METHOD = Input.choice(
                    ASSESSMENT,
                    "method",
                    "only time-and-cycle-fractions takes a past service",
                    PARTITIONING,
                    FRACTIONS,
                    TENTH)
            .byDefault(PARTITIONING);

    private static final Declaration DECLARATION = Declaration.of(
                    "Creep-fatigue",
                    "strain-range-partitioning splits a cycle's inelastic strain range into pp, cc, cp and pc, by whether tension and then compression"
                            + " are plastic or creep. Each kind's line, range = coefficient*N^exponent, is read at the whole inelastic range, and"
                            + " 1/N = sum of share/N of each kind. time-and-cycle-fractions finds the cycle fraction as lcf does and the time fraction as"
                            + " creep does, and the life ends where they reach a bilinear envelope. ten-percent gives a tenth of the life by Universal"
                            + " Slopes, with no mean stress, unless curve or mean_stress_rule says otherwise.")
            .reads(METHOD, Accumulation.INPUT, MinerSum.INPUT, LoadInputs.BLOCKS, LoadInputs.CYCLES)
            .reads(Partitioning.INPUTS.stream()
                    .map(input -> input.isAdvanced() ? input : input.usualUnder(METHOD, PARTITIONING))
                    .toList())
            .reads(Fractions.ENVELOPE.stream()
                    .map(input -> input.usualUnder(METHOD, FRACTIONS))
                    .toList())
            .reads(Fractions.PAST)
            .reads(ofOtherMethods())
            .gives(INELASTIC_RANGE, STRAIN_RANGE, Fractions.CYCLE_FRACTION, Fractions.TIME_FRACTION)
            .gives(Fractions.USED_CYCLES, Fractions.USED_TIME, PastService.USED, LIFE)
            .tabulates(LoadReport.tables())
            .limit(
                    "The partition of the strain comes from your own analysis of the hysteresis loop. Elastic cycles do no damage in it.")
            .limit(
                    "The time fraction takes the nominal stress as held without relaxing, and the strain range gains nothing from creep.")
            .limit(
                    "The ten percent rule is a first estimate from tensile data at the working temperature. Long holds can shorten the life further.")
            .source(
                    "The tutorial of Singh, Thakur and Sullivan, after Manson, Halford and Hirschberg 1971, Robinson 1952, Taira 1962 and Manson 1966")
            .source(Accumulation.SOURCE);

    /** What is usual in lcf or in creep is so with the fractions, and lcf's loads with the ten percent rule too. */
    private static List<Input> ofOtherMethods() {
        return Stream.concat(StrainInputs.ALL.stream(), CreepDamage.INPUTS.stream())
                .map(input -> {
                    boolean inFatigue = isUsualIn(StrainInputs.ALL, input);
                    if (inFatigue && (input.source() == Source.LOCATION || input.source() == Source.MISSION)) {
                        return input.advanced().usualUnder(METHOD, FRACTIONS, TENTH);
                    }
                    return inFatigue || isUsualIn(CreepDamage.INPUTS, input)
                            ? input.advanced().usualUnder(METHOD, FRACTIONS)
                            : input.advanced();
                })
                .toList();
    }

    private static boolean isUsualIn(List<Input> all, Input input) {
        return all.stream()
                .anyMatch(other -> !other.isAdvanced()
                        && other.source() == input.source()
                        && other.key().equals(input.key()));
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        String method = inputs.choice(METHOD);
        Accumulation accumulation = Accumulation.read(inputs, "linear accumulation");
        if (inputs.has(PastService.PERIODS) && !FRACTIONS.equals(method)) {
            inputs.refuse(
                    PastService.PERIODS,
                    "only 'method: time-and-cycle-fractions' counts the past service; choose it, or remove the key");
            return UNPREPARED;
        }
        if (!inputs.has(METHOD) && !Partitioning.hasLines(inputs) && Fractions.hasEnvelope(inputs)) {
            inputs.refuse(
                    METHOD,
                    "the default needs the material's strain_range_partitioning; for its envelope, write 'method: time-and-cycle-fractions'");
            return UNPREPARED;
        }
        return switch (method) {
            case PARTITIONING -> new Partitioning(inputs, accumulation);
            case FRACTIONS -> LifeEnding.kernel(new Fractions(inputs, accumulation));
            default -> tenPercent(inputs, accumulation);
        };
    }

    private static Kernel tenPercent(Inputs inputs, Accumulation accumulation) {
        inputs.rule("the ten percent rule");
        StrainFatigue fatigue = new StrainFatigue(inputs, accumulation, true);
        MinerSum sum = MinerSum.read(inputs, accumulation);
        inputs.disregard(LoadInputs.HOLD_TIME, "the tenth allows for creep");
        return LifeEnding.kernel(batch -> {
            LifeEnding ending = new LifeEnding(batch);
            double[] life = batch.output(LIFE);
            System.arraycopy(
                    fatigue.life(batch, ending, TEN_PERCENT, life).strainRange(),
                    0,
                    batch.output(STRAIN_RANGE),
                    0,
                    batch.size());
            sum.apply(batch, life);
            ending.finish(life, ENDING);
        });
    }
}
