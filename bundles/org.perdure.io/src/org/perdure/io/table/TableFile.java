package org.perdure.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;
import org.perdure.io.signal.SignalFile;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A table of numbers in a text file, a workbook or a logger's file. Its rows are streamed. */
public final class TableFile {
    private static final int MOST_LISTED = 12;

    private final TableSource source;
    private final TableContent content;
    private final List<Heading> headings;
    private final List<Integer> numericColumns;
    private final ColumnRoles roles = new ColumnRoles(this);
    private final RowFilter filter;

    // Of the last pass over the rows.
    private int lastRow;
    private long passedOver;
    private long hiddenRows;

    /** Takes the numbers of one row. The array is used again for the next. */
    public interface RowReader {
        void read(int row, double[] values);
    }

    /** The same with the row's cells as text, by column. */
    public interface CellReader {
        void read(int row, double[] values, IntFunction<String> cells);
    }

    /** One row as text, with a cell for each column. */
    public record Row(int number, List<String> cells) {}

    private TableFile(TableSource source, TableContent content) {
        this.source = source;
        this.content = content;
        headings = content.headings();
        numericColumns = content.numericColumns();
        source.texts(TableSource.IGNORE).forEach(name -> roles.ignore(column(name)));
        filter = new RowFilter(source, this::column);
        filter.choosingColumns().forEach(column -> roles.take(column, "choice of rows"));
    }

    /** Chooses its dialect and reads its headings. */
    public static TableFile open(TableSource source) {
        try {
            return new TableFile(source, TableContent.of(source));
        } catch (IOException fault) {
            throw FileAccess.unreadable(source.file(), fault);
        }
    }

    /** Whether a file begins as one of the loggers' formats does. */
    public static boolean isOfLogger(Path file) {
        byte[] start = FileAccess.readStart(file, 1 << 12, "table");
        return SignalFile.recognises(start)
                || LoggerHeader.begins(TextFile.decode(start).text());
    }

    TableContent content() {
        return content;
    }

    TableSource source() {
        return source;
    }

    long passedOver() {
        return passedOver;
    }

    RowFilter filter() {
        return filter;
    }

    public ColumnRoles columns() {
        return roles;
    }

