package org.perdure.study.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.History;
import org.perdure.io.table.TableFile;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * The columns that some channels take from one file, read in one pass.
 *
 * @param values by channel
 * @param times those that a logger's file or a column with a unit of time gives; otherwise none
 */
record ChannelFile(List<double[]> values, double[] times) {
    /** In all channels of a file together. */
    private static final long MOST_VALUES = 100_000_000;

    /**
     * One channel's column.
     *
     * @param measure a plain number for a load, or else a temperature or a time
     * @param scale of a load, if the study gives one
     * @param unit of a temperature or a time, likewise
     */
    record Wanted(String column, Measure measure, Optional<LoadScale> scale, Optional<Unit> unit) {
        Object identity() {
            return List.of(column, measure.dimension(), scale.map(LoadScale::identity), unit.map(Unit::symbol));
        }
    }

    static ChannelFile read(TableFile table, List<Wanted> wanted) {
        int[] columns =
                wanted.stream().mapToInt(each -> table.column(each.column())).toArray();
        List<DoubleUnaryOperator> conversions = IntStream.range(0, columns.length)
                .mapToObj(k -> conversion(table, columns[k], wanted.get(k)))
                .toList();
        Optional<Integer> clock = IntStream.range(0, columns.length)
                .filter(k -> wanted.get(k).measure() == Measure.TIME)
                .mapToObj(k -> columns[k])
                .findFirst();
        IntStream.range(0, columns.length)
                .forEach(k -> table.columns()
                        .take(
                                columns[k],
                                wanted.get(k).measure() == Measure.NUMBER
                                        ? "load"
                                        : wanted.get(k).measure().name()));
        History history = new History(table, columns, clock.or(() -> timesIn(table)));
        // Dates in a plain table may be read with the day or the month first, so they give only the order.
        boolean takesTimes = clock.isEmpty() && (table.isFromLogger() || !history.hasWrittenTimes());
        DoubleStream.Builder[] builders =
                Stream.generate(DoubleStream::builder).limit(columns.length).toArray(DoubleStream.Builder[]::new);
        DoubleStream.Builder times = DoubleStream.builder();
        long[] count = {0};
        history.forEachPoint((time, cells) -> {
            count[0] += columns.length;
            if (count[0] > MOST_VALUES) {
                throw table.refusal(
                        0,
                        "the channels may have at most " + Figures.count(MOST_VALUES)
                                + " values in all; split the file into missions");
            }
            for (int k = 0; k < columns.length; k++) {
                builders[k].add(conversions.get(k).applyAsDouble(cells[k]));
            }
            if (takesTimes && !Double.isNaN(time)) {
                times.add(time);
            }
        });
        List<double[]> values = new ArrayList<>();
        for (int k = 0; k < columns.length; k++) {
            values.add(builders[k].build().toArray());
            builders[k] = null;
        }
        double[] given = times.build().toArray();
        double start = history.hasWrittenTimes() && given.length > 0 ? given[0] : 0;
        Arrays.setAll(given, k -> given[k] - start);
        return new ChannelFile(values, given);
    }

    /** Creep needs the right times, so a plain table's column with a unit of time must be the only one, or be named time. */
    private static Optional<Integer> timesIn(TableFile table) {
        List<Integer> timed = table.columns().free().stream()
                .filter(column -> !table.isFromLogger()
                        && table.numericColumns().contains(column)
                        && table.heading(column).writtenUnit().isPresent()
                        && table.measures(column, Measure.TIME)
                        && !ColumnRole.DURATION.suits(table.heading(column)))
                .toList();
        if (timed.size() < 2) {
            return timed.stream().findFirst();
        }
        return Optional.of(timed.stream()
                .filter(column -> table.heading(column).isNamed("time"))
                .findFirst()
                .orElseThrow(() -> table.refusal(
                        0,
                        "columns " + table.label(timed.get(0)) + " and " + table.label(timed.get(1))
                                + " both hold times; name the clock in a channel 'time'")));
    }

    static boolean rises(double[] times) {
        return IntStream.range(1, times.length).allMatch(k -> times[k] >= times[k - 1]);
    }

    private static DoubleUnaryOperator conversion(TableFile table, int column, Wanted wanted) {
        if (wanted.scale().isPresent()) {
            return wanted.scale()
                    .get()
                    .conversion(
                            table,
                            new LoadTable(
                                    table, new LoadColumns(Optional.of(wanted.column()), false, Map.of()), false));
        }
        Optional<Unit> own = table.unit(column, wanted.measure().dimension());
        boolean fits = own.filter(
                        unit -> unit.dimension().equals(wanted.measure().dimension()))
                .isPresent();
        if (wanted.measure() == Measure.NUMBER
                && (own.isPresent() ? !fits : !table.heading(column).unitText().matches("-?"))) {
            throw table.refusal(
                    0,
                    "column " + table.label(column)
                            + " has a unit, so the channel needs the 'full_load' for which its unit load was computed");
        }
        if (wanted.measure() != Measure.NUMBER
                && (own.isPresent() ? !fits : wanted.unit().isEmpty())) {
            throw table.refusal(
                    0,
                    "column " + table.label(column) + " needs the unit of a "
                            + wanted.measure().name() + " in its heading, or the channel a 'unit'");
        }
        if (own.isPresent()
                && wanted.unit()
                        .filter(unit -> Math.abs(unit.toSi(1) / own.get().toSi(1) - 1) > 1e-9)
                        .isPresent()) {
            throw table.refusal(0, "the unit of column " + table.label(column) + " contradicts the channel's 'unit'");
        }
        return own.or(wanted::unit).orElse(Unit.ONE)::toSi;
    }
}
