package org.perdure.mechanism.lcf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

/**
 * The expected lives are from SciPy's root finder on the textbook equations. For histories the local stress is from
 * 4,000 springs with sliders (Prandtl and Ishlinskii), which need no cycle counting and no stack.
 */
class LcfTest {
    private static final String LIFE = "morrow.nominal.life";
    private static final String SLOT = "components.disk.locations.slot";
    private static final String OPTION = "assessments.morrow.";
    private static final String MISSION = "missions.start-stop=";

    private static Outcome lcf(String... settings) {
        return Outcome.run(Outcome.study("notch-lcf"), settings);
    }

    @Test
    void glinkasRuleGivesLessStrain() {
        Outcome outcome = lcf(OPTION + "notch_rule=glinka");
        outcome.assertClose("morrow.nominal.max_stress", 492.300454829, 1e-10);
        outcome.assertClose("morrow.nominal.strain_range", 0.00510269322665, 1e-10);
        outcome.assertClose(LIFE, 53_725.1877435, 1e-9);
    }

    @Test
    void theNotchAndTheResidualStressSetTheElasticStress() {
        lcf(
                        SLOT + "={stress: 400 MPa, stress_concentration: 3, notch_radius: 1 mm}",
                        "materials.steel.peterson_constant=0.25 mm")
                .assertClose(LIFE, 22_320.1893749, 1e-9);
        lcf(SLOT + ".residual_stress=100 MPa").assertClose(LIFE, 26_830.3692205, 1e-9);
        lcf(SLOT + ".stress=300 MPa", SLOT + ".thermal_stress=100 MPa").assertClose(LIFE, 27_928, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"as-welded, 9268.88974233", "heat-treated, 16803.7340852"})
    void orrsRouteTakesTheMeanFromTheYieldStrength(String state, double life) {
        lcf(OPTION + "weld=" + state, "materials.steel.yield_strength=450 MPa").assertClose(LIFE, life, 1e-9);
    }

    @Test
    void aMissingCyclicCurveIsDerived() {
        lcf("materials.steel={elastic_modulus: 210 GPa, tensile_strength: 800 MPa, reduction_of_area: 50%, strain_life: {strength_coefficient: 1160 MPa,"
                        + " strength_exponent: -0.081, ductility_coefficient: 1.1, ductility_exponent: -0.65}}")
                .assertClose(LIFE, 39_246.686722, 1e-9);
    }

    @Test
    void aGivenStrainIsReadOnTheCurveOrATable() {
        String only = "assessments={morrow: {mechanism: lcf, at: disk/slot}}";
        lcf(only, SLOT + "={strain_range: 0.8%}").assertClose(LIFE, 12_043.1861702, 1e-9);
        lcf(
                        only,
                        SLOT + "={strain_range: 0.8%}",
                        OPTION + "curve=table",
                        "materials.steel.strain_life_table=[{strain_range: 1.6%, cycles: 100}, {strain_range: 0.4%, cycles: 1e6}]")
                .assertClose(LIFE, 1e4, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"400, 2883.09937, 3530.53574, 524.620383", "-400, 3152.97411, 5054.71730, 451.321850"})
    void theMaterialRemembersItsOpenLoops(double stress, double morrow, double swt, double peak) {
        Outcome outcome = lcf(
                MISSION + "{history: [0, 1, 0.2, 0.8, 0.4, 0.7, -0.6, 0.5, -0.3, 0.3, -0.5, 0.9]}",
                SLOT + ".stress=" + stress + " MPa");
        outcome.assertClose(LIFE, morrow, 1e-5);
        outcome.assertClose("swt.nominal.life", swt, 1e-5);
        outcome.assertClose("morrow.nominal.max_stress", peak, 1e-5);
    }

    @Test
    void aRingDownMayNestDeeply() {
        List<Double> loads = IntStream.range(0, 160)
                .mapToObj(k -> 0.3 + Math.pow(-1, k) * 0.7 * (1 - k / 200.0))
                .toList();
        lcf(MISSION + "{history: " + loads + "}").assertClose(LIFE, 342.80328, 1e-5);
    }

    @Test
    void aBlockAfterCompressionHangsOnTheRisingBranch() {
        lcf(MISSION + "{blocks: [{min_factor: -1, max_factor: 1}, {cycles: 1e5, min_factor: 0, max_factor: 0.4}]}")
                .assertClose(LIFE, 652.487475, 1e-5);
    }

    @Test
    void aLoopInCompressionDoesNoDamageUnderSwt() {
        Outcome outcome = lcf(MISSION + "{blocks: [{min_stress: -120 MPa, max_stress: -40 MPa}]}");
        assertEquals(true, outcome.at("swt.nominal.life.unbounded"));
        outcome.assertSays("swt.ended_by", "no-damage");
        assertEquals(true, lcf(SLOT + ".stress=0 MPa").at(LIFE + ".unbounded"));
    }

    @Test
    void aMeanBeyondTheStrengthIsAStaticFailure() {
        Outcome outcome = lcf(MISSION + "{blocks: [{min_stress: 850 MPa, max_stress: 900 MPa}]}");
        for (String name : List.of("morrow", "swt", "slopes")) {
            assertEquals(0, outcome.number(name + ".nominal.life"));
            outcome.assertSays(name + ".ended_by", "static-failure");
        }
    }

    /** The stress found must satisfy Neuber's rule, also where the batch's fixed rounds do not reach it. */
    @ParameterizedTest
    @CsvSource({"0.002, 1060", "0.002, 1100", "0.02, 1000", "0.05, 3000", "0.5, 1", "1, 2000", "0.14, 1e-6"})
    void neubersRuleHoldsForAnyHardening(double exponent, double elastic) {
        double stress = lcf(
                        "materials.steel.cyclic_curve.hardening_exponent=" + exponent,
                        SLOT + ".stress=" + elastic / 2.5 + " MPa")
                .number("swt.nominal.max_stress");
        assertEquals(
                1, stress * (stress + 210_000 * Math.pow(stress / 1060, 1 / exponent)) / (elastic * elastic), 1e-9);
    }

    @Test
    void aWeldsCycleKeepsAMeanAboveItsHalfRange() {
        lcf(
                        OPTION + "weld=heat-treated",
                        "materials.steel.yield_strength=400 MPa",
                        MISSION + "{blocks: [{min_stress: 230 MPa, max_stress: 350 MPa}]}",
                        "assessments.slopes.mean_stress_rule=none")
                .assertClose("morrow.nominal.mean_stress", 0.3 * 400 + 290, 1e-12);
    }
}
