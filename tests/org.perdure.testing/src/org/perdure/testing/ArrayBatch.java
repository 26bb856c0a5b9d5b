package org.perdure.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Table;

/** A batch for {@link GivenInputs}, which keeps what a library tells it. Its arrays are too long, and start as NaN. */
public final class ArrayBatch implements Batch {
    private final int size;
    private final boolean nominal;
    private final double target;
    private final Map<Output, double[]> outputs = new HashMap<>();
    private final Map<Integer, Set<Diagnostic>> diagnostics = new HashMap<>();
    private final Map<Integer, String> causes = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final double[] margin;

    /** A row of any table. */
    public record Row(String label, double[] values) {}

    private ArrayBatch(int size, boolean nominal, double target) {
        this.size = size;
        this.nominal = nominal;
        this.target = target;
        margin = new double[size];
    }

    public static ArrayBatch nominal() {
        return new ArrayBatch(1, true, Double.MIN_VALUE);
    }

    /** Random samples, with no target. */
    public static ArrayBatch of(int size) {
        return of(size, Double.MIN_VALUE);
    }

    /** With a target life, the margin is wanted. */
    public static ArrayBatch of(int size, double target) {
        return new ArrayBatch(size, false, target);
    }

    public Set<Diagnostic> diagnostics(int sample) {
        return diagnostics.computeIfAbsent(sample, any -> new TreeSet<>());
    }

    /** The kind and the code of each, such as "invalid creep-time". */
    public List<String> codes(int sample) {
        return diagnostics(sample).stream()
                .map(each -> each.kind().word() + " " + each.code())
                .toList();
    }

    public String cause(int sample) {
        return causes.get(sample);
    }

    public List<Row> rows() {
        return rows;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(Column column) {
        List<Double> given = ((GivenInputs.Given) column).bySample();
        double[] values = scratch();
        for (int i = 0; i < size; i++) {
            values[i] = given.get(Math.min(i, given.size() - 1));
        }
        return values;
    }

    @Override
    public double[] output(Output output) {
        return outputs.computeIfAbsent(output, any -> scratch());
    }

    @Override
    public double[] scratch() {
        double[] values = new double[size + 2];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    @Override
    public void warn(int sample, Diagnostic diagnostic) {
        diagnostics(sample).add(diagnostic);
    }

    @Override
    public void warn(int sample, String warning) {
        warn(sample, Diagnostic.outsideValidity(warning));
    }

    @Override
    public double targetLife() {
        return target;
    }

    @Override
    public boolean wantsMargin() {
        return target > Double.MIN_VALUE;
    }

    @Override
    public double[] margin() {
        return margin;
    }

    @Override
    public boolean isNominal() {
        return nominal;
    }

    @Override
    public boolean explains() {
        return true;
    }

    @Override
    public void endedBy(int sample, String cause) {
        causes.put(sample, cause);
    }

    @Override
    public void row(Table table, String label, double... values) {
        rows.add(new Row(label, values));
    }
}
