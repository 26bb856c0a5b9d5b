package org.perdure.io.table;

import java.io.Closeable;
import java.io.IOException;

/** Goes through the rows of data of a table. */
interface RowCursor extends Closeable {
    /** False after the last. */
    boolean next() throws IOException;

    /** The present row's number. */
    int row();

    String cell(int column);

    /** Raises an {@link IllegalArgumentException} that says what is wrong with the cell. */
    double value(int column);

    default boolean isEmpty(int column) {
        return cell(column).isEmpty();
    }

    /** The time that the file lists for a column's present point, apart from any column; otherwise NaN. */
    default double listedTime(int column) {
        return Double.NaN;
    }

    default boolean followsBlankRow() {
        return false;
    }

    default boolean isHidden() {
        return false;
    }

    /** Whether a workbook's formula takes this row from those above it, as SUM does. */
    default boolean sumsItsColumn() {
        return false;
    }
}
