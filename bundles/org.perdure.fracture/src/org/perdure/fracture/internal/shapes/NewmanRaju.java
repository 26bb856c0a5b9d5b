package org.perdure.fracture.internal.shapes;

import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.batch.Loops;
import org.perdure.numerics.batch.BatchMath;

/** A semi-elliptical surface crack in a plate (Newman and Raju 1981, 1984). Point 0 is the deepest, and point 1 lies at the surface. */
final class NewmanRaju implements HandbookSolution {
    /** The greatest a/c in their fits. */
    static final double DEEPEST_RATIO = 2;

    private static final Diagnostic TOO_DEEP = Diagnostic.invalid(
            "crack-depth", "The crack passes 80 % of the thickness, beyond the range of Newman and Raju's solution.");
    private static final Diagnostic TOO_SHORT = Diagnostic.invalid(
            "crack-aspect", "The crack's a/c is above 2, beyond the range of Newman and Raju's solution.");
    private static final Diagnostic TOO_WIDE = Diagnostic.invalid(
            "crack-width", "The crack passes half of the width, beyond the range of Newman and Raju's solution.");

    private final Batch batch;
    private final int size;
    private final Plate plate;
    private final double[] thickness;
    private final double[] width;
    /** a/c. */
    private final double[] ratio;
    /** a/t, at most 1. */
    private final double[] x;

    private final double[][] tension;
    private final double[] cosine;
    private final double[] work;

    NewmanRaju(Batch batch, Plate plate) {
        this.batch = batch;
        this.plate = plate;
        size = batch.size();
        thickness = plate.thickness().read(batch);
        width = plate.width().read(batch);
        ratio = batch.scratch();
        x = batch.scratch();
        tension = new double[][] {batch.scratch(), batch.scratch()};
        cosine = batch.scratch();
        work = batch.scratch();
    }

    @Override
    public int points() {
        return 2;
    }

    @Override
    public void moveTo(double[] a, double[] c) {
        Loops.quotient(a, c, ratio, size);
        Loops.quotient(a, thickness, x, size);
        Loops.atMost(1, x, size);
        plate.widthCosine(c, width, x, cosine, size);
        BatchMath.roughPower(ratio, 1.65, work, size);
        overShapeFactor(a, cosine, work, tension[1], size);
        thirdCoefficient(ratio, work, size);
        series(ratio, x, work, tension[1], tension[0], size);
        atSurface(ratio, x, tension[0], tension[1], size);
        for (int i = BatchMath.firstOutside(ratio, 0, 1, 0, size); i < size; i++) {
            if (ratio[i] > 1) {
                deeperThanLong(i, a[i]);
            }
        }
    }

    /** √(πa/Q) with the width's factor; Q = 1 + 1.464·(a/c)^1.65. */
    private static void overShapeFactor(double[] a, double[] cosine, double[] power, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(Math.PI * a[i] / (cosine[i] * (1 + 1.464 * power[i])));
        }
    }

    /** M3 = 0.5 − 1/(0.65 + a/c) + 14(1 − a/c)²⁴. */
    private static void thirdCoefficient(double[] ratio, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double rest = 1 - ratio[i];
            double third = rest * rest * rest;
            double sixth = third * third;
            double twelfth = sixth * sixth;
            result[i] = twelfth * twelfth;
        }
        for (int i = 0; i < size; i++) {
            result[i] = 0.5 - 1 / (0.65 + ratio[i]) + 14 * result[i];
        }
    }

    /** Gives the scale times M1 + M2·x² + M3·x⁴. The sum comes as M3. */
    private static void series(double[] ratio, double[] x, double[] sum, double[] scale, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] = sum[i] * x[i] * x[i] + 0.89 / (0.2 + ratio[i]) - 0.54;
        }
        for (int i = 0; i < size; i++) {
            result[i] = scale[i] * (sum[i] * x[i] * x[i] + 1.13 - 0.09 * ratio[i]);
        }
    }

    private static void atSurface(double[] ratio, double[] x, double[] deepest, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = deepest[i] * (1.1 + 0.35 * x[i] * x[i]) * Math.sqrt(ratio[i]);
        }
    }

    private void deeperThanLong(int i, double a) {
        double r = 1 / ratio[i];
        double square = x[i] * x[i];
        double series = Math.sqrt(r) * (1 + 0.04 * r) + r * r * r * r * (0.2 - 0.11 * square) * square;
        double common = series * Math.sqrt(Math.PI * a / (cosine[i] * (1 + 1.464 * Math.pow(r, 1.65))));
        tension[0][i] = common * Math.sqrt(r);
        tension[1][i] = common * (1.1 + 0.35 * r * square);
    }

    @Override
    public double[] tension(int point) {
        return tension[point];
    }

    /** The bending factor is H = 1 − slope·a/t. */
    @Override
    public void bending(int point, double[] result) {
        for (int i = 0; i < size; i++) {
            double r = Math.min(ratio[i], 1 / ratio[i]);
            double threeHalves = r * Math.sqrt(r);
            double threeQuarters = Math.sqrt(threeHalves);
            double slope;
            if (ratio[i] <= 1) {
                slope = point == 0
                        ? 1.22 + 0.12 * r - (0.55 - 1.05 * threeQuarters + 0.47 * threeHalves) * x[i]
                        : 0.34 + 0.11 * r;
            } else {
                slope = point == 0
                        ? 2.11 - 0.77 * r - (0.55 - 0.72 * threeQuarters + 0.14 * threeHalves) * x[i]
                        : 0.04 + 0.41 * r - (0.55 - 1.93 * threeQuarters + 1.38 * threeHalves) * x[i];
            }
            result[i] = tension[point][i] * (1 - slope * x[i]);
        }
    }

    @Override
    public void check(int sample, double a, double c) {
        if (a > 0.8 * thickness[sample]) {
            batch.warn(sample, TOO_DEEP);
        }
        if (a > (1 + 1e-6) * DEEPEST_RATIO * c) {
            batch.warn(sample, TOO_SHORT);
        }
        if (4 * c > width[sample]) {
            batch.warn(sample, TOO_WIDE);
        }
    }
}
