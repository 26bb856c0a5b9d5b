package org.perdure.mechanism.sintap.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.StudyVariants.SHAFT;
import static org.perdure.testing.StudyVariants.assess;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

/** The diagram without growth. Figures that are not worked out here come from a separate program with the same sources. */
class SintapTest {

    static final String NOMINAL = "integrity.nominal.";

    private static final String STEEL = "yield_strength: 400 MPa, tensile_strength: 600 MPa, elastic_modulus: 200 GPa,"
            + " fracture_toughness: 100 MPa*m^0.5";
    private static final String CRACK = "shape: factor, geometry_factor: 1, depth: 2 mm";

    /** The lines are SINTAP's and the strip-yield model's. With Y = 1, the critical size is (f·Kmat/σ)²/π. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            option: 0                                | false | 380 | 0.95 | 0.6228634
            option: 0, max_lr: 1.2                   | false | 440 | 1.1  | 0.4276691
            option: 1                                | false | 380 | 0.95 | 0.6513789
            option: 1                                | false | 440 | 1.1  | 0.3852729
            option: 1                                | true  | 380 | 0.95 | 0.8300971
            option: 1                                | true  | 440 | 1.1  | 0.1857559
            option: 1, limit_stress: flow            | false | 440 | 0.88 | 0.7258907
            option: strip-yield                      | false | 440 | 0.88 | 0.7553196
            option: strip-yield, limit_stress: yield | false | 380 | 0.95 | 0.6614080
            """)
    void theCriticalCrackLiesOnTheLine(String options, boolean plateau, int stress, double lr, double line) {
        Outcome outcome = assess(STEEL + ", yield_plateau: " + plateau, "stress: " + stress + " MPa", CRACK, options);
        outcome.assertClose(NOMINAL + "lr", lr, 1e-9);
        outcome.assertClose(NOMINAL + "critical_size", 1000 * Math.pow(line * 100 / stress, 2) / Math.PI, 1e-5);
        outcome.assertClose(NOMINAL + "required_toughness", stress * Math.sqrt(Math.PI * 0.002) / line, 1e-5);
    }

    /** A tiny crack at half of the yield strength collapses at the cut-off. The flow stress is 1.25 times that strength. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            option: 0                     | false | 1.086115
            option: 0, max_lr: 1.4        | true  | 1
            option: 0                     | true  | 1
            option: 0, max_lr: 1.4        | false | 1.4
            option: 1                     | true  | 1.25
            option: 1, max_lr: 1.1        | false | 1.1
            option: 1, max_lr: 1.4        | false | 1.25
            option: 1, limit_stress: flow | false | 1.25
            """)
    void theCutOffLimitsTheReserve(String options, boolean plateau, double overYield) {
        assess(
                        STEEL + ", yield_plateau: " + plateau,
                        "stress: 200 MPa",
                        "shape: factor, geometry_factor: 1, depth: 0.001 mm",
                        options)
                .assertClose(NOMINAL + "reserve_factor", 2 * overYield, 1e-6);
    }

    @Test
    void aStressBeyondTheCutOffIsRejectedWhateverTheToughness() {
        Outcome outcome = assess(STEEL, "stress: 510 MPa", "shape: factor, geometry_factor: 1, depth: 0.001 mm", "");
        assertEquals(3, outcome.status());
        assertEquals("first-load-collapse", outcome.at("integrity.ended_by"));
        assertEquals(true, outcome.at(NOMINAL + "required_toughness.unbounded"));
    }

    /** The ρ and V of BS 7910, annex R, at Lr = 0.5, 0.95 and 1.1. The reserve leaves the secondary stress as it is. */
    @ParameterizedTest
    @CsvSource({
        "add,      200, 0.3170662, 2.086223",
        "rho,      200, 0.3762799, 2.084736",
        "rho,      380, 0.4834314, 1.097230",
        "rho,      440, 0.5073059, 0.9476075",
        "v-factor, 200, 0.3360902, 2.084159",
        "v-factor, 380, 0.4914526, 1.096926",
        "v-factor, 440, 0.5073059, 0.9473451"
    })
    void secondaryStressRaisesKrButNotLr(String rule, int stress, double kr, double reserve) {
        Outcome outcome = assess(
                STEEL,
                "stress: " + stress + " MPa, thermal_stress: 120 MPa, residual_stress: 80 MPa",
                CRACK,
                "secondary_stress_rule: " + rule);
        outcome.assertClose(NOMINAL + "lr", stress / 400.0, 1e-9);
        outcome.assertClose(NOMINAL + "kr", kr, 1e-5);
        outcome.assertClose(NOMINAL + "reserve_factor", reserve, 1e-5);
    }

