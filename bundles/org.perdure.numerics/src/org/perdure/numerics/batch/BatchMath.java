package org.perdure.numerics.batch;

import org.perdure.numerics.lanes.Elementary;
import org.perdure.numerics.lanes.Rough;
import org.perdure.numerics.lanes.VectorPath;

/**
 * Arithmetic on the first {@code size} elements of arrays. The result may be the same array as the argument. Safe on any
 * number of threads.
 *
 * <p>{@link #exp}, {@link #expm1} and {@link #log} are within three units in the last place. They run on the Vector API
 * where it is present, and give the same bits with and without it. Zero, infinity and NaN behave as in {@link Math}.
 *
 * <p>Write other arithmetic as short plain loops, which the compiler vectorises by itself.
 */
public final class BatchMath {
    private BatchMath() {}

    /**
     * Computes e^x.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void exp(double[] x, double[] result, int size) {
        Elementary.exponential(VectorPath.lanes(), x, 0, result, size);
    }

    /**
     * Computes e^x − 1, accurately near zero.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void expm1(double[] x, double[] result, int size) {
        Elementary.exponential(VectorPath.lanes(), x, 1, result, size);
    }

    /**
     * Computes the natural logarithm.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void log(double[] x, double[] result, int size) {
        Elementary.logarithm(VectorPath.lanes(), x, result, size);
    }

    /**
     * Evaluates a polynomial by Horner's rule.
     *
     * @param coefficients at least one coefficient, that of the highest power first
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void polynomial(double[] coefficients, double[] x, double[] result, int size) {
        Elementary.polynomial(VectorPath.lanes(), coefficients, x, result, size);
    }

    /**
     * Finds the next value outside an interval. This is the quick way to deal with rare special cases.
     *
     * @param x the values
     * @param min the least value inside
     * @param max the greatest value inside
     * @param from the index to start at, at most {@code size}
     * @param size how many elements count
     * @return the first index whose value is below min, above max or NaN; {@code size} if there is none
     */
    public static int firstOutside(double[] x, double min, double max, int from, int size) {
        return VectorPath.lanes().firstOutside(x, min, max, from, size);
    }

    /**
     * Multiplies in place.
     *
     * @param values the values, and then the products
     * @param factors one for each
     * @param size how many elements to compute
     */
    public static void multiply(double[] values, double[] factors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] *= factors[i];
        }
    }

    /**
     * Divides in place.
     *
     * @param values the values, and then the quotients
     * @param divisors one for each
     * @param size how many elements to compute
     */
    public static void divide(double[] values, double[] divisors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] /= divisors[i];
        }
    }

    /**
     * Multiplies by one factor.
     *
     * @param factor the factor
     * @param values the values
     * @param result receives the products
     * @param size how many elements to compute
     */
    public static void scale(double factor, double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = factor * values[i];
        }
    }

    /**
     * Computes 1/x.
     *
     * @param values the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void reciprocal(double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = 1 / values[i];
        }
    }

    /**
     * Computes |to − from|, such as a cycle's range.
     *
     * @param from one end
     * @param to the other end
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void distance(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.abs(to[i] - from[i]);
        }
    }

    /**
     * Keeps a running maximum.
     *
     * @param greatest the maxima so far, which are raised
     * @param values the new values
     * @param size how many elements to compute
     */
    public static void keepGreater(double[] greatest, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            greatest[i] = Math.max(greatest[i], values[i]);
        }
    }

    /**
     * Keeps a running minimum.
     *
     * @param least the minima so far, which are lowered
     * @param values the new values
     * @param size how many elements to compute
     */
    public static void keepLesser(double[] least, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    /**
     * Computes e^(factor·x) to eight digits, which is quicker. The result is held between 2^−1000 and 2^1000.
     *
     * @param x the arguments
     * @param factor the factor on each
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void roughExp(double[] x, double factor, double[] result, int size) {
        Rough.exp(x, factor, result, size);
    }

    /**
     * Computes a power to eight digits.
     *
     * @param base the bases, which must be above zero
     * @param exponent the exponent
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void roughPower(double[] base, double exponent, double[] result, int size) {
        Rough.log(base, result, size);
        Rough.exp(result, exponent, result, size);
    }
}
