package org.perdure.fe.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.fe.results.FeResults;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.Block;

/** Sections of outlines that are no rectangles. Each is a ring far from its axis, in mm, and the plane is the outline's own. */
class CrackSectionTest {
    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("outline.vtk");
    }

    /** Each four pairs of coordinates are one element. */
    private WholePart part(List<Cut> cuts, double... corners) throws IOException {
        int cells = corners.length / 8;
        StringBuilder text =
                new StringBuilder("# vtk DataFile Version 3.0\noutline\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS "
                        + 4 * cells + " double\n");
        for (int k = 0; k < corners.length; k += 2) {
            text.append(100 + corners[k]).append(' ').append(corners[k + 1]).append(" 0\n");
        }
        text.append("CELLS ").append(cells).append(' ').append(5 * cells).append('\n');
        for (int k = 0; k < 4 * cells; k++) {
            text.append(k % 4 == 0 ? "4 " : "").append(k).append('\n');
        }
        text.append("CELL_TYPES ")
                .append(cells)
                .append("\n9".repeat(cells))
                .append("\nPOINT_DATA ")
                .append(4 * cells);
        text.append("\nTENSORS stress double")
                .append("\n0 0 0 0 0 0 0 0 1".repeat(4 * cells))
                .append('\n');
        FeResults results = FeResults.read(List.of(Files.writeString(file, text)), Map.of());
        return new WholePart(new Boundary(
                new Mesh(
                        new Frame(results.points(), 1e-3, 1),
                        results.elements(),
                        new BodyPoints(results.points(), results.elements(), point -> 0)),
                cuts,
                Optional.empty(),
                (one, other) -> true));
    }

    private static CrackSection at(WholePart part, double x, double y) {
        return CrackSection.through(part, new Vector(100 + x, y, 0).times(1e-3), Vector.along(2));
    }

    private static void assertSpans(CrackSection section, double thickness, double width, double tolerance) {
        assertEquals(thickness, 1e3 * section.depthwise().span(), tolerance * thickness);
        assertEquals(width, 1e3 * section.lengthwise().span(), tolerance * width);
    }

    @Test
    void aSmallChamferCountsAsTheCornerThatItCuts() throws IOException {
        CrackSection section = at(part(List.of(), 0, 1, 1, 0, 60, 0, 60, 40, 0, 1, 60, 40, 30, 40, 0, 40), 0.5, 0.5);
        assertSpans(section, 40, 60, 0.02);
        assertEquals(0, section.depthwise().behind());
        assertEquals(0, section.lengthwise().behind(), 5e-5);
    }

    /** The way from the bore runs on into the web, but the sides are those of the hub. */
    @Test
    void aHubHasItsOwnWidthAndItsBore() throws IOException {
        WholePart part = part(
                List.of(new Cut(Vector.along(1), 0, true)),
                0,
                0,
                30,
                0,
                30,
                5,
                0,
                5,
                0,
                5,
                30,
                5,
                30,
                40,
                0,
                40,
                30,
                0,
                70,
                0,
                70,
                5,
                30,
                5);
        CrackSection section = at(part, 0, 0);
        assertSpans(section, 70, 80, 0.01);
        assertEquals(0.1, new Holes(part, section).radius(0, true), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, new Holes(part, section).radius(0, false));
    }

    @Test
    void aSharpEdgeKeepsTheLengthOfItsWedge() throws IOException {
        CrackSection section = at(part(List.of(), 0, 0, 50, -5, 50, 0, 50, 5), 0, 0);
        assertTrue(Math.max(section.depthwise().span(), section.lengthwise().span()) > 0.045, section.toString());
    }

    /** The short arm ends at the cut y = 10, which the long arm passes. */
    @Test
    void aCutMirrorsNothingWhereTheModelGoesOnBeyondIt() throws IOException {
        WholePart part = part(
                List.of(new Cut(Vector.along(1), 0.01, true)),
                0,
                0,
                10,
                0,
                10,
                10,
                0,
                10,
                0,
                10,
                10,
                10,
                10,
                60,
                0,
                60,
                10,
                0,
                30,
                0,
                30,
                10,
                10,
                10);
        CrackSection section = at(part, 0, 45);
        assertEquals(0.015, section.lengthwise().behind(), 1e-6);
        assertEquals(0.01, section.depthwise().span(), 1e-6);
    }

    /** An oblique plane at the corner of a cube of 100 mm cuts off a triangle of next to no size. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.2})
    void aSharpCornersTipIsNoSection(double fromCorner) throws IOException {
        FeResults results =
                FeResults.read(List.of(Block.of(100, 100, 100, 1).write(file, 0, point -> new double[6])), Map.of());
        WholePart part = new WholePart(new Boundary(
                new Mesh(
                        new Frame(results.points(), 1e-3, -1),
                        results.elements(),
                        new BodyPoints(results.points(), results.elements(), point -> 0)),
                List.of(),
                Optional.empty(),
                (one, other) -> true));
        CrackSection section = CrackSection.through(
                part, new Vector(1, 1, 1).times(1e-3 * fromCorner), new Vector(1, 0.1, 0.3).unit());
        assertTrue(Math.min(section.depthwise().span(), section.lengthwise().span()) > 0.005, section.toString());
    }
}
