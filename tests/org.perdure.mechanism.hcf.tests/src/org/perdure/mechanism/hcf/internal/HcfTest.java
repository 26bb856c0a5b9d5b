package org.perdure.mechanism.hcf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

class HcfTest {
    private static final String BASQUIN = "strain_life: {strength_coefficient: 1000 MPa, strength_exponent: -0.1}";
    private static final String STRENGTHS =
            "tensile_strength: 500 MPa, yield_strength: 400 MPa, fatigue_strength: 200 MPa, " + BASQUIN;
    private static final String NOMINAL = "vibration.nominal.";

    private static Outcome hcf(String material, double mean, double amplitude, String... settings) {
        return Outcome.run(
                Outcome.study("goodman"),
                Stream.concat(
                                Stream.of(
                                        "materials.steel={" + material + "}",
                                        "components.blade.locations.root={mean_stress: " + mean
                                                + " MPa, alternating_stress: " + amplitude + " MPa}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Gerber's factor solves n/2 + (0.4n)² = 1. */
    @ParameterizedTest
    @CsvSource({
        "goodman, 1.1111111, 166.66667",
        "gerber, 1.3856191, 119.04762",
        "soderberg, 1, 200",
        "morrow, 1.4285714, 125"
    })
    void eachCriterionGivesItsFactor(String criterion, double factor, double amplitude) {
        String choice = "assessments.vibration.criterion=" + criterion;
        Outcome outcome = hcf(STRENGTHS, 200, 100, choice);
        outcome.assertClose(NOMINAL + "safety_factor", factor, 1e-7);
        outcome.assertClose(NOMINAL + "equivalent_amplitude", amplitude, 1e-7);
        hcf(STRENGTHS, -200, 100, choice).assertClose(NOMINAL + "equivalent_amplitude", 100, 1e-12);
        for (double mean : new double[] {600, -600}) {
            Outcome broken = hcf(STRENGTHS, mean, 10, choice);
            assertEquals(0, broken.number(NOMINAL + "life"));
            broken.assertSays("vibration.ended_by", "static-failure");
            assertTrue(broken.number(NOMINAL + "safety_factor") < 1);
            assertEquals(3, broken.status());
        }
    }

    @Test
    void basquinsLineCountsReversals() {
        hcf("tensile_strength: 900 MPa, " + BASQUIN, 0, 500).assertClose(NOMINAL + "life", 512, 1e-12);
    }

    /** The tutorial's equation 6, at the factor found and at a factor of 1. */
    @Test
    void singhsFactorIsARatioOfLives() {
        DoubleUnaryOperator reversals = factor -> Math.pow((1 / factor - 200.0 / 500) * 200 / (1000 - 200), 1 / -0.1);
        Outcome outcome = hcf(STRENGTHS, 200, 100);
        outcome.assertClose(NOMINAL + "singh_life", reversals.applyAsDouble(1 / 0.9) / 2, 1e-10);
        outcome.assertClose(
                NOMINAL + "life_safety_factor", reversals.applyAsDouble(1 / 0.9) / reversals.applyAsDouble(1), 1e-10);
        assertEquals(true, outcome.at(NOMINAL + "life.unbounded"));
    }

    @Test
    void aTargetLifeDecidesInPlaceOfTheFactor() {
        assertEquals("rejected", hcf(STRENGTHS, 0, 250).at("vibration.verdict"));
        assertEquals(
                "accepted",
                hcf(STRENGTHS, 0, 250, "assessments.vibration.target_life=524000")
                        .at("vibration.verdict"));
        assertEquals(
                "rejected",
                hcf(STRENGTHS, 0, 250, "assessments.vibration.target_life=525000")
                        .at("vibration.verdict"));
        hcf("tensile_strength: 500 MPa, fatigue_strength: 200 MPa", 0, 250, "assessments.vibration.target_life=1000")
                .assertRefused("strain_life");
    }

    @Test
    void aTableIsStraightOnLogAxes() {
        String table =
                "tensile_strength: 900 MPa, sn_curve: [{amplitude: 800 MPa, cycles: 1e3}, {amplitude: 200 MPa, cycles: 1e7}]";
        hcf(table, 0, 400).assertClose(NOMINAL + "life", 1e5, 1e-12);
        hcf(table, 0, 100).assertDiagnosed("vibration", "caution below-life-table");
        hcf(table.replace("1e7", "10"), 0, 100).assertRefused("fewer cycles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{blocks: [{min_factor: -1, max_factor: 1}]}", "{history: [100 MPa, -100 MPa]}"})
    void aReversedLoadHasNoMean(String mission) {
        hcf(
                        STRENGTHS,
                        0,
                        0,
                        "components.blade.locations.root={stress: -100 MPa}",
                        "missions={m: " + mission + "}",
                        "assessments.vibration.mission=m")
                .assertClose(NOMINAL + "equivalent_amplitude", 100, 1e-12);
    }

    /** In order, the large cycle is still open while the hot block runs. */
    @ParameterizedTest
    @CsvSource({"true, 90", "false, 100"})
    void aBlocksTemperatureReadsTheTables(boolean counted, double hotAmplitude) {
        hcf(
                        "tensile_strength: 500 MPa, fatigue_strength: {by_temperature: {20 degC: 200 MPa, 420 degC: 100 MPa}}",
                        0,
                        0,
                        "components.blade.locations.root={stress: 100 MPa, temperature: 20 degC}",
                        "assessments.vibration.mission=m",
                        "missions={m: {counted: " + counted
                                + ", blocks: [{min_factor: -1, max_factor: 1}, {min_factor: -0.9, max_factor: 0.9, temperature: 220 degC}]}}")
                .assertClose(NOMINAL + "safety_factor", 150 / hotAmplitude, 1e-12);
    }

    @Test
    void aPlateauBeginsAtItsFirstRow() {
        hcf(
                        "tensile_strength: 900 MPa, sn_curve: [{amplitude: 800 MPa, cycles: 1e3}, {amplitude: 200 MPa, cycles: 1e7}, {amplitude: 200 MPa, cycles: 1e9}]",
                        0,
                        400)
                .assertClose(NOMINAL + "life", 1e5, 1e-12);
    }

    @Test
    void aQuestionOnTheLifeLeavesACriterion() {
        hcf(STRENGTHS, 0, 250, "assessments.vibration.probability={lives: [1e5]}")
                .assertRefused("needs a target_life");
    }

    /** The worst cycle has neither the largest range nor the highest mean or peak: 260/(1 − 400/900) = 468 MPa. */
    @Test
    void thinningKeepsTheWorstCycle(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("range [MPa],mean [MPa],count\n520,400,1\n20,700,1\n");
        for (int k = 0; k < 1500; k++) {
            rows.append(600 + k / 100.0).append(",0,1000\n");
        }
        Path cycles = Files.writeString(folder.resolve("c.csv"), rows);
        hcf(
                        "tensile_strength: 900 MPa, fatigue_strength: {distribution: normal, mean: 468 MPa, sd: 8 MPa}",
                        0,
                        0,
                        "components.blade.locations.root={}",
                        "missions={m: {history: '" + cycles + "'}}",
                        "assessments.vibration.mission=m")
                .assertClose("vibration.probability.failure", 0.5, 0.05);
    }
}
