package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

class RunTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"{method: monte-carlo, samples: 300001}", "{precision: 0.3%}"})
    void theNumberOfThreadsChangesNothing(String probability) {
        String setting = "--set=assessments.growth.probability=" + probability;
        Outcome one = Outcome.of("run", Outcome.IMPELLER, "--json", "-", setting, "--threads", 1);
        one.assertClose("growth.probability.failure", 0.290177, 0.012);
        assertEquals(one, Outcome.of("run", Outcome.IMPELLER, "--json", "-", setting, "--threads", 2));
        assertEquals(one, Outcome.of("run", Outcome.IMPELLER, "--json", "-", setting, "--threads", 7));
        assertNotEquals(
                one.at("growth.probability.failure"),
                Outcome.of("run", Outcome.IMPELLER, "--json", "-", setting, "--seed", 2)
                        .at("growth.probability.failure"));
    }

    @ParameterizedTest
    @CsvSource({"0.3, accepted, 0", "0.2902, undecided, 3", "0.28, rejected, 3"})
    void theIntervalDecidesTheVerdict(double limit, String verdict, int status) {
        Outcome outcome = Outcome.run(Outcome.IMPELLER, "assessments.growth.max_failure_probability=" + limit);
        assertEquals(verdict, outcome.at("growth.verdict"));
        assertEquals(status, outcome.status());
    }

    @Test
    void withNothingRandomTheNominalLifeDecides() {
        assertNull(Outcome.run(StudyVariants.PARIS).at("growth.verdict"));
        assertEquals(
                "accepted",
                Outcome.run(StudyVariants.PARIS, "assessments.growth.target_life=732935")
                        .at("growth.verdict"));
        assertEquals(
                "rejected",
                Outcome.run(StudyVariants.PARIS, "assessments.growth.target_life=732936")
                        .at("growth.verdict"));
    }

    @Test
    void noFailureSeenIsABound() {
        Outcome outcome = Outcome.run(
                Outcome.IMPELLER, "assessments.growth.target_life=1", "assessments.growth.probability.samples=1000");
        assertNull(outcome.at("growth.probability.failure"));
        outcome.assertClose("growth.probability.interval[1]", 1 - Math.pow(0.025, 0.001), 1e-9);
    }

    @Test
    void aSpentBudgetIsReported() {
        Outcome outcome = Outcome.run(
                Outcome.IMPELLER,
                "assessments.growth.probability={method: monte-carlo, precision: 0.01%, budget: 1e5}");
        outcome.assertSays("growth.warnings", "not reached within the budget of 100,000");
        assertEquals(100_000, outcome.number("growth.probability.evaluations"));
    }

    @Test
    void resultsAreShownInTheStudysUnits() {
        Outcome outcome = Outcome.run(Outcome.IMPELLER, "units=SI");
        outcome.assertClose("growth.nominal.critical_size", 1.22982 * 25.4, 1e-5);
        assertEquals("MPa*m^0.5", outcome.at("growth.nominal.stress_intensity.unit"));
    }

    @Test
    void letterCaseChangesNothing() throws IOException {
        Path shouting = Files.writeString(
                folder.resolve("study.yaml"), Files.readString(Outcome.IMPELLER).toUpperCase(Locale.ROOT));
        assertEquals(
                Outcome.run(Outcome.IMPELLER).at("growth"),
                Outcome.run(shouting).at("GROWTH"));
    }

    @Test
    void runsOnlyTheNamedAssessment() {
        String two = "--set=assessments={a: &a {mechanism: lefm, at: disk/rim, defect: crack}, b: *a}";
        assertEquals(
                Set.of("b"),
                ((Map<?, ?>) Outcome.of("run", StudyVariants.PARIS, two, "--only", "b", "--json", "-")
                                .at(""))
                        .keySet());
    }

    @Test
    void writesJsonBesideTheSummaryButNeverOverTheStudy() throws IOException {
        Path study = Files.copy(Outcome.IMPELLER, folder.resolve("study.yaml"));
        Outcome outcome = Outcome.of("run", study, "--json", folder.resolve("result.json"));
        assertTrue(
                outcome.out().contains("6785 missions (fracture)")
                        && outcome.out().contains("95 % interval"),
                outcome.out());
        assertEquals(Outcome.run(study).out(), Files.readString(folder.resolve("result.json")));
        Outcome.of("run", study, "--json", study).assertRefused("is the input itself");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xmi", "study.yaml"})
    void aStudyThatIsConvertedIntoAnotherFolderFindsItsFiles(String name) {
        assertEquals(
                0,
                Outcome.of("convert", Outcome.ROOT.resolve("examples/bladed-disc.yaml"), folder.resolve(name))
                        .status());
        assertEquals(0, Outcome.of("check", folder.resolve(name)).status());
    }

    @Test
    void aStudyRunsTheSameFromXmi() {
        Path xmi = folder.resolve("study.xmi");
        assertEquals(0, Outcome.of("convert", Outcome.IMPELLER, xmi).status());
        assertEquals(
                Outcome.run(Outcome.IMPELLER).at("growth"), Outcome.run(xmi).at("growth"));
    }
}
