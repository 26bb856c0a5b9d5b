package org.perdure.io.table;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.io.BadInputException;

/** Finds sums and other statistics among a table's rows. Where the user says which row is the last, there is no doubt. */
final class TotalRows {
    private static final int MOST_BELOW = 6;
    private static final Pattern LABEL = Pattern.compile(
            "(?i)((grand|sub) ?-?)?(totals?|sum|summe|gesamt|σ)[.:]?|(mean|average|avg|median|mittelwert|sd|std|st(d|andard)?[. ]*dev(iation)?)[.:]?");

    private final TableFile table;
    private final boolean isWatched;
    /** Those that hold words, unless the first row has such a label too. */
    private final int[] labels;

    private long rows;
    // How often blank rows part the data, the row after the last such gap, and the count of rows before it.
    private int gaps;
    private int afterGap;
    private long beforeGap;
    // Of the values so far.
    private double sum;
    private double greatest;
    private long nonZero;
    // The last row that was the sum of those above it, and their count.
    private int sumRow;
    private long beforeSum;

    TotalRows(TableFile table) {
        this.table = table;
        isWatched = table.source().row(TableSource.LAST_ROW).isEmpty() && !table.isFromLogger();
        labels = IntStream.range(0, table.width())
                .filter(column -> isWatched
                        && !table.numericColumns().contains(column)
                        && !LABEL.matcher(table.content().firstRows().get(0).cell(column))
                                .matches())
                .toArray();
    }

    /** By a row's label, or its formula. */
    void checkRow(RowCursor cursor) {
        for (int column : labels) {
            if (Numerals.isWord(cursor.cell(column))
                    && LABEL.matcher(cursor.cell(column)).matches()) {
                throw refusal(cursor.row(), "this row is labelled '" + cursor.cell(column) + "', and so holds no data");
            }
        }
        if (isWatched && cursor.sumsItsColumn()) {
            throw refusal(cursor.row(), "a formula takes this row from the others in its column");
        }
    }

    /** For a table with no clock to show where its data end. */
    void add(RowCursor cursor, double value) {
        if (cursor.followsBlankRow()) {
            gaps++;
            afterGap = cursor.row();
            beforeGap = rows;
        }
        if (nonZero > 3 && Math.abs(value) > greatest && Math.abs(value - sum) <= 1e-6 * Math.abs(sum)) {
            sumRow = cursor.row();
            beforeSum = rows;
        }
        rows++;
        sum += value;
        greatest = Math.max(greatest, Math.abs(value));
        nonZero += Math.abs(value) > 0 ? 1 : 0;
    }

    /** By where the last of those rows stand, or by their values. */
    void checkEnd() {
        if (isWatched && gaps == 1 && isAtEnd(beforeGap)) {
            throw refusal(afterGap, "this row stands apart below the others, as a total does");
        } else if (isWatched && sumRow > 0 && isAtEnd(beforeSum)) {
            throw refusal(sumRow, "this row is the sum of those above it");
        }
    }

    private boolean isAtEnd(long before) {
        return rows - before <= MOST_BELOW && 2 * (rows - before) < before;
    }

    private BadInputException refusal(int row, String cause) {
        return table.refusal(
                row,
                cause + "; remove it, or say which row is the last of the data "
                        + TableSource.where(TableSource.LAST_ROW));
    }
}
