package org.perdure.damage.strain;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MATERIAL;
import static org.perdure.api.Source.MISSION;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Range;
import org.perdure.loads.history.Notch;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** The keys of the strain-life method. */
public final class StrainInputs {
    private static final Range EXPONENT = new Range(-2, -0.001);

    /** The material's {@code strain_life.strength_coefficient}. */
    public static final Input STRENGTH_COEFFICIENT = Input.number(
                    MATERIAL,
                    "strain_life.strength_coefficient",
                    Measure.STRESS,
                    "sf in Basquin's amplitude = sf*(2N)^b")
            .positive()
            .example("1160 MPa");
    /** The material's {@code strain_life.strength_exponent}. */
    public static final Input STRENGTH_EXPONENT = Input.number(
                    MATERIAL, "strain_life.strength_exponent", Measure.NUMBER, "b, below zero")
            .within(EXPONENT)
            .example("-0.081");
    /** The material's {@code fatigue_scatter}. */
    public static final Input SCATTER = Input.number(
                    MATERIAL, "fatigue_scatter", Measure.NUMBER, "factor on the cycles to failure")
            .positive()
            .advanced()
            .example("1");

    static final Input DUCTILITY_COEFFICIENT = Input.number(
                    MATERIAL,
                    "strain_life.ductility_coefficient",
                    Measure.NUMBER,
                    "ef in plastic strain amplitude = ef*(2N)^c")
            .positive()
            .example("1.1");
    static final Input DUCTILITY_EXPONENT = Input.number(
                    MATERIAL, "strain_life.ductility_exponent", Measure.NUMBER, "c, below zero")
            .within(EXPONENT)
            .example("-0.65");
    static final Input CYCLIC_STRENGTH = Input.number(
                    MATERIAL,
                    "cyclic_curve.strength_coefficient",
                    Measure.STRESS,
                    "K in strain = stress/E + (stress/K)^(1/n)")
            .positive()
            .optional()
            .example("1060 MPa");
    static final Input HARDENING = Input.number(
                    MATERIAL, "cyclic_curve.hardening_exponent", Measure.NUMBER, "n of the cyclic curve")
            .within(new Range(0.001, 1))
            .optional()
            .example("0.14");
    static final Input REDUCTION_OF_AREA = Input.number(
                    MATERIAL, "reduction_of_area", Measure.NUMBER, "from a tensile test, for universal-slopes")
            .within(new Range(0.0001, 0.999))
            .advanced()
            .example("50%");
    static final Input TABLE = Input.table(MATERIAL, "strain_life_table", "a tabulated curve, for 'curve: table'")
            .advanced();
    static final Input TABLE_RANGE = Input.number(
                    MATERIAL, "strain_life_table.strain_range", Measure.NUMBER, "total strain range")
            .within(new Range(Double.MIN_VALUE, 0.2))
            .advanced()
            .example("2%, 0.4%");
    static final Input TABLE_CYCLES = Input.number(
                    MATERIAL, "strain_life_table.cycles", Measure.NUMBER, "cycles to failure")
            .positive()
            .advanced()
            .example("500, 100000");

    /** The location's {@code strain_range}. */
    public static final Input STRAIN_RANGE = Input.number(
                    LOCATION,
                    "strain_range",
                    Measure.NUMBER,
                    "local total strain range, if it is known, in place of a stress")
            .within(new Range(0, 0.2))
            .advanced()
            .example("0.8%");

    static final Input BLOCK_STRAIN_RANGE = Input.number(
                    MISSION, "blocks.strain_range", Measure.NUMBER, STRAIN_RANGE.help())
            .within(STRAIN_RANGE.range())
            .advanced()
            .example("0.8%");

    static final Input CURVE = Input.choice(
                    ASSESSMENT,
                    "curve",
                    "coffin-manson, universal-slopes or table",
                    "coffin-manson",
                    "universal-slopes",
                    "table")
            .byDefault("coffin-manson");
    static final Input NOTCH_RULE = Input.choice(
                    ASSESSMENT, "notch_rule", "neuber, or glinka for less strain", "neuber", "glinka")
            .byDefault("neuber");
    static final Input MEAN_STRESS_RULE = Input.choice(
                    ASSESSMENT,
                    "mean_stress_rule",
                    "morrow, swt (Smith-Watson-Topper) or none",
                    "morrow",
                    "swt",
                    "none")
            .byDefault("morrow");
    static final Input WELD = Input.choice(
                    ASSESSMENT,
                    "weld",
                    "takes the mean stress from the yield strength, as Orr does",
                    "as-welded",
                    "heat-treated")
            .advanced();

    static final Input MULTIAXIAL = Input.choice(
                    ASSESSMENT,
                    "multiaxial",
                    "for a stress tensor: von-mises, or on the critical plane swt, fatemi-socie or normal-stress",
                    "von-mises",
                    "swt",
                    "fatemi-socie",
                    "normal-stress")
            .byDefault("von-mises")
            .advanced();

    /** tf, b, gf and c. */
    static final List<Input> SHEAR_LINES = List.of(
            shear(
                            "strength_coefficient",
                            Measure.STRESS,
                            "tf in shear strain amplitude = tf/G*(2N)^b + gf*(2N)^c, for fatemi-socie")
                    .positive()
                    .example("670 MPa"),
            shear("strength_exponent", Measure.NUMBER, "b in shear, below zero")
                    .within(EXPONENT)
                    .example("-0.081"),
            shear("ductility_coefficient", Measure.NUMBER, "gf").positive().example("1.9"),
            shear("ductility_exponent", Measure.NUMBER, "c in shear, below zero")
                    .within(EXPONENT)
                    .example("-0.65"));

    static final Input NORMAL_SENSITIVITY = Input.number(
                    MATERIAL,
                    "fatemi_socie_constant",
                    Measure.NUMBER,
                    "k in the factor 1 + k*normal stress/yield strength")
            .within(new Range(0, 10))
            .byDefault("1")
            .advanced();

    /** All that {@link StrainFatigue} may read. */
    public static final List<Input> ALL = Stream.of(
                    List.of(
                            CommonInputs.ELASTIC_MODULUS,
                            CommonInputs.TENSILE_STRENGTH.optional(),
                            CommonInputs.YIELD_STRENGTH.advanced(),
                            REDUCTION_OF_AREA,
                            STRENGTH_COEFFICIENT,
                            STRENGTH_EXPONENT,
                            DUCTILITY_COEFFICIENT,
                            DUCTILITY_EXPONENT,
                            CYCLIC_STRENGTH,
                            HARDENING,
                            TABLE,
                            TABLE_RANGE,
                            TABLE_CYCLES,
                            SCATTER),
                    SHEAR_LINES,
                    List.of(NORMAL_SENSITIVITY, CommonInputs.POISSON_RATIO.advanced()),
                    LoadInputs.STRESSES,
                    Notch.INPUTS,
                    List.of(STRAIN_RANGE, BLOCK_STRAIN_RANGE, CURVE, NOTCH_RULE, MEAN_STRESS_RULE, MULTIAXIAL, WELD))
            .flatMap(List::stream)
            .toList();

    private StrainInputs() {}

    private static Input shear(String key, Measure measure, String help) {
        return Input.number(MATERIAL, "shear_strain_life." + key, measure, help).advanced();
    }
}