    @Test
    void aSecondaryStressThatClosesTheCrackIsOnlyAdded() {
        assess(STEEL, "stress: 300 MPa, residual_stress: -100 MPa", CRACK, "")
                .assertClose(NOMINAL + "kr", 200 * Math.sqrt(Math.PI * 0.002) / 100, 1e-6);
    }

    @Test
    void warnsOfASecondaryStressBeyondItsRule() {
        assess(STEEL, "stress: 100 MPa, thermal_stress: 2200 MPa", CRACK, "")
                .assertSays("integrity.warnings", "beyond the range of its rule");
    }

    /** Von Mises: pure shear yields at σy/√3. */
    @Test
    void biaxialityGivesTheEquivalentStress() {
        assess(STEEL, "stress: 200 MPa, biaxiality: -1", CRACK, "").assertClose(NOMINAL + "lr", Math.sqrt(3) / 2, 1e-9);
    }

    /**
     * By hand from the formulas of BS 7910, annex P, for 200 MPa and 90 MPa of bending in a section of 40 by 200 mm. The lost shares are 1/12, 1/5, 1/10 and
     * 1/25, in the order of the ligament rows.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            surface, depth: 10 mm, half_length: 20 mm                        | averaged | 267.5
            embedded, half_height: 4 mm, half_length: 10 mm, distance: 12 mm | averaged | 236
            surface, depth: 10 mm, half_length: 20 mm                        | ligament | 256.78611
            surface, depth: 10 mm, half_length: 80 mm                        | ligament | 301.23157
            corner, depth: 6 mm, half_length: 80 mm                          | ligament | 262.32454
            embedded, half_height: 4 mm, half_length: 10 mm, distance: 12 mm | ligament | 248.49762
            through, half_length: 20 mm                                      | averaged | 325
            edge, depth: 40 mm                                               | ligament | 382.25389
            """)
    void eachShapeHasItsReferenceStress(String shape, String reference, double stress) {
        assess(
                        STEEL,
                        "stress: 200 MPa, bending_stress: 90 MPa, thickness: 40 mm, width: 200 mm",
                        "shape: " + shape,
                        "reference_stress: " + reference)
                .assertClose(NOMINAL + "lr", stress / 400, 1e-6);
    }

    /** Simpson's rule is exact for the mean of a cubic. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            surface, depth: 10 mm, half_length: 20 mm                        | 0   | 0.25
            embedded, half_height: 4 mm, half_length: 10 mm, distance: 12 mm | 0.2 | 0.4
            """)
    void aProfileIsAveragedOverTheCrack(String shape, double from, double to) {
        double mean = (profile(from) + 4 * profile((from + to) / 2) + profile(to)) / 6;
        assess(
                        STEEL,
                        "stress: 200 MPa, stress_profile: [1, -1.5, 1, -0.4], thickness: 40 mm",
                        "shape: " + shape,
                        "reference_stress: averaged")
                .assertClose(NOMINAL + "lr", mean / 2, 1e-9);
    }

    private static double profile(double x) {
        return 1 - 1.5 * x + x * x - 0.4 * x * x * x;
    }

    /** Gubeljak et al. 2009, eqs. 2 to 14, solved by bisection. The plastic torque is the integral of 2πr²·τy. */
    @ParameterizedTest
    @CsvSource({
        "fit,     0.2879535, 105.9217, 159.7237, 1.835827, 5616.411, 16.74846, 106.5174",
        "plastic, 0.2597575, 105.7220, 152.0070, 1.861519, 5708.536, 16.68441, 95.46552"
    })
    void theShaftHasItsReserves(
            String yieldTorque,
            double lr,
            double critical,
            double collapse,
            double reserve,
            double torque,
            double required,
            double ductile) {
        Outcome outcome = Outcome.run(SHAFT, "defects.crack.yield_torque=" + yieldTorque);
        outcome.assertClose(NOMINAL + "lr", lr, 2e-5);
        outcome.assertClose(NOMINAL + "critical_size", critical, 2e-5);
        outcome.assertClose(NOMINAL + "size_reserve", critical / 50, 2e-5);
        outcome.assertClose(NOMINAL + "collapse_size", collapse, 2e-5);
        outcome.assertClose(NOMINAL + "reserve_factor", reserve, 2e-5);
        outcome.assertClose(NOMINAL + "torque_capacity", torque, 2e-5);
        outcome.assertClose(NOMINAL + "required_toughness", required, 2e-5);
        outcome.assertClose(NOMINAL + "toughness_reserve", 32.45299 / required, 2e-5);
        outcome.assertClose(NOMINAL + "ductile_toughness", ductile, 2e-5);
    }

