package org.perdure.api.batch;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;

/** Arithmetic on the first elements of arrays. Each loop is short enough for the compiler to vectorise. */
public final class Loops {
    private Loops() {}

    public static double[] filled(Batch batch, double value) {
        double[] values = batch.scratch();
        Arrays.fill(values, 0, batch.size(), value);
        return values;
    }

    public static void multiply(double[] values, double[] factors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] *= factors[i];
        }
    }

    public static void divide(double[] values, double[] divisors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] /= divisors[i];
        }
    }

    public static void scale(double factor, double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = factor * values[i];
        }
    }

    public static void distance(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.abs(to[i] - from[i]);
        }
    }

    public static void keepGreater(double[] greatest, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            greatest[i] = Math.max(greatest[i], values[i]);
        }
    }

    public static void keepLesser(double[] least, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    /** Warns of each sample whose value is outside an interval. */
    public static void warnOutside(Batch batch, double[] values, double min, double max, Diagnostic diagnostic) {
        int size = batch.size();
        for (int i = BatchMath.firstOutside(values, min, max, 0, size);
                i < size;
                i = BatchMath.firstOutside(values, min, max, i + 1, size)) {
            batch.warn(i, diagnostic);
        }
    }

    public static void reciprocal(double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = 1 / values[i];
        }
    }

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
    public static void roughPower(double[] base, double exponent, double[] result, int size) {
        Rough.log(base, result, size);
        Rough.exp(result, exponent, result, size);
    }

    public static void roughPower(double[] base, double[] exponents, double[] result, int size) {
        Rough.log(base, result, size);
        multiply(result, exponents, size);
        Rough.exp(result, 1, result, size);
    }
}
