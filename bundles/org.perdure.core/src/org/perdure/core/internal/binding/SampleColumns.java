package org.perdure.core.internal.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.perdure.api.Range;
import org.perdure.core.internal.reading.Operand;
import org.perdure.numerics.batch.BatchMath;

/** Turns the random variables of a batch into the columns that a kernel reads. */
final class SampleColumns {
    private final double[][] variables;
    private final double[][] values;
    private final double[][] scatter;
    /** Those that need work in every batch: tables and draws. */
    private final List<Changing> changing = new ArrayList<>();

    private record Changing(BoundColumn column, String impossible, String beyondTable) {}

    SampleColumns(BoundModel model, int capacity, boolean nominal) {
        variables = new double[model.variables().dimension()][capacity];
        values = new double[model.columns().size()][];
        scatter = new double[values.length][];
        for (BoundColumn column : model.columns()) {
            double[] source;
            if (nominal && !Double.isNaN(column.ownNominal())) {
                source = new double[] {column.ownNominal()};
            } else if (column.operand().source() instanceof Operand.Draw draw) {
                source = variables[model.indexOf(draw)];
            } else {
                source = new double[capacity];
                Arrays.fill(source, Operand.nominal(column.operand().source()));
            }
            boolean isTable = column.temperature() != null;
            scatter[column.index()] = source;
            values[column.index()] = isTable ? new double[capacity] : source;
            if (isTable || column.operand().source() instanceof Operand.Draw) {
                changing.add(new Changing(
                        column,
                        "A draw of " + column.label()
                                + " is impossible, and counts as a failure; truncate its distribution with min or max.",
                        "The temperature is outside the table of " + column.label() + ", so its nearest row is used."));
            }
        }
    }

    double[][] variables() {
        return variables;
    }

    double[] values(BoundColumn column) {
        return values[column.index()];
    }

    /** An impossible value is marked, and replaced by the nominal one so that the kernel never meets it. */
    void update(int size, BitSet impossible, ObjIntConsumer<String> warn) {
        for (Changing each : changing) {
            BoundColumn column = each.column();
            double[] result = values[column.index()];
            if (column.operand() instanceof Operand.Table table) {
                double[] temperature = values[column.temperature().index()];
                for (int i = 0; i < size; i++) {
                    result[i] = table.at(temperature[i], column.logarithmic()) * scatter[column.index()][i];
                    if (!table.covers(temperature[i])) {
                        warn.accept(each.beyondTable(), i);
                    }
                }
            }
            Range range = column.range();
            for (int i = firstOutside(result, range, 0, size); i < size; i = firstOutside(result, range, i + 1, size)) {
                result[i] = column.nominal();
                impossible.set(i);
                warn.accept(each.impossible(), i);
            }
        }
    }

    private static int firstOutside(double[] values, Range range, int from, int size) {
        return BatchMath.firstOutside(values, range.min(), range.max(), from, size);
    }
}
