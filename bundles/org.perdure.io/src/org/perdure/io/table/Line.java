package org.perdure.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * One row of a file, as text.
 *
 * @param number from 1, as a spreadsheet numbers it
 * @param cells with no white space about them; not to be changed
 * @param text the whole row, if spaces part its cells; otherwise empty
 * @param percentages the cells that a spreadsheet shows as percentages, and stores as fractions; not to be changed
 * @param isHidden whether a spreadsheet hides it
 * @param sumsItsColumn whether a formula in it gives a statistic of its own column
 */
record Line(int number, String[] cells, String text, BitSet percentages, boolean isHidden, boolean sumsItsColumn) {
    private static final BitSet NO_CELLS = new BitSet();
    static final Line NONE = new Line(0, new String[0], "");

    Line(int number, String[] cells, String text) {
        this(number, cells, text, NO_CELLS, false, false);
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
        return new Line(number, shown, text, NO_CELLS, isHidden, sumsItsColumn);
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

    List<String> filled() {
        return Stream.of(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    /** A spreadsheet's #N/A is a broken value, and no comment. Markdown's fence is one. Between spaces, MATLAB and COMSOL write %, and Ansys !. */
    boolean isComment() {
        return cell(0).startsWith("#") && !Numerals.isPlaceholder(cell(0))
                || cell(0).startsWith("```") && width() == 1
                || text.startsWith("%")
                || text.startsWith("!");
    }
}
