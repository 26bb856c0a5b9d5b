package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a dialect, and the user's say in it. Each table has the loads 1, 7 and 2. */
class DialectTest {
    private static final double[] LOADS = {1, 7, 2};

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            t,load~0,1~1,7~2,2                                            ! ! commas, headings in row 1, and data in rows 2 to 4
            t, load~0, 1~1, 7~2, 2                                        ! ! commas
            t;load;note~0,5;1;a, b~1,5;7;c, d~2,5;2;e, f                  ! ! semicolons and a decimal comma
            t load~0,5 1~1,5 7~2,5 2                                      ! ! spaces and a decimal comma
            load [MPa]~1,0~7,0~2,0                                        ! ! no separator and a decimal comma
            t\tload~0\t\t1~1\t\t7~2\t\t2                                  ! ! runs of tabs
            `# t load~0\t1~1\t7~2\t2`                                     ! ! spaces
            t\tgap\tload~0\t\t1~1\t\t7~2\t\t2                             ! ! with tabs
            | t | load |~|---|---|~| 0 | 1 |~| 1 | 7 |~| 2 | 2 |          ! ! bars
            Operator,Smith~t,load~0,1~1,7~2,2                             ! ! headings in row 2,
            t,load,heat~s,MPa,degC~,Avg,Max~0,1,9~1,7,9~2,2,9             ! ! headings in row 1, units in row 2, and data in rows 4 to 6
            Elapsed,Toe,Root~time,load,strain~0,1,9~1,7,9~2,2,9           ! ! headings in rows 1 and 2
            `\tt [s]\tload~1\t1,\t1,~2\t2,\t7,~3\t3,\t2,`                   ! ! with tabs
            Case,Total~Name,Load~A,1~B,7~C,2                              ! ! headings in rows 1 and 2
            t [s]   load [kN]~0 1~1 7~2 2~Total CPU time 12.5 s           ! ! rows 2 to 4
            t [s]   load [kN]~0 1~1 7~2 2~~ 0 errors, 2 warnings          ! ! rows 2 to 4
            Page 1~t load~0 1~Page 2~t load~1 7~2 2                       ! ! rows 3 to 7
            t,load~0,1~t,load~1,7~2,2                                     ! ! rows 2 to 5
            t,load~0,1~1,7~2,2~End of the log                             ! ! rows 2 to 4
            t load~0 1~1 7~2 2~~Solved in 12 steps                        ! ! rows 2 to 4
            t,load~9,9~0,1~1,7~2,2~3,9                                    ! first_row: 3, last_row: 5 ! rows 3 to 5
            t,load~rate 5,range 9~0,1~1,7~2,2                             ! heading_row: 1 ! headings in row 1, and data in rows 3 to 5
            t,load~100,100~0,1~1,7~2,2                                    ! heading_row: 1, first_row: 3 ! rows 3 to 5
            load~1,0~7,0~2,0                                              ! separator: none ! no separator
            """)
    void theResultSaysWhatWasChosen(String text, String options, String words) throws IOException {
        TableFile table = Tables.open(Tables.write(folder, text), options);
        assertArrayEquals(LOADS, Tables.column(table, "load"));
        assertTrue(table.account().words().contains(words), table.account().words());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load~1,5~7,5~2,5                           | | is ambiguous
            1 100~7 200~2 300                          | | give its separator as none or space
            load [MPa]~about 1~7~2                     | | loads.csv:2: the headings could be this row
            date,load~2026-01-05,n.d.~2026-01-06,7~2026-01-07,2 | | loads.csv:2: column 2 'load': 'n.d.' is not a number
            tag,load~A,about 1~A,7~A,2                 | | loads.csv:2
            t,load~0,1~pause~1,7~2,2                   | | loads.csv:3: words stand among the rows
            t,load~0,1~1,7                             | first_row: x | must be the number of a row
            t,load~0,1~1,7                             | heading_row: 2, first_row: 1 | must come before
            t,load~0,1~1,7                             | where: t=5 | no row is left by the choice of rows; column 1 't' begins with 0, 1
            """)
    void aTieOrABrokenRowIsRefused(String text, String options, String words) {
        Tables.assertRefused(words, () -> Tables.column(Tables.open(Tables.write(folder, text), options), "load"));
    }

    /** Whatever is chosen, to state it reads the same. */
    @Test
    void anyLayoutIsFoundAndCanBeStated() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 120; round++) {
            String gap = List.of(",", ";", "\t", "|", "   ", ", ").get(round % 6);
            char mark = !gap.startsWith(",") && random.nextBoolean() ? ',' : '.';
            boolean isDated = random.nextBoolean();
            double[] loads =
                    random.ints(12, -5000, 5000).mapToDouble(each -> each / 4.0).toArray();
            String head = (random.nextBoolean() ? "Rig 7, run 12~~" : "")
                    + (random.nextBoolean()
                            ? "time" + gap + "load [MPa]~"
                            : "time" + gap + "load~[s]" + gap + "[MPa]~");
            Path file = Tables.write(
                    folder,
                    IntStream.range(0, loads.length)
                            .mapToObj(k -> (isDated ? "2026-01-05 10:00:" + (10 + k) : "" + k)
                                    + gap
                                    + Double.toString(loads[k]).replace('.', mark))
                            .collect(
                                    Collectors.joining("~", head, random.nextBoolean() ? "~~The log ends here~" : "")));
            TableFile table = Tables.open(file, null);
            assertArrayEquals(loads, Tables.history(table, "load")[1], "round " + round);
            assertEquals("MPa", table.heading(table.column("load")).unitText(), "round " + round);
            Dialect found = table.account().dialect();
            assertArrayEquals(
                    loads,
                    Tables.history(
                            Tables.open(
                                    file,
                                    "separator: %s, heading_row: %d, unit_row: %d, first_row: %d, last_row: %d"
                                            .formatted(
                                                    found.separator()
                                                            .orElseThrow()
                                                            .key(),
                                                    found.headingRows().get(0),
                                                    found.unitRow(),
                                                    found.firstRow(),
                                                    found.lastRow())),
                            "load")[1]);
        }
    }
}
