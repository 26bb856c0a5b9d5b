package org.perdure.numerics.batch;

import org.perdure.numerics.lanes.Elementary;
import org.perdure.numerics.lanes.VectorPath;

/**
 * Exponentials and logarithms of the first {@code size} elements of an array, within three units in the last place.
 * They run on the Vector API where it is present, and give the same bits with and without it. Zero, infinity and NaN
 * behave as in {@link Math}. The result may be the same array as the argument. Safe on any number of threads.
 *
 * <p>Write ordinary arithmetic as short plain loops, which the compiler vectorises by itself.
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
}
