package org.perdure.fracture.internal.shapes;

import org.perdure.api.Batch;
import org.perdure.fracture.Front;
import org.perdure.fracture.Term;

/** A front whose geometry factor the user gives. Its area is that of a half ellipse. */
abstract class FactorFront implements Front {
    private final Batch samples;
    private final Ellipse ellipse;
    private double[] current;

    FactorFront(Batch batch, Ellipse ellipse) {
        samples = batch;
        this.ellipse = ellipse;
    }

    /** Multiplies the result by Y. */
    abstract void applyFactor(double[] depth, double[] result);

    @Override
    public final void start(double[] depth, double[] length) {
        ellipse.fill(samples, depth, length);
    }

    @Override
    public final void moveTo(double[] depth, double[] length) {
        current = depth;
    }

    @Override
    public final void intensity(int point, Term term, double[] result) {
        rootPi(current, result, samples.size());
        applyFactor(current, result);
    }

    @Override
    public final double area(int sample, double depth, double length) {
        return ellipse.area(samples, sample, depth);
    }

    @Override
    public final void frontLength(double[] depth, double[] length, double[] result) {
        ellipse.frontLength(samples, depth, result);
    }

    /** √(πa), the stress intensity of a unit stress on a crack in an endless plate. */
    static void rootPi(double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(Math.PI * depth[i]);
        }
    }
}