    public int width() {
        return headings.size();
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    public List<Integer> numericColumns() {
        return numericColumns;
    }

    /** Whether it is in a logger's own format. */
    public boolean isFromLogger() {
        return content.dialect().sheet().isEmpty()
                && !LoggerHeader.TEXT.equals(content.dialect().format());
    }

    /** Those of the first rows that the user's choice leaves. */
    List<Line> firstRows() {
        return content.firstRows().stream()
                .filter(row -> filter.takes(row::cell, new int[0]))
                .toList();
    }

    /** Whether the first rows of a column, of which there are three or more, run 0, 1, 2… or 1, 2, 3…. */
    public boolean numbersRows(int column) {
        List<String> cells =
                content.firstRows().stream().map(line -> line.cell(column)).toList();
        return cells.size() > 2
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, cells.size())
                                .allMatch(row -> cells.get(row).equals(Integer.toString(first + row))));
    }

    /** The column with this heading, if there is one. Two such columns are refused. */
    public Optional<Integer> find(String name) {
        List<Integer> exact = IntStream.range(0, width())
                .filter(column -> heading(column).text().equals(name))
                .boxed()
                .toList();
        List<Integer> found = exact.size() == 1 && name.contains(" ")
                ? exact
                : IntStream.range(0, width())
                        .filter(column -> heading(column).isNamed(name))
                        .boxed()
                        .toList();
        if (found.size() > 1) {
            throw refusal(
                    0,
                    "more than one column could be '" + name + "'; choose by its whole heading or its number: "
                            + listed(found));
        }
        return found.stream().findFirst();
    }

    /** The column that the user names, by its heading or else by its number from 1. */
    public int column(String wanted) {
        if (wanted.matches("\\d{1,6}")
                && headings.stream().noneMatch(heading -> heading.name().equals(wanted))
                && Integer.parseInt(wanted) >= 1
                && Integer.parseInt(wanted) <= width()) {
            return Integer.parseInt(wanted) - 1;
        }
        List<String> names = headings.stream().map(Heading::name).toList();
        return find(wanted)
                .orElseThrow(() -> refusal(
                        0,
                        "has no column '" + wanted + "'"
                                + Spelling.nearest(wanted, names)
                                        .map(name -> "; did you mean '" + name + "'?")
                                        .orElse("; its columns of numbers are " + listed(numericColumns))));
    }

    /** The numbers and headings of some columns, for a message. */
    public String listed(List<Integer> columns) {
        boolean lacksHeadings = content.dialect().separator().equals(Optional.of(Separator.SPACE))
                && content.dialect().headingRows().isEmpty();
        return String.join(
                        ", ",
                        columns.stream().limit(MOST_LISTED).map(this::label).toList())
                + (columns.size() > MOST_LISTED ? ", and more" : "")
                + (lacksHeadings ? " (" + DialectChooser.ADVICE_ON_SPACES + ")" : "");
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
                .or(() -> content.firstRows().stream()
                        .limit(1)
                        .flatMap(row -> Numerals.withUnit(row.cell(column)).stream())
                        .map(Numerals.WithUnit::unit)
                        .findFirst())
                .or(() -> heading(column).unit(expected));
    }

    public boolean measures(int column, Measure measure) {
        return unit(column, measure.dimension())
                .filter(unit -> unit.dimension().equals(measure.dimension()))
                .isPresent();
    }

    /** For loads or values, which may have totals below them. The columns may end before the table does, but may have no gap. */
    public void forEachRow(int[] columns, RowReader reader) {
        TotalRows totals = new TotalRows(this);
        pass(columns, List.of(), (rows, values) -> {
            totals.add(rows, values[values.length - 1]);
            reader.read(rows.row(), values);
        });
        totals.checkEnd();
    }

    /** For rows that say what they belong to, and so may stand in groups. */
    public void forEachLabelledRow(int[] columns, CellReader reader) {
        pass(columns, List.of(), (rows, values) -> reader.read(rows.row(), values, rows::cell));
    }

    /** The times are those of the first rows, if they are a history. */
    void pass(int[] columns, List<String> times, BiConsumer<RowCursor, double[]> reader) {
        for (int column : columns) {
            roles.take(column, "values");
            checkFilled(column);
        }
        List<UnreadColumn> watched = UnreadColumn.of(this, firstRows(), times);
        boolean beginsWithValues = IntStream.of(columns).allMatch(column -> column > 0)
                && content.firstRows().stream()
                        .limit(1)
                        .anyMatch(row -> numericColumns.contains(0) || Timestamps.isOne(row.cell(0)));
        double[] values = new double[columns.length];
        int[] gap = {0};
        forEachTaken(columns, rows -> {
            for (UnreadColumn each : watched) {
                each.check(rows.row(), rows::cell);
            }
            if (isBlank(rows, columns)) {
                gap[0] = gap[0] == 0 ? rows.row() : gap[0];
                return false;
            } else if (beginsWithValues && Numerals.isWord(rows.cell(0))) {
                throw refusal(
                        rows.row(),
                        "a word begins this row, where the others have a number or a date; remove totals and notes, or end the table before them "
                                + TableSource.where(TableSource.LAST_ROW));
            } else if (gap[0] > 0) {
                throw refusal(
                        gap[0],
                        "column " + label(columns[0]) + ": "
                                + ColumnReader.noReading("").getMessage());
            }
            for (int k = 0; k < columns.length; k++) {
                values[k] = value(rows, columns[k]);
            }
            reader.accept(rows, values);
            return true;
        });
    }

    /** Tabs that line the columns up leave empty ones between them. */
    void checkFilled(int column) {
        boolean isEmpty =
                content.firstRows().stream().allMatch(row -> row.cell(column).isEmpty() && row.width() > column);
        if (isEmpty
                && content.dialect().separator().equals(Optional.of(Separator.TAB))
                && heading(column).text().isEmpty()) {
            throw refusal(
                    content.dialect().firstRow(),
                    "column " + label(column) + " is empty, since two tabs follow each other; choose among "
                            + listed(numericColumns) + ", or give the separator as tabs "
                            + TableSource.where(TableSource.SEPARATOR));
        }
    }

    double value(RowCursor rows, int column) {
        try {
            return rows.value(column);
        } catch (IllegalArgumentException fault) {
            throw refusal(rows.row(), "column " + label(column) + ": " + fault.getMessage());
        }
    }

    private static boolean isBlank(RowCursor rows, int[] columns) {
        for (int column : columns) {
            if (!rows.isEmpty(column)) {
                return false;
            }
        }
        return true;
    }

    /** The reader tells whether a row had values. */
    void forEachTaken(int[] columns, Predicate<RowCursor> reader) {
        lastRow = 0;
        passedOver = 0;
        hiddenRows = 0;
        try (RowCursor rows = content.rows(columns)) {
            IntFunction<String> cells = rows::cell;
            TotalRows totals = new TotalRows(this);
            while (rows.next()) {
                if (!filter.takes(cells, columns)) {
                    passedOver++;
                    continue;
                }
                totals.checkRow(rows);
                if (reader.test(rows)) {
                    lastRow = rows.row();
                    hiddenRows += rows.isHidden() ? 1 : 0;
                }
            }
        } catch (IOException fault) {
            throw FileAccess.unreadable(source.file(), fault);
        }
        if (lastRow == 0) {
            throw refusal(
                    0,
                    passedOver > 0
                            ? "no row is left by the choice of rows" + offered()
                            : "column " + label(columns[0]) + " has no values");
        }
    }

    private String offered() {
        return filter.choosingColumns().stream()
                .map(column -> "; column " + label(column) + " begins with "
                        + content.firstRows().stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .limit(MOST_LISTED)
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining());
    }

    /** For a small table that has words or gaps among its numbers. Once its columns have their roles, it must be {@linkplain #checkUnread checked}. */
    public List<Row> rows(int mostCells) {
        List<Row> all = new ArrayList<>();
        forEachTaken(numericColumns.stream().mapToInt(Integer::intValue).toArray(), rows -> {
            if ((all.size() + 1L) * width() > mostCells) {
                throw refusal(rows.row(), "this table may have at most " + Figures.count(mostCells) + " cells");
            }
            return all.add(new Row(
                    rows.row(), IntStream.range(0, width()).mapToObj(rows::cell).toList()));
        });
        return all;
    }

    /** Asks the user about any column that is not read and could change what these rows mean. */
    public void checkUnread(List<Row> rows) {
        List<UnreadColumn> watched = UnreadColumn.of(this, firstRows(), List.of());
        rows.forEach(row -> watched.forEach(each -> each.check(row.number(), row.cells()::get)));
    }

    /** Reads a column's cells, in the order of their rows. It raises an IllegalArgumentException that says what is wrong with one. */
    public ToDoubleFunction<String> numbers(int column) {
        checkFilled(column);
        return content.readerOf(column)::read;
    }

    /** A cell as a label, so that 2, 2.0 and 2,0 are the same. */
    public static String plain(String cell) {
        double number = cell.chars().allMatch(Character::isDigit)
                ? Double.NaN
                : Numerals.parse(cell.replace(',', '.'), DecimalMark.POINT);
        return Double.isNaN(number)
                ? cell
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Once the rows have been read. */
    public TableAccount account() {
        Map<String, String> read = new LinkedHashMap<>();
        roles.taken().forEach((column, role) -> read.put(label(column), role));
        List<String> leftOut = IntStream.range(0, width())
                .filter(column -> !roles.taken().containsKey(column)
                        && (content.firstRows().isEmpty()
                                || content.firstRows().stream()
                                        .anyMatch(row -> !row.cell(column).isEmpty())))
                .mapToObj(this::label)
                .toList();
        return new TableAccount(content.dialect().endingAt(lastRow), read, leftOut, passedOver, hiddenRows);
    }

    /** A fault of this file, at a row; 0 for the whole of it. */
    public BadInputException refusal(int row, String message) {
        return source.refusal(row, message);
    }
}
