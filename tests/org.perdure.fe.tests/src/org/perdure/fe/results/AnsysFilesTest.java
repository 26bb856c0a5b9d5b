package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fe.results.ResultChecks.PRINCIPAL;
import static org.perdure.fe.results.ResultChecks.assertClose;
import static org.perdure.fe.results.ResultChecks.assertRefused;
import static org.perdure.fe.results.ResultChecks.assertTensor;
import static org.perdure.fe.results.ResultChecks.point;
import static org.perdure.fe.results.ResultChecks.read;
import static org.perdure.fe.results.ResultChecks.sets;
import static org.perdure.fe.results.ResultChecks.step;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.fe.ElementType;
import org.perdure.io.BadInputException;
import org.perdure.io.Hashes;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Unit;
import org.perdure.testing.RstFile;

class AnsysFilesTest {
    private static final double[] PULLED = RstFile.each(8, 100, 0, 0, 0, 0, 50);

    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("file.rst");
    }

    private static RstFile pulled() {
        return RstFile.cube().set(2, Map.of(RstFile.STRESS, PULLED, RstFile.TEMPERATURES, RstFile.each(8, 300)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void packedRecordsGiveTheSameValues(boolean isPacked) throws IOException {
        FeResults results = read(pulled().component("ROOT", 1, -3, 8)
                .item(20, 6)
                .packed(isPacked)
                .write(file));
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-6);
        assertEquals(
                List.of(2.0, 300.0),
                List.of(
                        results.steps().get(0).time(),
                        step(results, 0).temperature().getMax()));
        assertEquals(List.of("ROOT nodes [1, 2, 3, 8]", "material 1 elements [1]"), sets(results));
        assertEquals(
                List.of("mm", "MPa", "degC"),
                results.labelledUnits().stream().map(Unit::symbol).toList());
    }

    /** By the rows of Ansys's matrix: with the angles 30°, 90° and 60°, x is (0, 1, 0), and with 90°, 0 and 90° it is (0, 0, −1). */
    @ParameterizedTest
    @CsvSource({"30, 0, 0, 75, 25, 0, 43.30127", "30, 90, 60, 0, 100, 0, 0", "90, 0, 90, 0, 0, 100, 0"})
    void anElementsAxesAreTurnedToTheGlobalOnes(
            double a, double b, double c, double xx, double yy, double zz, double xy) throws IOException {
        FeResults results = read(RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, RstFile.each(8, 100, 0, 0, 0, 0, 0), RstFile.ANGLES, new double[] {
                    a, b, c
                }))
                .write(file));
        assertTensor(results.steps().get(0).values().stress(0), xx, yy, zz, xy, 0, 0);
    }

    private static RstFile shell(int keepsLayers) {
        return new RstFile()
                .node(1, 0, 0, 0)
                .node(2, 9, 0, 0)
                .node(3, 9, 9, 0)
                .type(181, 4, 4, Map.of(8, keepsLayers))
                .element(5, 1, 1, 2, 3, 3)
                .section(1.5);
    }

    @Test
    void aShellKeepsItsFacesAndDropsItsMiddle() throws IOException {
        double[] blocks = DoubleStream.of(-80, 60, -10)
                .flatMap(xx -> DoubleStream.of(RstFile.each(4, xx, 0, 0, 0, 0, 0)))
                .toArray();
        FeResults results = read(shell(2).set(1, Map.of(RstFile.STRESS, blocks)).write(file));
        assertEquals(
                List.of(ElementType.TRIANGLE_3, 1.5, 2),
                List.of(
                        results.elements().type(0),
                        results.elements().thickness(0),
                        results.elements().layers(0)));
        assertEquals(
                60, results.steps().get(0).values().stress(point(results, 3, 1)).xx());
        assertEquals(80, step(results, 0).peaks().vonMises().value());
        double[] plies = new double[13];
        plies[12] = 45;
        assertRefused(
                shell(2).set(1, Map.of(RstFile.STRESS, blocks, RstFile.ANGLES, plies))
                        .write(file),
                "a ply at an angle");
    }

    /** The mid-side node between the corners a and b is 10·a + b. */
    @ParameterizedTest
    @CsvSource({"1 2 3 3 5 6 7 7, WEDGE_15", "1 2 3 4 5 5 5 5, PYRAMID_13", "1 2 3 3 5 5 5 5, TETRAHEDRON_10"})
    void aCollapsedBrickHasItsTrueShape(String corners, ElementType type) {
        long[] nodes = Arrays.copyOf(
                Stream.of(corners.split(" ")).mapToLong(Long::parseLong).toArray(), 20);
        LongBinaryOperator between = (a, b) -> a == b ? a : 10 * Math.min(a, b) + Math.max(a, b);
        IntStream.range(0, 12)
                .forEach(edge -> nodes[8 + edge] =
                        between.applyAsLong(nodes[Topology.BRICK.end(edge, 0)], nodes[Topology.BRICK.end(edge, 1)]));
        Element element = Element.of(1, ElementType.BRICK_20, nodes).inItsTrueShape();
        Topology shape = element.shape();
        assertEquals(type, element.type());
        assertEquals(type.nodes(), LongStream.of(element.nodes()).distinct().count());
        IntStream.range(0, shape.edges())
                .forEach(edge -> assertEquals(
                        between.applyAsLong(element.nodes()[shape.end(edge, 0)], element.nodes()[shape.end(edge, 1)]),
                        element.nodes()[shape.corners() + edge]));
    }

    @Test
    void aThermalFileHasItsTemperaturesAtTheNodes() throws IOException {
        FeResults results = read(RstFile.cube()
                .set(1, 0, new int[] {20}, new double[] {10, 20, 30, 40, 50, 60, 70, 0x1p100}, Map.of())
                .write(file));
        assertFalse(results.steps().get(0).hasStresses());
        assertEquals(
                List.of(7L, 70.0),
                List.of(
                        step(results, 0).temperature().getCount(),
                        step(results, 0).temperature().getMax()));
    }

    @Test
    void aSectorCountsOnceAndAidsAreLeftOut() throws IOException {
        RstFile twice = RstFile.cube()
                .item(21, 12)
                .item(22, 5)
                .item(19, 3)
                .item(32, 8)
                .type(154, 8, 4, Map.of())
                .type(188, 3, 2, Map.of())
                .element(2, 2, 1, 2, 3, 4)
                .element(3, 3, 1, 2)
                .element(4, 1, 11, 12, 13, 14, 15, 16, 17, 18);
        IntStream.rangeClosed(11, 18).forEach(node -> twice.node(node, 0, 0, 0));
        FeResults results = read(twice.set(1, Map.of(RstFile.STRESS, PULLED)).write(file));
        assertEquals(
                List.of(8, 1, 8),
                List.of(
                        results.points().nodes(),
                        results.elements().count(),
                        step(results, 0).nodes()));
        assertEquals(
                new Sectors(12, Vector.ZERO, Vector.along(1)), results.sectors().orElseThrow());
        assertTrue(results.diagnostics().toString().contains("not assessed: type 188."));
    }

    /** The wave 30·cos φ + 40·sin φ has the amplitude 50. */
    @Test
    void aTravellingModeHasTwoParts() throws IOException {
        RstFile modal = RstFile.cube().item(8, 2).item(21, 8).item(22, 1).node(9, 2, 0, 0, 90, 0, 0);
        double[] moved = new double[27];
        moved[24] = 3;
        for (int part = 0; part < 2; part++) {
            modal.set(
                    700,
                    2 - 4 * part,
                    new int[] {1, 2, 3},
                    moved,
                    Map.of(
                            RstFile.STRESS,
                            RstFile.each(8, 30 + 10 * part, 0, 0, 0, 0, 0),
                            RstFile.STRAIN,
                            RstFile.each(8, 0, 0, 0, 0.002, 0, 0, 9)));
        }
        FeResults results = read(modal.write(file));
        Mode mode = results.modes().get(1);
        assertEquals(
                List.of(0, 700.0, OptionalInt.of(2)),
                List.of(results.steps().size(), mode.frequency(), mode.nodalDiameter()));
        assertClose(StepSummary.overPhase(results.points(), mode).value(), 50, 1e-6);
        assertTensor(mode.inPhase().values().strain(0).orElseThrow(), 0, 0, 0, 0.001, 0, 0);
        assertClose(mode.inPhase().values().displacement(8).orElseThrow().y(), 3, 1e-6);
    }

    @Test
    void aPlasticStrainIsSeen() throws IOException {
        FeResults results = read(RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, PULLED, RstFile.PLASTIC_STRAIN, new double[56]))
                .set(2, Map.of(RstFile.STRESS, PULLED, RstFile.PLASTIC_STRAIN, RstFile.each(56, 0.01)))
                .write(file));
        assertEquals(
                List.of(0L, 8L),
                List.of(step(results, 0).yielded(), step(results, 1).yielded()));
    }

    /** The file is a hole of 20 GB between its two steps. */
    @Test
    void aStepMayLieBeyondTheReachOf32Bits() throws IOException {
        FeResults results = read(pulled().set(3, Map.of(RstFile.STRESS, RstFile.each(8, 7, 0, 0, 0, 0, 0)))
                .withGap(5_000_000_000L)
                .write(file));
        assertEquals(7, step(results, 1).peaks().vonMises().value());
        assertTrue(Hashes.ofSample(file).startsWith("sampled:"));
        pulled().write(file);
        assertTrue(assertThrows(BadInputException.class, () -> step(results, 0))
                .getMessage()
                .contains("has changed since it was opened"));
    }

    @Test
    void whatCannotBeReadIsRefusedWithWhatToDo() throws IOException {
        assertRefused(pulled().flagged(0x20).write(file), "zlib, which is not read; solve again with /FCOMP,RST,0");
        assertRefused(pulled().flagged(0x04).write(file), "packed in an unknown way");
        assertRefused(
                pulled().item(49, 30).write(file), "one part of a distributed run, with 8 of the model's 30 nodes");
        assertRefused(pulled().item(8, 8).write(file), "spectrum");
        assertRefused(
                RstFile.cube()
                        .set(1, Map.of(RstFile.STRESS, RstFile.each(47, 1)))
                        .write(file),
                "fit no known layout");
        assertRefused(
                RstFile.cube()
                        .item(21, 8)
                        .item(22, 1)
                        .set(1, 1, new int[0], new double[0], Map.of())
                        .write(file),
                "differs from sector to sector");
    }
}
