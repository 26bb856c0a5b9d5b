package org.perdure.model.table;

/**
 * One row of a file, as text.
 *
 * @param number from 1, as a spreadsheet numbers it
 * @param cells with no white space about them; not to be changed
 */
record Line(int number, String[] cells) {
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
