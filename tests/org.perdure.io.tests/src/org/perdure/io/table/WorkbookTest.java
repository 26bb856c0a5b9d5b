package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A workbook's cell means what the spreadsheet shows. */
class WorkbookTest {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad=\"1\"/>";

    /** Ends a cell and its row, and begins the next. */
    private static final String NEXT_ROW = "</c></row><row r='4'><c r='A4'>";

    @TempDir
    private Path folder;

    private double[] read(String heading, String format, String peak, String settings) throws IOException {
        return Tables.column(workbook(heading, format, peak, settings), "1");
    }

    /** One column that holds 0, a peak and 0, all in one number format. */
    private Path workbook(String heading, String format, String peak, String settings) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPES
                        + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'><sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets>"
                        + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + (format.matches("[1-9]\\d*") ? format : "164") + "'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                """
                <worksheet><sheetData>
                <row r='1'><c r='A1' t='inlineStr'><is><t>%s</t></is></c></row>
                <row r='2'><c r='A2' s='1'><v>0</v></c></row>
                <row r='3'><c r='A3' s='1'>%s</c></row>
                <row r='4'><c r='A4' s='1'><v>0</v></c></row>
                </sheetData></worksheet>""".formatted(heading, peak));
        Path file = folder.resolve("loads.xlsx");
        try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                archive.putNextEntry(new ZipEntry(part.getKey()));
                archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static void assertPeak(double peak, double[] values) {
        assertEquals(peak, Arrays.stream(values).max().orElseThrow(), 1e-12 * peak);
    }

    /** The format 10 is ECMA-376's own for a percentage. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strain [%]  | 10                    | 50
            strain [%]  | 0.0%                  | 50
            load [ % ]  | 0.0%                  | 50
            load %      | 0.0%                  | 50
            load (% of rated) | 0.0%            | 50
            load at 100 % | 0.0%                | 0.5
            strain [%]  | 0.0"%"                | 0.5
            strain [%]  | 0.0\\%                | 0.5
            load [MPa]  | 0.0 "psi";[Red]-0.0   | 0.5
            load        | 0.0%                  | 0.5
            load [MPa]  | 0.0 ksi               | 0.5
            load [MPa]  | General               | 0.5
            """)
    void aFormatScalesTheStoredNumber(String heading, String format, double peak) throws IOException {
        assertPeak(peak, read(heading, format, "<v>0.5</v>", ""));
    }

    /** Half a day; the format 46 is ECMA-376's own for elapsed hours. */
    @ParameterizedTest
    @CsvSource({"wait [h], 46", "wait [min], [hh]:mm", "wait [s], [m]"})
    void aDurationIsStoredInDays(String heading, String format) throws IOException {
        Path file = workbook(heading, format, "<v>0.5</v>", "");
        Unit unit = Tables.read(
                file, table -> table.unit(0, Measure.TIME.dimension()).orElseThrow());
        assertEquals(43_200, unit.toSi(Tables.column(file, "1")[1]), 1e-8);
    }

    /** The first is as openpyxl saves a formula, and the second as XlsxWriter does. */
    @Test
    void aFormulaMustHaveBeenComputed() throws IOException {
        Tables.assertRefused(
                "loads.xlsx:3: column 1 'load': the formula was never computed",
                () -> read("load", "0", "<f>300*2</f><v></v>", RECALCULATE));
        Tables.assertRefused("was never computed", () -> read("load", "0", "<f>300*2</f><v>0</v>", RECALCULATE));
        assertPeak(600, read("load", "0", "<f>300*2</f><v>600</v>", RECALCULATE));
        String beside =
                "<v>600</v></c><c r='B3'><f>MAX(A2:A4)</f><v></v></c><c r='C3' t='str'><f>IF(A3,\"\",1)</f><v></v>";
        assertPeak(600, read("load", "0", beside, ""));
        for (String harmless : List.of("<f>IF(A2,1,\"\")</f><v></v>", "<f>3-3</f><v>0</v>")) {
            assertPeak(7, read("load", "0", harmless + NEXT_ROW + "<v>7</v>", ""));
        }
    }

    @Test
    void aFormulaOverItsOwnColumnIsATotal() {
        Tables.assertRefused(
                "loads.xlsx:3: a formula takes this row", () -> read("load", "0", "<f>AVERAGE(A2:A2)</f><v>7</v>", ""));
    }

    @Test
    void anUncomputedFirstRowIsNoHeading() throws IOException {
        Tables.assertRefused(
                "was never computed",
                () -> read(
                        "load</t></is></c></row><row r='2'><c r='A2'><f>1.2^2</f><v></v><is><t>",
                        "0",
                        "<v>1</v>",
                        RECALCULATE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# second shift", "-----"})
    void textBelowAHeadingLeavesItsPercentages(String text) throws IOException {
        String below = "</t></is></c></row><row r='1'><c r='A1' t='inlineStr'><is><t>" + text;
        assertPeak(50, read("load [%]" + below, "0%", "<v>0.5</v>", ""));
    }
}
