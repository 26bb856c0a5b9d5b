package org.perdure.mechanism.weldsn.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.StudyVariants.weld;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** The expected lives are the curves' own formulas, worked here from their published constants. */
class WeldTest {
    private static final String CURVE = "assessments.weld.curve=";
    private static final String TOE = "components.frame.locations.toe=";
    private static final String LIFE = "weld.nominal.life";

    private static String upTo(double stress) {
        return "{blocks: [{min_stress: 0 MPa, max_stress: " + stress + " MPa}]}";
    }

    @ParameterizedTest
    @CsvSource({
        "EC3-2005/71, 100, 715822",
        "IIW-2016/FAT90, 90, 2e6",
        "BS7608-1993/B, 200, 632965",
        "BS7608-1993/C, 200, 373590",
        "bs7608-1993/w, 100, 157398",
        "DNV-2016/D, 100, 1458814",
        "DNV-2016/D, 30, 1.66364e8",
        "DNV-2016/B1, 200, 818239"
    })
    void aRangeHasItsLifeOnTheDesignCurve(String curve, double range, double cycles) {
        weld(upTo(range), CURVE + curve).assertClose(LIFE, cycles, 1e-5);
    }

    /** Orr's table of the range for 10,000 cycles. He prints 52.5 for Norsok, whose constant is the IIW's. */
    @ParameterizedTest
    @CsvSource({"eurocode-3, 53.5", "iiw, 53.4", "norsok, 53.4", "hse, 50.8", "bs7608, 50.8", "iso, 50.6"})
    void orrsSixLinesGiveHisTable(String line, double ksi) {
        weld(upTo(ksi * 6.894757), CURVE + "Orr-2008/" + line).assertClose(LIFE, 10_000, 0.006);
    }

