package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** Input that is easily taken for something else. */
class MisreadTest {
    private static final String TETRAHEDRON = """
            # vtk DataFile Version 3.0
            one
            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 4 float
            0 0 0 1 0 0 0 1 0 0 0 1
            CELLS 1 5
            4 0 1 2 3
            CELL_TYPES 1
            71
            POINT_DATA 4
            """;

    @TempDir
    private Path folder;

    private Outcome on(String command, String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), text.replace('~', '\n'));
        return Outcome.of(Stream.concat(Stream.of(command, file, "--json", "-"), Stream.of(options))
                .toArray());
    }

    private static double number(Outcome outcome, String path) {
        return ((Number) outcome.atTop(path)).doubleValue();
    }

    @ParameterizedTest
    @CsvSource({
        "3/16 in, a fraction",
        "2 1/16 in, a fraction",
        "1/1000, a fraction",
        "2 in*1000, cannot read the unit",
        "2 in/12, cannot read the unit",
        "2 in-1, cannot read the unit"
    })
    void aNumberInAUnitIsNotDropped(String depth, String words) {
        Outcome.run(Outcome.IMPELLER, "defects.indication.depth=" + depth).assertRefused(words);
    }

    @Test
    void livesInThousandsAreMultiplied() throws IOException {
        String rows = "~400,10~400,14~300,50~300,70~200,500~200,600";
        Files.writeString(
                folder.resolve("tests.csv"), ("stress amplitude [MPa],life [1000 cycles]" + rows).replace('~', '\n'));
        Outcome thousands = Outcome.of("fit", "sn", folder.resolve("tests.csv"));
        Files.writeString(
                folder.resolve("tests.csv"),
                ("stress amplitude [MPa],life" + rows.replaceAll("(,\\d+)", "$1000")).replace('~', '\n'));
        assertEquals(intercept(Outcome.of("fit", "sn", folder.resolve("tests.csv"))), intercept(thousands));
    }

    private static String intercept(Outcome outcome) {
        return outcome.out()
                .lines()
                .filter(line -> line.contains("log10_intercept"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aClockIsNoLoad() throws IOException {
        on("rainflow", "Time [s],stress [MPa]~0,1~1,5~2,1", "--column=1").assertRefused("holds times");
    }

    @Test
    void scatteredNumbersAreNoTable() throws IOException {
        String text = "x,y~1,a~1,a~b,2~end,here";
        on("rainflow", text, "--column=2").assertRefused("no row with one in every column");
        on("inspect", "node," + text.replace("~", "~n,")).assertRefused("no row with one in every column");
    }

    @Test
    void aGapOrADittoMarkDoesNotMoveOrDropValues() throws IOException {
        on("rainflow", "time a b~0 10 900~1 20 800~2    700~3 20 800~4 10 900", "--column=a")
                .assertRefused("file:4: a value is missing");
        on("rainflow", "time,stress,note~0,0,start~1,100,\"~2,-900,\"~3,100,x~4,0,x~5,9,x~6,0,x", "--column=stress")
                .assertRefused("file:3: a quotation mark");
        assertEquals(
                30,
                number(
                        on("rainflow", "time a b~0 0 900~1 10 800~2 20 700~3 25 800~4 30", "--column=a"),
                        "cycles[0].range"));
    }

    /** CalculiX writes the modes of a complex frequency step as the kind 3. */
    @Test
    void aComplexModeIsNoLoad() throws IOException {
        String plain = Files.readString(Outcome.ROOT.resolve("tests/results/pulled.frd"));
        String complex = plain.replaceAll(" 2( +\\d+)MODAL", " 3$1     ");
        assertNotEquals(plain, complex);
        assertEquals(1, ((List<?>) on("inspect", complex).atTop("steps")).size());
    }

    @Test
    void onlyAStressIsTakenForOne() throws IOException {
        String tensor = "100 0 0 0 0 0 0 0 0~".repeat(4);
        Outcome outcome = on(
                "inspect",
                TETRAHEDRON + "TENSORS deviatoric_stress float~" + tensor.replace("100", "67")
                        + "SCALARS quality float~LOOKUP_TABLE own~1 inf 1 1~LOOKUP_TABLE own 1~0 0 0 1~FIELD more 1~label 1 4 string~a~b~c~d~TENSORS stress float~"
                        + tensor);
        assertEquals(100, number(outcome, "steps[0].max_principal"), 1e-7);
        on("inspect", TETRAHEDRON + "FIELD plane 1~stress 4 4 float~" + "100 30 30 50~".repeat(4))
                .assertRefused("could be xx, xy, yx, yy");
    }

    @Test
    void aColumnTIsNoTemperatureUnlessItSaysSo() throws IOException {
        on("inspect", "node,t,sxx,syy,sxy~1,20,100,0,0").assertRefused("a time or a temperature");
        assertEquals(
                20,
                number(
                        on("inspect", "id,node,step,time,T,sxx,syy,sxy~5,1,1,0.5,20,100,0,0"),
                        "steps[0].temperature.max"));
    }

    @Test
    void aUnitMayStandTwiceOrInTwoWords() throws IOException {
        Outcome outcome = on(
                "inspect",
                "node,x [mm],y [mm],sxx,syy,sxy,Temperature [Deg C]~-,mm,mm,MPa,MPa,MPa,-~1,2,3,100,0,0,20~2,4,3,100,0,0,20");
        assertEquals(4, number(outcome, "extent.x.max"));
        assertEquals(List.of("mm", "MPa", "Deg C"), outcome.atTop("units"));
    }

    @Test
    void eachListingKeepsItsOwnTemperatureAndLoadCase() throws IOException {
        String pair =
                " PRINT TEMP NODAL SOLUTION PER NODE~ 1 %1$s~ PRINT S    NODAL SOLUTION PER NODE~ 1 %1$s 0 0 0 0 0~";
        Outcome untitled = on("inspect", pair.formatted("500") + pair.formatted("510"));
        assertEquals(500, number(untitled, "steps[0].temperature.max"));
        assertEquals(510, number(untitled, "steps[1].temperature.max"));
        String listing = Files.readString(Outcome.ROOT.resolve("tests/results/two-nodes.lis"));
        Outcome cases = on(
                "inspect", listing + listing.replace("CASE=   0", "CASE=   2").replace("0.10000E+03", "0.70000E+03"));
        assertEquals(700, number(cases, "steps[1].components.xx.max"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " PRINT ELEMENT TABLE ITEMS PER ELEMENT~ 3 999 999 999 999 999 999",
                " STAT CURRENT~ ELEM SEQV~ 3 999",
                " PRINT F    REACTION SOLUTIONS PER NODE~ 1 1e7 4e6",
                " SET TIME/FREQ LOAD STEP~ 1 1.0 1 1 1",
                " 3-D model of a disc",
                "1"
            })
    void whatFollowsAListingIsNoPartOfIt(String more) throws IOException {
        Outcome outcome = on(
                "inspect",
                " LIST ALL SELECTED NODES.~ 1 0 0 0~" + more + "~ PRINT S    NODAL SOLUTION PER NODE~ 1 100 0 0 0 0 0~"
                        + more + "~");
        assertEquals(100, number(outcome, "steps[0].max_von_mises"), 1e-7);
        assertEquals(
                List.of(),
                ((List<?>) outcome.atTop("notes"))
                        .stream()
                                .filter(note -> !note.toString().contains("no elements"))
                                .toList());
    }

    @Test
    void twoPartsOfAReportDoNotShareANode() throws IOException {
        String rule = "~" + "-".repeat(40) + "~";
        String table =
                "Field Output reported at nodes for region: %s~~Node Label  S.S11  S.S22  S.S12" + rule + " 1 %s 0 0~";
        String first =
                "Field Output Report~Field Output reported at integration points for part: A-1~~Element Label  S.Mises"
                        + rule + " 1 999~";
        on("inspect", first).assertRefused("Unique Nodal");
        String onePart = first + table.formatted("A-1.Region_1", 100) + table.formatted("A-1.Region_2", 200);
        assertEquals(200, number(on("inspect", onePart), "steps[0].max_von_mises"), 1e-7);
        on("inspect", onePart + "~S.S13  S.S23" + rule + " 50 0~").assertRefused("page's width");
        on("inspect", onePart.replace("A-1.Region_2", "B-1.Region_1")).assertRefused("node 1 is in both A-1 and B-1");
    }

    /** The components are not in VTK's own order, so their names must be read. */
    @Test
    void aLegacyNameIsDecoded() throws IOException {
        Outcome outcome = on(
                "inspect",
                TETRAHEDRON + "EDGE_FLAGS e unsigned_char~1 1 1 1~FIELD all 2~flag 1 4 bit~1 0 1 1~S 6 4 float~"
                        + "0 0 0 0 50 0~".repeat(4)
                        + "METADATA~COMPONENT_NAMES~S%2011~S%2022~S%2033~S%2012~S%2013~S%2023~~");
        assertEquals(50, number(outcome, "steps[0].components.xz.max"), 1e-7);
    }

    /** Lengths of one byte and of two, as VTK writes them. */
    @Test
    void aBinaryTextIsPassedOver() throws IOException {
        Path plain = Outcome.ROOT.resolve("tests/results/tetra-binary-5.vtk");
        String texts = "FIELD notes 1\nInfo 1 2 string\n\u00c3a\nb\u0081\u0000" + "x".repeat(256) + "\nPOINTS";
        Path file = Files.writeString(
                folder.resolve("file"),
                Files.readString(plain, StandardCharsets.ISO_8859_1).replace("POINTS", texts),
                StandardCharsets.ISO_8859_1);
        assertEquals(
                Outcome.of("inspect", plain, "--json", "-").atTop("steps"),
                Outcome.of("inspect", file, "--json", "-").atTop("steps"));
    }

    @Test
    void aRowOfDashesIsUnitsUnlessItCouldBeOneMissingValue() throws IOException {
        assertEquals(7, number(on("rainflow", "a,b~-,-~1,0~2,7~3,0", "--column=b"), "cycles[0].range"));
        assertEquals(
                7, number(on("rainflow", "```csv~a,b,c~-,-,~1,0,x~2,7,x~3,0,x~```", "--column=b"), "cycles[0].range"));
        on("rainflow", "b~-~0~7~0").assertRefused("file:2");
        on("rainflow", "a,b~1,0~-,-~2,7~3,0", "--column=b").assertRefused("file:3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Elapsed time (s)   Stress (MPa)   Temperature (degC)",
                "time  stress [MPa]  temperature  remark",
                "% Dimension: 0~% Time (s)   Stress (MPa)   Temperature (degC)",
                "strain stress temperature~% MPa degC",
                "!   time   stress [MPa]   temperature",
                "time   stress   temperature~[s]    [MPa]    [degC]"
            })
    void headingsBetweenSpacesStayOverTheirColumns(String headings) throws IOException {
        assertPeak(headings + "~0 0 20~10 600 25~20 0 30");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Elapsed time   Stress [MPa]   Temperature~0 0 20~10 600 25 trip~20 0 30",
                "Timestamp  Speed  Stress [MPa]  Remark~2024-01-01 10:00:00 10 0~2024-01-01 10:00:01 30 600~2024-01-01 10:00:02 20 0",
                "Date Time Stress [MPa]~01.02.2024 10:00 0~01.02.2024 10:01 600~01.02.2024 10:02 0",
                "Fecha Hora Stress [MPa]~01/02/2024 10:00 0~01/02/2024 10:01 600~01/02/2024 10:02 0",
                "time;stress [MPa]~# second shift~0;0~10;600~20;0",
                "stress [MPa]~# second shift~0~600~0",
                "Specimen,Yield strength [ksi]~# time,stress [MPa]~0,0~10,600.0~20,0",
                "Load case   Stress [MPa]~rest  0~takeoff  600~rest  0",
                "time stress [MPa] heat~0 0 20~% second shift~10 600 25~20 0 30"
            })
    void wordsAmongTheRowsMoveNoHeading(String table) throws IOException {
        assertPeak(table);
    }

    private void assertPeak(String table) throws IOException {
        Outcome outcome = on("rainflow", table, "--column=stress");
        assertEquals(600, number(outcome, "cycles[0].range"));
        assertEquals("MPa", outcome.atTop("unit"));
    }

    /** Miner's sum for 200 MPa on FAT 90. */
    @ParameterizedTest
    @CsvSource({
        "speed [%], 100, full_speed: 100",
        "speed [%], 100, full_speed: 100%",
        "speed, 100, full_speed: 100",
        "strain [microstrain], 800, full_load: 800",
        "strain [microstrain], 800, full_load: 0.08%"
    })
    void aBareFullLoadIsInTheFilesOwnNumbers(String heading, int peak, String meaning) throws IOException {
        Outcome outcome = weld(heading + "\n0\n" + peak + "\n0\n", meaning);
        outcome.assertClose(CrackStudy.LIFE, 2e6 * Math.pow(90 / 200.0, 3), 1e-9);
        assertFalse(String.valueOf(outcome.at(CrackStudy.WARNINGS)).contains("times the full load"));
    }

    @Test
    void aFractionTakenForAPercentageIsWarnedOf() throws IOException {
        weld("load\n0\n1\n0\n", "full_load: 100").assertSays(CrackStudy.WARNINGS, "is 0.01 times the full load");
    }

    private Outcome weld(String history, String meaning) throws IOException {
        return CrackStudy.run(
                CrackStudy.FACTOR,
                "stress: 200 MPa",
                "missions={duty: {history: {file: '" + Files.writeString(folder.resolve("file"), history) + "', "
                        + meaning + "}}}",
                "assessments.growth={mechanism: weld-sn, at: web/face, mission: duty, curve: IIW-2016/FAT90, curve_deviation: -2}");
    }

    @Test
    void abaqusCsvIsRefusedWithTheRemedy() throws IOException {
        on(
                        "inspect",
                        "ODB Name,Step,Frame,Part Instance Name, Node Label,X,Y,Z, S-S11~a.odb,Step-1,Increment 1,A-1, 1,0,0,0, 5~")
                .assertRefused("write it in the annotated format");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "elapsed time stress heat~0 0 20~1 600 25~2 50 30",
                "elapsed time stress heat~0 0 20~1 600~2 50",
                "time stress[ksi]~0 0 OK~1 60 OK~2 5 OK",
                "time hub [MPa] stress [MPa] web~0 0 0~1 45 180~2 0 0",
                "Time [s]   Hub [MPa]   Stress [MPa]   Web [MPa]~0   0   0~1   600   25~2   0   0",
                "elapsed time stress heat~0 0 20~1 600 25 trip~2 50 30",
                "time stress phase~1 0 0 a~2 1 600 b~3 2 50 c"
            })
    void wordsThatDoNotMatchTheColumnsAreNoHeadings(String table) throws IOException {
        on("rainflow", table, "--column=stress").assertRefused("each column needs one heading");
    }

    @Test
    void axesMayBeCountedFromZero() throws IOException {
        Outcome outcome = on(
                "inspect", "node,stress_00,stress_11,stress_22,stress_01,stress_12,stress_02~1,900,100,200,50,20,10");
        assertEquals(900, number(outcome, "steps[0].components.xx.max"));
        assertEquals(200, number(outcome, "steps[0].components.zz.max"));
        assertEquals(20, number(outcome, "steps[0].components.yz.max"));
        on("inspect", "node,s00,s11,s22,s33,s12~1,1,2,3,4,5").assertRefused("from both 0 and 1");
    }

    @Test
    void aShearBelowTheDiagonalIsNotLost() throws IOException {
        Outcome outcome = on("inspect", TETRAHEDRON + "TENSORS stress float~" + "100 0 0 400 0 0 0 0 0~".repeat(4));
        assertEquals(400, number(outcome, "steps[0].components.xy.max"));
        assertTrue(String.valueOf(outcome.atTop("notes")).contains("not symmetric"));
    }

    /** CalculiX counts a composite shell once, and writes an element for each layer. */
    @Test
    void aMeshMayHoldMoreElementsThanItsCount() throws IOException {
        String plain = Files.readString(Outcome.ROOT.resolve("tests/results/ring.frd"));
        String layered = plain.replaceFirst("(?m)^(    3C.{18}).{12}", "$1           1");
        assertNotEquals(plain, layered);
        assertEquals(
                on("inspect", plain).atTop("elements"), on("inspect", layered).atTop("elements"));
    }

    @Test
    void aLongHeadingOfAReportStandsAlone() throws IOException {
        Outcome outcome = on(
                "inspect",
                "Field Output Report~~Node Label COORD.Magnitude  S.S11  S.S22  S.S12 LE.Max. Prin(a)  NT13~"
                        + "-".repeat(40) + "~ 1 7 100 0 0 0.1 450~",
                "--temperature=nt13");
        assertEquals(100, number(outcome, "steps[0].components.xx.max"));
        assertEquals(450, number(outcome, "steps[0].temperature.max"));
    }

    @Test
    void aRemarkInSomeRowsMovesNoHeading() throws IOException {
        Outcome outcome = on(
                "rainflow",
                "time hub [MPa] rim [MPa] remark~0 0 0 start~1 45 180~2 0 0~3 45 180~4 0 0",
                "--column=rim");
        assertEquals(180, number(outcome, "cycles[0].range"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Specimen;Yield strength [MPa]~# time;stress_ksi~0;0~1;9~2;0",
                "Yield [MPa]~# stress in ksi~0~9~0",
                "time,stress [ksi]~# second shift, warm~0,0~1,9~2,0",
                "time,stress [ksi]~# gauge 3, zeroed at 0 MPa~0,0~1,9~2,0",
                "stress [ksi]~# zeroed at 0 MPa~0~9~0",
                "stress_ksi~# zeroed at 0 MPa~0~9~0"
            })
    void aCommentDoesNotChangeTheUnitAboveIt(String table) throws IOException {
        on("rainflow", table).assertRefused("file:2: the headings could be this comment");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stress [ksi]~# zeroed at 0 ksi~0~9~0", "Rig A~# stress in ksi~0~9~0"})
    void aCommentMayGiveAUnitThatNothingContradicts(String table) throws IOException {
        assertEquals("ksi", on("rainflow", table).atTop("unit"));
    }
}
