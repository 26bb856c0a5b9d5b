package org.perdure.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Declaration;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Table;
import org.perdure.contract.ExampleInputs.Scattered;

/** A batch whose arrays are longer than its size and start as NaN, so that reading what was not written shows. */
final class TestBatch implements Batch {
    private static final int SPARE = 3;

    private final Declaration declaration;
    private final int first;
    private final int size;
    private final double target;
    private final Map<Column, double[]> columns = new HashMap<>();
    private final Map<Output, double[]> written = new HashMap<>();
    private double[] margin;
    private boolean nominal;

    /** With a target of NaN, no margin is wanted. */
    TestBatch(Declaration declaration, int first, int size, double target) {
        this.declaration = declaration;
        this.first = first;
        this.size = size;
        this.target = target;
    }

    /** The examples as they are, in the nominal run. */
    static TestBatch nominal(Declaration declaration) {
        TestBatch batch = new TestBatch(declaration, 0, 1, Double.NaN);
        batch.nominal = true;
        return batch;
    }

    Map<Output, double[]> written() {
        return written;
    }

    Optional<double[]> givenMargin() {
        return Optional.ofNullable(margin);
    }

    boolean fails(int sample, Set<Output> withoutLimit) {
        return written.entrySet().stream()
                .filter(entry -> !withoutLimit.contains(entry.getKey()))
                .anyMatch(entry -> entry.getValue()[sample]
                        < (entry.getKey().isLife()
                                ? targetLife()
                                : entry.getKey().limit().orElse(Double.NEGATIVE_INFINITY)));
    }

    void checkInputsUnchanged() {
        columns.forEach((column, values) -> assertArrayEquals(fresh(column), values, "the kernel changed " + column));
    }

    private double[] fresh(Column column) {
        double[] values = scratch();
        for (int i = 0; i < size; i++) {
            values[i] = ((Scattered) column).at(first + i);
        }
        return values;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(Column column) {
        return columns.computeIfAbsent(column, this::fresh);
    }

    @Override
    public double[] output(Output output) {
        assertTrue(declaration.outputs().contains(output), output + " is not declared");
        return written.computeIfAbsent(output, key -> scratch());
    }

    @Override
    public double[] scratch() {
        double[] values = new double[size + SPARE];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    @Override
    public double targetLife() {
        return wantsMargin() ? target : Double.MIN_VALUE;
    }

    @Override
    public boolean wantsMargin() {
        return !Double.isNaN(target);
    }

    @Override
    public double[] margin() {
        if (margin == null) {
            margin = scratch();
        }
        return margin;
    }

    @Override
    public boolean isNominal() {
        return nominal;
    }

    @Override
    public void endedBy(int sample, String cause) {
        warn(sample, cause);
    }

    @Override
    public void warn(int sample, Diagnostic diagnostic) {
        warn(sample, diagnostic.text());
    }

    @Override
    public void warn(int sample, String warning) {
        assertTrue(sample >= 0 && sample < size && !warning.isBlank(), "'" + warning + "' for sample " + sample);
    }

    @Override
    public void row(Table table, String label, double... values) {
        assertTrue(declaration.tables().contains(table), table + " is not declared");
        assertEquals(table.columns().size(), values.length, "the values in a row of " + table);
    }

    @Override
    public void inspected(int sample, int inspection, double depth, double area, boolean buried) {
        fail("there is no inspection " + inspection);
    }

    @Override
    public void governedBy(int sample, String load) {
        warn(sample, load);
    }

    @Override
    public boolean draws() {
        return true;
    }

    @Override
    public void plot(Plot plot) {
        assertTrue(plot.key().matches("[a-z0-9_]+") && !plot.series().isEmpty(), "the plot '" + plot.key() + "'");
    }

    @Override
    public void trace(String plot, int sample, double x, double y) {
        warn(sample, plot);
    }
}
