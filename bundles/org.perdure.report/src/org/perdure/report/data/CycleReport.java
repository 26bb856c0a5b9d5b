package org.perdure.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.perdure.loads.counting.CycleTable;
import org.perdure.loads.counting.RangeMeanMatrix;
import org.perdure.loads.counting.Residue;
import org.perdure.numerics.units.Figures;
import org.perdure.report.text.TextLayout;
import org.perdure.study.history.CycleCount;

/**
 * A cycle count as text, CSV and JSON. The last two are streamed, since there may be millions of rows.
 *
 * @param exponent the slope for the damage-equivalent range
 * @param equivalentCycles how many cycles of that range do the same damage; by default, as many as were counted
 */
public record CycleReport(CycleCount count, int bins, double exponent, OptionalDouble equivalentCycles) {
    private static final int MOST_ROWS_SHOWN = 40;
    private static final int DIGITS = 6;

    private double cycles() {
        return equivalentCycles.orElseGet(count.table()::total);
    }

    private double equivalentRange() {
        return count.table().equivalentRange(exponent, cycles());
    }

    private String withUnit(double value) {
        return (Figures.of(value, DIGITS) + " " + count.unit()).strip();
    }

    private static String counted(double cycles) {
        return cycles < 1e15
                ? BigDecimal.valueOf(cycles)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                : Figures.of(cycles);
    }

    public String text() {
        CycleTable table = count.table();
        TextLayout text = new TextLayout()
                .paragraph(
                        "",
                        count.file() + ", " + count.columns() + ": " + Figures.count(count.rows()) + " rows, "
                                + count.residue()
                                        .map(residue -> "by " + residue.account())
                                        .orElse("already counted") + ".")
                .paragraph("", "It is " + count.account().words() + ".");
        if (table.size() == 0) {
            return text.line("").line("  There is no cycle.").toString();
        }
        text.line("")
                .table(
                        2,
                        List.of(
                                List.of("cycles", counted(table.total())),
                                List.of("largest range", withUnit(table.largestRange())),
                                List.of(
                                        "equivalent range",
                                        withUnit(equivalentRange()) + " (" + counted(cycles())
                                                + " cycles of it do the same damage at slope " + Figures.of(exponent)
                                                + ")")));
        text.line("")
                .line(
                        table.size() <= MOST_ROWS_SHOWN
                                ? "  Cycles"
                                : "  The largest " + MOST_ROWS_SHOWN + " of " + Figures.count(table.size())
                                        + " different cycles; --csv and --json give all");
        List<List<String>> rows = new ArrayList<>(List.of(List.of(heading("range"), heading("mean"), "count")));
        for (int row = Math.max(table.size() - MOST_ROWS_SHOWN, 0); row < table.size(); row++) {
            rows.add(List.of(
                    Figures.of(table.range(row), DIGITS),
                    Figures.of(table.mean(row), DIGITS),
                    counted(table.count(row))));
        }
        return text.table(4, rows)
                .line("")
                .line("  Cycles by range (down) and mean (across), up to each value")
                .table(4, matrix())
                .toString();
    }

    private String heading(String name) {
        return count.unit().isEmpty() ? name : name + " [" + count.unit() + "]";
    }

    private List<List<String>> matrix() {
        RangeMeanMatrix matrix = RangeMeanMatrix.of(count.table(), bins);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", matrix.meanEdges().stream().skip(1).map(edge -> Figures.of(edge, 10)), "all"));
        for (List<Double> counts : matrix.counts()) {
            rows.add(row(
                    Figures.of(matrix.rangeEdges().get(rows.size()), 10),
                    counts.stream().map(cycles -> cycles > 0 ? counted(cycles) : "."),
                    counted(counts.stream().mapToDouble(Double::doubleValue).sum())));
        }
        return rows;
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }

    /** A study reads this file back as counted cycles. */
    public void writeCsv(Writer out) throws IOException {
        CycleTable table = count.table();
        out.write(heading("range") + "," + heading("mean") + ",count\n");
        for (int row = 0; row < table.size(); row++) {
            out.write(exact(table.range(row)) + "," + exact(table.mean(row)) + "," + exact(table.count(row)) + "\n");
        }
    }

    public void writeJson(Writer out) throws IOException {
        CycleTable table = count.table();
        RangeMeanMatrix matrix = RangeMeanMatrix.of(table, bins);
        Json.write(
                new JsonObject()
                        .put("perdure", 1)
                        .put("unit", count.unit())
                        .put("residue", count.residue().map(Residue::word).orElse(null))
                        .put("rows", count.rows())
                        .put("table", TableJson.of(count.account()))
                        .put("total", table.total())
                        .put(
                                "equivalent",
                                new JsonObject()
                                        .put("range", equivalentRange())
                                        .put("exponent", exponent)
                                        .put("cycles", cycles()))
                        .put(
                                "matrix",
                                new JsonObject()
                                        .put("range_edges", matrix.rangeEdges())
                                        .put("mean_edges", matrix.meanEdges())
                                        .put("counts", matrix.counts()))
                        .put(
                                "cycles",
                                new Json.Rows(
                                        table.size(),
                                        row -> "{\"range\": " + exact(table.range(row)) + ", \"mean\": "
                                                + exact(table.mean(row)) + ", \"count\": " + exact(table.count(row))
                                                + "}")),
                out);
    }

    private static String exact(double value) {
        return NumberOutput.toString(value, true);
    }
}
