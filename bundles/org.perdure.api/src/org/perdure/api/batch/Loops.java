package org.perdure.api.batch;

import org.perdure.api.Samples;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;

/** The libraries' further arithmetic on arrays, beside {@link BatchMath}. Each loop is short enough to be vectorised. */
public final class Loops {
    private Loops() {}

    public static double[] copy(Samples batch, double[] values) {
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

    public static void twoProducts(double[] a, double[] b, double[] c, double[] d, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    public static void addTwoProducts(double[] a, double[] b, double[] c, double[] d, double[] sum, int size) {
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
    public static void roughPower(double[] base, double[] exponents, double[] result, int size) {
        Rough.log(base, result, size);
        BatchMath.multiply(result, exponents, size);
        Rough.exp(result, 1, result, size);
    }

    public static void addMultiple(double factor, double[] values, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += factor * values[i];
        }
    }
}
