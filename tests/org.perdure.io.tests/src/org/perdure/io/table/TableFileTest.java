package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. A tilde stands for the end of a line. */
class TableFileTest {
    private static final double[] LOADS = {0.1, -25};

    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("loads.csv");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(file, text.replace("~", "\r\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1~-25",
                "\ufefftime;load~0;0,1~1;-2,5E+01~",
                "Rig 7, run 12~~time,stress [MPa]~0,0.1~1,-25~~",
                "t\tσ~s\tMPa~0\t0.1\t~1\t\u221225\t",
                "sep=;~Zeit;Spannung (MPa)~0;\"0,1\"~1;\"-25\"",
                "# logger 3~# time stress~0.0   1.0D-01~0.5  -2.5D+01",
                "1.0D-1~-2.5D1",
                "0.1 MPa~-25000 kPa",
                "\"t\",\"load\"~\"0\",\"0.1\"~\"1\",\"-25\""
            })
    void anOrdinaryFileIsRead(String text) throws IOException {
        assertArrayEquals(
                LOADS,
                Tables.read(write(text), table -> {
                    List<Integer> columns = table.numericColumns();
                    return Tables.column(table, Integer.toString(columns.get(columns.size() - 1) + 1));
                }),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void soIsAnyUsualEncoding(String charset) throws IOException {
        Files.writeString(file, "Temp °C;Dehnung µ\r\n20;0,1\r\n21;-25", Charset.forName(charset));
        assertArrayEquals(LOADS, Tables.column(file, "dehnung µ"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0~5~NaN~0                      | 1    | loads.csv:3: column 1: 'NaN' is not a number
            t,load~0,0~1,~2,5              | load | loads.csv:3: column 2 'load': the value is missing
            1,5~2,5                        | 1    | ambiguous
            t,load~0,1~1,2~2,3,5~3,1       | load | loads.csv:4: the row has 3 cells
            t;load~0;1,5~1;2,5~2;3.5       | load | another decimal mark
            load~1~2~1e999                 | load | loads.csv:4
            t,load~0,1~1,2~2,1~3,2~~Max,2  | load | loads.csv:7: a word begins this row
            no numbers here                | 1    | no column of numbers
            """)
    void aBrokenOrAmbiguousFileIsRefusedAtItsRow(String text, String column, String words) throws IOException {
        write(text);
        Tables.assertRefused(words, () -> Tables.column(file, column));
    }

    /** The JDK writes the numbers, with all their digits. */
    @Test
    void anyNumberComesBackExactlyInAnyLayout() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            String separator = List.of(",", ";", "\t", "|", "  ").get(round % 5);
            char mark = !",".equals(separator) && random.nextBoolean() ? ',' : '.';
            double[] loads = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12)))
                    .limit(20)
                    .toArray();
            write(IntStream.range(0, loads.length)
                    .mapToObj(k -> k + separator + Double.toString(loads[k]).replace('.', mark))
                    .collect(Collectors.joining("~", "time" + separator + "load~", "~")));
            assertArrayEquals(loads, Tables.column(file, "load"), "round " + round);
        }
    }

    /** The workbook was written by openpyxl, with a title row and a sheet of notes. */
    @Test
    void aSheetThatIsMisspeltOrCutOffIsRefused() throws IOException {
        Path workbook = Path.of(System.getProperty("perdure.root"), "tests/studies/loads.xlsx");
        Tables.assertRefused(
                "did you mean 'Gauges'", () -> TableFile.open(new TableSource(workbook, Map.of("sheet", "Gauge"))));
        byte[] bytes = Files.readAllBytes(workbook);
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        Tables.assertRefused("loads.csv", () -> Tables.column(file, "1"));
    }
}
