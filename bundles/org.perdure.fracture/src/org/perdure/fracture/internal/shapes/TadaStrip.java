package org.perdure.fracture.internal.shapes;

import org.perdure.api.Batch;

/** A straight crack from one edge of a strip that is free to bend (Tada, Paris and Irwin). */
final class TadaStrip implements HandbookSolution {
    private static final double DEEPEST = 0.9999;

    private final int size;
    private final double[] span;
    private final double[] tension;
    private final double[] bending;

    TadaStrip(Batch batch, Plate plate) {
        size = batch.size();
        span = plate.thickness().read(batch);
        tension = batch.scratch();
        bending = batch.scratch();
    }

    @Override
    public int points() {
        return 1;
    }

    @Override
    public void moveTo(double[] a, double[] c) {
        for (int i = 0; i < size; i++) {
            double x = Math.min(a[i] / span[i], DEEPEST);
            double angle = Math.PI / 2 * x;
            double sine = Math.sin(angle);
            double cosine = Math.sqrt((1 - sine) * (1 + sine));
            double common = Math.sqrt(Math.PI * a[i] * sine / (cosine * angle)) / cosine;
            double cube = (1 - sine) * (1 - sine) * (1 - sine);
            tension[i] = common * (0.752 + 2.02 * x + 0.37 * cube);
            bending[i] = common * (0.923 + 0.199 * cube * (1 - sine));
        }
    }

    @Override
    public double[] tension(int point) {
        return tension;
    }

    @Override
    public void bending(int point, double[] result) {
        System.arraycopy(bending, 0, result, 0, size);
    }
}
