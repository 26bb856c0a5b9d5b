package org.perdure.montecarlo.internal.evaluation;

import java.util.ArrayList;
import java.util.List;

/** Arithmetic on points of standard normal space. */
public final class Points {
    private Points() {}

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    public static double norm(double[] point) {
        return Math.sqrt(dot(point, point));
    }

    public static double distance(double[] first, double[] second) {
        return norm(plus(first, -1, second));
    }

    /** Gives point + factor · step. */
    public static double[] plus(double[] point, double factor, double[] step) {
        double[] result = new double[point.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = point[k] + factor * step[k];
        }
        return result;
    }

    public static double[] times(double factor, double[] point) {
        return plus(new double[point.length], factor, point);
    }

    /** The unit vector towards a point; for the origin, the first axis. */
    public static double[] direction(double[] point) {
        double length = norm(point);
        double[] direction = times(length > 0 ? 1 / length : 0, point);
        direction[0] = length > 0 ? direction[0] : 1;
        return direction;
    }

    /** One point out of arrays that each hold one coordinate of many. */
    public static double[] column(double[][] coordinates, int index) {
        double[] point = new double[coordinates.length];
        for (int k = 0; k < point.length; k++) {
            point[k] = coordinates[k][index];
        }
        return point;
    }

    /** Both directions of each axis. */
    public static List<double[]> axes(int dimension) {
        List<double[]> axes = new ArrayList<>();
        for (int k = 0; k < 2 * dimension; k++) {
            axes.add(new double[dimension]);
            axes.get(k)[k / 2] = 1 - 2 * (k % 2);
        }
        return axes;
    }
}
