package org.perdure.numerics.batch;

/**
 * Exponentials and logarithms of the first {@code size} elements of an array, within three units in the last place.
 * They run on the Vector API where it is present, and give the same bits with and without it. Zero, infinity and NaN
 * behave as in {@link Math}. The result may be the same array as the argument. Safe on any number of threads.
 *
 * <p>Write ordinary arithmetic as short plain loops, which the compiler vectorises by itself.
 */
public final class BatchMath {
    private static final double LOG2_E = 1.4426950408889634;
    // ln 2 in two parts; the first has so few bits that its product with an exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42fefp-1;
    private static final double LN2_LOW = 0x1.473de6af278edp-34;
    private static final double BEYOND_RANGE = 750;

    /** Chebyshev fit of (e^r − 1)/r for |r| ≤ ½ ln 2, to 2e-17. */
    private static final double[] EXP = {
        2.5105312729622103e-08,
        2.7626495546432196e-07,
        2.755725517000089e-06,
        2.4801504014426906e-05,
        0.0001984126987500228,
        0.0013888888932751,
        0.008333333333326084,
        0.04166666666657239,
        0.1666666666666667,
        0.5000000000000006,
        1.0
    };

    /** Chebyshev fit of 2 artanh(s)/s in s², for |s| ≤ 3 − 2√2, to 3e-18. */
    private static final double[] LOG = {
        0.14811282567749026,
        0.1531237773583146,
        0.181836372994809,
        0.22222196953363016,
        0.2857142876160948,
        0.3999999999929807,
        0.6666666666666765,
        2.0
    };

    private static final ThreadLocal<Workspace> WORKSPACE = ThreadLocal.withInitial(Workspace::new);

    private BatchMath() {}

    /**
     * Computes e^x.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void exp(double[] x, double[] result, int size) {
        exponential(LaneChoice.current(), x, 0, result, size);
    }

    /**
     * Computes e^x − 1, accurately near zero.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void expm1(double[] x, double[] result, int size) {
        exponential(LaneChoice.current(), x, 1, result, size);
    }

    /**
     * Computes the natural logarithm.
     *
     * @param x the arguments
     * @param result receives the values
     * @param size how many elements to compute
     */
    public static void log(double[] x, double[] result, int size) {
        logarithm(LaneChoice.current(), x, result, size);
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
        double[] sum = WORKSPACE.get().sized(size).sum;
        LaneChoice.current().polynomial(coefficients, x, sum, 0, size);
        System.arraycopy(sum, 0, result, 0, size);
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
        return LaneChoice.current().firstOutside(x, min, max, from, size);
    }

    /** {@return whether the Vector API has taken over; it does so about a second into a long computation} */
    public static boolean vectorised() {
        return !(LaneChoice.current() instanceof ScalarLanes);
    }

    /** With x = k ln 2 + r: e^x = 2^k (1 + r·P(r)). */
    static void exponential(Lanes lanes, double[] x, double subtrahend, double[] result, int size) {
        Workspace work = WORKSPACE.get().sized(size);
        clamp(x, work.reduced, size);
        nearestPowerOfTwo(work.reduced, work.exponent, size);
        subtractLn2Times(work.exponent, work.reduced, size);
        lanes.polynomial(EXP, work.reduced, work.sum, 0, size);
        multiply(work.sum, work.reduced, work.sum, size);
        lanes.scale(work.sum, work.exponent, subtrahend, result, 0, size);
    }

    /** With x = 2^k m and s = (m − 1)/(m + 1): ln x = k ln 2 + s·P(s²). */
    static void logarithm(Lanes lanes, double[] x, double[] result, int size) {
        Workspace work = WORKSPACE.get().sized(size);
        lanes.split(x, work.reduced, work.exponent, 0, size);
        multiply(work.reduced, work.reduced, result, size);
        lanes.polynomial(LOG, result, work.sum, 0, size);
        combineLogarithm(work.exponent, work.reduced, work.sum, result, size);
    }

    private static void clamp(double[] x, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(Math.max(x[i], -BEYOND_RANGE), BEYOND_RANGE);
        }
    }

    private static void nearestPowerOfTwo(double[] x, double[] k, int size) {
        for (int i = 0; i < size; i++) {
            k[i] = x[i] * LOG2_E + Lanes.ROUNDER - Lanes.ROUNDER;
        }
    }

    private static void subtractLn2Times(double[] k, double[] x, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = x[i] - k[i] * LN2_HIGH - k[i] * LN2_LOW;
        }
    }

    private static void multiply(double[] first, double[] second, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = first[i] * second[i];
        }
    }

    private static void combineLogarithm(double[] k, double[] ratio, double[] series, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = ratio[i] * series[i] + k[i] * LN2_LOW + k[i] * LN2_HIGH;
        }
    }

    /** One thread's intermediate arrays. */
    private static final class Workspace {
        private double[] reduced = new double[0];
        private double[] exponent = new double[0];
        private double[] sum = new double[0];
        private long handled;

        Workspace sized(int size) {
            if (sum.length < size) {
                reduced = new double[size];
                exponent = new double[size];
                sum = new double[size];
            }
            handled += size;
            if (handled > LaneChoice.WORTH_REHEARSING) {
                handled = 0;
                LaneChoice.startRehearsal();
            }
            return this;
        }
    }
}
