package org.perdure.fracture.crack;

import org.perdure.api.Batch;
import org.perdure.loads.mission.Loops;
import org.perdure.numerics.batch.BatchMath;

/** Arithmetic on the first elements of arrays. Each loop is short enough for the compiler to vectorise. */
public final class Vectors {
    private Vectors() {}

    public static double[] copy(Batch batch, double[] values) {
        double[] copy = batch.scratch();
        System.arraycopy(values, 0, copy, 0, batch.size());
        return copy;
    }

    public static void product(double[] first, double[] second, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = first[i] * second[i];
        }
    }

    public static void quotient(double[] dividend, double[] divisor, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = dividend[i] / divisor[i];
        }
    }

    public static void add(double[] values, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += values[i];
        }
    }

    public static void addProduct(double[] first, double[] second, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += first[i] * second[i];
        }
    }

    public static void atMost(double limit, double[] values, int size) {
        for (int i = BatchMath.firstOutside(values, Double.NEGATIVE_INFINITY, limit, 0, size); i < size; i++) {
            values[i] = Math.min(values[i], limit);
        }
    }

    public static void atLeast(double limit, double[] values, int size) {
        for (int i = BatchMath.firstOutside(values, limit, Double.POSITIVE_INFINITY, 0, size); i < size; i++) {
            values[i] = Math.max(values[i], limit);
        }
    }

    /** The bases must be above zero. */
    public static void power(double[] base, double exponent, double[] result, int size) {
        BatchMath.log(base, result, size);
        Loops.scale(exponent, result, result, size);
        BatchMath.exp(result, result, size);
    }

    /** √(πa), the stress intensity of a unit stress on a crack in an endless plate. */
    public static void rootPi(double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(Math.PI * depth[i]);
        }
    }
}
