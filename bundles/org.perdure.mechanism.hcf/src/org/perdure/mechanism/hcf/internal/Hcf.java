package org.perdure.mechanism.hcf.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;

import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.api.VibrationLoad;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.Notch;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** High-cycle fatigue: a factor of safety on the fatigue strength, and a finite life from an S-N curve. */
public final class Hcf implements Mechanism {
    static final Input FATIGUE_STRENGTH = Input.number(
                    MATERIAL,
                    "fatigue_strength",
                    Measure.STRESS,
                    "amplitude that the part endures for ever at zero mean")
            .positive()
            .example("400 MPa");
    static final Input TORSIONAL_STRENGTH = Input.number(
                    MATERIAL,
                    "torsional_fatigue_strength",
                    Measure.STRESS,
                    "amplitude of shear that it endures for ever; but for crossland, by default the fatigue_strength over the root of 3")
            .positive()
            .advanced()
            .example("230 MPa");
    static final Input SURFACE_FACTOR = Input.number(
                    Source.LOCATION,
                    "surface_factor",
                    Measure.NUMBER,
                    "the fatigue strength with the place's finish, over the material's; it divides every amplitude")
            .positive()
            .advanced()
            .example("0.8");
    static final Input MULTIAXIAL = Input.choice(
                    ASSESSMENT,
                    "multiaxial",
                    "the criterion for a stress tensor",
                    "gough",
                    "findley",
                    "dang-van",
                    "crossland",
                    "normal-stress")
            .byDefault("gough")
            .advanced();
    static final Input TABLE = Input.table(
                    MATERIAL, "sn_curve", "a tabulated curve at zero mean, in place of strain_life")
            .advanced();
    static final Input TABLE_AMPLITUDE = Input.number(
                    MATERIAL, "sn_curve.amplitude", Measure.STRESS, "stress amplitude")
            .positive()
            .advanced()
            .example("600 MPa, 400 MPa");
    static final Input TABLE_CYCLES = Input.number(MATERIAL, "sn_curve.cycles", Measure.NUMBER, "cycles to failure")
            .positive()
            .advanced()
            .example("1e4, 1e6");
    static final Input CRITERION = Input.choice(
                    ASSESSMENT,
                    "criterion",
                    "goodman, gerber, soderberg or morrow",
                    "goodman",
                    "gerber",
                    "soderberg",
                    "morrow")
            .byDefault("goodman");

    static final Output AMPLITUDE =
            Output.of("equivalent_amplitude", Measure.STRESS, "the largest amplitude, as at zero mean");
    static final Output SAFETY_FACTOR = Output.of(
                    "safety_factor",
                    Measure.NUMBER,
                    "least factor on amplitude and mean together that reaches the criterion")
            .failsBelow(1);
    static final Output YIELD_FACTOR = Output.of(
                    "yield_factor",
                    Measure.NUMBER,
                    "the yield strength over the greatest local stress, without the residual stress")
            .failsBelow(1);
    static final Output LIFE_SAFETY_FACTOR = Output.of(
            "life_safety_factor",
            Measure.NUMBER,
            "Singh's: the life over that at a factor of safety of 1, on Basquin's line");
    static final Output SINGH_LIFE = Output.of(
            "singh_life", Measure.NUMBER, "cycles at the worst load by Singh's equation, which has no fatigue limit");
    static final Output LIFE = Output.life(Measure.MISSIONS, "missions until a crack starts, if there is an S-N curve");

    private static final Declaration DECLARATION = Declaration.of(
                    "High-cycle fatigue",
                    "With the amplitude Sa, the mean Sm and the fatigue strength Se, Goodman's factor of safety is 1/(Sa/Se + Sm/Su). Soderberg"
                            + " has the yield strength for Su, Morrow has Basquin's sf, and Gerber squares the second term. A compressive mean counts as"
                            + " zero. The equivalent amplitude Sa/(1 - Sm/Su) gives the cycles on Basquin's line sf*(2N)^b, or on a table. The life is"
                            + " endless while every amplitude is below Se; otherwise all of them count. With a target_life,"
                            + " the life decides in place of the factor of safety. First yield is a failure too (Langer's line), and a peak at the tensile strength is a static failure."
                            + " A stress tensor counts by Gough's ellipse, or by the criterion of Findley, Dang Van or Crossland.")
            .reads(
                    FATIGUE_STRENGTH,
                    TORSIONAL_STRENGTH,
                    CommonInputs.TENSILE_STRENGTH,
                    CommonInputs.YIELD_STRENGTH.optional())
            .reads(
                    StrainInputs.STRENGTH_COEFFICIENT.optional(),
                    StrainInputs.STRENGTH_EXPONENT.optional(),
                    TABLE,
                    TABLE_AMPLITUDE,
                    TABLE_CYCLES,
                    StrainInputs.SCATTER)
            .reads(required(LoadInputs.MEAN_STRESS), required(LoadInputs.ALTERNATING_STRESS))
            .reads(Notch.INPUTS)
            .reads(SURFACE_FACTOR)
            .reads(LoadInputs.advanced(LoadInputs.STRESSES))
            .reads(CRITERION, MULTIAXIAL, Accumulation.INPUT, MinerSum.INPUT)
            .gives(
                    AMPLITUDE,
                    SAFETY_FACTOR,
                    YIELD_FACTOR,
                    VibrationLoad.FACTOR,
                    LIFE_SAFETY_FACTOR,
                    SINGH_LIFE,
                    LoadReport.MINER_SUM,
                    LIFE)
            .tabulates(LoadReport.tables())
            .limit("The stress is elastic. Where a notch may yield, use lcf.")
            .limit(
                    "The fatigue strength and the curve must already allow for size, temperature and environment, and for the surface unless a surface_factor does.")
            .source(
                    "The tutorial of Singh, Thakur and Sullivan, for Goodman's criterion and the life of Singh 2001, with its misplaced bracket corrected")
            .source(
                    "Gough and Pollard 1935; Findley 1959; Papadopoulos et al. 1997 for the criteria of Crossland and Dang Van")
            .source(Accumulation.SOURCE);

    /** As the starter study shows it. */
    private static Input required(Input input) {
        return Input.number(input.source(), input.key(), input.measure(), input.help())
                .within(input.range())
                .example(input.exampleText().orElseThrow());
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        return LifeEnding.kernel(new HcfKernel(inputs));
    }
}
