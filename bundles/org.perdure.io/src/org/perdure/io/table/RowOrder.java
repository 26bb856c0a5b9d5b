package org.perdure.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The order of a history's rows, where no clock gives their times. The numbers in some columns must not fall, read from left to right. */
final class RowOrder {
    private static final List<String> CALENDAR = List.of(
            "year|jahr",
            "month|monat",
            "day|day of year|doy|tag",
            "hour|hr|stunde",
            "min|minute",
            "sec|second|sekunde");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+(?![\\d.]))?");

    private final TableFile table;
    private final List<Integer> columns;
    private double[] last = new double[0];

    private RowOrder(TableFile table, List<Integer> columns) {
        this.table = table;
        this.columns = columns;
    }

    /** Those of the year, the month and so on. */
    static List<Integer> calendarOf(TableFile table) {
        List<Integer> found = CALENDAR.stream()
                .flatMap(names -> table.columns().free().stream()
                        .filter(column -> table.numericColumns().contains(column)
                                && ColumnRole.words(table.heading(column)).matches(names))
                        .limit(1))
                .toList();
        return found.size() > 1
                        && !ColumnRole.words(table.heading(found.get(0))).matches("min|sec.*")
                ? found
                : List.of();
    }

    /** By a calendar's columns, by a time in a spelling that is not known, or by the rows' numbers. */
    static Optional<RowOrder> of(TableFile table) {
        List<Line> rows = table.firstRows();
        Stream<Integer> written = table.columns().all(ColumnRole.CLOCK).stream()
                .filter(column -> !table.numericColumns().contains(column)
                        && rows.stream().allMatch(row -> Numerals.hasDigit(row.cell(column))));
        Stream<Integer> numbering = table.columns().all(ColumnRole.ROW_NUMBER).stream()
                .filter(column -> table.numericColumns().contains(column)
                        && table.heading(column).writtenUnit().isEmpty()
                        && rows.stream()
                                        .map(row -> row.cell(column))
                                        .filter(cell -> cell.matches("\\d+"))
                                        .distinct()
                                        .count()
                                == rows.size());
        return Stream.concat(
                        Stream.of(calendarOf(table)),
                        Stream.concat(written, numbering).map(List::of))
                .filter(columns -> !columns.isEmpty() && !rows.isEmpty())
                .findFirst()
                .map(columns -> new RowOrder(table, columns));
    }

    List<Integer> columns() {
        return columns;
    }

    String written(IntFunction<String> cells) {
        return columns.stream().map(cells::apply).collect(Collectors.joining(" "));
    }

    void check(RowCursor rows) {
        double[] now = columns.stream()
                .flatMapToDouble(column -> table.numericColumns().contains(column)
                        ? DoubleStream.of(table.value(rows, column))
                        : NUMBER.matcher(rows.cell(column))
                                .results()
                                .mapToDouble(found -> Double.parseDouble(found.group())))
                .toArray();
        int differing = Arrays.mismatch(now, last);
        if (differing >= 0 && differing < Math.min(now.length, last.length) && now[differing] < last[differing]) {
            int column = columns.get(Math.min(differing, columns.size() - 1));
            throw table.refusal(
                    rows.row(),
                    "column " + table.label(column) + ": the time seems to fall at " + written(rows::cell)
                            + ", but a history's rows must be in the order of their times; sort them by it, "
                            + ColumnRoles.orIgnore(column));
        }
        last = now;
    }
}
