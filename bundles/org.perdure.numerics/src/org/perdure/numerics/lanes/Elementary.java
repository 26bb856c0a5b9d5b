package org.perdure.numerics.lanes;

/** Exponentials, logarithms and polynomials of arrays, on either kind of lanes. The result may be the argument. */
public final class Elementary {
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

    private Elementary() {}

    public static void polynomial(Lanes lanes, double[] coefficients, double[] x, double[] result, int size) {
        double[] sum = Workspace.of(size).sum;
        lanes.polynomial(coefficients, x, sum, 0, size);
        System.arraycopy(sum, 0, result, 0, size);
    }

    /** With x = k ln 2 + r: e^x = 2^k (1 + r·P(r)). */
    public static void exponential(Lanes lanes, double[] x, double subtrahend, double[] result, int size) {
        Workspace work = Workspace.of(size);
        clamp(x, work.reduced, size);
        nearestPowerOfTwo(work.reduced, work.exponent, size);
        subtractLn2Times(work.exponent, work.reduced, size);
        lanes.polynomial(EXP, work.reduced, work.sum, 0, size);
        multiply(work.sum, work.reduced, work.sum, size);
        lanes.scale(work.sum, work.exponent, subtrahend, result, 0, size);
    }

    /** With x = 2^k m and s = (m − 1)/(m + 1): ln x = k ln 2 + s·P(s²). */
    public static void logarithm(Lanes lanes, double[] x, double[] result, int size) {
        Workspace work = Workspace.of(size);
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
}
