package org.perdure.numerics.lanes;

/**
 * The inner loops of batch arithmetic. Both implementations do the same IEEE operations in the same order, with no
 * fused multiply-add, so they agree to the last bit on every processor.
 */
public interface Lanes {
    /** Added to a double below 2^51, this leaves the nearest integer in the low bits. */
    double ROUNDER = 0x1.8p52;

    long ONE_BITS = 0x3ff0000000000000L;
    long MANTISSA_MASK = 0x000fffffffffffffL;
    long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    long MIN_NORMAL_BITS = 0x0010000000000000L;
    long MAX_FINITE_BITS = 0x7fefffffffffffffL;
    int EXPONENT_SHIFT = 52;
    int EXPONENT_BIAS = 1023;
    int GENERATORS = 8;
    /** Subtracted from a double from 1 to 2, this leaves the middle of its step, strictly between 0 and 1. */
    double NEARLY_ONE = 1 - 0x1p-53;

    /** Horner's rule, highest coefficient first. The result must not be the array x. */
    void polynomial(double[] coefficients, double[] x, double[] result, int from, int to);

    /** Gives 2^k · (1 + fraction) − subtrahend, for whole k from −1100 to 1100 and a subtrahend of 0 or 1. */
    void scale(double[] fraction, double[] k, double subtrahend, double[] result, int from, int to);

    /**
     * Splits x into 2^exponent · m with m from √½ to √2, and gives ratio = (m − 1)/(m + 1). Where the logarithm of x
     * is not finite, the exponent is that logarithm.
     */
    void split(double[] x, double[] ratio, double[] exponent, int from, int to);

    /** Gives e^(factor·x) as {@link Rough#exp} does. The result may be the array x. */
    void roughExp(double[] x, double factor, double[] result, int from, int to);

    /** Gives ln x as {@link Rough#log} does. The result may be the array x. */
    void roughLog(double[] x, double[] result, int from, int to);

    /** The first index whose value is below min, above max or NaN; otherwise {@code to}. */
    int firstOutside(double[] x, double min, double max, int from, int to);

    /**
     * Steps each xoroshiro128++ generator in turn, until the result holds size values, rounded up to a whole turn. The
     * state holds the generators' first words, then their second words.
     */
    void uniforms(long[] state, double[] result, int size);
}
