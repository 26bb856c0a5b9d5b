package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.fe.geometry.Cut;
import org.perdure.fe.geometry.SymmetryPlanes;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.Op2Output;

class NastranFilesTest {
    private static final String STATIC = Op2Output.description("11 5 39 3 1 0 0 0 1 109 1");

    private static final String CORNER = "GRID,1\nGRID,2,,1.\nGRID,3,,,1.\nGRID,4,,,,1.\nCTETRA,7,2,1,2,3,4\n";

    private Path folder;

    @BeforeEach
    void choose(@TempDir Path empty) {
        folder = empty;
    }

    private static Op2Output op2() {
        return new Op2Output(4, ByteOrder.LITTLE_ENDIAN);
    }

    private Path write(Op2Output output) throws IOException {
        return output.write(folder.resolve("job.op2"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** A table of strains has the same name in some files. */
    @ParameterizedTest
    @CsvSource({"4, false", "8, false", "4, true"})
    void anyWordsGiveTheSameValues(int word, boolean isBigEndian) throws IOException {
        FeResults results = read(write(new Op2Output(word, isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .tetrahedron()
                .table("OES1X1", STATIC, Op2Output.stress(0, 100, 50))
                .table("OES1", Op2Output.description("11 5 39 3 1 0 0 0 1 109 11"), Op2Output.stress(0, 900, 0))));
        assertEquals(
                List.of("subcase 3"),
                results.steps().stream().map(LoadStep::name).toList());
        assertEquals(3, step(results, 0).peaks().principal().node());
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-6);
        assertEquals(List.of("property 2 elements [7]", "material 5 elements [7]"), sets(results));
    }

    /** Node 3 lies at 90° in the cylindrical system 9, whose radial stress is therefore yy. */
    @Test
    void aDeckMayBeWrittenInEveryForm() throws IOException {
        write(
                "more.inc",
                "GRID*   2                               10.-1           0.\n*       0.\ngrid,4,,0.,0.,1.D0\n");
        Path deck = write("job.bdf", """
            SOL 101
            CEND
            SUBCASE 3
              STATSUB(PRELOAD) = 1
            BEGIN BULK
            CORD2C  9               0.      0.      0.      0.      0.      1.      +A
            +A      1.      0.      0.      $ a remark, with a comma
            GRID\t1\t\t0.\t0.\t0.
            GRID           3       91.00000090.00000      0.
            INCLUDE 'C:\\jobs\\
               more.inc'
            CTETRA,7,2,1,2,3,4
            CBAR,8,1,1,2
            SET3,5,GRID,2,THRU,90000000
            SPC1,1,3,1,THRU,3
            ENDDATA
            GRID,1,,5.,5.,5.
            """);
        FeResults results = read(write(op2().table("OES1X1", STATIC, Op2Output.stress(9, 100, 0))), deck);
        assertTensor(results.steps().get(0).values().stress(point(results, 3, 0)), 0, 100, 0, 0, 0, 0);
        assertEquals(
                List.of(1.0, 1.0),
                List.of(
                        results.points().coordinate(results.points().find(2), 0),
                        results.points().coordinate(results.points().find(4), 2)));
        assertTrue(sets(results).contains("set 5 nodes [2, 3, 4]")
                && results.diagnostics().toString().contains("CBAR")
                && results.steps().get(0).isPerturbation());
        assertEquals(List.of(new Cut(Vector.along(2), 0, true)), SymmetryPlanes.of(results, 1));
    }

    /** The triangle's first side runs along z, and the quadrilateral's along y. */
    @ParameterizedTest
    @CsvSource({"'CTRIA3,7,2,1,4,2', 74, 0, 80", "'CQUAD4,7,2,1,2,3,4', 33, 80, 0"})
    void aShellsCentreCountsAtItsCornersInTheGlobalAxes(String card, int type, double yy, double zz)
            throws IOException {
        Path results = write(op2().table(
                        "OES1X1",
                        Op2Output.description("11 5 " + type + " 1 1 0 0 0 1 17 1"),
                        "71 -1. -30. 0. 0. 0. 0. 0. 0.  1. 80. 0. 0. 0. 0. 0. 0."));
        FeResults joined = read(
                results,
                write(
                        "job.bdf",
                        "GRID,1,,0.,0.,0.\nGRID,2,,0.,5.,0.\nGRID,3,,0.,5.,5.\nGRID,4,,0.,0.,5.\nPSHELL,2,1,2.\n"
                                + card));
        assertTensor(joined.steps().get(0).values().stress(point(joined, 4, 1)), 0, yy, zz, 0, 0, 0);
        assertEquals(2, joined.elements().thickness(0));
    }

    /** An eigenvalue of (200·π)² is 100 Hz, and 10 at 30° has the imaginary part 5. */
    @Test
    void modesAndResponsesAreNoLoads() throws IOException {
        FeResults results = read(write(op2().tetrahedron()
                .table("OUGV1", Op2Output.description("21 7 0 1 1 394784.18 0 0 1 8"), "41 1 0. 0. 2. 0. 0. 0.")
                .table(
                        "OES1X",
                        Op2Output.description("21 5 39 1 1 394784.18 0 0 1 109 1"),
                        Op2Output.stress(0, 100, 0),
                        Op2Output.description("51 1005 39 2 60. 0 0 0 3 69"),
                        "71 0 0 4"
                                + IntStream.range(0, 5)
                                        .mapToObj(node -> " " + node + " 10. 0. 0. 0. 0. 0. 30. 0. 0. 0. 0. 0.")
                                        .collect(Collectors.joining()))));
        assertEquals(List.of(), results.steps());
        assertClose(results.modes().get(0).frequency(), 100, 1e-6);
        assertEquals(
                new StepSummary.Peak(2, 4),
                StepSummary.displacement(results.points(), results.modes().get(0)));
        assertClose(
                results.modes()
                        .get(1)
                        .quadrature()
                        .orElseThrow()
                        .values()
                        .stress(0)
                        .xx(),
                5,
                1e-6);
    }

    @Test
    void aNonlinearTableShowsYieldingAndDoesNotCountTwice() throws IOException {
        FeResults results = read(write(op2().tetrahedron()
                .table(
                        "OESNLXR",
                        Op2Output.description("101 5 85 1 0.5 0 0 0 1 82"),
                        "71 0"
                                + IntStream.range(0, 5)
                                        .mapToObj(node -> " " + node + " 900. 0. 0. 0. 0. 0. 0. "
                                                + (node == 3 ? 0.01 : 0) + " 0.".repeat(7))
                                        .collect(Collectors.joining()))
                .table("OES1X1", Op2Output.description("101 5 39 1 0.5 0 0 0 1 109 1"), Op2Output.stress(0, 100, 0))));
        assertEquals(
                List.of(0.5, 100.0, 1L),
                List.of(
                        results.steps().get(0).time(),
                        step(results, 0).peaks().vonMises().value(),
                        step(results, 0).yielded()));
    }

    @Test
    void aNonlinearStressCountsWhereAnElementHasNoOther() throws IOException {
        FeResults results = read(
                write(op2().table(
                                "OESNLXR",
                                Op2Output.description("101 5 90 1 0.5 0 0 0 1 13"),
                                "81 0. 900." + " 0.".repeat(10))
                        .table(
                                "OES1X1",
                                Op2Output.description("101 5 39 1 0.5 0 0 0 1 109 1"),
                                Op2Output.stress(0, 100, 0))),
                write("job.bdf", CORNER + "GRID,5,,1.,1.\nCQUAD4,8,3,1,2,5,3\n"));
        assertClose(step(results, 0).peaks().vonMises().value(), 900, 1e-6);
        assertEquals(
                "not-at-nodes",
                results.steps().get(0).values().diagnostics().get(0).code());
    }

    @ParameterizedTest
    @CsvSource({"0., 1", "0.1, 0"})
    void aFaceThatIsPulledIsNoMirror(String way, int planes) throws IOException {
        Path deck = write("job.bdf", CORNER + "SPC1,1,3,1,THRU,3\nSPCD,2,1,3," + way);
        assertEquals(planes, SymmetryPlanes.of(read(deck), 1).size());
    }

    @Test
    void whatCannotBeReadIsRefusedWithWhatToDo() throws IOException {
        assertRefused(
                write(op2().tetrahedron()
                        .table("OES1X1", STATIC, Op2Output.stress(0, -300, 0), STATIC, Op2Output.stress(0, 200, 0))),
                "two stresses of element 7 in one subcase");
        assertRefused(
                write(op2().tetrahedron().table("OES1X1", STATIC, Op2Output.stress(-1, 100, 0))), "set CORDM to 0");
        assertRefused(
                write(op2().tetrahedron()
                        .table(
                                "OES2",
                                Op2Output.description("61 2005 39 1 71 0 0 0 1 109"),
                                Op2Output.stress(0, 1, 0))),
                "SORT1");
        assertRefused(
                write(op2().tetrahedron().table("OES1X1", STATIC.replace(" 109 ", " 99 "), Op2Output.stress(0, 1, 0))),
                "99 words for each element");
        assertRefused(
                "element 7, which is not in the mesh",
                write(op2().table("OES1X1", STATIC, Op2Output.stress(0, 1, 0))),
                write("other.bdf", "GRID,1\nGRID,2,,1.\nGRID,3,,,1.\nCTRIA3,1,1,1,2,3"));
        assertRefused(
                write("loop.bdf", "BEGIN BULK\nINCLUDE 'loop.bdf'\n"), "loop.bdf:2: includes loop.bdf within itself");
        assertRefused(write("word.bdf", "BEGIN BULK\n$\nGRID,1,,x.\n"), "word.bdf:3: 'X.' is not a number");
    }
}
