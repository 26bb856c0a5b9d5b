package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** Depths, sections and profiles, on boxes whose stress is known everywhere. */
class MapGeometryTest {
    private static final String AUTO = "defects.crack={shape: auto, depth: 1 mm, aspect_ratio: 0.5}";
    private MapStudy study;

    @BeforeEach
    void choose(@TempDir Path folder) {
        study = MapStudy.in(folder);
    }

    private static double[] alongZ(double stress) {
        return new double[] {0, 0, stress, 0, 0, 0};
    }

    private static MapStudy.Row at(List<MapStudy.Row> rows, double x, double y, double z) {
        return rows.stream()
                .filter(row ->
                        Math.abs(row.number("x") - x) + Math.abs(row.number("y") - y) + Math.abs(row.number("z") - z)
                                < 1e-6)
                .findFirst()
                .orElseThrow();
    }

    /** A typed surface crack has Newman and Raju's K, which is within 2 % of the influence coefficients'. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNodeInAPlateHasTheLifeOfThatLocation(boolean tetrahedra) throws IOException {
        Block block = Block.of(40, 400, 400, 4);
        (tetrahedra ? block.inTetrahedra() : block).write(study.model(), 0, point -> alongZ(400 - 5 * point[0]));
        List<MapStudy.Row> rows = study.with(AUTO).rows();
        for (MapStudy.Row row : rows) {
            row.assertClose(
                    "depth_below_surface",
                    Math.min(
                            20 - Math.abs(row.number("x") - 20),
                            200 - Math.max(Math.abs(row.number("y") - 200), Math.abs(row.number("z") - 200))),
                    1e-6);
        }
        assertEquals(
                6.4e6, rows.stream().mapToDouble(row -> row.number("volume")).sum(), 10);
        MapStudy location = study.with(
                "components.part.locations={face: {stress: 400 MPa, stress_profile: [1, -0.5], thickness: 40 mm}}",
                MAP + "at=part/face");
        at(rows, 0, 200, 200)
                .assertClose(
                        "life",
                        location.with("defects.crack={shape: surface, depth: 1 mm, aspect_ratio: 0.5}")
                                .run()
                                .number("map.nominal.life"),
                        0.06);
        at(rows, 10, 200, 200)
                .assertClose(
                        "life",
                        location.with(
                                        "defects.crack={shape: embedded, half_height: 1 mm, aspect_ratio: 0.5, distance: 10 mm}")
                                .run()
                                .number("map.nominal.life"),
                        2e-3);
    }

    @Test
    void aSectionGoesOnThroughAMirrorAndEndsAtACut() throws IOException {
        Block.of(20, 400, 400, 2).write(study.model(), 0, point -> alongZ(300));
        MapStudy.Row mirrored =
                at(study.with(AUTO, RESULTS + "symmetry_planes=[{x: 0 mm}]").rows(), 0, 200, 200);
        mirrored.assertClose("depth_below_surface", 20, 1e-6);
        mirrored.assertClose("thickness", 40, 1e-6);
        at(study.with(AUTO, RESULTS + "cut_planes=[{x: 0 mm}]").rows(), 20, 200, 200)
                .assertClose("thickness", 20, 1e-6);
        study.with(AUTO, RESULTS + "symmetry_planes=[{x: 5 mm}]")
                .run()
                .assertRefused("no face of the mesh lies on this plane");
    }

    @Test
    void aRingHasItsVolumeAndCracksOnTheWorsePlane() throws IOException {
        Block.of(100, 40, 0, 4).write(study.model(), 200, point -> new double[] {point[0], 0, 240, 0, 0, 0});
        List<MapStudy.Row> rows =
                study.with(AUTO, RESULTS + "axisymmetric_about=y").rows();
        assertEquals(
                Math.PI * (300 * 300 - 200 * 200) * 40,
                rows.stream().mapToDouble(row -> row.number("volume")).sum(),
                10);
        assertEquals("hoop", at(rows, 200, 20, 0).text("plane"));
        assertEquals("in-section", at(rows, 275, 20, 0).text("plane"));
        at(rows, 275, 20, 0).assertClose("normal_stress", 275, 1e-6);
        study.with(RESULTS + "axisymmetric_about=z").run().assertRefused("name the right one");
        study.with(RESULTS + "axisymmetric_about=x").run().assertRefused("the radial and the hoop stress differ");
    }

    /** Of the box's eight cells, one is a duplicate and one is hidden; the flag 16 only marks a cell as exterior. */
    @Test
    void ghostCellsAreNoPartOfTheBody() throws IOException {
        Block.of(40, 40, 40, 2).write(study.model(), 0, point -> alongZ(300));
        Files.writeString(
                study.model(),
                "CELL_DATA 8\nFIELD ghosts 1\nvtkGhostType 1 8 unsigned_char\n1 32 16 0 0 0 0 0\n",
                StandardOpenOption.APPEND);
        assertEquals(
                6 * 20 * 20 * 20,
                study.with(AUTO).rows().stream()
                        .mapToDouble(row -> row.number("volume"))
                        .sum(),
                0.1);
    }

    @Test
    void theVtuReadsBackWithItsMesh() throws IOException {
        Block.of(40, 40, 40, 2).write(study.model(), 0, point -> alongZ(100 + point[0]));
        study.with("components.part.every_node={thickness: 10 m}").run().at("map.map");
        Outcome read = Outcome.of("inspect", study.folder().resolve("map.vtu"), "--temperature", "life", "--json", "-");
        assertEquals(27, read.atTop("nodes"));
        assertEquals(
                MapStudy.life(140, 1),
                ((Number) read.atTop("steps[0].temperature.min")).doubleValue(),
                1e-5 * MapStudy.life(140, 1));
    }

    /** The ring's face at x = 300 leans 20° from the cut at y = 0, so the way from their corner would leave through that. */
    @Test
    void aWallThatLeansFromACutHasItsTrueThickness() throws IOException {
        Files.writeString(study.model(), """
    # vtk DataFile Version 3.0
    leaning
    ASCII
    DATASET UNSTRUCTURED_GRID
    POINTS 4 double
    200 0 0 300 0 0 154.4 400 0 54.4 400 0
    CELLS 1 5
    4 0 1 2 3
    CELL_TYPES 1
    9
    POINT_DATA 4
    FIELD results 1
    stress 4 4 double
    0 0 300 0 0 0 300 0 0 0 300 0 0 0 300 0
    """);
        at(
                        study.with(AUTO, RESULTS + "axisymmetric_about=y", RESULTS + "cut_planes=[{y: 0 mm}]")
                                .rows(),
                        300,
                        0,
                        0)
                .assertClose("thickness", 100 * Math.cos(Math.toRadians(20)), 1e-3);
    }
}
