package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The forms of a value. The study's life is ln(10)/(π·C·σ²) = 732,936, and its K is 0.0560499·σ. */
class ValuesTest {
    private static final double LIFE = 732_935.6;
    private static final String STRESS = "components.disk.locations.rim.stress=";
    private static final String TEMPERATURE = "components.disk.locations.rim.temperature=";
    private static final String TABLE =
            "materials.alloy.crack_growth.coefficient={by_temperature: {20 degC: 1e-10, 220 degC: 1e-8}";
    private static final String SAMPLES = "assessments.growth.probability={method: monte-carlo, samples: 4e5}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{distribution: normal, mean: 0.1 GPa, cv: 5%, min: 99 MPa} | 100",
                "{distribution: lognormal, median: 100 MPa, sd_ln: 0.5} | 100",
                "{distribution: normal, mean: 50 MPa, sd: 1 MPa, min: 3 MPa, max: 4 MPa} | 3.978281",
                "{distribution: weibull, shape: 2, scale: 100 MPa, shift: 10 MPa} | 98.62269",
                "{distribution: triangular, min: 0 MPa, mode: 30 MPa, max: 90 MPa} | 40",
                "{distribution: empirical, values: [10 MPa, 20 MPa, 90 MPa]} | 40"
            })
    void theNominalRunTakesTheStatedCentreOrElseTheTrueMean(String stress, double nominal) {
        Outcome.run(
                        StudyVariants.PARIS,
                        STRESS + stress,
                        "assessments.growth.probability={method: monte-carlo, samples: 1000}")
                .assertClose("growth.nominal.stress_intensity", 0.05604991 * nominal, 1e-6);
    }

    @Test
    void aParisCoefficientIsInterpolatedInItsLogarithm() {
        Outcome.run(StudyVariants.PARIS, TABLE + "}", TEMPERATURE + "248 degF")
                .assertClose("growth.nominal.life", LIFE / 10, 1e-6);
    }

    @Test
    void theSpreadOfATemperatureIsADifference() {
        // 18 degF is 10 K, and 10 K shortens the life by 10^0.1, so this target lies one standard deviation out.
        Outcome.run(
                        StudyVariants.PARIS,
                        TABLE + "}",
                        TEMPERATURE + "{distribution: normal, mean: 248 degF, sd: 18 degF}",
                        SAMPLES,
                        "assessments.growth.target_life=" + LIFE / Math.pow(10, 1.1))
                .assertClose("growth.probability.failure", 0.158655, 0.015);
    }

    @Test
    void scatterMultipliesATable() {
        Outcome.run(
                        StudyVariants.PARIS,
                        TABLE + ", scatter: {distribution: uniform, min: 0.5, max: 1.5}}",
                        TEMPERATURE + "68 degF",
                        SAMPLES,
                        "assessments.growth.target_life=" + LIFE / 1.3)
                .assertClose("growth.probability.failure", 0.2, 0.015);
    }

    @Test
    void aTableIsNeverExtrapolatedInSilence() {
        Outcome.run(StudyVariants.PARIS, TABLE + "}", TEMPERATURE + "300 degC")
                .assertRefused("the table covers 20 degC to 220 degC");
        Outcome.run(StudyVariants.PARIS, TABLE + "}").assertRefused("'temperature' is missing");
        Outcome.run(
                        StudyVariants.PARIS,
                        TABLE + "}",
                        TEMPERATURE + "{distribution: uniform, min: 130 degC, max: 230 degC}",
                        SAMPLES)
                .assertSays("growth.warnings", "samples: The temperature is outside the table");
    }

    @Test
    void aVariableIsOneDrawWhereverItStands() {
        // With one draw for both, the crack is always at its final size. Two draws would fail half the time.
        Outcome.run(
                        StudyVariants.PARIS,
                        "variables={a: {distribution: uniform, min: 1 mm, max: 2 mm}}",
                        "defects.crack.depth=$a",
                        "assessments.growth.final_size=$a",
                        SAMPLES)
                .assertClose("growth.probability.failure", 1, 0);
    }

    @Test
    void anImpossibleDrawIsAFailure() {
        Outcome outcome = Outcome.run(
                StudyVariants.PARIS,
                "materials.alloy.crack_growth.coefficient={distribution: normal, mean: 1e-10, cv: 1}",
                SAMPLES);
        outcome.assertClose("growth.probability.failure", 0.158655, 0.015);
        outcome.assertSays("growth.warnings", "is impossible");
    }

    @Test
    void empiricalValuesComeFromAFileBesideTheStudy(@TempDir Path folder) throws IOException {
        Path study = Files.copy(StudyVariants.PARIS, folder.resolve("study.yaml"));
        Files.writeString(folder.resolve("stress.csv"), "\ufeffstress [MPa]\r\n90\r\n110\r\n");
        String setting = STRESS + "{distribution: empirical, file: stress.csv}";
        Outcome outcome = Outcome.run(study, setting, SAMPLES);
        outcome.assertClose("growth.nominal.life", LIFE, 1e-6);
        assertEquals(true, outcome.out().contains("\"stress.csv\": \""));
        Files.writeString(folder.resolve("stress.csv"), "stress [MPa]\n90\nn/a\n");
        Outcome.run(study, setting).assertRefused("stress.csv:3: column 1 'stress [MPa]': 'n/a' is not a number");
    }

    /** The mean of the file is 210 MPa. */
    @Test
    void aVariableTakesItsUnitFromItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("peaks.csv"), "peak [MPa]\n200\n220\n");
        String variable = "variables={peak: {distribution: empirical, file: '" + file + "'}}";
        CrackStudy.run(CrackStudy.FACTOR, "stress: $peak", variable)
                .assertClose(CrackStudy.INTENSITY, 1.12 * 210 * Math.sqrt(Math.PI / 1000), 1e-9);
        Outcome missing = CrackStudy.run(CrackStudy.FACTOR, "stress: $peak", variable.replace("peaks", "none"));
        missing.assertRefused("none.csv");
        assertEquals(1, missing.err().lines().count(), missing.err());
    }
}
