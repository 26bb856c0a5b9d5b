package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fe.results.ResultChecks.PRINCIPAL;
import static org.perdure.fe.results.ResultChecks.assertClose;
import static org.perdure.fe.results.ResultChecks.assertRefused;
import static org.perdure.fe.results.ResultChecks.read;
import static org.perdure.fe.results.ResultChecks.result;
import static org.perdure.fe.results.ResultChecks.step;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;
import org.perdure.numerics.units.Unit;

/** In tests/results, CalculiX wrote the .frd files from pulled.inp, and VTK's own writers the tetrahedra. */
class ResultFilesTest {

    private static final String ANSYS = listing("two-nodes.lis");
    private static final String ABAQUS = listing("two-nodes.rpt");

    private Path folder;

    @BeforeEach
    void choose(@TempDir Path empty) {
        folder = empty;
    }

    private static String listing(String name) {
        return TextFile.decode(FileAccess.readBytes(result(name))).text();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pulled.frd", "pulled-binary.frd"})
    void onlyTheStaticStepIsALoad(String name) {
        FeResults results = read(result(name));
        assertEquals(35, results.points().nodes());
        assertEquals(1, results.steps().size());
        assertClose(step(results, 0).components().get(2).getMin(), 100, 1e-4);
        assertClose(step(results, 0).peaks().vonMises().value(), 100, 1e-4);
        assertClose(step(results, 0).temperature().getMax(), 300, 1e-6);
        assertEquals(Mode.Kind.VIBRATION, results.modes().get(0).kind());
    }

    /** The corners of each edge are in the order of VTK's documentation. */
    @ParameterizedTest
    @CsvSource({"0, 8, 01 12 23 30 45 56 67 74 04 15 26 37", "1, 6, 01 12 20 34 45 53 03 14 25"})
    void eachMidSideNodeLiesOnItsOwnEdge(int element, int corners, String edges) {
        FeResults results = FeResults.read(List.of(result("pulled.frd")), Map.of());
        int place = corners;
        for (String edge : edges.split(" ")) {
            for (int axis = 0; axis < 3; axis++) {
                double ends = coordinate(results, element, edge.charAt(0) - '0', axis)
                        + coordinate(results, element, edge.charAt(1) - '0', axis);
                assertEquals(ends / 2, coordinate(results, element, place, axis), 1e-9, edge);
            }
            place++;
        }
    }

    private static double coordinate(FeResults results, int element, int place, int axis) {
        return results.points().coordinate(results.elements().node(element, place), axis);
    }

    @Test
    void numbersMayRunTogetherWithThreeDigitExponents() throws IOException {
        String text = Files.readString(result("pulled.frd"));
        FeResults results = read(write(
                "windows.frd",
                text.replaceFirst(
                                "(?m)^ -1         1 0.00000E.00 0.00000E.00", " -1         1-5.28012E-0033.06745E+003")
                        .replace("\n", "\r\n")));
        assertClose(coordinate(results, 0, 0, 0), -5.28012e-3, 1e-12);
        assertClose(coordinate(results, 0, 0, 1), 3.06745e3, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii.vtu",
                "base64.vtu",
                "base64-zlib-64.vtu",
                "raw-64.vtu",
                "raw-zlib.vtu",
                "lz4.vtu",
                "lzma.vtu",
                "appended-base64-zlib.vtu",
                "ascii-4.vtk",
                "binary-4.vtk",
                "binary-5.vtk"
            })
    void everyFormOfVtkGivesTheSameValues(String name) {
        FeResults results = read(result("tetra-" + name));
        assertEquals(1, results.elements().count());
        assertEquals(3, step(results, 0).peaks().principal().node());
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-9);
        assertClose(step(results, 0).peaks().vonMises().value(), Math.sqrt(17_500), 1e-9);
        assertClose(step(results, 0).temperature().getMax(), 50, 1e-9);
    }

    @Test
    void piecesFollowEachOtherAndComponentsGoByTheirNames() throws IOException {
        String text = Files.readString(result("tetra-ascii.vtu"));
        String names =
                "ComponentName0='S11' ComponentName1='S22' ComponentName2='S33' ComponentName3='S12' ComponentName4='S13' ComponentName5='S23'";
        FeResults results = read(write(
                "two.vtu",
                text.replaceFirst("(?s)<Piece.*</Piece>", "$0$0").replace("Name=\"Stress\"", "Name='S' " + names)));
        assertEquals(8, results.points().nodes());
        assertEquals(2, results.elements().count());
        assertClose(step(results, 0).peaks().principal().value(), 100, 1e-9);
    }

