package org.perdure.fe.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.Block;

/** A box of 40 × 100 × 200 mm, or the section of a ring. The references are elementary geometry. */
class MeshTest {
    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("box.vtk");
    }

    /** The stress is linear, so that every element holds it exactly. */
    private FeResults read(Block block, int offset) throws IOException {
        return FeResults.read(
                List.of(block.write(file, offset, at -> new double[] {0, 0, 100 + 2 * at[0] - at[1], 0, 0, 0})),
                Map.of());
    }

    private static double volume(Mesh mesh) {
        assertEquals(
                Arrays.stream(mesh.volumes().ofCells()).sum(),
                Arrays.stream(mesh.volumes().ofPoints()).sum(),
                1e-15);
        return Arrays.stream(mesh.volumes().ofCells()).sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyPlaceInABoxHasItsStressAndDepth(boolean tetrahedra) throws IOException {
        Block bricks = Block.of(40, 100, 200, 3);
        FeResults results = read(tetrahedra ? bricks.inTetrahedra() : bricks, 0);
        Frame frame = new Frame(results.points(), 1e-3, -1);
        Mesh mesh =
                new Mesh(frame, results.elements(), new BodyPoints(results.points(), results.elements(), point -> 0));
        StressField field = new StressField(frame, Map.of(results.steps().get(0), 1.0), LoadStep::values);
        Boundary boundary = new Boundary(mesh, List.of(), Optional.empty(), (one, other) -> true);
        assertEquals(0.04 * 0.1 * 0.2, volume(mesh), 1e-6 * 8e-4);
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            // The faces across x are the nearest.
            Vector place = new Vector(
                    random.nextDouble(0, 0.04), random.nextDouble(0.025, 0.075), random.nextDouble(0.025, 0.175));
            assertEquals(
                    100 + 2000 * place.x() - 1000 * place.y(),
                    field.at(mesh.stencilAt(place).orElseThrow()).zz(),
                    1e-6 * 100);
            CrackSection.Axis across = CrackSection.through(new WholePart(boundary), place, Vector.along(2))
                    .depthwise();
            assertEquals(Math.min(place.x(), 0.04 - place.x()), across.behind(), 1e-6 * 0.04);
            assertEquals(0.04, across.span(), 1e-6 * 0.04);
        }
        assertTrue(mesh.stencilAt(new Vector(0.06, 0.05, 0.1)).isEmpty());
    }

    @Test
    void aSectionHasTheVolumeOfItsRing() throws IOException {
        FeResults results = read(Block.of(40, 100, 0, 2), 300);
        double ring = Math.PI * (0.34 * 0.34 - 0.3 * 0.3) * 0.1;
        assertEquals(
                ring,
                volume(new Mesh(
                        new Frame(results.points(), 1e-3, 1),
                        results.elements(),
                        new BodyPoints(results.points(), results.elements(), point -> 0))),
                1e-6 * ring);
    }

    @Test
    void aCubicProfileIsFoundAgain() {
        Random random = new Random(2);
        double[] places =
                IntStream.rangeClosed(0, 20).mapToDouble(k -> k / 20.0).toArray();
        for (int round = 0; round < 100; round++) {
            double[] c = random.doubles(4, -100, 100).toArray();
            DoubleUnaryOperator stress = x -> c[0] + x * (c[1] + x * (c[2] + x * c[3]));
            double centre = random.nextDouble();
            Cubic found = Cubic.through(
                    centre,
                    stress.applyAsDouble(centre),
                    places,
                    Arrays.stream(places).map(stress).toArray());
            assertArrayEquals(
                    c, IntStream.range(0, 4).mapToDouble(found::coefficient).toArray(), 1e-4 * 100);
        }
    }
}
