package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;

/** The loggers' own formats. tests/signals/make.py writes the binary ones. */
class LoggerFilesTest {
    private static final Path SIGNALS = Path.of(System.getProperty("perdure.root"), "tests/signals");
    private static final double[] LOADS = {-20, 10, -30, 50, -10, 30, -40, 40, -20};
    private static final String LABVIEW =
            "LabVIEW Measurement\t~Separator\tTab~Decimal_Separator\t,~X_Columns\tNo~***End_of_Header***\t~\t~";
    private static final String SEGMENT =
            "Channels\t2\t\t~Samples\t2\t2\t~Y_Unit_Label\tVolts\t%s\t~Delta_X\t0,5\t0,5\t~***End_of_Header***\t\t\t~X_Value\tsupply\ttoe\tComment~\t5,000\t%s~\t5,000\t%s~\t~";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "loads.rsp, toe, 0.08",
        "floats.rsp, toe, 0.08",
        "loads.uff, toe, 0.08",
        "loads.uff, binary, 0.08",
        "loads.uff, uneven, 64",
        "loads.tdms, toe, 0.08",
        "raw.tdms, toe, 0.08"
    })
    void aChannelHasItsNameUnitAndTimes(String name, String channel, double duration) {
        TableFile table = Tables.open(SIGNALS.resolve(name), null);
        double[][] history = Tables.history(table, channel);
        assertArrayEquals(LOADS, history[1]);
        assertEquals(duration, history[0][LOADS.length - 1], 1e-9 * duration);
        assertEquals("MPa", table.heading(table.column(channel)).unitText());
    }

    @Test
    void pointsCanBeChosenAndKeepTheirTimes() {
        double[][] history =
                Tables.history(Tables.open(SIGNALS.resolve("loads.tdms"), "skip: speed=200, last_row: 3"), "toe");
        assertArrayEquals(new double[] {0, 0.02}, history[0], 1e-12);
        assertArrayEquals(new double[] {-20, -30}, history[1]);
    }

    @Test
    void whatIsNoHistoryIsListedAndRefused() {
        ChannelSummary spectrum = ChannelSummary.of(Tables.open(SIGNALS.resolve("loads.uff"), null))
                .get(3);
        assertEquals(5, spectrum.values().getMax(), 1e-12);
        Tables.assertRefused(
                "is a spectrum", () -> Tables.history(Tables.open(SIGNALS.resolve("loads.uff"), null), "spectrum"));
        assertTrue(ChannelSummary.of(Tables.open(SIGNALS.resolve("raw.tdms"), null))
                .get(2)
                .fault()
                .contains("'Thermocouple' cannot be applied"));
    }

    /** Only a cut between two data sets or segments leaves a valid file, whose loads are then the first ones. */
    @ParameterizedTest
    @ValueSource(strings = {"loads.rsp", "loads.uff", "loads.tdms", "raw.tdms"})
    void aCutOffFileGivesNoOtherLoads(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SIGNALS.resolve(name));
        int refused = 0;
        for (int length = 1; length < whole.length; length += 7) {
            Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            try {
                double[] loads = Tables.history(Tables.open(cut, null), "toe")[1];
                assertArrayEquals(Arrays.copyOf(LOADS, loads.length), loads);
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 0.9 * whole.length / 7, "only " + refused);
    }

    @Test
    void labViewsSegmentsFollowEachOther() throws IOException {
        String first = LABVIEW + SEGMENT.formatted("MPa", "1,500", "7,000");
        double[][] history = Tables.history(
                Tables.open(Tables.write(folder, first + SEGMENT.formatted("MPa", "2,000", "3,000")), null), "toe");
        assertArrayEquals(new double[] {0, 0.5, 1, 1.5}, history[0]);
        assertArrayEquals(new double[] {1.5, 7, 2, 3}, history[1]);
        Tables.assertRefused(
                "other channels or units",
                () -> Tables.history(
                        Tables.open(Tables.write(folder, first + SEGMENT.formatted("ksi", "2,000", "3,000")), null),
                        "toe"));
    }

    @Test
    void aSegmentThatCountsItsTimeAnewGoesOnFromTheLast() throws IOException {
        String segment = "Y_Unit_Label\tMPa~***End_of_Header***~X_Value\ttoe\tComment~0,0\t1,0~0,5\t7,0~";
        double[][] history = Tables.history(
                Tables.open(Tables.write(folder, LABVIEW.replace("No", "One") + segment + segment), null), "toe");
        assertArrayEquals(new double[] {0, 0.5, 0.5, 1}, history[0]);
    }

    /** Its own column of times is rounded, and its settings hold numbers. */
    @Test
    void catmansStepComesFromItsHeader() throws IOException {
        TableFile table = Tables.open(
                Tables.write(
                        folder,
                        "HBM_CATMAN_DATAFILE_40~~05.01.2026~10:00~CHANNELS: 2~SEPARATOR: 9~MAXLINES: 3~~"
                                + "Time  1 - default sample rate\ttoe~s\tµm/m~dt =5 ms\tdt =5 ms~0\t2,05~~0,00\t1,500\t~0,01\t7,250\t~0,01\t2,125\t"),
                null);
        double[][] history = Tables.history(table, "toe");
        assertArrayEquals(new double[] {0, 0.005, 0.01}, history[0], 1e-12);
        assertArrayEquals(new double[] {1.5, 7.25, 2.125}, history[1]);
        assertEquals(1e-6, table.heading(1).writtenUnit().orElseThrow().factor(), 1e-18);
    }
}
