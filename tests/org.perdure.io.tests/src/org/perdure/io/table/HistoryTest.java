package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A history's clock, flags, marks and totals. */
class HistoryTest {
    @TempDir
    private Path folder;

    private double[][] read(String text, String options) throws IOException {
        return Tables.history(Tables.open(Tables.write(folder, text), options), "load");
    }

    /** The second time is later than the first by so many seconds, and so cannot come before it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9.5                       | 10                        | 0.5
            2026-01-31 23:59:59.5     | 2026-02-01T00:00:01       | 1.5
            31.01.2026 09:59          | 01.02.2026 09:00          | 82860
            1/13/2026 11:59:00 AM     | 1/13/2026 1:00:00 PM      | 3660
            28-Feb-2026 10:00         | 01-Mar-2026 10:00         | 86400
            Feb 28, 2026 10:00        | Mar 1, 2026 10:00         | 86400
            2026-10-25T02:59:00+02:00 | 2026-10-25T02:00:00+01:00 | 60
            9:59:58,5                 | 10:00:00,0                | 1.5
            """)
    void timeMustNotFall(String earlier, String later, double seconds) throws IOException {
        double[] times = read("time [s];load~" + earlier + ";1~" + later + ";2", null)[0];
        assertEquals(seconds, times[1] - times[0], 1e-6 * seconds);
        Tables.assertRefused(
                "loads.csv:3: column 1 'time [s]': the time falls",
                () -> read("time [s];load~" + later + ";1~" + earlier + ";2", null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,load~23:59:59,1~00:00:00,7~00:00:01,2                                  |
            date,time,load~2026-01-05,18:00,1~2026-01-06,06:00,7~2026-01-06,07:00,2      |
            day,time [s],load~1,500,1~2,0,7~2,10,2                                       |
            time,load~14:00,1~22:00,7~06:00,2                                            |
            date,load~01-Jan-99,1~01-Jan-00,7~15 févr. 2000,2                            |
            Year,Month,Day,load~2026,1,30,1~2026,1,31,7~2026,2,1,2                       |
            T,load~20,1~300,7~100,2                                                      |
            point,load~A,1~B,7~C,2                                                       |
            time,load~0,1~0,7~1,2                                                        |
            t,hold time [s],load~0,9,1~1,5,7~2,1,2                                       |
            t,load,status~0,1,starting~1,7,running~2,2,stopped                           |
            t,gauge,load~0,4,1~1,9,7~2,3,2                                               |
            time,load~2,1~1,7~0,2                                                        | ignore: time
            tag,t,load~A,0,1~B,0,9~A,1,7~B,1,9~A,2,2                                     | where: tag=a
            t,load,qc~0,1,192~1,0,0~2,7,192~3,2,192                                      | skip: qc=0
            t,load,quality~0,1,Good~1,7,Uncertain~2,2,Good                               | keep: Uncertain
            t,load~0,1~1,-999.0~2,7~3,NaN~4,~5,2                                         | skip: -999; nan; empty
            load~1~~7~~2                                                                 |
            load~1~7~2~~10                                                               | last_row: 4
            """)
    void anOrdinaryLogIsRead(String text, String options) throws IOException {
        assertArrayEquals(new double[] {1, 7, 2}, read(text, options)[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,time,load~2026-01-05,18:00,1~2026-01-05,06:00,7       | loads.csv:3: column 2 'time': the time falls
            sample,load~1,1~3,2~2,7                                    | loads.csv:4: column 1 'sample': the time seems to fall
            t,load~0,1~1,7~2,2~,10                                     | loads.csv:5: column 1 't': the time is missing
            load~1~7~2~4~14                                            | loads.csv:6: this row is the sum
            load~1~7~2~4~9~3~~4.33~9                                   | loads.csv:9: this row stands apart
            t,what,load~0,p,1~0,q,500~1,p,7~1,q,501                    | column 2 'what' varies (p, q)
            sensor id,load~1,1~1,7~2,500                               | loads.csv:4: column 1 'sensor id' varies
            t,load,unit~0,1,MPa~1,7,ksi                                | column 3 'unit' varies
            t,load,qc~0,1,192~1,0,0~2,7,192                            | loads.csv:3: column 3 'qc' flags this row as '0'
            t,load,flag~0,1,~1,0,x~2,7,                                | loads.csv:3: column 3 'flag' flags this row as 'x'
            t,load,remark~0,1,~1,0,BadCommunicationError~2,7,          | loads.csv:3: column 3 'remark' flags
            time,load~20260105T100006Z,1~20260105T100002Z,7            | loads.csv:3: column 1 'time': the time seems to fall
            t,what,load~0,1,1~0,2,500~1,1,7~1,2,501~2,1,2~2,2,502      | column 2 'what' varies (1, 2)
            t,name,load~0,p,1~1,q,500~2,p,7~3,q,501~4,p,2~5,q,502      | column 2 'name' varies (p, q)
            t,load,state~0,1,OK~1,0,Scan Off~2,7,OK                    | skip the rows with state=Scan Off
            t,load,quality~0,0,0~1,0,0~2,7,192                         | skip the rows with quality=0
            load,note~1,~7,~2,~10,Sum~3.3,Mean                         | loads.csv:5: this row is labelled 'Sum'
            load~0~10000~-999~10000~0                                  | -999 looks like
            load~96~105~-99.9~101                                      | -99.9 looks like
            load~0~300~20~32767~280                                    | loads.csv:5: column 1 'load': 32767 looks like
            load~0~300~20~-999.25~280                                  | loads.csv:5: column 1 'load': -999.25 looks like
            load~0~300~9.9E+37~280                                     | loads.csv:4: column 1 'load': 9.9e37 looks like
            """)
    void whatWouldChangeTheLoadsIsRefused(String text, String words) {
        Tables.assertRefused(words, () -> read(text, null));
    }

    /** A sine of ±2000 passes −999 smoothly, and a logger jumps to it. */
    @Test
    void aMarkWithinTheRangeShowsByItsJump() throws IOException {
        List<String> sine = IntStream.range(0, 200)
                .mapToObj(k -> Long.toString(Math.round(1998 * Math.sin(k * Math.PI / 30))))
                .collect(Collectors.toList());
        assertEquals(-999, read("load~" + String.join("~", sine), null)[1][35]);
        sine.set(15, "-999");
        Tables.assertRefused("loads.csv:17", () -> read("load~" + String.join("~", sine), null));
        assertEquals(-999, read("load~" + String.join("~", sine), "keep: -999")[1][15]);
    }
}
