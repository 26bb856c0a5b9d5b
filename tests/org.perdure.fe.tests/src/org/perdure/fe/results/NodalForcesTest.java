package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.Op2Output;
import org.perdure.testing.RstFile;

/** Solvers list what an element exerts on its node, which is the opposite of what is kept. */
class NodalForcesTest {
    private static final double[] STRESS = RstFile.each(8, 100, 0, 0, 0, 0, 0);

    @TempDir
    private Path folder;

    private static NodalForce at(FeResults results, long node) {
        return results.steps()
                .get(0)
                .nodalForces()
                .orElseThrow()
                .nodalForce(results.elements(), 0, results.points().find(node));
    }

    @Test
    void ansysHasTheStaticForcesFirst() throws IOException {
        double[] forces = IntStream.rangeClosed(1, 72).asDoubleStream().toArray();
        Path file = RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, STRESS, RstFile.NODAL_FORCES, forces))
                .write(folder.resolve("a.rst"));
        assertEquals(
                new NodalForce(new Vector(-7, -8, -9), Vector.ZERO), at(FeResults.read(List.of(file), Map.of()), 3));
    }

    @Test
    void aFileMayHaveNone() throws IOException {
        Path file = RstFile.cube().set(1, Map.of(RstFile.STRESS, STRESS)).write(folder.resolve("a.rst"));
        assertTrue(FeResults.read(List.of(file), Map.of())
                .steps()
                .get(0)
                .nodalForces()
                .isEmpty());
    }

    /** The second entry is the node's total. */
    @Test
    void nastranHasThemInTheBalanceOfEachNode() throws IOException {
        Path file = new Op2Output(4, ByteOrder.LITTLE_ENDIAN)
                .tetrahedron()
                .table("OES1X1", Op2Output.description("11 5 39 1 1 0 0 0 1 109 1"), Op2Output.stress(0, 100, 0))
                .table(
                        "OGPFB1",
                        Op2Output.description("13 19 0 1 0 0 0 0 1 10"),
                        "33 7 0 0 1.0 2.0 3.0 4.0 5.0 6.0 33 0 0 0 9.0 9.0 9.0 9.0 9.0 9.0")
                .write(folder.resolve("a.op2"));
        FeResults results = FeResults.read(List.of(file), Map.of());
        assertEquals(new NodalForce(new Vector(-1, -2, -3), new Vector(-4, -5, -6)), at(results, 3));
        assertTrue(Double.isNaN(at(results, 2).force().x()));
    }
}
