package org.perdure.mechanism.weldsn.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.LOCATION;

import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** The fatigue life of a welded joint, from the S-N curve of its class. */
public final class WeldSn implements Mechanism {
    static final Input THICKNESS = Input.number(LOCATION, "thickness", Measure.LENGTH, "thickness of the section")
            .positive()
            .optional()
            .example("32 mm");
    static final Input IMPROVEMENT = Input.number(
                    LOCATION,
                    "improvement_factor",
                    Measure.NUMBER,
                    "factor on the fatigue strength for a ground or dressed toe")
            .within(new Range(1, 2.5))
            .optional()
            .example("1.3");
    static final Input CURVE = Input.choice(
                    ASSESSMENT,
                    "curve",
                    "standard, edition and class",
                    Stream.concat(StandardCurves.names().stream(), Stream.of(UserCurve.NAME))
                            .toArray(String[]::new))
            .example("BS7608-1993/F2");
    static final Input SURVIVAL = Input.number(
                    ASSESSMENT,
                    "survival_probability",
                    Measure.NUMBER,
                    "of the nominal life; by default the design curve's, which is mostly 97.7 %")
            .within(new Range(1e-9, 1 - 1e-9))
            .optional()
            .example("99%");
    static final Input DEVIATION = Input.number(
                    ASSESSMENT,
                    "curve_deviation",
                    Measure.NUMBER,
                    "standard deviations from the mean curve; -2 fixes the design curve")
            .byDefault("{distribution: normal, mean: 0, sd: 1}")
            .advanced()
            .example("-2");
    static final Input SD = Input.number(
                    ASSESSMENT,
                    "curve_sd",
                    Measure.NUMBER,
                    "standard deviation of log10 N; by default the class's, or else 0.2")
            .within(new Range(0, 1))
            .advanced()
            .example("0.2");
    static final Input THICKNESS_EXPONENT = Input.number(
                    ASSESSMENT, "thickness_exponent", Measure.NUMBER, "replaces the curve's own")
            .within(new Range(0, 1))
            .advanced()
            .example("0.25");
    static final Input AMPLITUDE = Input.choice(
                    ASSESSMENT,
                    "amplitude",
                    "variable: there is no fatigue limit, even if every range is below it",
                    "auto",
                    "variable")
            .byDefault("auto");

    static final Output STRESS_RANGE =
            Output.of("stress_range", Measure.STRESS, "the largest across the weld, before any correction");
    static final Output MEMBRANE_RANGE =
            Output.of("membrane_range", Measure.STRESS, "the part of it that is even through the plate");
    static final Output BENDING_RANGE = Output.of("bending_range", Measure.STRESS, "the part that bends the plate");
    static final Output LIFE = Output.life(Measure.MISSIONS, "missions until the weld fails");

    private static final Declaration DECLARATION = Declaration.of(
                    "Weld fatigue by S-N curves",
                    "log N = log C - m*log(range), whatever the mean stress. The stress is the membrane and the bending stress together. The range is raised for a thickness above the curve's own, and divided by"
                            + " the improvement factor. While every range stays below the knee the life is endless (not for DNV or Orr's lines); otherwise"
                            + " ranges below the knee count on the second slope, down to any cut-off. The nominal life is that of the design curve, two"
                            + " standard deviations below the mean; the probability of failure includes the curve's scatter. ASME's master curve also heeds the share of bending and a high mean stress,"
                            + " and its design curve lies three deviations below the mean. Where the weld's direction is known, the stress along it and the shear have their own curves, and the shear adds to each normal stress.")
            .reads(CommonInputs.YIELD_STRENGTH.optional(), CommonInputs.TENSILE_STRENGTH.advanced())
            .reads(LoadInputs.STRESSES)
            .reads(
                    HotSpot.POINTS,
                    THICKNESS,
                    IMPROVEMENT,
                    CURVE,
                    SURVIVAL,
                    DEVIATION,
                    SD,
                    THICKNESS_EXPONENT,
                    AMPLITUDE,
                    Accumulation.INPUT,
                    MinerSum.INPUT)
            .reads(UserCurve.INPUTS)
            .reads(
                    WeldStresses.ACROSS,
                    WeldStresses.ALONG,
                    CombinedStresses.ALONG_CURVE,
                    CombinedStresses.SHEAR_CURVE,
                    CombinedStresses.INTERACTION,
                    OrrLives.NOMINAL_CURVE)
            .reads(
                    CommonInputs.POISSON_RATIO.advanced(),
                    CommonInputs.ELASTIC_MODULUS.advanced(),
                    MasterRanges.CYCLIC_STRENGTH,
                    MasterRanges.HARDENING)
            .gives(
                    STRESS_RANGE,
                    MEMBRANE_RANGE,
                    BENDING_RANGE,
                    CombinedStresses.ALONG_RANGE,
                    CombinedStresses.SHEAR_RANGE,
                    LoadReport.MINER_SUM,
                    LIFE,
                    OrrLives.OF_PEAK,
                    OrrLives.ON_NOMINAL_CLASS,
                    OrrLives.ON_OWN_CLASS)
            .tabulates(LoadReport.tables())
            .limit(
                    "The curves are for steel in air, apart from the master curve for aluminium. They were made for yield strengths up to 102 ksi (703 MPa). The result is invalid at a temperature above 375 degC (Eurocode 3:"
                            + " 150 degC; DNV, IIW and ASME: 100 degC), and at a range above twice the yield strength (Eurocode 3: 1.5 times).")
            .limit("The standards' constants are second-hand. Check them against your own copy, or write a user curve.")
            .limit("The stress must be of the kind that the curve was made for: nominal, or hot-spot.")
            .source("Orr 2008, for the method, its limits, the hot-spot rules and six lines for fillet welds")
            .source("BS 7608:1993; EN 1993-1-9:2005; the IIW's recommendations of 2016; DNV-RP-C203 of 2016")
            .source(
                    "ASME VIII-2, 5.5.5, for the master curve, as one public program has it; Dong 2001 for the nodal forces")
            .source(Accumulation.SOURCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        return LifeEnding.kernel(new WeldKernel(inputs));
    }
}
