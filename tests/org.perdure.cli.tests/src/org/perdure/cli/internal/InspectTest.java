package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.fe.results.FeResults;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;
import org.perdure.testing.Outcome;

/** In tests/results, CalculiX wrote the .frd files from pulled.inp, and VTK's own writers the tetrahedra. */
class InspectTest {
    /** Of xx = 100 with xz = 50. With yz in place of xz it would be 100, and von Mises's stress the same. */
    private static final double PRINCIPAL = 50 + 50 * Math.sqrt(2);

    private static final String ANSYS = listing("two-nodes.lis");
    private static final String ABAQUS = listing("two-nodes.rpt");

    private Path folder;

    @BeforeEach
    void choose(@TempDir Path empty) {
        folder = empty;
    }

    private static Path result(String name) {
        return Outcome.ROOT.resolve("tests/results/" + name);
    }

    private static String listing(String name) {
        return TextFile.decode(FileAccess.readBytes(result(name))).text();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Outcome inspect(Object... arguments) {
        return Outcome.of(Stream.concat(Stream.of("inspect", "--json", "-"), Stream.of(arguments))
                .toArray());
    }

    private static void assertClose(Outcome outcome, String path, double expected, double relative) {
        assertEquals(expected, ((Number) outcome.atTop(path)).doubleValue(), relative * Math.abs(expected), path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pulled.frd", "pulled-binary.frd"})
    void onlyTheStaticStepIsALoad(String name) {
        Outcome outcome = inspect(result(name));
        assertEquals(35, outcome.atTop("nodes"));
        assertEquals(1, ((List<?>) outcome.atTop("steps")).size());
        assertClose(outcome, "steps[0].components.zz.min", 100, 1e-4);
        assertClose(outcome, "steps[0].max_von_mises", 100, 1e-4);
        assertClose(outcome, "steps[0].temperature.max", 300, 1e-6);
        assertTrue(String.valueOf(outcome.atTop("notes")).contains("mode shapes"));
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
        Outcome outcome = inspect(write(
                "windows.frd",
                text.replaceFirst(
                                "(?m)^ -1         1 0.00000E.00 0.00000E.00", " -1         1-5.28012E-0033.06745E+003")
                        .replace("\n", "\r\n")));
        assertClose(outcome, "extent.x.min", -5.28012e-3, 1e-12);
        assertClose(outcome, "extent.y.max", 3.06745e3, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii.vtu",
                "base64.vtu",
                "base64-zlib-64.vtu",
                "raw-64.vtu",
                "raw-zlib.vtu",
                "appended-base64-zlib.vtu",
                "ascii-4.vtk",
                "binary-4.vtk",
                "binary-5.vtk"
            })
    void everyFormOfVtkGivesTheSameValues(String name) {
        Outcome outcome = inspect(result("tetra-" + name));
        assertEquals(1, outcome.atTop("elements.tetrahedron_4"));
        assertEquals(3, outcome.atTop("steps[0].max_principal_node"));
        assertClose(outcome, "steps[0].max_principal", PRINCIPAL, 1e-9);
        assertClose(outcome, "steps[0].max_von_mises", Math.sqrt(17_500), 1e-9);
        assertClose(outcome, "steps[0].temperature.max", 50, 1e-9);
    }

    @Test
    void piecesFollowEachOtherAndComponentsGoByTheirNames() throws IOException {
        String text = Files.readString(result("tetra-ascii.vtu"));
        String names =
                "ComponentName0='S11' ComponentName1='S22' ComponentName2='S33' ComponentName3='S12' ComponentName4='S13' ComponentName5='S23'";
        Outcome outcome = inspect(write(
                "two.vtu",
                text.replaceFirst("(?s)<Piece.*</Piece>", "$0$0").replace("Name=\"Stress\"", "Name='S' " + names)));
        assertEquals(8, outcome.atTop("nodes"));
        assertEquals(2, outcome.atTop("elements.tetrahedron_4"));
        assertClose(outcome, "steps[0].max_principal", 100, 1e-9);
    }

    @Test
    void theUserChoosesAmongSeveralStresses() throws IOException {
        String text = Files.readString(result("tetra-ascii.vtu"));
        Path file = write(
                "two.vtu", text.replaceFirst("(?s)(<DataArray[^>]*)Stress(.*?</DataArray>)", "$0$1OtherStress$2"));
        inspect(file).assertRefused("could be any of [Stress, OtherStress]");
        assertClose(inspect(file, "--stress", "otherstress"), "steps[0].max_principal", PRINCIPAL, 1e-9);
    }

    @Test
    void ansysListingsAreJoinedByNumberAndMissingIsNotZero() throws IOException {
        Path nodes = Files.writeString(
                folder.resolve("nlist.lis"),
                " LIST ALL SELECTED NODES.   DSYS=      0\r\n NODE X Y Z\r\n 9 2.0 0.0 0.0\r\n 8 1.0 0.0 0.0\r\n 7 0.0 0.0 0.0\r\n",
                StandardCharsets.UTF_16);
        Outcome outcome = inspect(write("prnsol.lis", ANSYS), nodes);
        assertEquals(3, outcome.atTop("nodes"));
        assertEquals(2, outcome.atTop("steps[0].nodes"));
        assertClose(outcome, "steps[0].max_principal", PRINCIPAL, 1e-9);
        assertClose(outcome, "steps[0].components.yy.min", -20, 1e-9);
        inspect(write("local.lis", ANSYS.replace("GLOBAL COORDINATES", "COORDINATE SYSTEM 1")))
                .assertRefused("local.lis:5: these stresses are not in the global axes");
        inspect(write("nan.lis", ANSYS.replace("0.10000E+03", "NaN        ")))
                .assertRefused("nan.lis:7: a value is not a finite number");
    }

    @Test
    void abaqusHasItsOwnOrderOfShears() throws IOException {
        Outcome outcome = inspect(write("abaqus.rpt", ABAQUS));
        assertEquals(1, outcome.atTop("steps[0].nodes"));
        assertClose(outcome, "steps[0].max_principal", PRINCIPAL, 1e-9);
        assertClose(outcome, "steps[0].temperature.min", 300, 1e-9);
        assertTrue(String.valueOf(outcome.atTop("notes")).contains("no elements or coordinates"));
    }

    @Test
    void eachFaceOfAShellCounts() throws IOException {
        Outcome outcome = inspect(write("shell.rpt", """
                Field Output Report
                   Element      Node     S.S11     S.S11     S.S22     S.S22     S.S12     S.S12
                     Label     Label    @Loc 1    @Loc 2    @Loc 1    @Loc 2    @Loc 1    @Loc 2
                --------------------------------------------------------------------------------
                         1         5      -70.       80.        0.        0.        0.        0.
                         2         5      -90.       60.        0.        0.        0.        0.
                """));
        assertEquals(1, outcome.atTop("nodes"));
        assertClose(outcome, "steps[0].max_von_mises", 90, 1e-9);
        assertClose(outcome, "steps[0].max_principal", 80, 1e-9);
    }

    @Test
    void aTableMayHaveStepsUnitsAndDecimalCommas() throws IOException {
        String text = """
                Step;Node;X [mm];Y [mm];S11 [MPa];sigma_yy [MPa];Szz [MPa];Sxy [MPa];Szx [MPa];Syz [MPa];Temperature [degC]
                1;4;0,5;0;1,5;0;0;0;0;0;20
                2;4;0,5;0;100,0;0;0;0;50,0;0;20,5
                """;
        Outcome outcome = inspect(write("nodes.csv", text));
        assertEquals(List.of("mm", "MPa", "degC"), outcome.atTop("units"));
        assertClose(outcome, "steps[0].max_principal", 1.5, 1e-9);
        assertClose(outcome, "steps[1].max_principal", PRINCIPAL, 1e-9);
        inspect(write("mixed.csv", text.replace("Szz [MPa]", "Szz [ksi]"))).assertRefused("in MPa and others in ksi");
        inspect(write("twice.csv", text.replace("2;4", "1;4")))
                .assertRefused("twice.csv:3: node 4 already has another stress");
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
        Object expected = inspect(result(name)).atTop("steps");
        for (int k = 1; k < 60; k++) {
            Outcome outcome = inspect(Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * k / 60)));
            if (outcome.status() == 0) {
                String notes = String.valueOf(outcome.atTop("notes"));
                assertTrue(
                        notes.contains("no end mark")
                                || notes.contains("no stress")
                                || expected.equals(outcome.atTop("steps")),
                        outcome.out());
            } else {
                outcome.assertRefused(name + ":");
            }
        }
    }

    private void assertRefusedWith(String pattern, String replacement, String words) throws IOException {
        inspect(write("bad.frd", Files.readString(result("pulled.frd")).replaceFirst(pattern, replacement)))
                .assertRefused(words);
    }

    @Test
    void anInconsistentFileIsRefusedAtItsLine() throws IOException {
        assertRefusedWith(" -1        35 .*\n", "", "bad.frd:47: a line that starts with -1 is missing");
        assertRefusedWith(" -2         1 ", " -2        99 ", "bad.frd:52: an element has node 99");
        assertRefusedWith("( -1         2) 1.0", "$1 x.0", "bad.frd:14: 'x.00000E+00' is not a number");
    }

    @Test
    void aComplexStressIsNoLoad() throws IOException {
        assertRefusedWith(" -4  STRESS  ", " -4  STRESSI ", "forced response");
    }

    @Test
    void partsThatShareNodeNumbersDoNotShareTemperatures() throws IOException {
        Outcome.of(
                        "inspect",
                        write(
                                "two.rpt",
                                ABAQUS + ABAQUS.replace("DISC", "SHAFT").replace("350.", " 50.")))
                .assertRefused("another temperature");
    }
}
