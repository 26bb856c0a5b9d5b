package org.perdure.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Progress;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The study's life is ln(10 mm/a)/(π·C·σ²), which is 732,935.6 as written. */
class SolveAndSweepTest {
    private static final String STRESS = "components.disk.locations.rim.stress";

    private static Outcome solve(String path, String bracket) {
        return Outcome.run(
                StudyVariants.PARIS,
                "assessments.growth.target_life=366467.8",
                "assessments.growth.solve={for: " + path + ", between: [" + bracket + "]}");
    }

    /** At half the life the crack ends at √10 mm, where K is 9.96724. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                STRESS + " | 0 ksi, 1 GPa | 141.42136 | MPa | below",
                "materials.alloy.fracture_toughness | 200 MPa√m, 1 MPa√m | 9.96724 | MPa*m^0.5 | above",
                "materials.alloy.crack_growth.coefficient | 1e-19, 1e-3 | 2e-10 | '' | below",
                "assessments.growth.target_life | 1, 1e9 | 732935.6 | missions | below"
            })
    void solvesForAnyInput(String path, String bracket, double expected, String unit, String side) {
        Outcome outcome = solve(path, bracket);
        outcome.assertClose("growth.solution", expected, 1e-6);
        assertEquals(unit, outcome.at("growth.solution.unit"));
        assertEquals(side, outcome.at("growth.solution.safe_side"));
    }

    @Test
    void noRootIsAnErrorThatKeepsTheRestOfTheResult() {
        Outcome outcome = solve(STRESS, "1 MPa, 2 MPa");
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains("meets the criterion all the way from 1 MPa to 2 MPa"), outcome.err());
        assertTrue(outcome.out().contains("\"solution\": null") && outcome.out().contains("732935.5"), outcome.out());
        Outcome random = Outcome.run(
                Outcome.IMPELLER,
                "assessments.growth.max_failure_probability=1e-3",
                "assessments.growth.solve={for: assessments.growth.target_life, between: [4000, 5000]}");
        assertTrue(random.err().contains("does not cross 0.001"), random.err());
    }

    /** The margin fails within 20 of x = 500 ± 10, and again above 2000. */
    @Test
    void aResonanceInsideTheBracketIsNotPassedOver() {
        String variables = "variables={x: {distribution: normal, mean: 500, sd: 10}, w: 300}";
        String check =
                "assessments.check={mechanism: limit-state, formula: 'min(abs(x - w) - 20, 2000 - w)', solve: {for: variables.w, between: [300, 3000]}";
        Outcome nominal = Outcome.run(Outcome.study("two-tails"), variables, check + "}");
        nominal.assertClose("check.solution", 480, 1e-9);
        nominal.assertSays("check.warnings", "also just met at 520, 2000");
        Outcome random = Outcome.run(Outcome.study("two-tails"), variables, check + ", max_failure_probability: 1e-3}");
        random.assertClose("check.solution", 480 - 30.9023, 1e-3);
        random.assertSays("check.warnings", "several solutions");
    }

    @Test
    void aBadQuestionIsRefusedBeforeTheRun() {
        solve("defects.crak.depth", "1 mm, 2 mm").assertRefused("did you mean 'crack'?");
        solve("defects.crack.depth", "1 MPa, 2 MPa").assertRefused("a length is needed");
        solve("defects.crack.depth", "0 mm, 2 mm").assertRefused("must be above 0 mm");
        solve("defects.crack.depth", "1 mm").assertRefused("two values that bracket it");
    }

    @Test
    void sweepsTwoInputsToCsvAndJson(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("sweep.csv");
        Outcome outcome = Outcome.of(
                "sweep",
                StudyVariants.PARIS,
                "--vary",
                STRESS + "=100..300 MPa:3",
                "--vary",
                "defects.crack.depth=0.01 mm..1 mm:3:log",
                "--csv",
                csv,
                "--json",
                "-");
        List<String> lines = Files.readAllLines(csv);
        assertEquals(
                "assessment," + STRESS
                        + " [MPa],defects.crack.depth [mm],stress_intensity [MPa*m^0.5],critical_size [mm],life [missions],warnings",
                lines.get(0));
        assertEquals(10, lines.size());
        assertTrue(lines.get(5).startsWith("growth,200,0.1,"), lines.get(5));
        assertEquals(732_935.6 / 2, Double.parseDouble(lines.get(5).split(",")[5]), 0.1);
        assertEquals(List.of("200 MPa", "0.1 mm"), outcome.atTop("points[4].values"));
        assertEquals(732_935.6 / 2, (Double) outcome.atTop("points[4].assessments.growth.nominal.life.value"), 0.1);
    }

