package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** Points, sections and the worst place, on boxes whose stress is known everywhere. */
class CracksInAModelTest {
    private static final String LIFE = "map.nominal.life";
    private static final String SECTION = "map.tables.crack_section[0].";
    private static final String ROUND = "defects.crack={shape: auto, depth: 1 mm, aspect_ratio: 1}";
    private static final String SCATTER = RESULTS + "scatter={distribution: normal, mean: 1, cv: 0.05}";

    private MapStudy study;

    @BeforeEach
    void choose(@TempDir Path folder) {
        study = MapStudy.in(folder).with(ROUND);
    }

    /** Under 300 MPa along z. */
    private void bar(int thickness, int width, int divisions) throws IOException {
        Block.of(thickness, width, 200, divisions).write(study.model(), 0, point -> new double[] {0, 0, 300, 0, 0, 0});
    }

    private MapStudy at(double x, double y, double z) {
        return study.with(
                "components.part.locations={found: {point: [" + x + " mm, " + y + " mm, " + z + " mm]}}",
                MAP + "at=part/found");
    }

    private double typedLife(String defect, String location) throws IOException {
        return study.with(
                        "defects.crack={" + defect + "}",
                        "components.part.locations={typed: {" + location + "}}",
                        MAP + "at=part/typed")
                .run()
                .number(LIFE);
    }

    @Test
    void aPointHasItsDistancesToAllFourFaces() throws IOException {
        bar(30, 80, 2);
        Outcome outcome = at(26, 11, 90).run();
        outcome.assertClose(SECTION + "thickness", 30, 1e-6);
        outcome.assertClose(SECTION + "distance", 4, 1e-6);
        outcome.assertClose(SECTION + "width", 80, 1e-6);
        outcome.assertClose(SECTION + "side_distance", 11, 1e-6);
        Outcome mirrored =
                at(26, -11, 90).with(RESULTS + "symmetry_planes=[{y: 0 mm}]").run();
        mirrored.assertClose(SECTION + "width", 160, 1e-6);
        mirrored.assertClose(SECTION + "side_distance", 69, 1e-6);
    }

    @Test
    void aPointThatCannotBeAssessedIsRefused() throws IOException {
        bar(30, 80, 4);
        at(35, 40, 100).run().assertRefused("lies 5 mm outside the mesh");
        at(5, -30, 100).with(RESULTS + "cut_planes=[{y: 0 mm}]").run().assertRefused("outside the mesh");
        at(5, 40, 100)
                .with("components.part.locations.found.stress=1 MPa")
                .run()
                .assertRefused("the results give the stress");
        study.with(
                        "components.part={material: steel, locations: {found: {point: [0 mm, 0 mm, 0 mm]}}}",
                        MAP + "at=part/found")
                .run()
                .assertRefused("has no finite-element results");
    }

    @Test
    void aPointTakesTheKeysForEveryNode() throws IOException {
        bar(30, 80, 2);
        at(5, 40, 100)
                .with(
                        "components.part.every_node={residual_stress: 100 MPa}",
                        "defects.crack={shape: factor, geometry_factor: 1, depth: 1 mm}")
                .run()
                .assertClose("map.nominal.stress_intensity", 400 * Math.sqrt(Math.PI * 0.001), 1e-6);
    }

    /** The mesh's shorter face is along y here, and along x in the typed location. */
    @Test
    void aCornersDepthRunsAlongItsShorterFace() throws IOException {
        bar(100, 40, 2);
        at(100, 40, 100)
                .with("defects.crack.aspect_ratio=0.4")
                .run()
                .assertClose(
                        LIFE,
                        typedLife(
                                "shape: corner, depth: 1 mm, aspect_ratio: 0.4",
                                "stress: 300 MPa, thickness: 40 mm, width: 100 mm"),
                        1e-3);
    }

    /** A round bar of 60 mm under an axial stress. Its rectangle has about its area, which is that of 60 by 47 mm. */
    @Test
    void aCrackNeverOutgrowsAShaft() throws IOException {
        Block.of(30, 200, 0, 2).write(study.model(), 0, point -> new double[] {0, 300, 0, 0, 0, 0});
        MapStudy shaft = at(0, 100, 30).with(RESULTS + "axisymmetric_about=y");
        Outcome outcome = shaft.run();
        outcome.assertClose(SECTION + "thickness", 60, 0.03);
        outcome.assertClose(SECTION + "width", 47, 0.04);
        at(0, 100, 0).with(RESULTS + "axisymmetric_about=y").run().assertClose(SECTION + "width", 60, 0.03);
        outcome.assertClose(
                LIFE, typedLife("shape: shaft-surface, depth: 1 mm", "stress: 300 MPa, outer_diameter: 60 mm"), 0.15);
        assertTrue(shaft.with("materials.steel.fracture_toughness=1e5 MPa*m^0.5")
                        .run()
                        .number("map.nominal.critical_size")
                <= 60);
    }

    /** A through crack in a wide plate is critical at the half length (K/σ)²/π. */
    @Test
    void aCrackGoesOnThroughAThinWallUnlessALeakIsAFailure() throws IOException {
        bar(4, 1000, 2);
        at(0, 500, 100).run().assertClose("map.nominal.critical_size", 1000 * 0.04 / Math.PI, 0.01);
        Outcome leaking = at(0, 500, 100)
                .with("defects.crack.fails_at_break_through=true")
                .run();
        leaking.assertClose("map.nominal.critical_size", 4, 1e-4);
        assertEquals("break-through", leaking.at("map.ended_by"));
    }

