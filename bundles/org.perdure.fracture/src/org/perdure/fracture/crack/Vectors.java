package org.perdure.fracture.crack;

import org.perdure.api.Batch;
import org.perdure.loads.mission.Loops;
import org.perdure.numerics.lanes.Rough;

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

    public static void sum(double[] first, double[] second, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = first[i] + second[i];
        }
    }

    public static void difference(double[] first, double[] second, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = first[i] - second[i];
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

    static void twoProducts(double[] a, double[] b, double[] c, double[] d, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    static void addTwoProducts(double[] a, double[] b, double[] c, double[] d, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += a[i] * b[i] + c[i] * d[i];
        }
    }

    public static void atMost(double limit, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.min(values[i], limit);
        }
    }

    public static void atLeast(double limit, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.max(values[i], limit);
        }
    }

    /** To eight digits. The bases must be above zero. */
    public static void power(double[] base, double exponent, double[] result, int size) {
        Rough.log(base, result, size);
        Rough.exp(result, exponent, result, size);
    }

    public static void power(double[] base, double[] exponents, double[] result, int size) {
        Rough.log(base, result, size);
        Loops.multiply(result, exponents, size);
        Rough.exp(result, 1, result, size);
    }

    /** √(πa), the stress intensity of a unit stress on a crack in an endless plate. */
    public static void rootPi(double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(Math.PI * depth[i]);
        }
    }
}
