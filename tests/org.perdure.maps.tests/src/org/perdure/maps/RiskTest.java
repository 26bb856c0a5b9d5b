package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** A population of 0.01/t above 1 mm that falls as the inverse square, so that the count above a depth is known. */
class RiskTest {
    private static final double LIFE = 10_000;
    private static final String POPULATION =
            "population: [{depth: 0.1 mm, anomalies: 1 1/t}, {depth: 10 mm, anomalies: 1e-4 1/t}]";
    private static final double TONNES = 0.008;
    private MapStudy study;

    @BeforeEach
    void choose(@TempDir Path folder) {
        study = MapStudy.in(folder)
                .with(
                        "defects.crack={shape: factor, geometry_factor: 1, " + POPULATION + "}",
                        MAP + "target_life=" + LIFE,
                        MAP + "probability={precision: 1%}");
    }

    private static double failing(double stress, double life) {
        return 0.01 / Math.pow(MapStudy.permissible(stress, life), 2);
    }

    private void cube(int divisions, double slope) throws IOException {
        Block.of(100, 100, 100, divisions).write(study.model(), 0, point ->
                new double[] {0, 0, 400 - slope * point[0], 0, 0, 0});
    }

    private static double over(double from, double to) {
        return new SimpsonIntegrator().integrate(10_000, x -> TONNES / 100 * failing(400 - 2 * x, LIFE), from, to);
    }

    @Test
    void theRiskIsTheIntegralOverTheVolume() throws IOException {
        cube(1, 2);
        Outcome outcome =
                study.with(RESULTS + "regions={hot: {x: [0 mm, 20 mm]}}").run();
        outcome.assertClose("map.risk.failure", over(0, 100), 0.035);
        outcome.assertClose("map.risk.regions.hot", over(0, 20) / over(0, 100), 0.035);
        outcome.assertClose("map.risk.volume", 1e6, 1e-6);
    }

    @Test
    void copiesMakeTheWholePart() throws IOException {
        cube(1, 0);
        MapStudy cut = study.with(RESULTS + "cut_planes=[{x: 0 mm}]");
        cut.run().assertRefused("'copies' is missing");
        cut.with(RESULTS + "copies=3").run().assertClose("map.risk.failure", 3 * TONNES * failing(400, LIFE), 0.035);
    }

    /** An inspection that finds every crack leaves only those that fail before it. */
    @Test
    void anInspectionRemovesWhatItFinds() throws IOException {
        cube(1, 0);
        Outcome outcome = study.with(
                        "inspections={scan: {at: [6000], reach: volume, detection: 1 um}}", MAP + "inspections=[scan]")
                .run();
        outcome.assertClose("map.risk.failure", TONNES * failing(400, 6000), 0.035);
        outcome.assertClose("map.risk.without_inspections.failure", TONNES * failing(400, LIFE), 0.035);
    }

    /** The anomalies that would have failed by now are not there, and a record of nothing leaves the share that it misses. */
    @Test
    void aUsedPartHoldsOnlyWhatItHasSurvived() throws IOException {
        cube(1, 0);
        double toCome = TONNES * (failing(400, LIFE) - failing(400, 6000));
        study.with(MAP + "age=6000").run().assertClose("map.risk.failure", toCome, 0.035);
        study.with(
                        "inspections={scan: {at: [6000], reach: volume, detection: 1 um, hidden_share: 10%, found: nothing}}",
                        MAP + "inspections=[scan]")
                .run()
                .assertClose("map.risk.failure", 0.1 * toCome, 0.035);
    }

    @Test
    void theSurfaceLayerCountsAlikeOnAnyMesh() throws IOException {
        MapStudy auto = study.with("defects.crack={shape: auto, aspect_ratio: 1, " + POPULATION + "}");
        cube(1, 2);
        double coarse = auto.run().number("map.risk.failure");
        cube(7, 2);
        auto.run().assertClose("map.risk.failure", coarse, 0.05);
    }

    @Test
    void aCurveThatRisesIsRefused() throws IOException {
        cube(1, 0);
        study.with("defects.crack.population=[{depth: 1 mm, anomalies: 1 1/t}, {depth: 2 mm, anomalies: 2 1/t}]")
                .run()
                .assertRefused("the number rises at 2 mm");
    }

    /** Most of this risk comes from small anomalies under a rare stress. The exact value is by quadrature over that stress. */
    @Test
    void theIntervalHoldsWhereScatterDrivesTheRisk() throws IOException {
        cube(1, 0);
        double allAnomalies = 1e4;
        double exact = new SimpsonIntegrator()
                .integrate(
                        100_000,
                        z -> Math.exp(-z * z / 2)
                                / Math.sqrt(2 * Math.PI)
                                * TONNES
                                * Math.min(failing(400 * Math.pow(10, 0.1 * z), LIFE), allAnomalies),
                        -6,
                        8);
        int held = 0;
        for (int seed = 1; seed <= 10; seed++) {
            Outcome outcome = study.with(
                            RESULTS + "scatter={distribution: lognormal, median: 1, sd_log10: 0.1}",
                            MAP + "probability={precision: 5%, seed: " + seed + "}")
                    .run();
            held += outcome.number("map.risk.interval[0]") < exact && exact < outcome.number("map.risk.interval[1]")
                    ? 1
                    : 0;
        }
        assertTrue(held >= 8, held + " of 10");
    }

    /** The cube has 0.06 m² of surface, or 0.05 m² with one face on a symmetry plane. */
    @Test
    void aSurfacePopulationCountsByAreaBesideThatInTheVolume() throws IOException {
        cube(2, 0);
        MapStudy both = study.with(
                "defects.crack.surface_population=[{depth: 0.1 mm, anomalies: 0.2 1/m^2}, {depth: 10 mm, anomalies: 2e-5 1/m^2}]");
        Outcome outcome = both.run();
        outcome.assertClose("map.risk.failure", (TONNES + 0.2 * 0.06) * failing(400, LIFE), 0.035);
        outcome.assertClose("map.risk.surface.share", 0.012 / 0.02, 0.035);
        both.with(RESULTS + "symmetry_planes=[{x: 0 mm}]", RESULTS + "copies=2")
                .run()
                .assertClose("map.risk.surface.area", 1e5, 1e-6);
        both.with(
                        "defects.crack.surface_population=[{area: 1 mm^2, anomalies: 2 1/m^2}, {area: 9 mm^2, anomalies: 1 1/m^2}]")
                .run()
                .assertRefused("must give its sizes as the depth");
    }

    /** A ring from 200 to 300 mm and 40 mm wide. */
    @Test
    void aSectionHasTheSurfaceOfItsRing() throws IOException {
        Block.of(100, 40, 0, 2).write(study.model(), 200, point -> new double[] {0, 0, 400, 0, 0, 0});
        double area = 2 * Math.PI * (0.3 * 0.3 - 0.2 * 0.2 + 0.04 * 0.5);
        study.with(
                        RESULTS + "axisymmetric_about=y",
                        "defects.crack={shape: factor, geometry_factor: 1, surface_population: [{depth: 0.1 mm, anomalies: 0.01 1/m^2}, {depth: 10 mm, anomalies: 1e-6 1/m^2}]}")
                .run()
                .assertClose("map.risk.failure", 0.01 * area * failing(400, LIFE), 0.035);
    }
}
