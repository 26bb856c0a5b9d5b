package org.perdure.loads.history;

import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;

/** A batch that reads some columns in its own way. It gives no results: those go to the batch itself. */
abstract class BatchView implements Batch {
    private final Batch batch;

    BatchView(Batch batch) {
        this.batch = batch;
    }

    Batch batch() {
        return batch;
    }

    @Override
    public int size() {
        return batch.size();
    }

    @Override
    public double[] scratch() {
        return batch.scratch();
    }

    @Override
    public void warn(int sample, Diagnostic diagnostic) {
        batch.warn(sample, diagnostic);
    }

    @Override
    public void warn(int sample, String warning) {
        batch.warn(sample, warning);
    }

    @Override
    public boolean isNominal() {
        return batch.isNominal();
    }

    @Override
    public double targetLife() {
        return batch.targetLife();
    }

    @Override
    public double[] output(Output output) {
        throw new IllegalStateException("write results to the batch itself");
    }

    @Override
    public double[] margin() {
        throw new IllegalStateException("write the margin to the batch itself");
    }

    @Override
    public boolean mayBeRough() {
        return batch.mayBeRough();
    }
}
