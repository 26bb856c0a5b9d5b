package org.perdure.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.ColumnRoles;
import org.perdure.io.table.Heading;
import org.perdure.io.table.History;
import org.perdure.io.table.Multiplier;
import org.perdure.io.table.TableFile;
import org.perdure.loads.counting.CycleSink;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** The columns of a table of counted cycles. Any two of a cycle's figures give its ends, and all further ones must agree with them. */
final class CycleColumns {
    /** In the order in which they are trusted. */
    private static final List<ColumnRole> FIGURES = List.of(
            ColumnRole.MIN, ColumnRole.MAX, ColumnRole.RANGE, ColumnRole.AMPLITUDE, ColumnRole.MEAN, ColumnRole.RATIO);
    /** What a rounded figure may be off by, over the cycle's greatest load. */
    private static final double ROUNDING = 0.02;

    private final TableFile table;
    private final List<ColumnRole> roles = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final Optional<Integer> counts;
    /** The place of the figure that gives the ends together with the first; 0 if there is none. */
    private final int second;

    /** One figure says that low·ofLow + high·ofHigh = value. */
    private record Equation(double ofLow, double ofHigh, double value) {
        static Equation of(ColumnRole role, double figure) {
            return switch (role.key()) {
                case "min" -> new Equation(1, 0, figure);
                case "max" -> new Equation(0, 1, figure);
                case "range" -> new Equation(-1, 1, figure);
                case "amplitude" -> new Equation(-1, 1, 2 * figure);
                case "mean" -> new Equation(0.5, 0.5, figure);
                default -> new Equation(1, -figure, 0);
            };
        }
    }

    CycleColumns(TableFile table) {
        this.table = table;
        table.columns().doubt(ColumnRole.TAG);
        for (ColumnRole role : FIGURES) {
            table.columns().only(role, candidates(table, role)).ifPresent(column -> {
                table.columns().take(column, role.key());
                roles.add(role);
                columns.add(column);
            });
        }
        List<Integer> counting = candidates(table, ColumnRole.COUNT);
        counts = table.columns()
                .only(
                        ColumnRole.COUNT,
                        counting.size() < 2
                                ? counting
                                : counting.stream()
                                        .filter(column -> !table.numbersRows(column))
                                        .toList());
        counts.ifPresent(column -> table.columns().take(column, ColumnRole.COUNT.key()));
        second = IntStream.range(1, roles.size())
                .filter(k -> !(isSize(roles.get(0)) && isSize(roles.get(k))))
                .findFirst()
                .orElse(0);
        if (roles.isEmpty() || second == 0 && !isSize(roles.get(0))) {
            throw table.refusal(
                    0,
                    "counted cycles need the columns min and max, or range or amplitude with mean; choose them under 'columns' from "
                            + table.listed(table.numericColumns()));
        }
        askAboutOthers();
    }

    private static List<Integer> candidates(TableFile table, ColumnRole role) {
        return table.columns().all(role).stream()
                .filter(column -> !table.measures(column, Measure.TIME)
                        || table.heading(column).writtenUnit().isEmpty())
                .toList();
    }

    /** Whether some column may hold counts. One that numbers the rows holds none, whatever its heading. */
    static Optional<Integer> countsIn(TableFile table) {
        return candidates(table, ColumnRole.COUNT).stream()
                .filter(column -> !table.numbersRows(column))
                .findFirst();
    }

    /** "time, amplitude" is a history, so it takes counts, or else no clock and a heading that only cycles have. */
    static boolean areIn(TableFile table) {
        Predicate<ColumnRole> has = role -> !candidates(table, role).isEmpty();
        boolean hasSize = has.test(ColumnRole.RANGE) || has.test(ColumnRole.AMPLITUDE);
        boolean hasEnds = hasSize || FIGURES.stream().filter(has).count() > 1;
        return hasEnds
                && (countsIn(table).isPresent()
                        || History.clockOf(table).isEmpty()
                                && !table.isFromLogger()
                                && (Stream.of(ColumnRole.COUNT, ColumnRole.RANGE, ColumnRole.RATIO)
                                                .anyMatch(has)
                                        || hasSize && has.test(ColumnRole.MEAN)
                                        || table.find("cycle").isPresent()));
    }

    private static boolean isSize(ColumnRole role) {
        return role.equals(ColumnRole.RANGE) || role.equals(ColumnRole.AMPLITUDE);
    }