    /** A buried circle under σ0 + g·y has the greatest K 2·√(a/π)·(σ0 + 2ga/3). */
    @Test
    void theStressAlongTheCrackCountsToo() throws IOException {
        Block.of(100, 400, 200, 2).write(study.model(), 0, point ->
                new double[] {0, 0, 300 + 30 * (point[1] - 200), 0, 0, 0});
        at(40, 200, 100)
                .with("defects.crack.depth=3 mm")
                .run()
                .assertClose("map.nominal.stress_intensity", 2 * Math.sqrt(0.003 / Math.PI) * (300 + 60), 0.005);
    }

    /** Under a level stress, the worst crack just touches one face and lies close to a second. A plain scan of points finds it too. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theWorstPlaceIsTheSameOnAnyMesh(int divisions) throws IOException {
        bar(40, 40, divisions);
        double life = Double.POSITIVE_INFINITY;
        for (double x : new double[] {0.8, 1, 1.2}) {
            for (int quarters = 4; quarters < 12; quarters++) {
                life = Math.min(life, at(x, quarters / 4.0, 100).run().number(LIFE));
            }
        }
        Outcome outcome =
                study.with(MAP + "target_life=" + Math.round(1.05 * life)).run();
        // The scan is coarse, so the search may do a little better.
        assertEquals(0.985, outcome.number(LIFE) / life, 0.015);
        assertEquals("rejected", outcome.at("map.verdict"));
        assertEquals(false, outcome.at("map.map.worst.at_node"));
        assertEquals(18.5, Math.abs(outcome.number("map.map.worst.coordinates[0]") - 20), 1);
    }

    /** In a thin plate a crack beside the edge may lie across the wall, and reach both that and a face.  */
    @Test
    void noPointIsWorseThanTheWorstPlace() throws IOException {
        Block.of(2, 20, 50, 1).write(study.model(), 0, point ->
                new double[] {0, 0, 300 - 100 * point[0] + point[1], 0, 0, 0});
        study = study.with("defects.crack={shape: auto, depth: 0.4 mm, aspect_ratio: 0.5}");
        double worst = study.run().number(LIFE);
        double least = Double.POSITIVE_INFINITY;
        for (double[] place :
                new double[][] {{0.4, 19.2}, {0.76, 19.25}, {0.7, 19.31}, {0.8, 19.6}, {0.4, 10}, {0.76, 0.75}}) {
            least = Math.min(least, at(place[0], place[1], 25).run().number(LIFE));
        }
        assertEquals(0.95, worst / least, 0.055);
    }

    @Test
    void theSolutionIsThatOfTheWorstPlace() throws IOException {
        bar(40, 40, 1);
        double life = study.with("defects.crack.depth=1.5 mm").run().number(LIFE);
        study.with(MAP + "target_life=" + life, MAP + "solve={for: defects.crack.depth, between: [0.2 mm, 10 mm]}")
                .run()
                .assertClose("map.solution.value", 1.5, 0.02);
    }

    @Test
    void hotSpotsFallInTheirProbability() throws IOException {
        Block.of(40, 40, 200, 2).write(study.model(), 0, point ->
                new double[] {0, 0, 300 - point[0] / 4 - point[2] / 20, 0, 0, 0});
        Outcome outcome = study.with(SCATTER, MAP + "target_life=30000").run();
        assertEquals(outcome.number("map.probability.failure"), outcome.number("map.map.hot_spots[0].failure"));
        for (int k = 1; k < ((List<?>) outcome.at("map.map.hot_spots")).size(); k++) {
            assertTrue(outcome.number("map.map.hot_spots[" + k + "].values.failure")
                    <= outcome.number("map.map.hot_spots[" + (k - 1) + "].values.failure"));
        }
    }

    /** A crack with a given factor is worst at the nodes of the greatest stress. */
    @Test
    void aMapSolvesForAnInspectionIntervalAsItsWorstLocationDoes() throws IOException {
        Block.of(100, 100, 100, 1).write(study.model(), 0, point -> new double[] {0, 0, 300 - point[0], 0, 0, 0});
        String[] inspected = {
            SCATTER,
            "defects.crack={shape: factor, geometry_factor: 1, depth: 1 mm}",
            "inspections={scan: {every: 5000, reach: volume, detection: {a50: 2 mm, a90: 3 mm}}}",
            MAP + "inspections=[scan]",
            MAP + "target_life=40000",
            MAP + "max_failure_probability=1e-3",
            MAP + "solve={for: inspections.scan.every, between: [2000, 30000]}"
        };
        study.with(inspected)
                .run()
                .assertClose(
                        "map.solution.value", at(0, 0, 0).with(inspected).run().number("map.solution.value"), 0.03);
    }

    /** Places all over a slender bar's section, with sizes that reach one face, two, or all. */
    @Test
    void aLargerCrackNeverLivesLonger() throws IOException {
        Block.of(8, 20, 200, 2).write(study.model(), 0, point ->
                new double[] {0, 0, 260 - 8 * point[0] + 2 * point[1], 0, 0, 0});
        SplittableRandom random = new SplittableRandom(5);
        for (int round = 0; round < 6; round++) {
            MapStudy place = at(random.nextDouble(0, 8), random.nextDouble(0, 20), 100)
                    .with("defects.crack.aspect_ratio=" + random.nextDouble(0.3, 1.3));
            double longest = Double.POSITIVE_INFINITY;
            for (double depth : random.doubles(12, 0.1, 5).sorted().toArray()) {
                double life =
                        place.with("defects.crack.depth=" + depth + " mm").run().number(LIFE);
                assertTrue(life <= longest * (1 + 1e-3), "round " + round + " at " + depth);
                longest = life;
            }
        }
    }
}
