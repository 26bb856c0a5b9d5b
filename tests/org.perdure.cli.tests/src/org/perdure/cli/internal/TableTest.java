package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** Load histories from tables: which column is taken, and in what unit. Most hold the loads 0.1 and −25, one half cycle of 25.1. */
class TableTest {
    @TempDir
    private Path folder;

    private Outcome count(String text, String... options) throws IOException {
        return count(Files.writeString(folder.resolve("loads.csv"), text.replace("~", "\r\n")), options);
    }

    private static Outcome count(Path file, String... options) {
        return Outcome.of(Stream.concat(Stream.of("rainflow", file, "--json", "-"), Stream.of(options))
                .toArray());
    }

    private static void assertRead(Outcome outcome) {
        assertEquals(List.of(Map.of("range", 25.1, "mean", -12.45, "count", 0.5)), outcome.atTop("cycles"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1~-25",
                "Rig 7, run 12~~time,stress [MPa]~0,0.1~1,-25~~",
                "date,stress~2024-01-02 10:00,0.1~2024-01-02 10:01,-25",
                "time [s],speed [rpm],stress [MPa]~0,0,0.1~1,900,-25",
                "time,p [bar],stress [MPa]~0,0,0.1~1,9,-25",
                "time,101~0,0.1~1,-25",
                "TOA5,rig,CR1000~TIMESTAMP,RECORD,toe~TS,RN,MPa~,,Smp~2024-01-02 10:00:00,0,0.1~2024-01-02 10:00:01,1,-25"
            })
    void theColumnOfLoadsIsFound(String text) throws IOException {
        assertRead(count(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b~1,2~3,4 | choose the column",
                "t,bolt [MPa],strain [microstrain]~0,1,2~1,2,3 | choose the column",
                "range,count~5,-1 | cannot be negative",
                "t,speed [rpm],stress [MPa]~0,5,~1,9,~2,1, | 'stress [MPa]' has no values"
            })
    void aDoubtfulColumnIsRefused(String text, String words) throws IOException {
        count(text).assertRefused(words);
    }

    @Test
    void anEmptyColumnIsNoHistory() throws IOException {
        count("t,load~0,~1,", "--column", "load").assertRefused("has no values");
    }

    @Test
    void aUnitInTheHeadingOutlastsADashBelowIt() throws IOException {
        assertRead(count("t,load [MPa]~s,-~0,0.1~1,-25", "--column", "load"));
    }

    @Test
    void theDecimalMarkSettlesALoneColumn() throws IOException {
        assertRead(count("0,1~-25,0", "--decimal", "comma"));
    }

    /** The workbook was written by openpyxl, with a title row and a sheet of notes. */
    @Test
    void aWorkbookIsRead() {
        assertRead(count(Outcome.ROOT.resolve("tests/studies/loads.xlsx")));
    }

    @Test
    void aWrittenCountReadsBackAndGivesTheSameLife() {
        Path history = Outcome.ROOT.resolve("examples/fan-shift.csv");
        Path cycles = folder.resolve("cycles.csv");
        Outcome first = count(history, "--residue", "repeat", "--csv", cycles.toString());
        assertEquals(first.atTop("cycles"), count(cycles).atTop("cycles"));
        StudyVariants.weld("{history: '" + cycles + "'}")
                .assertClose(
                        "weld.nominal.life",
                        StudyVariants.weld("{history: '" + history + "'}").number("weld.nominal.life"),
                        1e-12);
    }

    @Test
    void aHistorySaysWhatItsNumbersAre() throws IOException {
        Path file = Files.writeString(folder.resolve("h.csv"), "time,speed [rpm],gauge\n0,0,0\n1,1500,500\n");
        String history = "{history: {file: '" + file + "', ";
        String range = "weld.nominal.stress_range";
        StudyVariants.weld(history + "column: gauge, scale: 0.2 MPa}}").assertClose(range, 100, 1e-12);
        StudyVariants.weld(history + "column: 3, unit: psi}}").assertClose(range, 3.4473786, 1e-7);
        StudyVariants.weld(
                        history + "column: speed, full_speed: 3000 rpm}}",
                        "components.frame.locations.toe={stress: 400 MPa}")
                .assertClose(range, 100, 1e-12);
        StudyVariants.weld(history + "column: gauge}}").assertRefused("no unit of stress");
        StudyVariants.weld(history + "column: speed, unit: MPa}}").assertRefused("contradicts");
    }

    @Test
    void countsAreNeverDroppedUnasked() throws IOException {
        count("stress [MPa];cycles~100;10~50;2000~20;1e5").assertRefused("may hold counts");
        assertEquals(
                List.of(Map.of("range", 8.0, "mean", 4.0, "count", 7.0)),
                count("range,count,time [h]~8,7,2").atTop("cycles"));
        assertEquals(
                List.of(Map.of("range", 8.0, "mean", 4.0, "count", 7.0)),
                count("range [MPa],cycles~8,7").atTop("cycles"));
        assertRead(count("n,stress [MPa]~1,0.1~2,-3~3,-25"));
    }

    /** Hooke's law: 500 microstrain at 200 GPa. */
    @Test
    void aGaugeIsScaledByItsOwnUnitAndAPressureIsNoStress() throws IOException {
        Path file = Files.writeString(folder.resolve("g.csv"), "time,p [bar],gauge [microstrain]\n0,0,0\n1,40,500\n");
        String history = "{history: {file: '" + file + "', ";
        String range = "weld.nominal.stress_range";
        StudyVariants.weld(history + "column: gauge, scale: 0.2 MPa/microstrain}}")
                .assertClose(range, 100, 1e-12);
        StudyVariants.weld(history + "column: gauge, scale: 2 GPa/%}}").assertClose(range, 100, 1e-12);
        StudyVariants.weld(history + "column: gauge, scale: 200 GPa}}").assertRefused("write 0.2 MPa");
        StudyVariants.weld(history + "scale: 0.2 MPa}}").assertRefused("choose the column");
        StudyVariants.weld(history + "column: p}}").assertRefused("seems to be a pressure");
        StudyVariants.weld(history + "column: p, scale: 2.5 MPa}}").assertClose(range, 100, 1e-12);
    }

    @Test
    void slipsInAMissionAreWarnedOf() {
        StudyVariants.weld(
                        "{blocks: [{cycles: 9, hold_time: 1 h}]}", "components.frame.locations.toe={stress: 400 MPa}")
                .assertSays("weld.warnings", "do no fatigue damage");
        StudyVariants.weld("{history: [0 MPa, 90 MPa]}", "assessments.weld.target_life=500 cycles")
                .assertSays("weld.warnings", "whole missions");
    }
}
