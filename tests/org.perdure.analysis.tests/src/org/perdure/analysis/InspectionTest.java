package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/**
 * Only the initial depth is random. The probabilities are by quadrature over it, of the chances to miss the crack before
 * it breaks, with Paris's closed form.
 */
class InspectionTest {

    private static final String SCAN = """
            inspections:
              scan: {every: 5000, detection: {distribution: lognormal, median: 2 mm, sd_ln: 0.4}}
            """;
    private static final String LOGNORMAL = "detection: {distribution: lognormal, median: 2 mm, sd_ln: 0.4}";
    private static final String FAILURE = "growth.probability.failure";
    /** Twice the half width of the default 95 % interval. */
    private static final double SAMPLED = 0.08;

    private Path study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        study = Files.writeString(
                folder.resolve("study.yaml"),
                StudyVariants.INSPECTED.replace("target_life", "inspections: [scan], target_life") + SCAN);
        Files.writeString(folder.resolve("detection.csv"), "depth [mm],probability\n1,0.2\n3,0.8\n5,0.95\n");
    }

    /** One that comes after the target earns nothing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at: [10000, 5000]                     | 8.28085e-5
            at: [10000, 25000]                    | 3.45744e-4
            every: 4000, first: 1000, until: 9000 | 7.07289e-5
            """)
    void aPartFailsOnlyIfEveryInspectionMissesItsCrack(String when, double failure) {
        Outcome outcome = Outcome.run(study, "inspections.scan={" + when + ", " + LOGNORMAL + "}");
        outcome.assertClose(FAILURE, failure, SAMPLED);
        outcome.assertClose("growth.probability.without_inspections.failure", 8.02558e-3, SAMPLED);
    }

    /** With a/c = 0.5 the area is πa², so the last row is the study's own detection by depth. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 mm                                                        | 5.44621e-7
            detection.csv                                               | 2.23070e-5
            {a50: 2 mm, a90: 3.33932 mm}                                | 9.43436e-7
            {a50: 12.5664 mm^2, a90: 35.0322 mm^2}                      | 9.43436e-7
            {distribution: lognormal, median: 12.5664 mm^2, sd_ln: 0.8} | 9.43436e-7
            """)
    void theDetectionHasSeveralForms(String detection, double failure) {
        Outcome.run(study, "inspections.scan.detection=" + detection, "defects.crack.aspect_ratio=0.5")
                .assertClose(FAILURE, failure, SAMPLED);
    }

    @Test
    void plainMonteCarloCountsAnInspectionBeforeService() {
        Outcome.run(
                        study,
                        "inspections.scan={at: [0], " + LOGNORMAL + "}",
                        "assessments.growth.probability={method: monte-carlo, samples: 500000}")
                .assertClose(FAILURE, 4.17551e-3, SAMPLED);
    }

    /** The depths are Paris's. Nothing is found below the first row, and the last row holds beyond it. */
    @Test
    void theTableFollowsTheNominalCrack() {
        Outcome outcome = Outcome.run(
                study,
                "inspections.scan.detection=[{depth: 0.6 mm, probability: 0.2}, {depth: 0.8 mm, probability: 0.9}]",
                "assessments.growth.probability={method: monte-carlo, samples: 1000}");
        assertEquals(3, ((List<?>) outcome.at("growth.tables.inspections")).size());
        double[] chances = {0, 0.2 + 3.5 * (depthAfter(10000) - 0.6), 0.9};
        for (int k = 0; k < chances.length; k++) {
            String row = "growth.tables.inspections[" + k + "].";
            outcome.assertClose(row + "life", 5000 * (k + 1), 1e-12);
            outcome.assertClose(row + "depth", depthAfter(5000 * (k + 1)), 1e-5);
            outcome.assertClose(row + "detection", chances[k], 1e-5);
        }
    }

    private static double depthAfter(int missions) {
        double rate = 1e-11 * Math.pow(300 * Math.sqrt(Math.PI), 3);
        return 1000 / Math.pow(1 / Math.sqrt(0.5e-3) - missions * rate / 2, 2);
    }

    /** This crack breaks after 17,159 missions. */
    @Test
    void anInspectionAfterTheFailureEarnsNothing() {
        Outcome.run(study, "defects.crack.depth=2 mm", "inspections.scan={at: [18000], " + LOGNORMAL + "}")
                .assertClose(FAILURE, 1, 1e-12);
    }

    /** The root of the quadrature. */
    @Test
    void solvesForTheLongestInterval() {
        Outcome outcome = Outcome.run(
                study,
                "assessments.growth.max_failure_probability=1e-4",
                "assessments.growth.solve={for: inspections.scan.every, between: [4000, 19000]}");
        outcome.assertClose("growth.solution", 8861, 0.015);
        assertEquals("below", outcome.at("growth.solution.safe_side"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            detection: 2 mm                                      | say when
            at: [10], every: 5000, detection: 2 mm               | not both
            at: [5, 5], detection: 2 mm                          | in the list twice
            every: 1, detection: 2 mm                            | more than 1000 inspections
            at: [5], detection: 4 mm^2                           | detects by area, but this crack has none
            at: [5], detection: [{depth: 2 mm, probability: 90}] | did you mean 90%
            """)
    void refusesABadInspection(String inspection, String words) {
        Outcome.run(study, "inspections.scan={" + inspection + "}").assertRefused(words);
    }

    /** By quadrature the risk passes 0.1 between 14,500 and 16,000, falls below it again, and passes it anew near 21,900. */
    @Test
    void theLongestIntervalLiesBelowTheFirstPeak() {
        Outcome.run(
                        study,
                        "defects.crack.depth.sd_ln=0.1",
                        "assessments.growth.target_life=50000",
                        "assessments.growth.max_failure_probability=0.1",
                        "assessments.growth.solve={for: inspections.scan.every, between: [5000, 45000]}")
                .assertClose("growth.solution", 15250, 0.05);
    }

    /** Of all cracks, 1 − Φ(ln(11.17032/2)/0.8) would break at once, and half of those are found. */
    @Test
    void anInspectionBeforeServiceFindsCracksThatWouldBreakAtOnce() {
        Outcome.run(
                        study,
                        "defects.crack.depth={distribution: lognormal, median: 2 mm, sd_ln: 0.8}",
                        "assessments.growth.target_life=0.001",
                        "inspections.scan={at: [0], detection: [{depth: 1 mm, probability: 0.5}]}")
                .assertClose(FAILURE, 0.015772 / 2, SAMPLED);
    }

    @Test
    void warnsOfAnInspectionThatNoAssessmentNames() throws IOException {
        Outcome.run(Files.writeString(study, StudyVariants.INSPECTED + SCAN))
                .assertSays("growth.warnings", "add it to the assessment's inspections");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a50: 2 mm | 'a90' is missing",
                "a50: 2 mm, a90: 1 mm | a greater a90",
                "a50: 2 mm, a90: 9 mm^2 | is an area",
                "a50: 2 mm, a95: 3 mm | a90"
            })
    void theTwoSizesOfADetectionMustFit(String sizes, String cause) {
        Outcome.run(study, "inspections.scan.detection={" + sizes + "}").assertRefused(cause);
    }

    @Test
    void aLifeComesBackInTheUnitOfItsTarget() {
        String summary = Outcome.of(
                        "run",
                        study,
                        "--set=missions={flight: {duration: 8.766 h}}",
                        "--set=assessments.growth.mechanism=lefm",
                        "--set=assessments.growth.mission=flight",
                        "--set=assessments.growth.target_life=20 years")
                .out()
                .replaceAll("\\s+", " ");
        // A thousand missions make a year.
        assertTrue(summary.contains("20000 missions (20 years)"), summary);
        assertTrue(
                summary.contains("or " + String.format(Locale.ROOT, "%.3f", MapStudy.life(300, 0.5) / 1000) + " years"),
                summary);
    }
}
