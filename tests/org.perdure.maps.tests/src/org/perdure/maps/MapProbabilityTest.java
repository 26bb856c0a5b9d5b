package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** With one normal factor on the stress, a node fails where that factor passes a known value. */
class MapProbabilityTest {
    private static final double LIFE = 5000;
    private static final NormalDistribution FACTOR = new NormalDistribution(1, 0.1);
    private MapStudy study;

    @BeforeEach
    void choose(@TempDir Path folder) {
        study = MapStudy.in(folder);
    }

    private MapStudy nodes(int count, double least, double most) throws IOException {
        return study.table("sxx,syy,szz,sxy,syz,sxz\n"
                        + IntStream.range(0, count)
                                .mapToObj(k -> least + (most - least) * k / (count - 1) + ",0,0,0,0,0\n")
                                .collect(Collectors.joining()))
                .with(RESULTS + "scatter={distribution: normal, mean: 1, cv: 0.1}", MAP + "target_life=" + LIFE);
    }

    private static double exact(double stress) {
        double failing = new BrentSolver(1e-9).solve(100, each -> MapStudy.life(each, 1) - LIFE, 100, 1000);
        return FACTOR.cumulativeProbability(2 - failing / stress);
    }

    /** The root mean square of the errors, in their stated standard deviations. */
    private static double spread(List<MapStudy.Row> rows, ToDoubleFunction<MapStudy.Row> exact) {
        return Math.sqrt(rows.stream()
                .mapToDouble(row -> Math.pow(
                        Math.log(row.number("failure") / exact.applyAsDouble(row)) / row.number("failure_precision"),
                        2))
                .average()
                .orElseThrow());
    }

    @Test
    void everyNodeAboveTheFloorHasItsPrecision() throws IOException {
        Map<Boolean, List<MapStudy.Row>> below = nodes(600, 220, 450).rows().stream()
                .collect(Collectors.partitioningBy(row -> row.number("below_floor") > 0));
        assertTrue(below.get(true).size() > 100 && below.get(false).size() > 300);
        below.get(true).forEach(row -> assertTrue(exact(row.number("normal_stress")) < 1.2e-9, row.toString()));
        below.get(false).forEach(row -> assertTrue(row.number("failure_precision") <= 0.1, row.toString()));
        assertEquals(1, spread(below.get(false), row -> exact(row.number("normal_stress"))), 0.15);
    }

    /** Node 2 has more stress, but of a kind that does not scatter. */
    @Test
    void aNodeWithAShorterLifeThanTheLikeliestToFailIsNamed() throws IOException {
        Outcome outcome = nodes(2, 0, 0)
                .table("""
                        node,step,sxx,syy,szz,sxy,syz,sxz
                        1,1,350,0,0,0,0,0
                        2,1,10,0,0,0,0,0
                        1,2,0,0,0,0,0,0
                        2,2,360,0,0,0,0,0
                        """)
                .with(RESULTS + "stress=1", RESULTS + "thermal_stress=2")
                .run();
        outcome.assertClose("map.nominal.life", MapStudy.life(350, 1), 1e-3);
        outcome.assertSays(
                "map.diagnostics", "Nominally node 2 is worse, with a life of " + (int) (MapStudy.life(370, 1) / 100));
    }

    /** A node that has lasted has a factor below the one that would have broken it by then. */
    @Test
    void eachNodeOfAUsedPartHasSurvived() throws IOException {
        double broken = new BrentSolver(1e-9).solve(100, each -> MapStudy.life(each, 1) - 4000, 100, 1000);
        for (MapStudy.Row row : nodes(4, 400, 520).with(MAP + "age=4000").rows()) {
            double stress = row.number("normal_stress");
            double lasted = FACTOR.cumulativeProbability(broken / stress);
            row.assertClose("failure", (exact(stress) - (1 - lasted)) / lasted, 0.3);
        }
    }

    /** An inspection that is sure to find 2 mm has found nothing, so the factor is below the one that grows the crack so far. */
    @Test
    void aRecordOfNothingCountsAtEachNode() throws IOException {
        double seen = new BrentSolver(1e-9)
                .solve(100, each -> MapStudy.life(each, 1) - MapStudy.life(each, 2) - 2000, 100, 1000);
        for (MapStudy.Row row : nodes(4, 400, 520)
                .with("inspections={scan: {at: [2000], detection: 2 mm, found: nothing}}", MAP + "inspections=[scan]")
                .rows()) {
            double stress = row.number("normal_stress");
            double unseen = FACTOR.cumulativeProbability(seen / stress);
            row.assertClose("failure", (exact(stress) - (1 - unseen)) / unseen, 0.3);
        }
    }

    @Test
    void theThreadsDoNotChangeAMap() throws IOException {
        MapStudy map = nodes(300, 250, 400);
        map.run("--threads=1");
        String alone = Files.readString(study.folder().resolve("map.csv"));
        map.run("--threads=7");
        assertEquals(alone, Files.readString(study.folder().resolve("map.csv")));
    }

    @Test
    void theVerdictIsThatOfTheWorstNode() throws IOException {
        MapStudy map = nodes(20, 250, 350);
        assertEquals(
                "accepted",
                map.with(MAP + "max_failure_probability=" + 2 * exact(350))
                        .run()
                        .at("map.verdict"));
        assertEquals(
                "rejected",
                map.with(MAP + "max_failure_probability=" + exact(350) / 2)
                        .run()
                        .at("map.verdict"));
    }

    /** Fracture at break-out is a second region, which overlaps that of fatigue. The reference is the location's own search. */
    @Test
    void aRegionBehindTheFirstIsFound() throws IOException {
        MapStudy map = nodes(80, 330, 330)
                .with(
                        "components.part.every_node={thickness: 100 mm}",
                        "materials.steel.fracture_toughness={distribution: normal, mean: 85 MPa*m^0.5, cv: 0.1}",
                        "materials.steel.crack_growth.coefficient={distribution: lognormal, median: 2e-11, sd_log10: 0.08}",
                        "defects.crack={shape: embedded, half_height: {distribution: lognormal, median: 0.6 mm, sd_ln: 0.2}, aspect_ratio: 0.4, distance: 2 mm}");
        double alone = map.with(
                        "components.part.locations={spot: {stress: {distribution: normal, mean: 330 MPa, cv: 0.1}, thickness: 100 mm}}",
                        MAP + "at=part/spot",
                        MAP + "probability={precision: 0.5%}")
                .run()
                .number("map.probability.failure");
        assertEquals(
                alone,
                map.rows().stream()
                        .mapToDouble(row -> row.number("failure"))
                        .average()
                        .orElseThrow(),
                0.05 * alone);
    }

    @ParameterizedTest
    @CsvSource({"nominal, 1, 0.002", "partial-factors, 1.2, 0.002", "probability, 1.3719, 0.04"})
    void thePermissibleDepthIsFoundAtEveryNode(String basis, double factor, double tolerance) throws IOException {
        // 1.3719 is the factor's quantile at 1e-4.
        MapStudy map = nodes(6, 220, 400)
                .with(
                        MAP + "max_failure_probability=1e-4",
                        MAP + "partial_factors={high: [{input: components.part.results.scatter, multiply_by: 1.2}]}",
                        MAP + "solve={for: defects.crack.depth, between: [0.1 mm, 20 mm], by: " + basis + "}");
        map.rows()
                .forEach(row -> row.assertClose(
                        "solution", MapStudy.permissible(factor * row.number("normal_stress"), LIFE), tolerance));
        map.run().assertClose("map.solution", MapStudy.permissible(factor * 400, LIFE), tolerance);
    }
}
