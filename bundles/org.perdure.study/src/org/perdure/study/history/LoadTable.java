package org.perdure.study.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.io.table.Heading;
import org.perdure.io.table.TableFile;
import org.perdure.loads.counting.CycleSink;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A table read as loads: one column of a history, or rows of counted cycles. The values are in the file's own unit. */
public final class LoadTable {
    private static final String COUNT = "count";
    private static final String MEAN = "mean";
    private static final String RANGE = "range";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(t|x|i|no\\.?|nr\\.?|step|sample|record|index|date|cycle|point|.*(time|zeit|temps).*)");
    private static final Pattern PRESSURE =
            Pattern.compile("(?i)p\\d*|(.*\\P{L})?(pressure|pression).*|.*druck(\\P{L}.*)?|.*\\P{L}bar\\P{L}*");
    private static final Pattern STRAIN =
            Pattern.compile("(?iu).*(strain|dehnung|gauge|gage|µε|µm/m|um/m|\\P{L}ue\\b).*");
    private static final Map<String, List<String>> HEADINGS = Map.of(
            "min",
            List.of("min", "minimum", "min_stress", "stress_min", "smin", "min_factor", "from", "valley"),
            "max",
            List.of("max", "maximum", "max_stress", "stress_max", "smax", "max_factor", "to", "peak"),
            RANGE,
            List.of(RANGE, "stress_range"),
            "amplitude",
            List.of("amplitude", "stress_amplitude", "alternating_stress"),
            MEAN,
            List.of(MEAN, "mean_stress"),
            COUNT,
            List.of(COUNT, "counts", "cycles", "n", "cycle_count", "number_of_cycles"));

    private final TableFile table;
    /** By key for counted cycles; a history has one column. */
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    private final boolean counted;

    /** Of several columns, the one stress is taken unasked only where a stress is wanted. */
    public LoadTable(TableFile table, LoadColumns choice, boolean wantsStress) {
        this.table = table;
        boolean demanded = choice.counted() || !choice.columns().isEmpty();
        if (choice.column().isPresent() && demanded) {
            throw table.refusal(0, "'column' picks a history, and 'columns' those of counted cycles; give one of them");
        }
        for (String key : choice.column().isPresent() ? List.<String>of() : LoadColumns.KEYS) {
            Optional.ofNullable(choice.columns().get(key))
                    .map(table::column)
                    .or(() -> table.find(HEADINGS.get(key)))
                    .ifPresent(column -> columns.put(key, column));
        }
        // A column that numbers the rows holds no counts, whatever its heading.
        boolean hasCounts = columns.containsKey(COUNT) && !table.numbersRows(columns.get(COUNT));
        // "time, amplitude" is a history, so it takes a count, a mean or a cycle number to show that rows are cycles.
        counted = demanded
                || hasSize()
                        && (hasCounts
                                || table.find(List.of("time", "t", "date")).isEmpty()
                                        && (columns.containsKey(COUNT)
                                                || columns.containsKey(RANGE)
                                                || columns.containsKey(MEAN)
                                                || table.find(List.of("cycle")).isPresent()));
        if (!counted && hasCounts && table.numericColumns().size() > 1) {
            throw table.refusal(
                    0,
                    "column " + table.label(columns.get(COUNT))
                            + " may hold counts of cycles. If so, head the sizes 'range' or 'amplitude', or name them"
                            + " in a study, as in 'columns: {range: 1}'. If the rows are a history, choose its column ('column' in a study, or --column)");
        }
        if (counted) {
            checkCounted();
        } else {
            columns.clear();
            columns.put("load", choice.column().map(table::column).orElseGet(() -> onlyLoad(wantsStress)));
            if (table.heading(columns.get("load")).writtenUnit().isPresent()
                    && measures(columns.get("load"), Measure.TIME.dimension())) {
                throw table.refusal(0, description() + " holds times, and no load; choose another column");
            }
        }
    }

    private boolean hasEnds() {
        return columns.containsKey("min") && columns.containsKey("max");
    }

    private boolean hasSize() {
        return hasEnds() || columns.containsKey(RANGE) || columns.containsKey("amplitude");
    }

    private void checkCounted() {
        if (!hasSize() || !hasEnds() && (columns.containsKey("min") || columns.containsKey("max"))) {
            throw table.refusal(
                    0,
                    "counted cycles need the columns min and max, or range or amplitude with mean; choose them under 'columns' from "
                            + table.listed(table.numericColumns()));
        }
        List<Integer> others = table.numericColumns().stream()
                .filter(column ->
                        !columns.containsValue(column) && !table.heading(column).isNamed("cycle"))
                .toList();
        if (!columns.containsKey(COUNT) && !others.isEmpty()) {
            throw table.refusal(
                    0, "no column is headed 'count'; choose it under 'columns', or remove " + table.listed(others));
        }
        columns.keySet()
                .retainAll(
                        hasEnds()
                                ? List.of("min", "max", COUNT)
                                : List.of(columns.containsKey(RANGE) ? RANGE : "amplitude", MEAN, COUNT));
    }

