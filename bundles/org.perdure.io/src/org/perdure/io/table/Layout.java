package org.perdure.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;

/** Which columns hold numbers and where the data begin, by the types of the cells in a table's first rows. */
final class Layout {
    private static final int JUDGED_ROWS = 400;
    private static final int JUDGED_CELLS = 200_000;
    private static final Pattern LIKE_NUMBER = Pattern.compile("(?!2N|(.*\\p{L}){4})[-+]?[.,]?\\d[\\w.,+-]*");

    /** None is blank. */
    private final List<Line> rows;

    private final List<Line> withNumbers;
    /** The later half of them, since titles come first. */
    private final List<Line> typical;

    private final int usualWidth;
    private final List<Integer> numeric;
    private final int start;
    private final int firstRow;

    private Layout(List<Line> rows, int firstRow, int lastHeading) {
        this.rows = rows;
        this.firstRow = firstRow;
        withNumbers = rows.stream()
                .filter(row -> row.number() >= Math.max(firstRow, lastHeading + 1)
                        && !row.isComment()
                        && Stream.of(row.cells()).anyMatch(Numerals::isNumber))
                .toList();
        typical = withNumbers.subList(withNumbers.size() / 2, withNumbers.size());
        usualWidth = median(typical.stream().mapToInt(Line::width));
        List<Integer> always = IntStream.range(0, usualWidth)
                .filter(column -> mostly(column, Numerals::hasDigit)
                        && typical.stream().noneMatch(row -> row.cell(column).isEmpty()))
                .boxed()
                .toList();
        List<Integer> candidates = IntStream.range(
                        0, withNumbers.stream().mapToInt(Line::width).max().orElse(0))
                .filter(column -> mostly(column, cell -> Numerals.isNumber(cell) || SheetCells.UNCOMPUTED.equals(cell)))
                .boxed()
                .toList();
        int least =
                (int) rows.stream().filter(row -> row.number() <= lastHeading).count();
        int first = least;
        while (first < rows.size()
                && !isData(rows.get(first), always, candidates)
                && (firstRow == 0 || rows.get(first).number() < firstRow)) {
            first++;
        }
        // A broken first row must be reported, and not be taken for a title.
        while (first > least && isBrokenData(rows.get(first - 1), candidates)) {
            first--;
        }
        start = first;
        int width = Math.max(
                usualWidth,
                above().stream()
                        .skip(Math.max(start - 2, 0))
                        .mapToInt(Line::width)
                        .max()
                        .orElse(0));
        // A closing line's words and numbers fall into any columns.
        List<Line> plain = rows.stream()
                .skip(start)
                .filter(row -> candidates.stream()
                        .noneMatch(column -> column < usualWidth && Numerals.isWord(row.cell(column))))
                .toList();
        numeric = candidates.stream()
                .filter(column -> column < usualWidth
                        || column < width
                                && plain.stream()
                                        .anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
    }

    /** A row that cannot be parsed ends the sample. It is refused when the table is read. */
    static Layout of(TableSource source, Lines.Opener opener) throws IOException {
        int firstRow = source.row(TableSource.FIRST_ROW).orElse(0);
        int lastRow = source.row(TableSource.LAST_ROW).orElse(Integer.MAX_VALUE);
        int lastHeading = Stream.of(TableSource.HEADING_ROW, TableSource.UNIT_ROW)
                .flatMap(key -> source.rows(key).stream())
                .reduce(0, Math::max);
        if (lastHeading > 0 && firstRow > 0 && firstRow <= lastHeading || lastRow < firstRow) {
            throw source.refusal(0, "the headings and units must come before 'first_row', and that before 'last_row'");
        }
        List<Line> rows = new ArrayList<>();
        try (Lines lines = opener.open()) {
            int judged = 0;
            long cells = 0;
            for (Line line = lines.next();
                    line != null && line.number() <= lastRow && judged < JUDGED_ROWS && cells < JUDGED_CELLS;
                    line = lines.next()) {
                boolean isWithin = line.number() >= Math.max(firstRow, lastHeading);
                if (line.width() > 0
                        && (isWithin
                                || rows.size() < JUDGED_ROWS
                                || Math.abs(line.number() - lastHeading) < JUDGED_ROWS)) {
                    rows.add(line);
                    judged += isWithin ? 1 : 0;
                    cells += isWithin ? line.width() : 0;
                }
            }
        } catch (BadInputException unparsed) {
            if (rows.stream().noneMatch(row -> Stream.of(row.cells()).anyMatch(Numerals::isNumber))) {
                throw unparsed;
            }
        }
        return new Layout(rows, firstRow, lastHeading);
    }

    /** The lower one; zero of none. */
    static int median(IntStream values) {
        int[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    /** Of the filled cells of the typical rows, or of all rows if those have none. */
    boolean mostly(int column, Predicate<String> test) {
        for (List<Line> some : List.of(typical, withNumbers)) {
            List<String> filled = some.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !cell.isEmpty() && !Numerals.isPlaceholder(cell))
                    .toList();
            if (!filled.isEmpty()) {
                return 2 * filled.stream().filter(test).count() >= filled.size();
            }
        }
        return false;
    }

    private static boolean isData(Line row, List<Integer> alwaysWithDigits, List<Integer> numbers) {
        return !row.isComment()
                && alwaysWithDigits.stream().allMatch(column -> Numerals.hasDigit(row.cell(column)))
                && numbers.stream().anyMatch(column -> Numerals.isNumber(row.cell(column)));
    }

    /** Beside the heading of a clock, numbers are those of channels. Beside other columns, dashes are the units of plain numbers. */
    private boolean isBrokenData(Line row, List<Integer> numbers) {
        if (row.isComment()
                || usualWidth > 1 && row.filled().stream().allMatch("-"::equals)
                || ColumnRole.CLOCK.suits(Heading.of(row.cell(0), ""))
                || !row.text().isEmpty() && row.width() > usualWidth && Numerals.isWord(row.cell(0))) {
            return false;
        }
        List<String> cells = numbers.stream().map(row::cell).toList();
        return cells.stream()
                        .anyMatch(cell -> Numerals.isBare(cell)
                                || SheetCells.UNCOMPUTED.equals(cell)
                                || LIKE_NUMBER.matcher(cell).matches())
                || cells.stream().anyMatch(Numerals::isPlaceholder)
                        && cells.stream().allMatch(cell -> cell.isEmpty() || Numerals.isPlaceholder(cell))
                || row.width() > 1
                        && IntStream.range(0, usualWidth)
                                .anyMatch(column -> !numbers.contains(column) && isLikeData(row.cell(column), column));
    }

    /** A date among dates, or a word that the data repeat. */
    private boolean isLikeData(String cell, int column) {
        return Timestamps.isOne(cell) && mostly(column, Timestamps::isOne)
                || !cell.isEmpty()
                        && !Numerals.isPlaceholder(cell)
                        && Numerals.unit(cell).isEmpty()
                        && typical.stream().anyMatch(row -> row.cell(column).equals(cell));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The titles, headings and units. */
    List<Line> above() {
        return rows.subList(0, start);
    }

    /** The first rows of data. */
    List<Line> data() {
        return rows.stream()
                .skip(start)
                .filter(row -> row.number() >= firstRow && !row.isComment())
                .toList();
    }

    List<Line> typical() {
        return typical;
    }

    int usualWidth() {
        return usualWidth;
    }

    List<Integer> numericColumns() {
        return numeric;
    }

    /** Up to the last column of numbers. */
    int numericWidth() {
        return numeric.isEmpty() ? 0 : numeric.get(numeric.size() - 1) + 1;
    }
}
