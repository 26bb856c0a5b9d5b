package org.perdure.io.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.signal.SignalChannel;
import org.perdure.numerics.units.Unit;

/**
 * What one channel of a file of signals holds, in its own unit.
 *
 * @param number from 1
 * @param step from one point to the next, in seconds over time and in hertz over frequency; NaN if it is uneven or not
 *     known
 * @param values of those that are numbers
 * @param missing how many are none
 * @param fault why it cannot be read; otherwise empty
 */
public record ChannelSummary(
        int number,
        String name,
        String unit,
        SignalChannel.Abscissa abscissa,
        double step,
        double first,
        DoubleSummaryStatistics values,
        double rootMeanSquare,
        long missing,
        String fault) {
    /** A clock whose steps all lie within this share of their mean is even. */
    private static final double EVEN = 0.02;

    /** Of all columns of numbers but the clock. The rows are taken as they stand, marks and all. */
    public static List<ChannelSummary> of(TableFile table) {
        Optional<Clock> clock = Clock.of(table);
        int[] columns = table.numericColumns().stream()
                .filter(column ->
                        clock.filter(own -> own.columns().contains(column)).isEmpty())
                .mapToInt(Integer::intValue)
                .toArray();
        if (table.content() instanceof CellContent) {
            return together(table, columns, clock);
        }
        return IntStream.of(columns).mapToObj(column -> alone(table, column)).toList();
    }

    /** A logger's channels may differ in length, and one may be unreadable. */
    private static ChannelSummary alone(TableFile table, int column) {
        try {
            boolean isTimed = Double.isNaN(table.content().step(column));
            return together(table, new int[] {column}, isTimed ? Clock.of(table) : Optional.empty())
                    .get(0);
        } catch (BadInputException unreadable) {
            return new Sums()
                    .summary(
                            table,
                            column,
                            Double.NaN,
                            unreadable.problems().get(0).message());
        }
    }

    private static List<ChannelSummary> together(TableFile table, int[] columns, Optional<Clock> clock) {
        List<Sums> sums = Stream.generate(Sums::new).limit(columns.length).toList();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        double[] last = {Double.NaN};
        table.forEachTaken(columns.length == 0 ? new int[1] : columns, rows -> {
            double time = timeOf(rows, columns, clock, steps);
            if (!Double.isNaN(last[0])) {
                steps.accept(time - last[0]);
            }
            last[0] = time;
            IntStream.range(0, columns.length).forEach(k -> sums.get(k).add(rows, columns[k]));
            return true;
        });
        double step = steps.getCount() > 0 && steps.getMax() - steps.getMin() <= 2 * EVEN * steps.getAverage()
                ? steps.getAverage()
                : Double.NaN;
        return IntStream.range(0, columns.length)
                .mapToObj(k -> sums.get(k).summary(table, columns[k], step, ""))
                .toList();
    }

    /** A clock that falls or fails is uneven, and is read no further. */
    private static double timeOf(RowCursor rows, int[] columns, Optional<Clock> clock, DoubleSummaryStatistics steps) {
        try {
            return Double.isNaN(steps.getSum()) || columns.length == 0
                    ? Double.NaN
                    : clock.filter(Clock::hasUnit)
                            .map(own -> own.read(rows))
                            .orElseGet(() -> rows.listedTime(columns[0]));
        } catch (BadInputException falls) {
            steps.accept(Double.NaN);
            return Double.NaN;
        }
    }

    private static final class Sums {
        private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        private double squares;
        private double first = Double.NaN;
        private long missing;
        /** Empty cells count as missing only once a value follows, since a column may end early. */
        private long empty;

        void add(RowCursor rows, int column) {
            if (rows.isEmpty(column)) {
                empty++;
                return;
            }
            missing += empty;
            empty = 0;
            try {
                double value = rows.value(column);
                first = values.getCount() == 0 ? value : first;
                values.accept(value);
                squares += value * value;
            } catch (IllegalArgumentException noNumber) {
                missing++;
            }
        }

        ChannelSummary summary(TableFile table, int column, double ofClock, String fault) {
            Heading heading = table.heading(column);
            double declared = table.content().step(column);
            return new ChannelSummary(
                    column + 1,
                    heading.name(),
                    heading.writtenUnit().map(Unit::symbol).orElse(heading.unitText()),
                    table.content().abscissa(column),
                    Double.isNaN(declared) ? ofClock : declared,
                    first,
                    values,
                    Math.sqrt(squares / values.getCount()),
                    missing,
                    fault);
        }
    }
}