    @Test
    void theTableShowsProbabilitiesAndWarnings() {
        Outcome outcome =
                Outcome.of("sweep", Outcome.IMPELLER, "--vary", "materials.steel.yield_strength=40 ksi, 115 ksi");
        assertTrue(
                outcome.out().contains("failure_high")
                        && outcome.out().contains("0.29")
                        && outcome.out().contains("(1) Invalid (near-yield): In "),
                outcome.out());
    }

    @Test
    void aNameStaysTextInASpreadsheet() {
        String csv = Outcome.of(
                        "sweep",
                        StudyVariants.PARIS,
                        "--set",
                        "assessments={'=1+1, \"x\"': {mechanism: lefm, at: disk/rim, defect: crack}}",
                        "--vary",
                        STRESS + "=-5 MPa",
                        "--csv",
                        "-")
                .out();
        assertTrue(csv.contains("\r\n\"'=1+1, \"\"x\"\"\",-5,"), csv);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 mm,-1 mm | in the sweep at defects.crack.depth=-1 mm",
                "1,5 mm | could be one number",
                ", | is missing",
                "1 mm..2 MPa | same dimension",
                "0..1 mm:3:log | above zero",
                "1..2 mm:99999 | count must be",
                "1..2 mm:x | write a range"
            })
    void refusesABadSweep(String values, String cause) {
        Outcome.of("sweep", StudyVariants.PARIS, "--vary", "defects.crack.depth=" + values)
                .assertRefused(cause);
    }

    @Test
    void aRootAtZeroIsZero() {
        Outcome outcome = Outcome.run(
                Outcome.study("two-tails"),
                "variables={x: 1}",
                "assessments.check={mechanism: limit-state, formula: x, solve: {for: variables.x, between: [-0.7, 1.1]}}");
        assertEquals(0, outcome.number("check.solution"));
    }

    /** |X| > 4 has the probability 0.05 where the standard deviation is 4/1.959964. */
    @Test
    void solvesForAStandardDeviation() {
        Outcome.run(
                        Outcome.study("two-tails"),
                        "assessments.check.max_failure_probability=0.05",
                        "assessments.check.solve={for: variables.x1.sd, between: [0.5, 5]}")
                .assertClose("check.solution", 2.040854, 0.02);
    }

    @Test
    void aListSharesItsLastUnit() {
        String path = "defects.crack.depth=";
        assertEquals(
                Outcome.of("sweep", StudyVariants.PARIS, "--vary", path + "1 mm,2 mm,5 mm")
                        .out(),
                Outcome.of("sweep", StudyVariants.PARIS, "--vary", path + "1,2,5 mm")
                        .out());
    }

    /** The study as written fails for certain, which takes no time; the search has a precision that it never reaches. */
    @Test
    void aSearchReportsNoEstimateOfItsTrialValues() {
        List<Progress> reports = new CopyOnWriteArrayList<>();
        AtomicReference<Job> job = new AtomicReference<>();
        job.set(new Job(2, progress -> {
            reports.add(progress);
            job.get().cancel();
        }));
        CheckedStudy study = CheckedStudy.of(
                StudyResource.open(
                        Outcome.IMPELLER,
                        List.of(
                                "assessments.growth.target_life=1e12",
                                "assessments.growth.probability={precision: 0.001%}",
                                "assessments.growth.max_failure_probability=0.1",
                                "assessments.growth.solve={for: assessments.growth.target_life, between: [100, 10000]}")),
                Catalogue.installed());

        study.run(StudyVariants.jobService(), job.get(), started -> {});

        assertNull(reports.get(0).failure());
    }

    /** The creep data end at 1000 degF, and 25 K beyond that is 1045 degF. */
    @Test
    void aSweepSaysEachWarningOnceAndHasTheTargetsUnit() {
        Outcome outcome = Outcome.of(
                "sweep",
                Outcome.ROOT.resolve("examples/hot-casing.yaml"),
                "--set=assessments.rupture={mechanism: creep, at: casing/wall, target_life: 5 years, probability: {method: monte-carlo, samples: 2000}}",
                "--set=components.casing.locations.wall.thickness=1 mm",
                "--vary=components.casing.locations.wall.temperature.mean=1000,1042,1048 degF");
        String text = outcome.out().replaceAll("\\s+", " ");
        assertEquals(2, text.split("outside the creep data").length, text);
        assertEquals(2, text.split("\\(all\\) Note \\(unread-key\\): \\S+thickness has no effect").length, text);
        assertTrue(
                text.matches(
                        ".* 347520 39\\.644 [^(]* 1042 .*\\(1\\) 1048 .*\\(1\\) .*Caution \\(creep-temperature\\): In up to 8\\d.*"),
                text);
    }
}