    /** The load path ends on the line at the torque capacity, and the crack path where the force alone yields the section. */
    @Test
    void theShaftsPathsEndAtFailure() {
        Outcome outcome = Outcome.run(SHAFT);
        String loaded = lastRow(outcome, "integrity.tables.load_path");
        outcome.assertClose(loaded + "load_factor", 5616.411 / 2827.7, 2e-5);
        outcome.assertClose(loaded + "kr", outcome.number(loaded + "line"), 1e-5);
        double netArea = 3674e3 / (2 / Math.sqrt(3) * 276);
        outcome.assertClose(
                lastRow(outcome, "integrity.tables.crack_path") + "depth",
                375 - Math.sqrt(netArea / Math.PI + 150 * 150),
                1e-5);
    }

    private static String lastRow(Outcome outcome, String table) {
        return table + "[" + (((List<?>) outcome.at(table)).size() - 1) + "].";
    }

    /** By quadrature over the yield strength. More than a third of it is collapse. */
    @Test
    void fractureAndCollapseBothCount() {
        assess(
                        "yield_strength: {distribution: normal, mean: 400 MPa, sd: 25 MPa},"
                                + " fracture_toughness: {distribution: normal, mean: 80 MPa*m^0.5, sd: 10 MPa*m^0.5}",
                        "stress: 290 MPa",
                        "shape: factor, geometry_factor: 1, depth: 3.5 mm",
                        "")
                .assertClose("integrity.probability.failure", 1.47339e-5, 0.08);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assessments.integrity.option=1          | is missing, and sintap needs it (ultimate tensile strength)
            assessments.integrity.target_life=1000  | is missing, and sintap needs it; it is a group
            materials.ck35.tensile_strength=200 MPa | it is above the tensile_strength
            """)
    void refusesWhatItCannotAssess(String setting, String words) {
        Outcome.run(SHAFT, setting).assertRefused(words);
    }

    @Test
    void theFlowStressMustNotHideAPlateau() {
        assess(STEEL + ", yield_plateau: true", "stress: 440 MPa", CRACK, "limit_stress: flow")
                .assertRefused("the line drops at the yield strength");
    }

    /** By a scan of the load with the formulas for V and the line. The point is inside the line again at a factor of 4. */
    @Test
    void theReserveIsTheFirstCrossingOfTheLine() {
        assess(
                        STEEL + ", yield_plateau: true",
                        "stress: 100 MPa, residual_stress: 400 MPa",
                        CRACK.replace("2 mm", "3 mm"),
                        "secondary_stress_rule: v-factor")
                .assertClose("integrity.nominal.reserve_factor", 3.675, 1e-3);
    }

    /** The lost share is 5/14. The first profile is pure bending, and the second has σ = 2.5 and σb = 1.5 times the stress. */
    @ParameterizedTest
    @CsvSource({"-2, 0, 1", "3, 2.5, 1.5"})
    void theLigamentCarriesTheWholeProfile(int slope, double membrane, double bending) {
        double left = 9 / 14.0;
        assess(
                        STEEL,
                        "stress: 100 MPa, thickness: 40 mm, stress_profile: [1, " + slope + "]",
                        "shape: surface, depth: 20 mm, half_length: 100 mm",
                        "reference_stress: ligament")
                .assertClose(
                        "integrity.nominal.lr",
                        (bending + Math.hypot(bending, 3 * membrane * left)) / (3 * left * left) / 4,
                        1e-9);
    }

    @Test
    void aCharpyEnergyGivesNoMoreThanItsUpperShelf() {
        assess(
                        "yield_strength: 400 MPa, charpy_energy: 100 J",
                        "stress: 50 MPa, thickness: 10 mm",
                        "shape: surface, depth: 2 mm, half_length: 4 mm",
                        "option: 0")
                .assertClose(NOMINAL + "toughness", 0.54 * 100 + 55, 1e-9);
    }

    /** It breaks out at five times its half height, and lives on. */
    @Test
    void theSizeReserveOfAnEmbeddedCrackStopsAtBreakOut() {
        assess(
                        STEEL,
                        "stress: 100 MPa, thickness: 100 mm",
                        "shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 5 mm",
                        "option: 1")
                .assertClose("integrity.nominal.size_reserve", 5, 1e-6);
    }
}
