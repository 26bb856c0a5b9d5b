package org.perdure.io.table;

/** Finds sums or other statistics below a column that has no clock to show where its data end. */
final class TotalRows {
    private static final int MOST_BELOW = 6;

    private final TableFile table;
    private final boolean isWatched;
    private long rows;
    /** How many times blank rows part the data, and the row after the last such gap. */
    private int gaps;

    private int afterGap;
    private long sinceGap;
    // Of the values before the last.
    private double sum;
    private double greatest;
    private long nonZero;
    private double last;
    private int lastRow;

    /** Where the user says which row is the last, there is no doubt. */
    TotalRows(TableFile table, boolean lacksClock) {
        this.table = table;
        isWatched = lacksClock && table.source().row(TableSource.LAST_ROW).isEmpty() && !table.isFromLogger();
    }

    void add(RowCursor cursor, double value) {
        if (cursor.followsBlankRow()) {
            gaps++;
            afterGap = cursor.row();
            sinceGap = 0;
        }
        rows++;
        sinceGap++;
        sum += last;
        greatest = Math.max(greatest, Math.abs(last));
        nonZero += Math.abs(last) > 0 ? 1 : 0;
        last = value;
        lastRow = cursor.row();
    }

    void check() {
        boolean standsApart = gaps == 1 && sinceGap <= MOST_BELOW && 3 * sinceGap < rows;
        boolean isSum = nonZero > 3 && Math.abs(last) > greatest && Math.abs(last - sum) <= 1e-6 * Math.abs(sum);
        if (isWatched && (standsApart || isSum)) {
            throw table.refusal(
                    standsApart ? afterGap : lastRow,
                    (standsApart
                                    ? "this row stands apart below the others, as a total does"
                                    : "this row is the sum of those above it")
                            + "; remove it, or say which row is the last of the data "
                            + TableSource.where(TableSource.LAST_ROW));
        }
    }
}
