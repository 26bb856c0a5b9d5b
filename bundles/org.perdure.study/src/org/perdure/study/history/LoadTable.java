package org.perdure.study.history;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.Heading;
import org.perdure.io.table.History;
import org.perdure.io.table.TableFile;
import org.perdure.loads.counting.CycleSink;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A table read as loads: one column of a history, or rows of counted cycles. The values are in the file's own unit. */
public final class LoadTable {
    private static final String CHOOSE = "('column' in a study, or --column)";
    private static final Pattern PRESSURE =
            Pattern.compile("(?i)p\\d*|(.*\\P{L})?(pressure|pression).*|.*druck(\\P{L}.*)?|.*\\P{L}bar\\P{L}*");
    private static final Pattern STRAIN =
            Pattern.compile("(?iu).*(strain|dehnung|gauge|gage|µε|µm/m|um/m|\\P{L}ue\\b).*");

    private final TableFile table;
    /** Empty for a history. */
    private final Optional<CycleColumns> cycles;

    private final List<Integer> loads;

    /** Of several columns, the one stress is taken unasked only where a stress is wanted. */
    public LoadTable(TableFile table, LoadColumns choice, boolean wantsStress) {
        this.table = table;
        boolean demanded = choice.counted() || !choice.columns().isEmpty();
        if (choice.column().isPresent() && demanded) {
            throw table.refusal(0, "'column' picks a history, and 'columns' those of counted cycles; give one of them");
        }
        table.columns().choose(choice.columns());
        cycles = choice.column().isEmpty() && (demanded || CycleColumns.areIn(table))
                ? Optional.of(new CycleColumns(table))
                : Optional.empty();
        loads = cycles.map(CycleColumns::loads)
                .orElseGet(() -> List.of(choice.column().map(table::column).orElseGet(() -> onlyLoad(wantsStress))));
        if (cycles.isEmpty()
                && table.heading(loads.get(0)).writtenUnit().isPresent()
                && table.measures(loads.get(0), Measure.TIME)) {
            throw table.refusal(0, description() + " holds times, and no load; choose another column");
        }
    }

    /** The one column that is no clock and no flag, or the one that is a stress. */
    private int onlyLoad(boolean wantsStress) {
        if (table.numericColumns().size() > 1) {
            CycleColumns.countsIn(table).ifPresent(column -> {
                throw table.refusal(
                        0,
                        "column " + table.label(column)
                                + " may hold counts of cycles. If so, head the sizes 'range' or 'amplitude', or name them"
                                + " in a study, as in 'columns: {range: 1}'. If the rows are a history, choose its column "
                                + CHOOSE);
            });
        }
        List<Integer> numeric = table.columns().free().stream()
                .filter(table.numericColumns()::contains)
                .toList();
        List<Integer> clock = History.clockOf(table);
        List<Integer> candidates = numeric.stream()
                .filter(column -> numeric.size() == 1 || !clock.contains(column) && mayBeLoad(column))
                .toList();
        List<Integer> stresses = candidates.stream().filter(this::isStress).toList();
        if (stresses.isEmpty() && wantsStress) {
            // Another column must not stand in for a stress that was never recorded.
            table.columns().free().stream()
                    .filter(column -> !numeric.contains(column) && isStress(column))
                    .findFirst()
                    .ifPresent(column -> {
                        throw table.refusal(
                                0,
                                "column " + table.label(column) + " has no values; to read another, choose it "
                                        + CHOOSE);
                    });
        }
        boolean hasRival = candidates.stream()
                .anyMatch(column -> !stresses.contains(column) && rivalsStress(table.heading(column)));
        if (candidates.size() != 1 && (stresses.size() != 1 || hasRival || !wantsStress)) {
            throw table.refusal(
                    0,
                    "choose the column of the load " + CHOOSE + " from " + table.listed(table.numericColumns())
                            + "; if the rows are counted cycles, say so ('counted: true', or --counted)");
        }
        return candidates.size() == 1 ? candidates.get(0) : stresses.get(0);
    }

    private boolean mayBeLoad(int column) {
        Heading heading = table.heading(column);
        boolean hasUnit = heading.writtenUnit().isPresent();
        return !table.measures(column, Measure.TIME)
                && !"x".equalsIgnoreCase(heading.name())
                && (hasUnit && !heading.writtenUnit().get().symbol().isEmpty()
                        || Stream.of(ColumnRole.CLOCK, ColumnRole.ROW_NUMBER, ColumnRole.QUALITY)
                                .noneMatch(role -> role.suits(heading)));
    }

    /** A strain may be the load that is meant. A mean or a ratio would make the rows cycles. */
    private static boolean rivalsStress(Heading heading) {
        return STRAIN.matcher(heading.text() + " " + heading.unitText()).matches()
                || heading.unitText().matches("-?")
                        && (ColumnRole.MEAN.suits(heading) || ColumnRole.RATIO.suits(heading));
    }

    private boolean isStress(int column) {
        return table.measures(column, Measure.STRESS) && !isPressure(column);
    }

    private boolean isPressure(int column) {
        Heading heading = table.heading(column);
        return PRESSURE.matcher(heading.name()).matches() || "bar".equalsIgnoreCase(heading.unitText());
    }

    /** A pressure has the unit of a stress, but is none. */
    boolean holdsPressure() {
        return loads.stream().anyMatch(this::isPressure);
    }

    /** What heads the loads as their unit, and is no known one. */
    Optional<String> unknownUnit() {
        return loads.stream()
                .map(table::heading)
                .filter(heading -> heading.writtenUnit().isEmpty())
                .map(Heading::unitText)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    public boolean isCounted() {
        return cycles.isPresent();
    }

    /** Whether the rows give the size of each cycle, but not its place. */
    public boolean lacksMean() {
        return cycles.filter(CycleColumns::lacksMean).isPresent();
    }

    public String description() {
        List<Integer> columns = cycles.map(CycleColumns::all).orElse(loads);
        return (columns.size() > 1 ? "columns " : "column ") + table.listed(columns);
    }

    /** The unit that the file gives to its loads. It may be of another dimension than expected. */
    public Optional<Unit> unit(Dimension expected) {
        List<Unit> units = loads.stream()
                .flatMap(column -> table.unit(column, expected).stream())
                .toList();
        if (units.stream().anyMatch(unit -> !isSame(unit, units.get(0)))) {
            throw table.refusal(0, "the " + description() + " differ in their units");
        }
        return units.stream().findFirst();
    }

    static boolean isSame(Unit first, Unit second) {
        return first.dimension().equals(second.dimension()) && Math.abs(first.factor() / second.factor() - 1) < 1e-12;
    }

    public void forEachValue(DoubleConsumer reader) {
        new History(table, new int[] {loads.get(0)}, Optional.empty())
                .forEachPoint((time, values) -> reader.accept(values[0]));
    }

    public void forEachCycle(CycleSink sink) {
        cycles.orElseThrow().forEachCycle(sink);
    }
}
