package org.perdure.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.io.signal.SignalChannel;

/** Some columns of a table as points in time. Their time must not fall, and no total or logger's mark may pass for a value. */
public final class History {
    private final TableFile table;
    private final int[] columns;
    /** In seconds, where the file declares it; otherwise NaN. */
    private final double step;

    private final Optional<Clock> clock;
    private final Optional<RowOrder> order;

    /** Takes one point. Its time is in seconds, or NaN if the file does not tell it. The array is used again for the next. */
    public interface PointReader {
        void read(double time, double[] values);
    }

    /** The clock is the column of times that the user names, if any. */
    public History(TableFile table, int[] columns, Optional<Integer> clock) {
        this.table = table;
        this.columns = columns.clone();
        table.columns().doubt(ColumnRole.TAG);
        for (int column : columns) {
            table.columns().take(column, "load");
            if (table.content().abscissa(column) != SignalChannel.Abscissa.TIME) {
                throw table.refusal(
                        0,
                        "channel " + table.label(column)
                                + " is a spectrum or another function that is not over time, so it is no history");
            }
        }
        double[] steps = IntStream.of(columns)
                .mapToDouble(table.content()::step)
                .filter(own -> !Double.isNaN(own))
                .toArray();
        if (DoubleStream.of(steps).anyMatch(own -> Math.abs(own / steps[0] - 1) > 1e-6)) {
            throw table.refusal(
                    0,
                    "the channels " + table.listed(IntStream.of(columns).boxed().toList())
                            + " differ in their time steps; resample them to one clock");
        }
        step = steps.length == 0 || clock.isPresent() ? Double.NaN : steps[0];
        this.clock = clock.map(column -> Clock.in(table, column))
                .or(() -> Double.isNaN(step) ? Clock.of(table) : Optional.empty());
        order = this.clock.isEmpty() && Double.isNaN(step) ? RowOrder.of(table) : Optional.empty();
        this.clock.ifPresent(
                own -> own.columns().forEach(column -> table.columns().take(column, "time")));
        order.ifPresent(own -> own.columns().forEach(column -> table.columns().take(column, "order of the rows")));
    }

    /** The columns that tell the time of a table's rows; none if it has no clock. */
    public static List<Integer> clockOf(TableFile table) {
        return Clock.of(table).map(Clock::columns).orElseGet(() -> RowOrder.calendarOf(table));
    }

    /** Whether its times are dates or times of day. */
    public boolean hasWrittenTimes() {
        return clock.filter(Clock::isWritten).isPresent();
    }

    /** Once only. */
    public void forEachPoint(PointReader reader) {
        List<MissingReadings> marks = IntStream.of(columns)
                .mapToObj(column -> new MissingReadings(table, column))
                .toList();
        boolean[] isTime = new boolean[columns.length];
        IntStream.range(0, columns.length)
                .forEach(k -> isTime[k] =
                        clock.filter(own -> own.columns().contains(columns[k])).isPresent());
        TotalRows totals = new TotalRows(table);
        List<String> times = table.firstRows().stream()
                .flatMap(row ->
                        clock
                                .map(own -> own.written(row::cell))
                                .or(() -> order.map(own -> own.written(row::cell)))
                                .stream())
                .toList();
        long[] points = {0};
        // A row that is skipped has still taken its time.
        boolean countsRows = table.filter().choosingColumns().isEmpty();
        double[] last = {Double.NEGATIVE_INFINITY};
        table.pass(columns, times, (rows, values) -> {
            double time = clock.isPresent()
                    ? clock.get().read(rows)
                    : Double.isNaN(step)
                            ? rows.listedTime(columns[0])
                            : (points[0]++ + (countsRows ? table.passedOver() : 0)) * step;
            if (clock.isEmpty() && time < last[0]) {
                throw table.refusal(
                        0, "the time falls at point " + rows.row() + " of channel " + table.label(columns[0]));
            }
            last[0] = time;
            for (int k = 0; k < values.length; k++) {
                if (!isTime[k]) {
                    marks.get(k).add(rows.row(), values[k]);
                }
            }
            if (order.isPresent()) {
                order.get().check(rows);
            } else if (clock.isEmpty()) {
                totals.add(rows, values[0]);
            }
            reader.read(clock.isEmpty() || clock.get().hasUnit() ? time : Double.NaN, values);
        });
        marks.forEach(MissingReadings::check);
        totals.checkEnd();
    }
}
