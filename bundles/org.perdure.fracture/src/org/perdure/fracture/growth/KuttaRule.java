package org.perdure.fracture.growth;

/**
 * Kutta's 3/8 rule. The slope at the step's end gives a third-order estimate of its error (Hairer, Nørsett and Wanner
 * 1993, II.4). Slopes are by point, then by lane.
 */
final class KuttaRule {
    static final int LAST = 4;

    private KuttaRule() {}

    /** The share of the step at which a point lies. */
    static double node(int point) {
        return Math.min(point / 3.0, 1);
    }

    /** The gain from the start of the step to a point, from the slopes before it. */
    static void gain(int point, double[][] slopes, double[] step, double[] result, int size) {
        switch (point) {
            case 1 -> first(slopes[0], step, result, size);
            case 2 -> second(slopes[0], slopes[1], step, result, size);
            case 3 -> third(slopes[0], slopes[1], slopes[2], step, result, size);
            default -> whole(slopes[0], slopes[1], slopes[2], slopes[3], step, result, size);
        }
    }

    private static void first(double[] k0, double[] step, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = step[i] * k0[i] * (1 / 3.0);
        }
    }

    private static void second(double[] k0, double[] k1, double[] step, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = step[i] * (k1[i] - k0[i] * (1 / 3.0));
        }
    }

    private static void third(double[] k0, double[] k1, double[] k2, double[] step, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = step[i] * (k0[i] - k1[i] + k2[i]);
        }
    }

    private static void whole(
            double[] k0, double[] k1, double[] k2, double[] k3, double[] step, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = step[i] * (k0[i] + k3[i] + 3 * (k1[i] + k2[i])) * (1 / 8.0);
        }
    }

    static void error(double[][] slopes, double[] step, double[] result, int size) {
        inner(slopes[0], slopes[1], slopes[2], slopes[3], result, size);
        outer(slopes[LAST], step, result, size);
    }

    private static void inner(double[] k0, double[] k1, double[] k2, double[] k3, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = k0[i] + 3 * (k2[i] - k1[i] + k3[i]);
        }
    }

    private static void outer(double[] last, double[] step, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] = step[i] * (sum[i] - 4 * last[i]) * (1 / 24.0);
        }
    }
}