    /** A column that nothing explains may hold the counts. It may also say where the cycles lie, if nothing else does or its unit is like the loads'. */
    private void askAboutOthers() {
        Dimension ofLoads = table.unit(columns.get(0), Measure.STRESS.dimension())
                .map(Unit::dimension)
                .orElse(Dimension.NONE);
        for (int column : table.columns().free()) {
            Heading heading = table.heading(column);
            boolean isExplained = !table.numericColumns().contains(column)
                    || table.numbersRows(column)
                    || Stream.of(ColumnRole.ROW_NUMBER, ColumnRole.CLOCK, ColumnRole.TAG, ColumnRole.QUALITY)
                            .anyMatch(role -> role.suits(heading))
                    || ColumnRole.words(heading)
                            .matches(".*\\b(damage|start|end|index|temp\\w*|cumulative|bin|class)\\b.*");
            boolean isAlike = table.unit(column, ofLoads)
                    .map(Unit::dimension)
                    .orElse(Dimension.NONE)
                    .equals(ofLoads);
            if (!isExplained && (counts.isEmpty() || isAlike || lacksMean())) {
                throw table.refusal(
                        0,
                        (counts.isEmpty()
                                        ? "no column is headed 'count', and column " + table.label(column)
                                                + " is not read"
                                        : "column " + table.label(column) + " may say where the cycles lie")
                                + "; give it its key under 'columns' (" + String.join(", ", LoadColumns.KEYS) + "), "
                                + ColumnRoles.orIgnore(column));
            }
        }
    }

    /** Those that are in the unit of the loads. */
    List<Integer> loads() {
        return IntStream.range(0, roles.size())
                .filter(k -> !roles.get(k).equals(ColumnRole.RATIO))
                .mapToObj(columns::get)
                .toList();
    }

    List<Integer> all() {
        return Stream.concat(columns.stream(), counts.stream()).toList();
    }

    /** Whether the rows give the size of each cycle, but not its place. */
    boolean lacksMean() {
        return second == 0;
    }

    /** With no mean, an amplitude lies about zero, and a range rises from zero. */
    void forEachCycle(CycleSink sink) {
        double multiplier = counts.map(this::multiplier).orElse(1.0);
        table.forEachRow(all().stream().mapToInt(Integer::intValue).toArray(), (row, values) -> {
            double count = counts.isPresent() ? multiplier * values[columns.size()] : 1;
            if (count < 0 || IntStream.range(0, roles.size()).anyMatch(k -> isSize(roles.get(k)) && values[k] < 0)) {
                throw table.refusal(row, "a " + (count < 0 ? "count" : "cycle's size") + " cannot be negative");
            }
            Equation one = Equation.of(roles.get(0), values[0]);
            Equation other = second > 0
                    ? Equation.of(roles.get(second), values[second])
                    : Equation.of(roles.get(0).equals(ColumnRole.RANGE) ? ColumnRole.MIN : ColumnRole.MEAN, 0);
            double determinant = one.ofLow * other.ofHigh - one.ofHigh * other.ofLow;
            double low = (one.value * other.ofHigh - one.ofHigh * other.value) / determinant;
            double high = (one.ofLow * other.value - one.value * other.ofLow) / determinant;
            if (!Double.isFinite(low + high)
                    || high < low
                            && !(roles.get(0).equals(ColumnRole.MIN)
                                    && roles.get(second).equals(ColumnRole.MAX))) {
                throw table.refusal(
                        row,
                        "no cycle has these figures: " + table.listed(List.of(columns.get(0), columns.get(second))));
            }
            checkOthers(row, values, Math.min(low, high), Math.max(low, high));
            if (count > 0) {
                sink.cycle(low, high, count);
            }
        });
    }

    private double multiplier(int column) {
        Heading heading = table.heading(column);
        if (Multiplier.of(heading) <= 1
                && heading.writtenUnit().isEmpty()
                && heading.unitText().matches(".*\\d.*")) {
            throw table.refusal(
                    0,
                    "column " + table.label(column)
                            + " has a factor that is not understood; write it as in 'cycles [x 1000]'");
        }
        return Multiplier.of(heading);
    }

    private void checkOthers(int row, double[] values, double low, double high) {
        for (int k = 1; k < roles.size(); k++) {
            Equation own = Equation.of(roles.get(k), values[k]);
            if (k != second
                    && Math.abs(own.ofLow * low + own.ofHigh * high - own.value)
                            > ROUNDING * Math.max(Math.abs(low), Math.abs(high))) {
                throw table.refusal(
                        row,
                        "column " + table.label(columns.get(k)) + " contradicts the cycle from " + Figures.of(low)
                                + " to " + Figures.of(high) + " that the others give; mend it, "
                                + ColumnRoles.orIgnore(columns.get(k)));
            }
        }
    }
}
