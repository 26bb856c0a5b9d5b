package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.study.reading.Operand;

/** Turns the random variables of a batch, and the rows of its samples, into the columns that a kernel reads. */
final class SampleColumns {
    private final BoundModel model;
    private final double[][] variables;
    private final double[][] rows;
    private final double[][] values;
    private final double[][] scatter;
    private final int[] overspeeds;
    /** Those that need work in every batch: tables, draws and nodal values. */
    private final List<Changing> changing = new ArrayList<>();

    private record Changing(BoundColumn column, Diagnostic impossible, Diagnostic beyondTable) {}

    SampleColumns(BoundModel model, int capacity, boolean nominal) {
        this.model = model;
        variables = new double[model.variables().dimension()][capacity];
        rows = new double[capacity][];

        values = new double[model.columns().size()][];
        scatter = new double[values.length][];
        overspeeds = model.columns().stream()
                .filter(BoundColumn::isOverspeed)
                .mapToInt(BoundColumn::index)
                .toArray();
        for (BoundColumn column : model.columns()) {
            Operand operand = column.operand().source();
            double[] source = new double[capacity];
            if (nominal && !Double.isNaN(column.ownNominal())) {
                Arrays.fill(source, column.ownNominal());
            } else if (operand instanceof Operand.Draw draw) {
                source = variables[model.indexOf(draw)];
            } else if (operand instanceof Operand.Constant constant) {
                Arrays.fill(source, constant.value());
            }
            boolean isTable = column.temperature() != null;
            scatter[column.index()] = source;
            values[column.index()] = isTable ? new double[capacity] : source;
            if (!column.isFixed() || isTable) {
                changing.add(new Changing(
                        column,
                        Diagnostic.caution(
                                "impossible-draw",
                                operand instanceof Operand.Nodal nodal
                                        ? "The " + nodal.name()
                                                + " from the results is impossible for this mechanism, and counts as a failure."
                                        : "A draw of " + column.label()
                                                + " is impossible, and counts as a failure; truncate its distribution with min or max."),
                        Diagnostic.invalid(
                                "outside-temperature-table",
                                "The temperature is outside the table of " + column.label()
                                        + ", so its nearest row is used; add a row.")));
            }
        }
    }

    double[][] variables() {
        return variables;
    }

    double[][] rows() {
        return rows;
    }

    double[] values(Column column) {
        return column instanceof BoundColumn.ScatterOf factor
                ? scatter[factor.table().index()]
                : values[((BoundColumn) column).index()];
    }

    /** An impossible value is marked, and replaced by the nominal one so that the kernel never meets it. */
    void update(int size, BitSet impossible, SampleDiagnostics diagnostics) {
        for (Changing each : changing) {
            BoundColumn column = each.column();
            double[] result = values[column.index()];
            if (column.operand() instanceof Operand.Nodal nodal) {
                gather(nodal, result, size);
            } else if (column.operand() instanceof Operand.Table table) {
                double[] temperature = values[column.temperature().index()];
                for (int i = 0; i < size; i++) {
                    result[i] = table.at(temperature[i], column.logarithmic()) * scatter[column.index()][i];
                    if (temperature[i] < table.coldest() - Operand.Table.OVERSHOOT
                            || temperature[i] > table.hottest() + Operand.Table.OVERSHOOT) {
                        diagnostics.add(i, each.beyondTable());
                    }
                }
            }
            Range range = column.range();
            for (int i = firstOutside(result, range, 0, size); i < size; i = firstOutside(result, range, i + 1, size)) {
                result[i] = model.standIn(column);
                impossible.set(i);
                diagnostics.add(i, each.impossible());
            }
        }
    }

    private void gather(Operand.Nodal nodal, double[] result, int size) {
        Arrays.fill(result, 0, size, 0);
        for (Operand.Nodal.Term term : nodal.terms()) {
            double[] factor = term.factor() < 0 ? null : values[term.factor()];
            int slot = term.slot();
            for (int i = 0; i < size; i++) {
                result[i] += factor == null ? rows[i][slot] : rows[i][slot] * factor[i];
            }
        }
    }

    private static int firstOutside(double[] values, Range range, int from, int size) {
        return BatchMath.firstOutside(values, range.min(), range.max(), from, size);
    }

    boolean hasOverspeed() {
        return overspeeds.length > 0;
    }

    /** Does work with another overspeed than the mission's; 0 stands for none. */
    <T> T atOverspeed(double speed, Supplier<T> work) {
        double[][] own = Arrays.stream(overspeeds).mapToObj(k -> values[k]).toArray(double[][]::new);
        for (int k : overspeeds) {
            values[k] = new double[rows.length];
            Arrays.fill(values[k], speed);
        }
        T result = work.get();
        IntStream.range(0, own.length).forEach(k -> values[overspeeds[k]] = own[k]);
        return result;
    }
}
