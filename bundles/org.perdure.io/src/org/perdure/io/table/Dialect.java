package org.perdure.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a table is laid out in its file. Rows are counted from 1, and 0 stands for none.
 *
 * @param format such as "text" or "LabVIEW .lvm"
 * @param separator empty unless the file is text
 * @param decimal empty if no number shows one
 * @param lastRow known once the rows have been read
 */
public record Dialect(
        String format,
        Optional<String> sheet,
        Optional<Separator> separator,
        Optional<DecimalMark> decimal,
        List<Integer> headingRows,
        int unitRow,
        int firstRow,
        int lastRow) {

    Dialect endingAt(int row) {
        return new Dialect(format, sheet, separator, decimal, headingRows, unitRow, firstRow, row);
    }

    /** As in "text with commas and a decimal point, headings in row 1, and data in rows 2 to 90". */
    public String words() {
        if (separator.isEmpty() && sheet.isEmpty()) {
            return format;
        }
        String rows = headingRows.stream().map(String::valueOf).collect(Collectors.joining(" and "));
        return format + sheet.map(name -> ", sheet '" + name + "'").orElse("")
                + separator.map(own -> " with " + own.words()).orElse("")
                + decimal.map(mark -> " and a decimal " + mark.name().toLowerCase(Locale.ROOT))
                        .orElse("")
                + (headingRows.isEmpty()
                        ? ", no headings"
                        : ", headings in " + (headingRows.size() > 1 ? "rows " : "row ") + rows)
                + (unitRow > 0 ? ", units in row " + unitRow : "")
                + ", and data in rows " + firstRow + " to " + lastRow;
    }
}
