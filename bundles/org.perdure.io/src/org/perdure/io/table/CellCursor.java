package org.perdure.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of data of a table of cells. It passes over blank rows, comments and repeated headings, and ends at any closing words. */
final class CellCursor implements RowCursor {
    private final TableSource source;
    private final CellContent content;
    private final Layout layout;

    private final Lines lines;
    private final int firstRow;
    private final int lastRow;
    private final boolean hidesGaps;
    private final BitSet inPercent = new BitSet();
    /** The columns of numbers and of dates. */
    private final int[] typed;

    private final ColumnReader[] readers;

    private Line line;
    private boolean followsBlankRow;
    /** The first row that lacks a number, where the file cannot show which. */
    private Line shortRow;

    CellCursor(TableSource source, CellContent content, Layout layout, Lines lines) {
        this.source = source;
        this.content = content;
        this.layout = layout;

        this.lines = lines;
        firstRow = content.dialect().firstRow();
        lastRow = source.row(TableSource.LAST_ROW).orElse(Integer.MAX_VALUE);
        hidesGaps = content.dialect().separator().filter(Separator::hidesGaps).isPresent();
        readers = new ColumnReader[content.headings().size()];
        IntStream.range(0, readers.length)
                .filter(column -> content.headings().get(column).isInPercent())
                .forEach(inPercent::set);
        typed = IntStream.range(0, readers.length)
                .filter(column -> layout.numericColumns().contains(column) || layout.mostly(column, Timestamps::isOne))
                .toArray();
    }

    @Override
    public boolean next() throws IOException {
        int before = line == null ? 0 : line.number();
        int expected = before + 1;
        followsBlankRow = false;
        Line closing = null;
        for (line = lines.next(); line != null && line.number() <= lastRow; line = lines.next()) {
            // A workbook leaves its blank rows out.
            followsBlankRow |= before > 0 && (line.width() == 0 || line.number() > expected);
            expected = line.number() + 1;
            if (line.number() < firstRow || line.width() == 0 || line.isComment()) {
                continue;
            }
            if (isRepeated()) {
                // Words before repeated headings are the head of a page.
                closing = null;
            } else if (isWords(closing != null)) {
                closing = closing == null ? line : closing;
            } else if (closing != null) {
                throw source.refusal(
                        closing.number(),
                        "words stand among the rows of data; remove them, begin them with #, or end the table before them "
                                + TableSource.where(TableSource.LAST_ROW));
            } else {
                checkSize();
                line = line.inPercent(inPercent::get);
                return true;
            }
        }
        return false;
    }

    private boolean beginsLikeData() {
        return !line.cell(typed[0]).isEmpty() && !Numerals.isWord(line.cell(typed[0]));
    }

    /** Whether it is one of the rows above the data again, as where files were joined, or with the next page's number. */
    private boolean isRepeated() {
        return !beginsLikeData()
                && layout.above().stream().anyMatch(row -> wordsOf(row).equals(wordsOf(line)));
    }

    private static List<String> wordsOf(Line row) {
        return row.filled().stream()
                .map(cell -> Numerals.isWord(row.cell(0)) && Numerals.isNumber(cell) ? "" : cell)
                .toList();
    }

    /** Whether it is no row of data at all. In a lone column, only a blank row sets it apart from a broken value. */
    private boolean isWords(boolean followsWords) {
        boolean isApart = followsBlankRow || followsWords;
        if (isApart
                && line.width() > readers.length
                && IntStream.of(typed).mapToObj(line::cell).anyMatch(Numerals::isWord)) {
            return true;
        }
        return !beginsLikeData()
                && (typed.length > 1 || isApart)
                && IntStream.of(typed).mapToObj(line::cell).allMatch(cell -> cell.isEmpty() || Numerals.isWord(cell));
    }

    private void checkSize() {
        if (line.width() > readers.length && Numerals.isNumber(line.cell(line.width() - 1))) {
            throw source.refusal(
                    line.number(),
                    "the row has " + line.width() + " cells, where the table has " + readers.length
                            + "; check its separators");
        } else if (line.number() > TableContent.MOST_ROWS) {
            throw TableContent.tooManyRows(source);
        }
        // Columns may end early, so a short row is a gap only once a longer one follows.
        if (shortRow != null && line.width() > shortRow.width()) {
            throw source.refusal(
                    shortRow.number(),
                    "a value is missing, and between spaces it cannot be told which; fill it in, or part the cells by commas or tabs");
        }
        if (hidesGaps
                && line.width() < layout.numericWidth()
                && (shortRow == null || line.width() < shortRow.width())) {
            shortRow = line;
        }
    }

    @Override
    public int row() {
        return line.number();
    }

    @Override
    public String cell(int column) {
        return line.cell(column);
    }

    @Override
    public double value(int column) {
        if (readers[column] == null) {
            readers[column] = content.readerOf(column);
        }
        return readers[column].read(line.cell(column));
    }

    @Override
    public boolean followsBlankRow() {
        return followsBlankRow;
    }

    @Override
    public boolean sumsItsColumn() {
        return line.sumsItsColumn();
    }

    @Override
    public boolean isHidden() {
        return line.isHidden();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