    /** The one column that is no clock, or the one that is a stress. */
    private int onlyLoad(boolean wantsStress) {
        List<Integer> loads = table.numericColumns().size() == 1
                ? table.numericColumns()
                : table.numericColumns().stream()
                        .filter(column ->
                                !CLOCK.matcher(table.heading(column).name()).matches()
                                        && !measures(column, Measure.TIME.dimension()))
                        .toList();
        List<Integer> stresses = loads.stream()
                .filter(column -> measures(column, Measure.STRESS.dimension()) && !isPressure(column))
                .toList();
        if (stresses.isEmpty() && wantsStress) {
            // Another column must not stand in for a stress that was never recorded.
            IntStream.range(0, table.width())
                    .filter(column -> !table.numericColumns().contains(column)
                            && measures(column, Measure.STRESS.dimension())
                            && !isPressure(column))
                    .findFirst()
                    .ifPresent(column -> {
                        throw table.refusal(
                                0,
                                "column " + table.label(column)
                                        + " has no values; to read another, choose it ('column' in a study, or --column)");
                    });
        }
        boolean hasRival = loads.stream()
                .anyMatch(column -> !stresses.contains(column)
                        && STRAIN.matcher(table.heading(column).text() + " "
                                        + table.heading(column).unitText())
                                .matches());
        if (loads.size() != 1 && (stresses.size() != 1 || hasRival || !wantsStress)) {
            throw table.refusal(
                    0,
                    "choose the column of the load ('column' in a study, or --column) from "
                            + table.listed(table.numericColumns())
                            + "; if the rows are counted cycles, say so ('counted: true', or --counted)");
        }
        return loads.size() == 1 ? loads.get(0) : stresses.get(0);
    }

    private boolean measures(int column, Dimension dimension) {
        return table.unit(column, dimension)
                .filter(unit -> unit.dimension().equals(dimension))
                .isPresent();
    }

    private boolean isPressure(int column) {
        Heading heading = table.heading(column);
        return PRESSURE.matcher(heading.name()).matches() || "bar".equalsIgnoreCase(heading.unitText());
    }

    /** A pressure has the unit of a stress, but is none. */
    boolean holdsPressure() {
        return columns.values().stream().anyMatch(this::isPressure);
    }

    public boolean isCounted() {
        return counted;
    }

    /** Whether the rows give the size of each cycle, but not its place. */
    public boolean lacksMean() {
        return counted && !hasEnds() && !columns.containsKey(MEAN);
    }

    public String description() {
        return (columns.size() > 1 ? "columns " : "column ") + table.listed(List.copyOf(columns.values()));
    }

    /** The unit that the file gives to its loads. It may be of another dimension than expected. */
    public Optional<Unit> unit(Dimension expected) {
        List<Unit> units = new ArrayList<>();
        columns.forEach((key, column) ->
                table.unit(column, expected).filter(unit -> !COUNT.equals(key)).ifPresent(units::add));
        if (units.stream().anyMatch(unit -> !isSame(unit, units.get(0)))) {
            throw table.refusal(0, "the " + description() + " differ in their units");
        }
        return units.stream().findFirst();
    }

    static boolean isSame(Unit first, Unit second) {
        return first.dimension().equals(second.dimension()) && Math.abs(first.factor() / second.factor() - 1) < 1e-12;
    }

    public void forEachValue(DoubleConsumer reader) {
        forEachRow((row, values) -> reader.accept(values[0]));
    }

    void forEachRow(TableFile.RowReader reader) {
        table.forEachRow(indexes(), reader);
    }

    /** With no mean, an amplitude lies about zero, and a range rises from zero. */
    public void forEachCycle(CycleSink sink) {
        boolean ends = hasEnds();
        boolean range = columns.containsKey(RANGE);
        boolean mean = columns.containsKey(MEAN);
        boolean counts = columns.containsKey(COUNT);
        forEachRow((row, values) -> {
            double count = counts ? values[values.length - 1] : 1;
            if (count < 0 || !ends && values[0] < 0) {
                throw table.refusal(row, "a " + (count < 0 ? COUNT : "cycle's size") + " cannot be negative");
            }
            double amplitude = range ? values[0] / 2 : values[0];
            double middle = mean ? values[1] : range ? amplitude : 0;
            if (count > 0) {
                sink.cycle(ends ? values[0] : middle - amplitude, ends ? values[1] : middle + amplitude, count);
            }
        });
    }

    private int[] indexes() {
        return columns.values().stream().mapToInt(Integer::intValue).toArray();
    }
}
