package org.perdure.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** The time of a history's rows, which must not fall. It is a column of times, perhaps beside one of dates. */
final class Clock {
    private static final int NONE = -1;

    private final TableFile table;
    private final int date;
    private final int time;
    private final boolean isWritten;
    private final Optional<Unit> unit;
    /** For each reading of the dates, the last row's date and its time from then on. A date of NaN rules its reading out. */
    private final double[] lastDates = new double[Timestamps.READINGS];

    private double lastTime = Double.NEGATIVE_INFINITY;
    /** What a time of day with no date has gained at its midnights. */
    private double carried;

    private String lastWritten = "";

    private Clock(TableFile table, int date, int time) {
        this.table = table;
        this.date = date;
        this.time = time;
        isWritten = !table.numericColumns().contains(time);
        unit = isWritten
                ? Optional.of(Unit.of("s"))
                : table.unit(time, Measure.TIME.dimension()).filter(own -> table.measures(time, Measure.TIME));
        Arrays.fill(lastDates, Double.NEGATIVE_INFINITY);
    }

    static Clock in(TableFile table, int column) {
        return new Clock(table, NONE, column);
    }

    /** A column with a unit of time goes before dates, which may be rounded, or repeat an hour in autumn. */
    static Optional<Clock> of(TableFile table) {
        if (RowOrder.calendarOf(table).size() > 1) {
            return Optional.empty();
        }
        List<Line> rows = table.firstRows();
        List<Integer> filled = table.columns().free().stream()
                .filter(column -> rows.isEmpty()
                        || 2
                                        * rows.stream()
                                                .filter(row -> !row.cell(column).isEmpty())
                                                .count()
                                > rows.size())
                .toList();
        List<Integer> stamps = filled.stream()
                .filter(column -> !table.numericColumns().contains(column)
                        && stampIn(rows, column).isPresent())
                .toList();
        List<Integer> numbers =
                filled.stream().filter(table.numericColumns()::contains).toList();
        List<Integer> named = numbers.stream()
                .filter(column -> ColumnRole.CLOCK.suits(table.heading(column))
                        && (table.heading(column).writtenUnit().isEmpty() || table.measures(column, Measure.TIME)))
                .toList();
        Optional<Integer> day = Stream.concat(
                        stamps.stream()
                                .filter(column -> Double.isNaN(
                                        stampIn(rows, column).orElseThrow().ofDay())),
                        named.stream()
                                .filter(column ->
                                        ColumnRole.words(table.heading(column)).matches("date|datum|day|fecha")))
                .findFirst();
        Optional<Integer> time = Stream.of(
                        named.stream()
                                .filter(column -> table.measures(column, Measure.TIME))
                                .sorted(Comparator.comparing(
                                        column -> !table.heading(column).isNamed("time"))),
                        stamps.stream(),
                        named.stream(),
                        numbers.stream()
                                .filter(column -> column == 0
                                        && table.measures(column, Measure.TIME)
                                        && !ColumnRole.DURATION.suits(table.heading(column))))
                .flatMap(columns -> columns)
                .filter(column -> !day.equals(Optional.of(column)))
                .findFirst();
        return time.map(column -> new Clock(table, day.orElse(NONE), column))
                .or(() -> day.map(column -> in(table, column)));
    }

    private static Optional<Timestamps.Stamp> stampIn(List<Line> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .flatMap(Timestamps::read);
    }

    List<Integer> columns() {
        return date == NONE ? List.of(time) : List.of(date, time);
    }

    /** Whether it gives seconds, and not only an order. */
    boolean hasUnit() {
        return unit.isPresent();
    }

    boolean isWritten() {
        return isWritten;
    }

    String written(IntFunction<String> cells) {
        return date == NONE ? cells.apply(time) : cells.apply(date) + " " + cells.apply(time);
    }

    /** In seconds, if it has a unit. */
    double read(RowCursor rows) {
        if (rows.isEmpty(time)) {
            throw refusal(
                    rows,
                    "the time is missing, so this row may be a total; remove it, end the table before it "
                            + TableSource.where(TableSource.LAST_ROW));
        }
        Timestamps.Stamp stamp = isWritten ? stamp(rows, time) : null;
        double[] dates = stamp != null && stamp.dates() != null ? stamp.dates() : date == NONE ? null : dates(rows);
        double now = stamp == null
                ? unit.orElse(Unit.ONE).toSi(table.value(rows, time))
                : Double.isNaN(stamp.ofDay()) ? 0 : stamp.ofDay();
        // A workbook gives a time of day in hours.
        double period = stamp != null
                ? stamp.period()
                : table.content().dialect().sheet().isPresent()
                                && rows.cell(time).endsWith(" h")
                        ? Timestamps.DAY
                        : 0;
        // Hours beyond a day are the minutes of 59:58.
        period *= stamp != null && lastTime >= period ? 2.5 : 1;
        if (dates == null && lastTime < period && now <= lastTime - period / 2) {
            carried += period;
            lastTime -= period;
        }
        double found = Double.NaN;
        for (int reading = lastDates.length - 1; reading >= 0; reading--) {
            double day = dates == null ? 0 : dates[reading];
            boolean rises = stamp == null
                    ? day > lastDates[reading] || day >= lastDates[reading] && now >= lastTime
                    : day + now >= lastDates[reading] + lastTime;
            lastDates[reading] = rises ? day : Double.NaN;
            found = rises ? now + carried + (stamp != null || period > 0 ? day : 0) : found;
        }
        if (Double.isNaN(found)) {
            throw refusal(
                    rows,
                    "the time falls from " + lastWritten + " to " + written(rows::cell)
                            + ", but a history's rows must be in the order of their times; sort them by it");
        }
        lastTime = now;
        lastWritten = written(rows::cell);
        return found;
    }

    private double[] dates(RowCursor rows) {
        if (!table.numericColumns().contains(date)) {
            return stamp(rows, date).dates();
        }
        double[] dates = new double[lastDates.length];
        Arrays.fill(dates, Timestamps.DAY * table.value(rows, date));
        return dates;
    }

    private Timestamps.Stamp stamp(RowCursor rows, int column) {
        return Timestamps.read(rows.cell(column))
                .orElseThrow(() -> refusal(rows, "'" + rows.cell(column) + "' is no date or time; mend it"));
    }

    private BadInputException refusal(RowCursor rows, String cause) {
        return table.refusal(
                rows.row(), "column " + table.label(time) + ": " + cause + ", " + ColumnRoles.orIgnore(time));
    }
}
