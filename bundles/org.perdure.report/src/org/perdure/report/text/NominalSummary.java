package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.analysis.result.PartialFactorResult;
import org.perdure.api.Output;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.evaluation.ResultTable;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** The parts of a {@link Summary} that come from single runs: tables, and the points of partial factors. */
record NominalSummary(Criterion criterion, UnitSystem units, Page page) {
    private static final int MOST_ROWS = 7;
    private static final int MOST_NAMED_ROWS = 20;

    /** An output in one unit. The function takes its value in SI. */
    private record Column(Output output, Unit unit, DoubleUnaryOperator number) {
        String cell(ResultTable.Row row) {
            Figure figure = row.figures().get(output);
            return figure == null ? "-" : Figures.of(number.applyAsDouble(figure.si()), 4);
        }
    }

    /** A life also has a column in the unit of the target. */
    private Stream<Column> columnsOf(Output output) {
        Unit unit = output.measure().unit(units);
        return Stream.concat(
                Stream.of(new Column(output, unit, unit::fromSi)),
                criterion.clock(output.measure(), units).filter(any -> output.isLife()).stream()
                        .map(clock -> new Column(output, clock.unit(), clock::number)));
    }

    /** A long table is thinned evenly. */
    void table(ResultTable table) {
        List<ResultTable.Row> all = table.rows();
        boolean named = all.stream().anyMatch(row -> !row.label().isEmpty());
        List<Column> columns = table.table().columns().stream()
                .filter(column -> all.stream().anyMatch(row -> row.figures().containsKey(column)))
                .flatMap(this::columnsOf)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(cells(named, "", columns, column -> Wording.label(column.output())));
        rows.add(cells(named, "", columns, column -> column.unit().symbol()));
        rows.removeIf(row -> String.join("", row).isEmpty());
        SortedSet<Integer> kept = keptRows(all);
        int shown = kept.size();
        for (int k : kept) {
            ResultTable.Row row = all.get(k);
            rows.add(cells(named, row.label(), columns, column -> column.cell(row)));
        }
        page.section(Wording.capitalised(table.table().help())
                + (shown < all.size() ? " (" + shown + " of " + all.size() + " rows)" : ""));
        page.table(rows.size() - shown, rows);
    }

    /** Among unnamed rows, a name marks an event, which is kept. */
    private static SortedSet<Integer> keptRows(List<ResultTable.Row> all) {
        boolean unnamed = all.get(0).label().isEmpty();
        int count = Math.min(all.size(), unnamed ? MOST_ROWS : MOST_NAMED_ROWS);
        SortedSet<Integer> kept = new TreeSet<>();
        for (int k = 0; k < count; k++) {
            kept.add(count == 1 ? 0 : (int) Math.round(k * (all.size() - 1.0) / (count - 1)));
        }
        for (int k = 0; unnamed && k < all.size() && kept.size() < MOST_NAMED_ROWS; k++) {
            if (!all.get(k).label().isEmpty()) {
                kept.add(k);
            }
        }
        return kept;
    }

    private static List<String> cells(
            boolean named, String label, List<Column> columns, Function<Column, String> cell) {
        return Stream.concat(
                        named ? Stream.of(label) : Stream.empty(),
                        columns.stream().map(cell))
                .toList();
    }

    void partialFactors(PartialFactorResult result, boolean judged) {
        page.section("With partial safety factors");
        for (PartialFactorResult.Point point : result.points()) {
            List<String> outcome = new ArrayList<>();
            point.outputs().forEach((output, figure) -> {
                if (output.isLife() || output.limit().isPresent()) {
                    outcome.add(Wording.label(output) + " " + figure.text(units));
                }
            });
            page.paragraph(point.name() + ": " + String.join(", ", outcome)
                    + (judged || !point.passes() ? point.passes() ? "; passes" : "; FAILS" : ""));
            page.table(
                    0,
                    point.values().entrySet().stream()
                            .map(value ->
                                    List.of(value.getKey(), value.getValue().text(units)))
                            .toList());
        }
        result.failureByThen()
                .ifPresent(failure -> page.paragraph("The full probability of failure before the least of these lives, "
                        + result.life().orElseThrow().text(units) + ", is " + Wording.probability(failure)
                        + "."));
    }
}
