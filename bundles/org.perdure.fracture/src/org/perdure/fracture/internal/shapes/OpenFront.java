package org.perdure.fracture.internal.shapes;

import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Front;
import org.perdure.fracture.Term;

/** What the surface and the corner crack share: point 0 is the deepest, and point 1 lies at the surface. */
public abstract class OpenFront implements Front {
    /** The greatest a/c in Newman and Raju's fits. */
    static final double DEEPEST_RATIO = 2;

    private static final Diagnostic TOO_DEEP = Diagnostic.invalid(
            "crack-depth", "The crack passes 80 % of the thickness, beyond the range of Newman and Raju's solution.");
    private static final Diagnostic TOO_SHORT = Diagnostic.invalid(
            "crack-aspect", "The crack's a/c is above 2, beyond the range of Newman and Raju's solution.");

    protected final Batch batch;
    protected final int size;
    protected final double[] thickness;
    protected final double[] width;
    /** a/c. */
    protected final double[] ratio;
    /** a/t, at most 1. */
    protected final double[] x;

    protected final double[][] tension;
    /** For each point, K under the stress x/a. */
    private final double[][] linear;

    private final double bendingConstant;
    private double[] depth;
    private boolean linearKnown;

    /** The constant is that of Newman and Raju's G22: 0.55 for a surface crack, 0.64 in a corner. */
    OpenFront(Batch batch, Plate plate, double bendingConstant) {
        this.batch = batch;
        this.bendingConstant = bendingConstant;
        size = batch.size();
        thickness = plate.thickness().values(batch);
        width = plate.width().values(batch);
        ratio = batch.scratch();
        x = batch.scratch();
        tension = new double[][] {batch.scratch(), batch.scratch()};
        linear = new double[][] {batch.scratch(), batch.scratch()};
    }

    /** Fills the tension, once the ratio and x are set. */
    protected abstract void underTension(double[] a, double[] c);

    @Override
    public final void moveTo(double[] a, double[] c) {
        depth = a;
        linearKnown = false;
        Loops.quotient(a, c, ratio, size);
        shareOfWall(a, thickness, x, size);
        underTension(a, c);
    }

    private static void shareOfWall(double[] a, double[] thickness, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(a[i] / thickness[i], 1);
        }
    }

    @Override
    public final int points(boolean uniform) {
        return 2;
    }

    @Override
    public final void intensity(int point, Term term, double[] result) {
        if (term == Term.TENSION) {
            System.arraycopy(tension[point], 0, result, 0, size);
            return;
        }
        if (!linearKnown) {
            underLinearStress();
        }
        if (term == Term.BENDING) {
            for (int i = 0; i < size; i++) {
                result[i] = tension[point][i] - 2 * x[i] * linear[point][i];
            }
        } else {
            (point == 0 ? WeightFunction.DEEPEST : WeightFunction.SURFACE)
                    .intensity(term, tension[point], linear[point], depth, result, size);
        }
    }

    /** Bending is 1 − 2(a/t)(x/a), so the bending factor H gives K1 = K0·(1 − H)/(2a/t). */
    private void underLinearStress() {
        for (int i = 0; i < size; i++) {
            double r = Math.min(ratio[i], 1 / ratio[i]);
            double threeHalves = r * Math.sqrt(r);
            double threeQuarters = Math.sqrt(threeHalves);
            double deepest;
            double surface;
            if (ratio[i] <= 1) {
                deepest = 1.22 + 0.12 * r - (bendingConstant - 1.05 * threeQuarters + 0.47 * threeHalves) * x[i];
                surface = 0.34 + 0.11 * r;
            } else {
                deepest = 2.11 - 0.77 * r - (bendingConstant - 0.72 * threeQuarters + 0.14 * threeHalves) * x[i];
                surface = 0.04 + 0.41 * r - (0.55 - 1.93 * threeQuarters + 1.38 * threeHalves) * x[i];
            }
            linear[0][i] = tension[0][i] * deepest / 2;
            linear[1][i] = tension[1][i] * surface / 2;
        }
        linearKnown = true;
    }

    @Override
    public void check(int sample, double a, double c) {
        if (a > 0.8 * thickness[sample]) {
            batch.warn(sample, TOO_DEEP);
        }
        if (a > (1 + 1e-6) * DEEPEST_RATIO * c) {
            batch.warn(sample, TOO_SHORT);
        }
    }
}
