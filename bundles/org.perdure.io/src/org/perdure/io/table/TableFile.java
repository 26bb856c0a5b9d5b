package org.perdure.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** A table of numbers in a text file or an xlsx workbook, as people save them. It is streamed, and can be read once. */
public final class TableFile {
    static final String ADVICE_ON_MARK = "give the decimal mark as point or comma ('decimal' in a study, or --decimal)";

    private static final String ADVICE_ON_SPACES =
            "between spaces, each column needs one heading; part those of several words by two spaces";

    private static final int MOST_ROWS = 100_000_000;
    private static final int JUDGED_BYTES = 1 << 20;
    private static final int JUDGED_ROWS = 400;
    private static final int MOST_LISTED = 12;

    private final TableSource source;
    private final Lines lines;
    private final Layout layout;
    private final List<Heading> headings;
    private final IntPredicate inPercent;
    /** The first row that lacks a number, where the file cannot show which. */
    private Line shortRow;

    /** Takes the numbers of one row. The array is used again for the next. */
    public interface RowReader {
        void read(int row, double[] values);
    }

    private TableFile(TableSource source, Lines lines) throws IOException {
        this.source = source;
        this.lines = lines;
        List<Line> first = new ArrayList<>();
        for (Line line = lines.next(); line != null; line = first.size() < JUDGED_ROWS ? lines.next() : null) {
            if (line.width() > 0) {
                first.add(line);
            }
        }
        layout = new Layout(first);
        Optional<Line> doubtful = layout.doubtfulComment();
        if (doubtful.isPresent()) {
            throw refusal(
                    doubtful.get().number(),
                    "the headings could be this comment, or the row above that has units; remove one of them");
        }
        headings = aligned(layout.headings());
        BitSet percentages = new BitSet();
        IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).isInPercent())
                .forEach(percentages::set);
        inPercent = percentages::get;
        if (layout.numericColumns().isEmpty()) {
            throw refusal(0, first.isEmpty() ? "is empty" : "has no column of numbers");
        }
        if (layout.data().isEmpty()) {
            throw refusal(0, "has numbers, but no row with one in every column of numbers");
        }
    }

    /** Between spaces, words that do not match the cells could stand over any column. They are a title, unless a unit would be lost. */
    private List<Heading> aligned(List<Heading> found) {
        if (layout.data().isEmpty() || lines.fit(found)) {
            return found;
        }
        if (found.stream().anyMatch(heading -> heading.writtenUnit().isPresent())) {
            throw refusal(layout.data().get(0).number(), "this row does not match the headings; " + ADVICE_ON_SPACES);
        }
        return Collections.nCopies(found.size(), Heading.of("", ""));
    }

    /** Opens the table, hands it to the reader, and closes it. */
    public static <T> T read(TableSource source, Function<TableFile, T> reader) {
        try (Lines lines = open(source)) {
            return reader.apply(new TableFile(source, lines));
        } catch (IOException fault) {
            throw FileAccess.unreadable(source.file(), fault);
        }
    }

    private static Lines open(TableSource source) throws IOException {
        Path file = source.file();
        byte[] start = FileAccess.readStart(file, JUDGED_BYTES, "table");
        if (start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3) {
            return SheetLines.open(file, source.sheet());
        }
        if (source.sheet().isPresent()) {
            throw new BadInputException(file.toString(), 0, "is no xlsx workbook, so it has no sheets");
        }
        return new TextLines(file, start, source.decimal());
    }

    public int width() {
        return headings.size();
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    public List<Integer> numericColumns() {
        return layout.numericColumns();
    }

    /** Whether the first rows of a column, of which there are three or more, run 0, 1, 2… or 1, 2, 3…. */
    public boolean numbersRows(int column) {
        List<String> cells =
                layout.data().stream().map(line -> line.cell(column)).toList();
        return cells.size() > 2
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, cells.size())
                                .allMatch(row -> cells.get(row).equals(Integer.toString(first + row))));
    }

    /** The column whose heading is one of these names, if there is one. Two such columns are refused. */
    public Optional<Integer> find(List<String> names) {
        List<Integer> found = IntStream.range(0, headings.size())
                .filter(column -> names.stream().anyMatch(headings.get(column)::isNamed))
                .boxed()
                .toList();
        if (found.size() > 1) {
            throw refusal(
                    0,
                    "more than one column could be '" + names.get(0) + "'; choose by its whole heading or its number: "
                            + listed(found));
        }
        return found.stream().findFirst();
    }

    /** The column that the user names, by its heading or else by its number from 1. */
    public int column(String wanted) {
        if (wanted.matches("\\d{1,6}")
                && headings.stream().noneMatch(heading -> heading.name().equals(wanted))
                && Integer.parseInt(wanted) >= 1
                && Integer.parseInt(wanted) <= headings.size()) {
            return Integer.parseInt(wanted) - 1;
        }
        List<String> names = headings.stream().map(Heading::name).toList();
        return find(List.of(wanted))
                .orElseThrow(() -> refusal(
                        0,
                        "has no column '" + wanted + "'"
                                + Spelling.nearest(wanted, names)
                                        .map(name -> "; did you mean '" + name + "'?")
                                        .orElse("; its columns of numbers are " + listed(numericColumns()))));
    }

    /** The numbers and headings of some columns, for a message. */
    public String listed(List<Integer> columns) {
        return String.join(
                        ", ",
                        columns.stream().limit(MOST_LISTED).map(this::label).toList())
                + (columns.size() > MOST_LISTED ? ", and more" : "")
                + (lines.hidesGaps()
                                && headings.stream()
                                        .allMatch(heading -> heading.text().isEmpty())
                        ? " (" + ADVICE_ON_SPACES + ")"
                        : "");
    }

    /** As in 2 'stress [MPa]'. */
    public String label(int column) {
        return column
                + 1
                + (heading(column).text().isEmpty()
                        ? ""
                        : " '" + heading(column).text() + "'");
    }

    /** The unit of the values as read: from the heading, or else from the first cell. It may be of another dimension. */
    public Optional<Unit> unit(int column, Dimension expected) {
        return heading(column)
                .writtenUnit()
                .or(() -> unitOfFirstCell(column))
                .or(() -> heading(column).unit(expected));
    }

    private Optional<Unit> unitOfFirstCell(int column) {
        return Numerals.withUnit(layout.data().get(0).cell(column)).map(Numerals.WithUnit::unit);
    }

    /** Blank rows and comments are passed over. The columns may end before the table does, but may have no gap. */
    public void forEachRow(int[] columns, RowReader reader) {
        ColumnReader[] readers = IntStream.of(columns).mapToObj(this::readerOf).toArray(ColumnReader[]::new);
        double[] values = new double[columns.length];
        Iterator<Line> first = layout.data().iterator();
        boolean clocked = layout.beginsWithDigits() && IntStream.of(columns).allMatch(column -> column > 0);
        int gap = 0;
        boolean empty = true;
        for (Line line = next(first); line != null; line = next(first)) {
            if (line.width() == 0 || line.isComment()) {
                continue;
            }
            checkSize(line);
            if (isBlank(line, columns)) {
                gap = gap == 0 ? line.number() : gap;
                continue;
            }
            if (clocked && isWord(line.cell(0))) {
                throw refusal(
                        line.number(),
                        "a word begins this row, where the others have a number or a date; remove totals and notes from the table");
            }
            if (gap > 0) {
                throw refusal(gap, "column " + label(columns[0]) + ": the value is missing");
            }
            for (int k = 0; k < columns.length; k++) {
                try {
                    values[k] = readers[k].read(line.cell(columns[k]));
                } catch (IllegalArgumentException fault) {
                    throw refusal(line.number(), "column " + label(columns[k]) + ": " + fault.getMessage());
                }
            }
            reader.read(line.number(), values);
            empty = false;
        }
        if (empty) {
            throw refusal(0, "column " + label(columns[0]) + " has no values");
        }
    }

    /** One row as text, with a cell for each column. */
    public record Row(int number, List<String> cells) {}

    /** For a small table that has words or gaps among its numbers. Blank rows and comments are passed over. */
    public List<Row> rows(int mostCells) {
        List<Row> rows = new ArrayList<>();
        Iterator<Line> first = layout.data().iterator();
        for (Line line = next(first); line != null; line = next(first)) {
            if (line.width() > 0 && !line.isComment()) {
                checkSize(line);
                rows.add(new Row(
                        line.number(),
                        IntStream.range(0, width()).mapToObj(line::cell).toList()));
                if ((long) rows.size() * width() > mostCells) {
                    throw refusal(line.number(), "this table may have at most " + Figures.count(mostCells) + " cells");
                }
            }
        }
        return rows;
    }

    /** Reads a column's cells, in the order of their rows. It raises an IllegalArgumentException that says what is wrong with one. */
    public ToDoubleFunction<String> numbers(int column) {
        return readerOf(column)::read;
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && !Numerals.isPlaceholder(cell);
    }

    private static boolean isBlank(Line line, int[] columns) {
        for (int column : columns) {
            if (!line.cell(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private void checkSize(Line line) {
        if (line.width() > headings.size() && Numerals.isNumber(line.cell(line.width() - 1))) {
            throw refusal(
                    line.number(),
                    "the row has " + line.width() + " cells, where the table has " + headings.size()
                            + "; check its separators");
        }
        if (lines.hidesGaps()) {
            checkGaps(line);
        }
        if (line.number() > MOST_ROWS) {
            throw refusal(line.number(), "a table may have at most " + Figures.count(MOST_ROWS) + " rows");
        }
    }

    /** Columns may end early, so a short row is a gap only once a longer one follows. */
    private void checkGaps(Line line) {
        if (shortRow != null && line.width() > shortRow.width()) {
            throw refusal(
                    shortRow.number(),
                    "a value is missing, and between spaces it cannot be told which; fill it in, or part the cells by commas or tabs");
        }
        if (line.width() <= numericColumns().get(numericColumns().size() - 1)
                && (shortRow == null || line.width() < shortRow.width())) {
            shortRow = line;
        }
    }

    private Line next(Iterator<Line> first) {
        try {
            Line line = first.hasNext() ? first.next() : lines.next();
            return line == null ? null : line.inPercent(inPercent);
        } catch (IOException fault) {
            throw FileAccess.unreadable(source.file(), fault);
        }
    }

    private ColumnReader readerOf(int column) {
        Optional<DecimalMark> mark = source.decimal()
                .or(() -> ColumnReader.markOf(layout.data().stream().map(line -> line.cell(column))))
                .or(() -> ColumnReader.markOf(layout.data().stream().flatMap(line -> Stream.of(line.cells()))));
        Optional<Unit> written = heading(column).writtenUnit();
        Optional<Unit> ofCell = unitOfFirstCell(column);
        return new ColumnReader(
                mark, lines.usualMark(), written.or(() -> ofCell), written.isEmpty() && ofCell.isPresent());
    }

    /** A fault of this file, at a row; 0 for the whole of it. */
    public BadInputException refusal(int row, String message) {
        return new BadInputException(source.file().toString(), row, message);
    }
}
