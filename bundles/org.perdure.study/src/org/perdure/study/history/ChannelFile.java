package org.perdure.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.io.table.TableFile;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * The columns that some channels take from one file, read in one pass.
 *
 * @param values by channel
 * @param times those of a column that is headed with a unit of time and rises; otherwise none
 */
record ChannelFile(List<double[]> values, double[] times, List<Diagnostic> diagnostics) {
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
        int[] own =
                wanted.stream().mapToInt(each -> table.column(each.column())).toArray();
        List<DoubleUnaryOperator> conversions = new ArrayList<>();
        IntStream.range(0, own.length).forEach(k -> conversions.add(conversion(table, own[k], wanted.get(k))));
        Optional<Integer> clock = clock(table, wanted);
        clock.ifPresent(
                column -> conversions.add(table.heading(column).writtenUnit().orElseThrow()::toSi));
        int[] all = IntStream.concat(IntStream.of(own), clock.stream().mapToInt(Integer::intValue))
                .toArray();
        int[] distinct = IntStream.of(all).distinct().toArray();
        int[] places = IntStream.of(all)
                .map(column -> IntStream.range(0, distinct.length)
                        .filter(k -> distinct[k] == column)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        DoubleStream.Builder[] builders =
                Stream.generate(DoubleStream::builder).limit(all.length).toArray(DoubleStream.Builder[]::new);
        Dropouts[] dropouts = Stream.generate(Dropouts::new).limit(all.length).toArray(Dropouts[]::new);
        table.forEachRow(distinct, (row, cells) -> {
            if ((long) row * all.length > MOST_VALUES) {
                throw table.refusal(
                        row,
                        "the channels may have at most " + Figures.count(MOST_VALUES)
                                + " values in all; split the file into missions");
            }
            for (int k = 0; k < all.length; k++) {
                dropouts[k].add(row, cells[places[k]]);
                builders[k].add(conversions.get(k).applyAsDouble(cells[places[k]]));
            }
        });
        List<double[]> columns = new ArrayList<>();
        for (int k = 0; k < all.length; k++) {
            columns.add(builders[k].build().toArray());
            builders[k] = null;
        }
        double[] times = clock.isPresent() && rises(columns.get(own.length)) ? columns.get(own.length) : new double[0];
        return new ChannelFile(
                columns.subList(0, own.length),
                times,
                Stream.of(dropouts)
                        .limit(own.length)
                        .flatMap(each -> each.cautions().stream())
                        .toList());
    }

    /** The column that is headed with a unit of time; of several, the one named time. A channel of the times needs none. */
    private static Optional<Integer> clock(TableFile table, List<Wanted> wanted) {
        List<Integer> timed = table.numericColumns().stream()
                .filter(column -> table.heading(column)
                        .writtenUnit()
                        .filter(unit -> unit.dimension().equals(Measure.TIME.dimension()))
                        .isPresent())
                .filter(any -> wanted.stream().noneMatch(each -> each.measure() == Measure.TIME))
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
