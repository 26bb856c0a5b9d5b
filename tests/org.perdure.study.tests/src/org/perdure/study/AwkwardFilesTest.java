package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The files in tests/inputs are made up, each in the layout of a real one that is easily misread. Their values were worked out apart from Perdure. */
class AwkwardFilesTest {
    private static final Path INPUTS = Outcome.ROOT.resolve("tests/inputs");
    private static final String GROWTH =
            "fit crack-growth double-tab.txt --column rate=1 --column k_range=2 --unit rate=m --unit k_range=MPa*m^0.5";

    @TempDir
    private Path folder;

    private static Outcome of(String command) {
        return Outcome.of(Stream.of(command.split(" "))
                .map(word -> Files.exists(INPUTS.resolve(word)) ? INPUTS.resolve(word) : word)
                .toArray());
    }

    private Outcome on(String command, String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), text.replace('~', '\n'));
        return Outcome.of(Stream.of(Stream.of(command.split(" ")), Stream.of(file, "--json", "-"), Stream.of(options))
                .flatMap(words -> words)
                .toArray());
    }

    private static void assertNumber(double expected, Outcome outcome, String path) {
        assertEquals(expected, ((Number) outcome.atTop(path)).doubleValue(), 1e-5 * Math.abs(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean-ignored.yaml", "ratio-ignored.yaml"})
    void aMeanOrARatioIsRead(String study) {
        Outcome outcome = Outcome.run(INPUTS.resolve(study));
        outcome.assertClose("fatigue.nominal.safety_factor", 0.84375, 1e-6);
        outcome.assertClose("fatigue.nominal.life", 493.72, 1e-5);
        assertEquals("rejected", outcome.at("fatigue.verdict"));
    }

    /** Each is the cycle from 200 to 600. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Smax,R,n~600,0.333333,1",
                "Stress Amplitude,MeanStress,No. of cycles~200,400,1",
                "upper load;range;Anzahl~600;400;1",
                "Sa [MPa],Sm [MPa]~200,400",
                "min,max,range,amplitude,mean,R,count~200,600,400,200,400,0.33,1",
                "peak-to-peak,min,count~400,200,1"
            })
    void anyTwoFiguresGiveACycle(String text) throws IOException {
        Outcome outcome = on("rainflow", text);
        assertNumber(400, outcome, "cycles[0].range");
        assertNumber(400, outcome, "cycles[0].mean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rainflow | range [MPa],offset [MPa],count~400,400,1          | column 2 'offset [MPa]' may say where the cycles lie
            rainflow | range [MPa],static,count~400,400,1                | column 2 'static' may say where the cycles lie
            rainflow | block,range,count~A,100,1000~B,200,10~Total,300,1010 | file:4: this row is labelled 'Total'
            rainflow | min,max,mean,count~200,600,0,1                    | file:2: column 3 'mean' contradicts
            rainflow | range,mean stress,stress mean,count~4,1,2,1       | more than one column could be the mean
            rainflow | location,range,count~toe,4,1~root,9,1             | column 1 'location' varies
            rainflow | time,stress [MPa],R~0,1,0.1~1,7,0.5               | choose the column
            rainflow | time [s],stress [MPa]~2,1~0,3~1,7                 | file:3: column 1 'time [s]': the time falls
            fit sn   | amplitude [MPa],R,cycles~400,-1,1e4~300,-1,1e5~300,0,2e4~200,0,9e5 | choose the rows with R=-1
            inspect  | mode,node,sxx,syy,sxy~1,1,5,0,0~2,2,5,0,0         | column 1 'mode' varies
            inspect  | element,id,sxx,syy,sxy~1,1,5,0,0                  | no column names a node
            """)
    void aColumnThatChangesTheMeaningIsAskedAbout(String command, String text, String words) throws IOException {
        on(command, text).assertRefused(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inspect points-as-nodes.csv points-as-nodes-xyz.csv | integration points",
                "rainflow historian-tags.csv | column 1 'Tag' varies",
                "rainflow historian-quality.csv | historian-quality.csv:6",
                "rainflow speed-gap.csv | speed-gap.csv:7",
                "rainflow total-row.xlsx | total-row.xlsx:12",
                "fit sn stress-word.csv | choose among",
                GROWTH + " | two tabs",
                "inspect no-stress-message.lis | holds UY at nodes, but the six components"
            })
    void aRefusalNamesTheCause(String command, String words) {
        of(command).assertRefused(words);
    }

    @ParameterizedTest
    @CsvSource({
        "historian-tags.csv --where Tag=PT101, 4, 9, ''",
        "historian-quality.csv --skip Quality=Bad, 3, 9, bar",
        "speed-gap.csv --skip -999, 3, 3000, rpm",
        "total-row.xlsx --last-row 10, 4, 1281, MPa",
        "labview.lvm --column Toe, 4, 90, MPa",
        "logger-headings.dat --column Gauge_Avg, 4, 450, microstrain",
        "word-row.out, 4, 90, kN"
    })
    void aLogHasItsCycles(String options, double cycles, double range, String unit) {
        Outcome outcome = of("rainflow " + options + " --json -");
        assertNumber(cycles, outcome, "total");
        assertNumber(range, outcome, "cycles[" + (((List<?>) outcome.atTop("cycles")).size() - 1) + "].range");
        assertEquals(unit, outcome.atTop("unit"));
    }

    @Test
    void aLoggersFileIsListedAndAccountedFor() {
        assertNumber(
                Math.cbrt(1_094_000),
                of("rainflow labview.lvm --column Toe --equivalent-cycles 1 --json -"),
                "equivalent.range");
        assertEquals(
                List.of("2 'RECORD'", "4 'BattV_Min'", "5 'PTemp_Max'"),
                of("rainflow logger-headings.dat --column Gauge_Avg --json -").atTop("table.left_out"));
        Outcome listed = of("inspect labview.lvm --json -");
        assertEquals("Toe", listed.atTop("channels[0].name"));
        assertNumber(0.01, listed, "channels[0].time_step");
    }

    /** Without the mark, the speed runs from rest to the full one. */
    @Test
    void aStudyPassesOverAMarkAndSaysSo() {
        String history = "{history: {file: '" + INPUTS.resolve("speed-gap.csv") + "', full_speed: 3000 rpm";
        String toe = "components.frame.locations.toe={stress: 400 MPa}";
        StudyVariants.weld(history + "}}", toe).assertRefused("speed-gap.csv:7");
        Outcome outcome = StudyVariants.weld(history + ", skip: [-999, NaN], first_row: 2, separator: comma}}", toe);
        outcome.assertClose("weld.nominal.stress_range", 400, 1e-12);
        assertTrue(outcome.out().contains("passed over: 1 row"), outcome.out());
    }

    /** Hooke's law: 500 microstrain at 200 GPa. */
    @Test
    void aGaugeInStrainIsNotTakenForMicrostrain() throws IOException {
        Path file = Files.writeString(folder.resolve("g.csv"), "time,gauge [Strain],bridge [mV/V]\n0,0,0\n1,5e-4,1\n");
        String history = "{history: {file: '" + file + "', scale: 0.2 MPa/microstrain, column: ";
        StudyVariants.weld(history + "gauge}}").assertClose("weld.nominal.stress_range", 100, 1e-12);
        StudyVariants.weld(history + "bridge}}").assertRefused("its column is in mV/V");
    }

    @Test
    void testsAreFittedFromTheRightColumns() {
        assertTrue(of("fit sn stress-word.csv --column stress_amplitude=stress_max --unit stress=MPa")
                .out()
                .contains("6.7233"));
        String account =
                of("fit strain-life two-row-headings.csv --modulus 200GPa").out();
        for (String words : List.of(
                "2 'Total strain range (%)' is the strain range",
                "3 'Stress amplitude (MPa)' is the stress amplitude", "4 'Cycles to failure' is the cycles")) {
            assertTrue(account.contains(words), account);
        }
        String law = of(GROWTH + " --separator tabs").out();
        assertTrue(law.matches("(?s).*exponent +3\\.00.*"), law);
    }

    @ParameterizedTest
    @ValueSource(strings = {"freecad-names.vtu", "table-export.csv"})
    void aStressGoesByOtherProgramsNames(String file) {
        assertNumber(132.288, of("inspect " + file + " --json -"), "steps[0].max_von_mises");
        assertNumber(120.711, of("inspect " + file + " --json -"), "steps[0].max_principal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% Model,disc.mph~% Dimension,3~% Length unit,mm~% x,y,z,solid.sx (MPa),solid.sy (MPa),solid.sz (MPa),solid.sxy (MPa),solid.syz (MPa),solid.sxz (MPa)~0,0,0,9,0,0,0,0,0~1,0,0,140,0,0,0,0,0",
                "% Nodes:   2~% x    y    solid.sxx (MPa)    solid.syy (MPa)    solid.sxy (MPa)~0 0 9 0 0~1 0 140 0 0",
                " PRINT S    ELEMENT SOLUTION PER ELEMENT~ ELEMENT=  1  SOLID185~ NODE SX SY SZ SXY SYZ SXZ~ 1 50 0 0 0 0 0~ 2 110 0 0 0 0 0~ ELEMENT=  2  SOLID185~ NODE SX SY SZ SXY SYZ SXZ~ 2 140 0 0 0 0 0~",
                "Subcase,Frame,Node,S11,S22,S12~Run,1,2,140,0,0~Run,2,2,300,0,0",
                "node,face,sxx,syy,sxy~2,top,-100,0,0~2,bottom,140,0,0",
                "node,material,sxx,syy,sxy,hoop~1,steel,9,0,0,0~2,titanium,0,0,0,140"
            })
    void eachStressOfANodeCounts(String text) throws IOException {
        for (Outcome outcome : List.of(on("inspect", text), of("inspect element-nodal.csv --json -"))) {
            assertNumber(140, outcome, "steps[0].max_von_mises");
            assertNumber(2, outcome, "steps[0].max_von_mises_node");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "range,cycles~[MPa],[x1000]~100,7",
                "range,Cycles (x1000)~100,7",
                "Stress,Thousands of~Range,Cycles~100,7"
            })
    void aFactorOnTheCountsIsApplied(String text) throws IOException {
        assertNumber(7000, on("rainflow", text), "total");
    }
}
