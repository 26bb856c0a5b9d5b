package org.perdure.api;

import java.util.function.Supplier;

/** One sample of a {@link Batch}, in SI units, as {@link Kernel#eachSample} presents it. */
public final class Sample {
    private final Batch batch;
    private int index = -1;

    Sample(Batch batch) {
        this.batch = batch;
    }

    boolean advance() {
        return ++index < batch.size();
    }

    /**
     * Reads a quantity.
     *
     * @param column a handle from {@link Inputs#column}
     * @return its value
     */
    public double get(Column column) {
        return batch.values(column)[index];
    }

    /**
     * Writes an output.
     *
     * @param output a declared output
     * @param value its value
     */
    public void set(Output output, double value) {
        batch.output(output)[index] = value;
    }

    /** {@return as {@link Batch#targetLife}} */
    public double targetLife() {
        return batch.targetLife();
    }

    /**
     * Writes the {@linkplain Batch#margin margin}. Do so for every sample or for none.
     *
     * @param value negative where the sample fails
     */
    public void margin(double value) {
        batch.margin()[index] = value;
    }

    /**
     * Says what ended the life.
     *
     * @param cause a word or two, such as {@code fracture}
     */
    public void endedBy(String cause) {
        batch.endedBy(index, cause);
    }

    /**
     * {@linkplain Batch#warn(int, Diagnostic) Marks the sample} with a diagnostic.
     *
     * @param diagnostic a constant
     */
    public void warn(Diagnostic diagnostic) {
        batch.warn(index, diagnostic);
    }

    /**
     * {@linkplain Batch#warn(int, String) Marks the sample} as outside the method's validity.
     *
     * @param warning a constant sentence
     */
    public void warn(String warning) {
        batch.warn(index, warning);
    }

    /**
     * Gives a {@linkplain Batch#plot plot} of the nominal run.
     *
     * @param plot called only if the plot is wanted
     */
    public void plot(Supplier<Plot> plot) {
        if (batch.draws() && batch.isNominal()) {
            batch.plot(plot.get());
        }
    }

    /**
     * {@linkplain Batch#trace Puts the sample} on a plot.
     *
     * @param plot the plot's key
     * @param x the point's horizontal coordinate
     * @param y its vertical coordinate
     */
    public void trace(String plot, double x, double y) {
        batch.trace(plot, index, x, y);
    }
}
