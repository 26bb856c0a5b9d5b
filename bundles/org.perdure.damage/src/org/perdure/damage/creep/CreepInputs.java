package org.perdure.damage.creep;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** The keys of creep rupture. */
final class CreepInputs {
    static final Input LAW = Input.choice(MATERIAL, "creep_rupture.law", "time-temperature parameter", "larson-miller");
    static final Input CONSTANT = Input.number(
                    MATERIAL, "creep_rupture.constant", Measure.NUMBER, "C in P = T*(C + log10 of the hours)")
            .positive()
            .example("20");
    static final Input TESTS = Input.table(MATERIAL, "creep_rupture.tests", "rupture tests");
    static final Input TEST_STRESS = Input.number(
                    MATERIAL, "creep_rupture.tests.stress", Measure.STRESS, "a test's stress")
            .positive()
            .example("400 MPa, 200 MPa, 100 MPa");
    static final Input TEST_TEMPERATURE = Input.number(
                    MATERIAL, "creep_rupture.tests.temperature", Measure.TEMPERATURE, "its temperature")
            .positive()
            .example("500 degC, 550 degC, 600 degC");
    static final Input TEST_TIME = Input.number(
                    MATERIAL, "creep_rupture.tests.time", Measure.TIME, "its time to rupture")
            .positive()
            .example("3000 h, 30000 h, 40000 h");
    static final Input DEGREE = Input.choice(
                    MATERIAL,
                    "creep_rupture.degree",
                    "fits a polynomial in log stress to scattered tests",
                    "1",
                    "2",
                    "3")
            .advanced();
    static final Input POLYNOMIAL = Input.numbers(
                    MATERIAL,
                    "creep_rupture.polynomial",
                    Measure.NUMBER,
                    "a0, a1, ... in P = a0 + a1*x + ..., x = log10 of the stress; in place of tests")
            .advanced()
            .example("[31000, -4800]");
    static final Input STRESS_UNIT = Input.unit(
                    MATERIAL, "creep_rupture.stress_unit", Measure.STRESS, "of the polynomial's stress")
            .advanced()
            .example("MPa");
    static final Input TEMPERATURE_UNIT = Input.unit(
                    MATERIAL,
                    "creep_rupture.temperature_unit",
                    Measure.TEMPERATURE_DIFFERENCE,
                    "of the polynomial's P: K or degR")
            .advanced()
            .example("K");
    static final Input STRESSES = Input.numbers(
                    MATERIAL,
                    "creep_rupture.stresses",
                    Measure.STRESS,
                    "least and greatest stress at which the polynomial holds")
            .positive()
            .advanced()
            .example("[80 MPa, 400 MPa]");
    static final Input TEMPERATURES = Input.numbers(
                    MATERIAL,
                    "creep_rupture.temperatures",
                    Measure.TEMPERATURE,
                    "least and greatest temperature of the polynomial's tests")
            .positive()
            .advanced()
            .example("[500 degC, 650 degC]");
    static final Input LONGEST_TEST = Input.number(
                    MATERIAL,
                    "creep_rupture.longest_test",
                    Measure.TIME,
                    "time of the longest of the polynomial's tests")
            .positive()
            .advanced()
            .example("30000 h");
    static final Input SCATTER = Input.number(
                    MATERIAL, "creep_rupture.scatter", Measure.NUMBER, "factor on the time to rupture")
            .positive()
            .optional()
            .example("1");

    static final Input MULTIAXIAL = Input.choice(
                    ASSESSMENT,
                    "creep_stress",
                    "of a stress tensor: the greater of von-mises and the largest principal stress, or one of them",
                    "greater",
                    "von-mises",
                    "principal")
            .byDefault("greater")
            .advanced();

    /** All that {@link CreepDamage} may read. */
    static final List<Input> ALL = Stream.of(
                    List.of(
                            LAW,
                            CONSTANT,
                            TESTS,
                            TEST_STRESS,
                            TEST_TEMPERATURE,
                            TEST_TIME,
                            DEGREE,
                            POLYNOMIAL,
                            STRESS_UNIT,
                            TEMPERATURE_UNIT,
                            STRESSES,
                            TEMPERATURES,
                            LONGEST_TEST,
                            SCATTER),
                    List.of(
                            CommonInputs.TENSILE_STRENGTH.advanced(),
                            CommonInputs.STRESS,
                            CommonInputs.TEMPERATURE.example("520 degC"),
                            LoadInputs.BENDING_STRESS,
                            LoadInputs.THERMAL_STRESS,
                            LoadInputs.RESIDUAL_STRESS),
                    List.of(
                            LoadInputs.BLOCKS,
                            LoadInputs.NAME,
                            LoadInputs.CYCLES,
                            LoadInputs.MIN_FACTOR.advanced(),
                            LoadInputs.MAX_FACTOR,
                            LoadInputs.MIN_STRESS,
                            LoadInputs.MAX_STRESS,
                            LoadInputs.HOLD_TIME),
                    LoadInputs.STRESSES,
                    List.of(MULTIAXIAL))
            .flatMap(List::stream)
            .toList();

    private CreepInputs() {}
}
