package org.perdure.damage.strain;

import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.numerics.batch.BatchMath;

/**
 * Solves e^(u1 + p1·x) + e^(u2 + p2·x) = 1 for a whole batch, with p1 and p2 above zero. Neuber's rule and the
 * strain-life equations all have this form in a logarithm x. Halley's method runs on the logarithm of the sum, which is
 * nearly straight, from the point where the larger term alone is 1.
 */
final class PowerSum {
    private static final int ROUNDS = 3;
    private static final int MOST_ROUNDS = 60;
    /** The error after a step is about the cube of the residual before it. */
    private static final double LAST_RESIDUAL = 1e-4;

    private static final double WIDEST_GAP = 200;

    private final int size;
    private final double[] second;
    private final double[] ratio;
    private final double[] residual;

    PowerSum(Batch batch) {
        size = batch.size();
        second = batch.scratch();
        ratio = batch.scratch();
        residual = batch.scratch();
    }

    /** One term, e^(level + power·x). */
    record Term(double[] level, double[] power) {}

    void solve(Term one, Term two, double[] x) {
        start(one.level, one.power, two.level, two.power, x, size);
        for (int round = 0; round < ROUNDS; round++) {
            exponents(two.level, two.power, x, second, size);
            exponents(one.level, one.power, x, ratio, size);
            gap(second, ratio, size);
            BatchMath.exp(ratio, ratio, size);
            plusOne(ratio, residual, size);
            BatchMath.log(residual, residual, size);
            Loops.add(second, residual, size);
            steps(one.power, two.power, ratio, residual, second, size);
            Loops.add(second, x, size);
        }
        for (int i = unsettled(0); i < size; i = unsettled(i + 1)) {
            x[i] = finish(one.level[i], one.power[i], two.level[i], two.power[i], x[i]);
        }
    }

    private int unsettled(int from) {
        return BatchMath.firstOutside(residual, -LAST_RESIDUAL, LAST_RESIDUAL, from, size);
    }

    private static void start(double[] u1, double[] p1, double[] u2, double[] p2, double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = -Math.max(u1[i] / p1[i], u2[i] / p2[i]);
        }
    }

    private static void exponents(double[] level, double[] power, double[] x, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = level[i] + power[i] * x[i];
        }
    }

    /** Leaves the first exponent less the second. A second term that is too small to count is raised, to keep that finite. */
    private static void gap(double[] second, double[] first, int size) {
        for (int i = 0; i < size; i++) {
            second[i] = Math.max(second[i], first[i] - WIDEST_GAP);
        }
        for (int i = 0; i < size; i++) {
            first[i] = Math.max(first[i] - second[i], -WIDEST_GAP);
        }
    }

    private static void plusOne(double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = 1 + values[i];
        }
    }

    /** With the terms' ratio q, F' = (q·p1 + p2)/(1 + q) and F'' = q·(p1 − p2)²/(1 + q)². */
    private static void steps(double[] p1, double[] p2, double[] q, double[] f, double[] step, int size) {
        for (int i = 0; i < size; i++) {
            step[i] = 0.5 * f[i] * q[i] * (p1[i] - p2[i]) * (p1[i] - p2[i]);
        }
        for (int i = 0; i < size; i++) {
            double slope = q[i] * p1[i] + p2[i];
            step[i] = f[i] * slope * (1 + q[i]) / (step[i] - slope * slope);
        }
    }

    /** Newton's method, which cannot fail on a convex function. */
    private static double finish(double u1, double p1, double u2, double p2, double from) {
        double x = from;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double one = Math.exp(u1 + p1 * x);
            double two = Math.exp(u2 + p2 * x);
            double residual = Math.log(one + two);
            x -= residual * (one + two) / (p1 * one + p2 * two);
            if (Math.abs(residual) < LAST_RESIDUAL * LAST_RESIDUAL) {
                return x;
            }
        }
        return Double.NaN;
    }
}