    @Test
    void theUserChoosesAmongSeveralStresses() throws IOException {
        String text = Files.readString(result("tetra-ascii.vtu"));
        Path file = write(
                "two.vtu", text.replaceFirst("(?s)(<DataArray[^>]*)Stress(.*?</DataArray>)", "$0$1OtherStress$2"));
        assertRefused(file, "could be any of [Stress, OtherStress]");
        assertClose(
                step(FeResults.read(List.of(file), Map.of("stress", "otherstress")), 0)
                        .peaks()
                        .principal()
                        .value(),
                PRINCIPAL,
                1e-9);
    }

    @Test
    void ansysListingsAreJoinedByNumberAndMissingIsNotZero() throws IOException {
        Path nodes = Files.writeString(
                folder.resolve("nlist.lis"),
                " LIST ALL SELECTED NODES.   DSYS=      0\r\n NODE X Y Z\r\n 9 2.0 0.0 0.0\r\n 8 1.0 0.0 0.0\r\n 7 0.0 0.0 0.0\r\n",
                StandardCharsets.UTF_16);
        FeResults results = read(write("prnsol.lis", ANSYS), nodes);
        assertEquals(3, results.points().nodes());
        assertEquals(2, step(results, 0).nodes());
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-9);
        assertClose(step(results, 0).components().get(1).getMin(), -20, 1e-9);
        assertRefused(
                write("local.lis", ANSYS.replace("GLOBAL COORDINATES", "COORDINATE SYSTEM 1")),
                "local.lis:5: these stresses are not in the global axes");
        assertRefused(
                write("nan.lis", ANSYS.replace("0.10000E+03", "NaN        ")),
                "nan.lis:7: a value is not a finite number");
    }

    @Test
    void abaqusHasItsOwnOrderOfShears() throws IOException {
        FeResults results = read(write("abaqus.rpt", ABAQUS));
        assertEquals(1, step(results, 0).nodes());
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-9);
        assertClose(step(results, 0).temperature().getMin(), 300, 1e-9);
        assertFalse(results.points().hasCoordinates());
    }

    @Test
    void eachFaceOfAShellCounts() throws IOException {
        FeResults results = read(write("shell.rpt", """
                Field Output Report
                   Element      Node     S.S11     S.S11     S.S22     S.S22     S.S12     S.S12
                     Label     Label    @Loc 1    @Loc 2    @Loc 1    @Loc 2    @Loc 1    @Loc 2
                --------------------------------------------------------------------------------
                         1         5      -70.       80.        0.        0.        0.        0.
                         2         5      -90.       60.        0.        0.        0.        0.
                """));
        assertEquals(1, results.points().nodes());
        assertClose(step(results, 0).peaks().vonMises().value(), 90, 1e-9);
        assertClose(step(results, 0).peaks().principal().value(), 80, 1e-9);
    }

    @Test
    void aTableMayHaveStepsUnitsAndDecimalCommas() throws IOException {
        String text = """
                Step;Node;X [mm];Y [mm];S11 [MPa];sigma_yy [MPa];Szz [MPa];Sxy [MPa];Szx [MPa];Syz [MPa];Temperature [degC]
                1;4;0,5;0;1,5;0;0;0;0;0;20
                2;4;0,5;0;100,0;0;0;0;50,0;0;20,5
                """;
        FeResults results = read(write("nodes.csv", text));
        assertEquals(
                List.of("mm", "MPa", "degC"),
                results.units().stream().map(Unit::symbol).toList());
        assertClose(step(results, 0).peaks().principal().value(), 1.5, 1e-9);
        assertClose(step(results, 1).peaks().principal().value(), PRINCIPAL, 1e-9);
        assertRefused(write("mixed.csv", text.replace("Szz [MPa]", "Szz [ksi]")), "in MPa and others in ksi");
        assertRefused(write("twice.csv", text.replace("2;4", "1;4")), "twice.csv:3: node 4 already has another stress");
    }

    /** Wherever the cut falls, the file is refused, or says what it lacks, or has lost nothing that matters. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pulled.frd",
                "pulled-binary.frd",
                "tetra-ascii.vtu",
                "tetra-raw-zlib.vtu",
                "tetra-base64.vtu",
                "tetra-binary-5.vtk"
            })
    void aCutOffFileNeverPassesAsWhole(String name) throws IOException {
        byte[] whole = Files.readAllBytes(result(name));
        String expected = step(read(result(name)), 0).toString();
        for (int k = 1; k < 60; k++) {
            Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * k / 60));
            try {
                FeResults results = read(cut);
                String notes = results.diagnostics().toString();
                assertTrue(
                        notes.contains("no end mark")
                                || results.steps().stream().noneMatch(step -> step.hasStresses())
                                || expected.equals(step(results, 0).toString()),
                        k + notes);
            } catch (BadInputException refusal) {
                assertEquals(cut.toString(), refusal.problems().get(0).file());
            }
        }
    }

    /** The name is in the XML's own encoding, whatever raw bytes follow it. */
    @ParameterizedTest
    @CsvSource({"raw-zlib, UTF-8", "raw-64, UTF-8", "raw-64, ISO-8859-1", "ascii, UTF-8", "base64, ISO-8859-1"})
    void aVtuMayNameItsArraysInAnyLetters(String form, String charset) throws IOException {
        String name = "Stress_Größe";
        String bytes = Files.readString(result("tetra-" + form + ".vtu"), StandardCharsets.ISO_8859_1)
                .replaceFirst("^(<\\?xml.*\\?>)?", "<?xml version='1.0' encoding='" + charset + "'?>")
                .replace("\"Stress\"", '"' + new String(name.getBytes(charset), StandardCharsets.ISO_8859_1) + '"');
        Path file = Files.writeString(folder.resolve("named.vtu"), bytes, StandardCharsets.ISO_8859_1);
        assertClose(
                step(FeResults.read(List.of(file), Map.of("stress", name)), 0)
                        .peaks()
                        .principal()
                        .value(),
                PRINCIPAL,
                1e-9);
    }

    private void assertRefusedWith(String pattern, String replacement, String words) throws IOException {
        assertRefused(
                write("bad.frd", Files.readString(result("pulled.frd")).replaceFirst(pattern, replacement)), words);
    }

    @Test
    void anInconsistentFileIsRefusedAtItsLine() throws IOException {
        assertRefusedWith(" -1        35 .*\n", "", "bad.frd:47: a line that starts with -1 is missing");
        assertRefusedWith(" -2         1 ", " -2        99 ", "bad.frd:52: an element has node 99");
        assertRefusedWith("( -1         2) 1.0", "$1 x.0", "bad.frd:14: 'x.00000E+00' is not a number");
    }

    @Test
    void aComplexStressIsNoLoad() throws IOException {
        FeResults results = read(write(
                "forced.frd", Files.readString(result("pulled.frd")).replaceFirst(" -4  STRESS  ", " -4  STRESSI ")));
        assertEquals(List.of(), results.steps());
        assertEquals(Mode.Kind.RESPONSE, results.modes().get(0).kind());
    }

    @Test
    void aCellsStressCountsAtEachOfItsNodes() throws IOException {
        String cells = Files.readString(result("tetra-ascii.vtu"))
                .replaceFirst(
                        "(?s)<PointData.*</CellData>",
                        "<CellData><DataArray type='Float32' Name='S' NumberOfComponents='6'>100 0 0 0 0 50</DataArray><DataArray type='Float32' Name='PEEQ'>0.01</DataArray></CellData>");
        write("a.vtu", cells);
        FeResults pieces = read(
                write(
                        "all.pvtu",
                        "<VTKFile type='PUnstructuredGrid'><PUnstructuredGrid><Piece Source='a.vtu'/><Piece Source='a.vtu'/></PUnstructuredGrid></VTKFile>"));
        assertEquals(
                List.of(4, 2, 4L),
                List.of(
                        step(pieces, 0).nodes(),
                        pieces.elements().count(),
                        step(pieces, 0).yielded()));
        assertClose(step(pieces, 0).peaks().principal().value(), PRINCIPAL, 1e-6);
        assertTrue(pieces.diagnostics().toString().contains("not-at-nodes"));
    }

    @Test
    void aSeriesIsReadStepByStep() throws IOException {
        Files.copy(result("tetra-lz4.vtu"), folder.resolve("late.vtu"));
        write("early.vtu", "<VTKFile");
        String series =
                "<VTKFile type='Collection'><Collection><DataSet timestep='20' file='late.vtu'/><DataSet timestep='5' file='early.vtu'/></Collection></VTKFile>";
        FeResults results = read(write("run.pvd", series));
        assertEquals(
                List.of(5.0, 20.0), results.steps().stream().map(LoadStep::time).toList());
        assertClose(step(results, 1).peaks().principal().value(), PRINCIPAL, 1e-6);
        assertRefused(folder.resolve("run.pvd"), "early.vtu:1: the XML is broken");
        assertRefused(write("lost.pvd", series.replace("early", "lost")), "'lost.vtu', which is missing");
        assertRefused(
                write("loop.pvd", series.replace("late.vtu", "loop.pvd")), "is a Collection and no unstructured grid");
    }

    @Test
    void partsThatShareNodeNumbersDoNotShareTemperatures() throws IOException {
        assertRefused(
                write("two.rpt", ABAQUS + ABAQUS.replace("DISC", "SHAFT").replace("350.", " 50.")),
                "another temperature");
    }
}
