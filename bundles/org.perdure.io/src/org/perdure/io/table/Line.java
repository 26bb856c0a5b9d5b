package org.perdure.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * One row of a file, as text.
 *
 * @param number from 1, as a spreadsheet numbers it
 * @param cells with no white space about them; not to be changed
 * @param percentages the cells that a spreadsheet shows as percentages, and stores as fractions; likewise
 */
record Line(int number, String[] cells, BitSet percentages) {
    private static final BitSet NONE = new BitSet();

    Line(int number, String[] cells) {
        this(number, cells, NONE);
    }

    /** With its percentages as they are shown, in the columns whose headings ask for that. */
    Line inPercent(IntPredicate columns) {
        if (percentages.isEmpty()) {
            return this;
        }
        String[] shown = cells.clone();
        percentages.stream()
                .filter(columns)
                .forEach(
                        column -> shown[column] = SheetCells.plain(new BigDecimal(cells[column]).scaleByPowerOfTen(2)));
        return new Line(number, shown);
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** Up to the last cell that is filled. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** A spreadsheet's #N/A is a broken value, and no comment. Markdown's fence is one. */
    boolean isComment() {
        return cell(0).startsWith("#") && !Numerals.isPlaceholder(cell(0)) || cell(0).startsWith("```") && width() == 1;
    }
}
