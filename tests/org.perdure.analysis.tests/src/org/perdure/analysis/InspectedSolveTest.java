package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/**
 * With inspections the risk has peaks that no nominal result shows. The exact values are by quadrature over the lognormal
 * coefficient, of Paris's closed form times the chance that every inspection misses.
 */
class InspectedSolveTest {
    private static Outcome solve(String times, String question, String... settings) {
        return CrackStudy.run(
                "shape: factor, geometry_factor: 1, depth: 0.5 mm",
                "stress: 400 MPa",
                Stream.concat(
                                Stream.of(
                                        "variables={interval: 2500}",
                                        "materials.steel.fracture_toughness=80 MPa*m^0.5",
                                        "materials.steel.crack_growth.coefficient={distribution: lognormal, median: 1e-11, sd_log10: 0.1}",
                                        "inspections={scan: {" + times
                                                + ", detection: {distribution: lognormal, median: 2 mm, sd_ln: 0.3}}}",
                                        "assessments.growth={mechanism: lefm, at: web/face, defect: crack, inspections: [scan], target_life: 15000,"
                                                + " max_failure_probability: 0.01, probability: {precision: 1.5%}, solve: {"
                                                + question + "}}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Both ends are safe: the small crack lasts, and the large one is found. */
    @Test
    void aCrackMayBeTooLargeToLastAndTooSmallToBeFound() {
        Outcome outcome = solve("at: [0]", "for: defects.crack.depth, between: [0.2 mm, 10 mm]");
        outcome.assertClose("growth.solution", 0.336, 0.01);
        assertEquals("below", outcome.at("growth.solution.safe_side"));
    }

    /** All from 0.34 mm on are found, so only the last 1.2 % below that size are too likely to fail. */
    @Test
    void aPeakBetweenTwoStepsOfTheScanIsFound() {
        solve("at: [0]", "for: defects.crack.depth, between: [0.2 mm, 10 mm]", "inspections.scan.detection=0.34 mm")
                .assertClose("growth.solution", 0.336, 0.01);
    }

    /** The first node's band of failure ends where cracks are found. The narrowest lies between two steps of the scan. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {distribution: lognormal, median: 2 mm, sd_ln: 0.3} | false
            0.45 mm                                             | false
            0.34 mm                                             | true
            """)
    void aMapGivesTheLowestEdgeOfAnyBand(String detection, boolean missed, @TempDir Path folder) throws IOException {
        Outcome outcome = MapStudy.in(folder)
                .table("node,sxx,syy,sxy\n1,400,0,0\n2,300,0,0\n")
                .with(
                        "materials.steel.fracture_toughness=80 MPa*m^0.5",
                        "materials.steel.crack_growth.coefficient={distribution: lognormal, median: 1e-11, sd_log10: 0.1}",
                        "inspections={scan: {at: [0], reach: volume, detection: " + detection + "}}",
                        "assessments.map={mechanism: lefm, at: part/*, defect: crack, inspections: [scan], target_life: 15000,"
                                + " max_failure_probability: 0.01, solve: {for: defects.crack.depth, between: [0.2 mm, 10 mm]}}")
                .run();
        outcome.assertClose("map.solution", 0.336, 0.01);
        assertEquals("below", outcome.at("map.solution.safe_side"));
        assertEquals(missed, outcome.at("map.warnings").toString().contains("a closer search"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            every: $interval          | $interval              | 2500, 12000 | 0.01  | 4778
            every: 2500               | inspections.scan.every | 1000, 15000 | 0.01  | 4778
            every: 2500, until: 22000 | inspections.scan.every | 1000, 15000 | 0.012 | 4897
            """)
    void theFirstPeakSetsTheInterval(String times, String input, String bracket, double limit, double exact) {
        Outcome outcome = solve(
                times,
                "for: " + input + ", between: [" + bracket + "]",
                "assessments.growth.max_failure_probability=" + limit);
        outcome.assertClose("growth.solution", exact, 0.015);
        assertTrue(outcome.number("growth.solution.interval[0]") < outcome.number("growth.solution.interval[1]"));
    }
}