    @Test
    void theKneeIsALimitOnlyWhileNoRangeExceedsIt() {
        Outcome constant = weld(upTo(50));
        assertEquals(true, constant.at(LIFE + ".unbounded"));
        constant.assertSays("weld.ended_by", "below-fatigue-limit");
        double knee = 71 * Math.cbrt(0.4);
        weld(upTo(50), "assessments.weld.amplitude=variable").assertClose(LIFE, 5e6 * Math.pow(knee / 50, 5), 1e-9);
        assertEquals(true, weld(upTo(28), "assessments.weld.amplitude=variable").at(LIFE + ".unbounded"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EC3-2005/71", "BS7608-1993/F", "DNV-2016/B2", "IIW-2016/FAT80"})
    void aSpectrumAcrossTheKneeDoesTheSameDamageInEveryForm(String curve, @TempDir Path folder) throws IOException {
        String blocks =
                "{blocks: [{min_stress: 0 MPa, max_stress: 120 MPa}, {cycles: 30, min_stress: 20 MPa, max_stress: 55 MPa}, {cycles: 200, min_stress: 20 MPa, max_stress: 45 MPa}]}";
        double life = weld(blocks, CURVE + curve).number(LIFE);
        Path history = Files.writeString(
                folder.resolve("h.csv"),
                "stress [MPa]\n0\n120\n" + "20\n55\n".repeat(30) + "20\n45\n".repeat(200) + "0\n");
        Path counted = Files.writeString(folder.resolve("c.csv"), "Range (MPa);Count\n120;1\n35;30\n25;200\n");
        weld("{history: '" + history + "'}", CURVE + curve).assertClose(LIFE, life, 1e-12);
        weld("{history: '" + counted + "'}", CURVE + curve).assertClose(LIFE, life, 1e-12);
        weld("{history: {file: '" + history + "', full_load: 120 MPa}}", CURVE + curve, TOE + "{stress: -120 MPa}")
                .assertClose(LIFE, life, 1e-12);
    }

    @Test
    void aUserCurveMatchesTheStandardThatItCopies() {
        Outcome.run(
                        Outcome.study("weld-spectrum"),
                        CURVE + "user",
                        "assessments.weld.user_curve={stress_range: 71 MPa, knee_cycles: 5e6, second_slope: 5, cut_off_cycles: 1e8}")
                .assertClose(LIFE, 24_933.9, 1e-5);
    }

    @Test
    void survivalImprovementAndThicknessMoveTheCurve() {
        weld(upTo(100), CURVE + "BS7608-1993/F2", "assessments.weld.survival_probability=50%")
                .assertClose(LIFE, Math.pow(10, 6.09), 1e-9);
        weld(upTo(100), "assessments.weld.survival_probability=99.9%")
                .assertClose(LIFE, 715_822 * Math.pow(10, -0.2 * 1.090232), 1e-6);
        weld(upTo(100), TOE + "{improvement_factor: 1.3}").assertClose(LIFE, 715_822 * 1.3 * 1.3 * 1.3, 1e-9);
        weld(upTo(100), TOE + "{thickness: 50 mm}").assertClose(LIFE, 715_822 / Math.pow(2, 0.6), 1e-9);
        weld(upTo(100), TOE + "{thickness: 10 mm}").assertClose(LIFE, 715_822, 1e-9);
    }

    /** Just below the limit, a weld fails only if its own limit is lower: 3·log10(52.313/45)/0.2 = 0.9811 deviations more. */
    @Test
    void anEndlessNominalLifeStillHasAProbability() {
        weld(upTo(45), "assessments.weld.target_life=1e9", "assessments.weld.probability={precision: 0.5%}")
                .assertClose("weld.probability.failure", 1.4365e-3, 0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{0.4t: 100 MPa, 1.0t: 70 MPa} | 120.1",
                "{4 mm: 100 MPa, 8 mm: 80 MPa, 12 mm: 70 MPa} | 130",
                "{1.5t: 70 MPa, 0.5t: 100 MPa} | 115"
            })
    void theHotSpotFollowsTheRulesOfTheIiw(String points, double stress) {
        weld("{}", TOE + "{hot_spot: " + points + "}").assertClose("weld.nominal.stress_range", stress, 1e-12);
    }

    @Test
    void orrsLimitsAreWarnedOf() {
        weld(upTo(100), "materials.steel.yield_strength=103 ksi").assertSays("weld.warnings", "102 ksi");
        weld(upTo(100), TOE + "{temperature: 400 degC}").assertSays("weld.warnings", "150 degC");
        weld(upTo(720), CURVE + "BS7608-1993/F").assertSays("weld.warnings", "twice the yield");
        weld(upTo(540)).assertSays("weld.warnings", "1.5 times the yield");
        assertEquals(List.of(), weld(upTo(530)).at("weld.warnings"));
    }

    /** In order, the two blocks are one cycle of twice the range. */
    @Test
    void aMissionsWholeRangeCountsUnlessItsBlocksAreCountedAlready() {
        String blocks =
                "blocks: [{min_stress: 0 MPa, max_stress: 100 MPa}, {min_stress: 100 MPa, max_stress: 200 MPa}]";
        weld("{" + blocks + "}").assertClose(LIFE, 715_822 / 8.0, 1e-9);
        Outcome counted = weld("{counted: true, " + blocks + "}");
        counted.assertClose(LIFE, 715_822 / 2.0, 1e-9);
        counted.assertSays("weld.warnings", "whole range");
    }

    @Test
    void aDurationConvertsTheLifeAndTheTarget() {
        String mission = "{duration: 2 h, blocks: [{min_stress: 0 MPa, max_stress: 100 MPa}]}";
        Outcome outcome = weld(mission, "assessments.weld.target_life=1431644 h");
        outcome.assertClose("weld.converted_life", 1_431_644, 1e-9);
        outcome.assertClose("weld.probability.failure", 0.02275, 0.08);
        weld(upTo(100), "assessments.weld.target_life=5 h").assertRefused("duration");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{blocks: [{min_stress: 9 MPa, max_stress: 1 MPa}]} | swap them",
                "{blocks: [{min_stress: 0 MPa, max_factor: 1}]} | do not mix",
                "{blocks: [{max_stress: 1 MPa}]} | 'min_stress' is missing",
                "{blocks: [{cycle: 1, min_stress: 0 MPa, max_stress: 1 MPa}]} | did you mean 'cycles'",
                "{blocks: [{cycles: -1, min_stress: 0 MPa, max_stress: 1 MPa}]} | impossible",
                "{blocks: []} | must be a list",
                "{history: [0, 1]} | 'stress' is missing",
                "{history: nowhere.csv} | no such file",
                "{history: [0 MPa, 1 MPa], blocks: [{min_factor: 0, max_factor: 1}]} | not both"
            })
    void aBadMissionIsRefused(String mission, String words) {
        weld(mission).assertRefused(words);
    }

    @Test
    void aPeakAboveTheTensileStrengthIsAFailure() {
        weld(upTo(600), "materials.steel.tensile_strength=490 MPa").assertSays("weld.ended_by", "static-failure");
    }
}
