package org.perdure.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.numerics.units.Measure;

/** Where a table's data begin, which columns hold numbers, and their headings, as judged from its first rows. */
final class Layout {
    /** The cells beside it are headings, even if they are the numbers of channels. */
    private static final Pattern CLOCK_HEADING = Pattern.compile("(?i)(t|time|timestamp|zeit|date)(\\h*[\\[(].*)?");
    /** A rule, or a logger's row that says how each channel was sampled. */
    private static final Pattern BELOW_HEADINGS =
            Pattern.compile("[-=_*#]{3,}|--|Smp(Smp|Avg|Tot|Std|Max|Min)*|Avg(Smp|Avg)*");

    private final List<Line> rows;
    private final List<Line> withNumbers;
    private final List<Line> typical;
    private final List<Integer> numeric;
    private final int dataWidth;
    private final int start;

    /** No row is blank. */
    Layout(List<Line> rows) {
        this.rows = rows;
        withNumbers = rows.stream()
                .filter(row -> !row.isComment() && Stream.of(row.cells()).anyMatch(Numerals::isNumber))
                .toList();
        typical = withNumbers.subList(withNumbers.size() / 2, withNumbers.size());
        List<Integer> widths = typical.stream().map(Line::width).sorted().toList();
        dataWidth = widths.isEmpty() ? 0 : widths.get((widths.size() - 1) / 2);
        int widest = withNumbers.stream().mapToInt(Line::width).max().orElse(0);
        List<Integer> always = IntStream.range(0, dataWidth)
                .filter(column -> mostly(column, Numerals::hasDigit)
                        && typical.stream().noneMatch(row -> row.cell(column).isEmpty()))
                .boxed()
                .toList();
        List<Integer> candidates = IntStream.range(0, widest)
                .filter(column -> mostly(column, cell -> Numerals.isNumber(cell) || SheetCells.UNCOMPUTED.equals(cell)))
                .boxed()
                .toList();
        int first = 0;
        while (first < rows.size() && !isData(rows.get(first), always, candidates)) {
            first++;
        }
        // A broken first row must be reported, and not be taken for a title.
        while (first > 0 && isBrokenData(rows.get(first - 1), candidates)) {
            first--;
        }
        start = first;
        int width = Math.max(
                dataWidth,
                start > 0 && rows.get(start - 1).width() >= dataWidth
                        ? rows.get(start - 1).width()
                        : 0);
        numeric = candidates.stream().filter(column -> column < width).toList();
    }

    /** Of the filled cells of the typical rows, or of all rows if those have none. */
    private boolean mostly(int column, Predicate<String> test) {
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

    private boolean isData(Line row, List<Integer> alwaysWithDigits, List<Integer> numbers) {
        return !row.isComment()
                && alwaysWithDigits.stream().allMatch(column -> Numerals.hasDigit(row.cell(column)))
                && numbers.stream().anyMatch(column -> Numerals.isNumber(row.cell(column)));
    }

    private static boolean isBrokenData(Line row, List<Integer> numbers) {
        List<String> cells = numbers.stream().map(row::cell).toList();
        // Several dashes are the units of plain numbers; one alone may be a missing value.
        return !row.isComment()
                && !(cells.size() > 1
                        && cells.stream().allMatch("-"::equals)
                        && Stream.of(row.cells()).allMatch(cell -> cell.matches("-?")))
                && !CLOCK_HEADING.matcher(row.cell(0)).matches()
                && (cells.stream()
                                .anyMatch(cell -> Numerals.isBare(cell)
                                        || SheetCells.UNCOMPUTED.equals(cell)
                                        || cell.matches("(?!2N)[-+]?[.,]?\\d[\\w.,+-]*"))
                        || cells.stream().anyMatch(Numerals::isPlaceholder)
                                && cells.stream().allMatch(cell -> cell.isEmpty() || Numerals.isPlaceholder(cell)));
    }

    /** Whether the first column is a clock, a date or another number. */
    boolean beginsWithDigits() {
        return mostly(0, cell -> Character.isDigit(cell.charAt(0)) || Numerals.isNumber(cell));
    }

    /** The first rows of data. */
    List<Line> data() {
        return rows.subList(start, rows.size());
    }

    List<Integer> numericColumns() {
        return numeric;
    }

    /** One for each column. A row too short to head every column of numbers is a title. */
    List<Heading> headings() {
        List<Heading> nearest = headingsAbove(start);
        // A comment may hold the headings, or stand between them and the data, as "# second shift" does.
        List<Heading> earlier = headingsAbove(firstComment());
        boolean isRemark = nearest.stream().allMatch(heading -> heading.text().isEmpty())
                || nearest.size() == 1
                        && earlier.get(0).writtenUnit().isPresent()
                        && Stream.of(nearest.get(0).text().split("[\\s_,\\[\\]()]+"))
                                .flatMap(word -> Numerals.unit(word).stream())
                                .allMatch(unit -> unit.dimension().equals(Measure.TIME.dimension()));
        return isRemark ? earlier : nearest;
    }

    /** A comment with no unit in brackets that passes for the headings, below a row that does so too and has other units. */
    Optional<Line> doubtfulComment() {
        List<Heading> chosen = headings();
        List<Heading> earlier = headingsAbove(firstComment());
        boolean changesUnit = numeric.stream()
                .filter(column -> column < Math.min(chosen.size(), earlier.size()))
                .anyMatch(column -> chosen.get(column).dropsUnitOf(earlier.get(column)));
        return changesUnit
                        && chosen.stream()
                                .allMatch(heading -> heading.writtenUnit().isEmpty())
                ? Optional.of(rows.get(start - 1))
                : Optional.empty();
    }

    /** Of those just above the data. */
    private int firstComment() {
        int row = start;
        while (row > 0 && rows.get(row - 1).isComment()) {
            row--;
        }
        return row;
    }

    private List<Heading> headingsAbove(int row) {
        int last = row - 1;
        while (last >= 0
                && BELOW_HEADINGS
                        .matcher(String.join("", rows.get(last).cells()))
                        .matches()) {
            last--;
        }
        Line none = new Line(0, new String[0]);
        boolean hasUnits = last > 0
                && isUnits(rows.get(last))
                && rows.get(last - 1).width() >= rows.get(last).width();
        Line units = hasUnits ? rows.get(last) : none;
        Line names = last < 0 ? none : rows.get(hasUnits ? last - 1 : last);
        int numbered = numeric.isEmpty() ? 0 : numeric.get(numeric.size() - 1) + 1;
        if (names.width() < numbered) {
            names = none;
        }
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < Math.max(Math.max(dataWidth, numbered), names.width()); column++) {
            headings.add(Heading.of(names.cell(column), units.cell(column)));
        }
        return headings;
    }

    private static boolean isUnits(Line row) {
        List<String> filled =
                Stream.of(row.cells()).filter(cell -> !cell.isEmpty()).toList();
        return 2
                        * filled.stream()
                                .filter(cell -> cell.matches("\\[.*]|\\(.*\\)|TS|RN")
                                        || Numerals.unit(cell).isPresent())
                                .count()
                > filled.size();
    }
}
