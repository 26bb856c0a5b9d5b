package org.perdure.numerics.lanes;

/**
 * Exponentials and logarithms of arrays to eight digits, in one pass. They serve integrators, whose own error is far
 * larger. The result may be the argument.
 */
public final class Rough {
    /** The greatest power of two. */
    static final double WIDEST = 1000;

    static final double LOG2_E = 1.4426950408889634;
    static final double LN2 = 0.6931471805599453;

    // For |r| ≤ ½, 2^r = (even + odd)/(even − odd), with odd = r·(r² + ODD_1) and even = EVEN_2·r² + EVEN_0.
    static final double ODD_1 = 125.06979516674672;
    static final double EVEN_2 = 17.333997725036053;
    static final double EVEN_0 = 360.87514718110333;

    // Chebyshev fit of 2 artanh(s)/s in s², for |s| ≤ 3 − 2√2.
    static final double LOG_0 = 1.999999998631318;
    static final double LOG_1 = 0.6666681533816977;
    static final double LOG_2 = 0.3997485051571722;
    static final double LOG_3 = 0.299243905219825;

    private Rough() {}

    /** Gives e^(factor·x), held between 2^−1000 and 2^1000. */
    public static void exp(double[] x, double factor, double[] result, int size) {
        VectorPath.lanes().roughExp(x, factor, result, 0, size);
    }

    /** The argument must not be negative. Zero gives about −709, and infinity NaN. */
    public static void log(double[] x, double[] result, int size) {
        VectorPath.lanes().roughLog(x, result, 0, size);
    }
}
