package org.perdure.numerics.lanes;

import java.util.Arrays;

/** Plain loops, which need no optional module and are quick from the first call. */
final class ScalarLanes implements Lanes {
    static final ScalarLanes INSTANCE = new ScalarLanes();

    private ScalarLanes() {}

    @Override
    public void polynomial(double[] coefficients, double[] x, double[] result, int from, int to) {
        Arrays.fill(result, from, to, coefficients[0]);
        int next = 1;
        for (; next + 3 <= coefficients.length; next += 3) {
            threeTerms(coefficients, next, x, result, from, to);
        }
        for (; next < coefficients.length; next++) {
            oneTerm(coefficients[next], x, result, from, to);
        }
    }

    private static void threeTerms(double[] coefficients, int next, double[] x, double[] sum, int from, int to) {
        double first = coefficients[next];
        double second = coefficients[next + 1];
        double third = coefficients[next + 2];
        for (int i = from; i < to; i++) {
            double argument = x[i];
            sum[i] = ((sum[i] * argument + first) * argument + second) * argument + third;
        }
    }

    private static void oneTerm(double coefficient, double[] x, double[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] = sum[i] * x[i] + coefficient;
        }
    }

    @Override
    public void scale(double[] fraction, double[] k, double subtrahend, double[] result, int from, int to) {
        // 2^k is applied as two factors, so that it overflows and underflows only when the result does.
        for (int i = from; i < to; i++) {
            long biasedSum = Double.doubleToRawLongBits(k[i] + (ROUNDER + 2 * EXPONENT_BIAS));
            long firstBits = biasedSum >>> 1 << EXPONENT_SHIFT;
            long secondBits = (biasedSum << EXPONENT_SHIFT) - firstBits;
            double first = Double.longBitsToDouble(firstBits);
            double inverseSecond = Double.longBitsToDouble(2 * ONE_BITS - secondBits);
            result[i] =
                    (first * fraction[i] + (first - inverseSecond * subtrahend)) * Double.longBitsToDouble(secondBits);
        }
    }

    @Override
    public void split(double[] x, double[] ratio, double[] exponent, int from, int to) {
        for (int i = from; i < to; i++) {
            double value = x[i];
            if (value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE) {
                splitNormal(value, ratio, exponent, i);
            } else if (value > 0 && value < Double.MIN_NORMAL) {
                splitNormal(value * 0x1p54, ratio, exponent, i);
                exponent[i] -= 54;
            } else {
                ratio[i] = 0;
                exponent[i] = StrictMath.log(value);
            }
        }
    }

    private static void splitNormal(double value, double[] ratio, double[] exponent, int i) {
        long shifted = Double.doubleToRawLongBits(value) + (ONE_BITS - SQRT_HALF_BITS);
        double mantissa = Double.longBitsToDouble((shifted & MANTISSA_MASK) + SQRT_HALF_BITS);
        ratio[i] = (mantissa - 1) / (mantissa + 1);
        exponent[i] = (int) (shifted >>> EXPONENT_SHIFT) - EXPONENT_BIAS;
    }

    @Override
    public void roughExp(double[] x, double factor, double[] result, int from, int to) {
        double toPower = factor * Rough.LOG2_E;
        for (int i = from; i < to; i++) {
            double power = x[i] * toPower;
            power = power < -Rough.WIDEST ? -Rough.WIDEST : power > Rough.WIDEST ? Rough.WIDEST : power;
            double rounded = power + (ROUNDER + EXPONENT_BIAS);
            double r = power - (rounded - (ROUNDER + EXPONENT_BIAS));
            double square = r * r;
            double odd = (square + Rough.ODD_1) * r;
            double even = square * Rough.EVEN_2 + Rough.EVEN_0;
            result[i] = (even + odd)
                    / (even - odd)
                    * Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << EXPONENT_SHIFT);
        }
    }

    @Override
    public void roughLog(double[] x, double[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            long shifted = Double.doubleToRawLongBits(x[i]) + (ONE_BITS - SQRT_HALF_BITS);
            double mantissa = Double.longBitsToDouble((shifted & MANTISSA_MASK) + SQRT_HALF_BITS);
            double s = (mantissa - 1) / (mantissa + 1);
            double z = s * s;
            double series = ((z * Rough.LOG_3 + Rough.LOG_2) * z + Rough.LOG_1) * z + Rough.LOG_0;
            // The last term passes a NaN on.
            result[i] = series * s + (((shifted >>> EXPONENT_SHIFT) - EXPONENT_BIAS) * Rough.LN2 + x[i] * 0);
        }
    }

    @Override
    public int firstOutside(double[] x, double min, double max, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(x[i] >= min && x[i] <= max)) {
                return i;
            }
        }
        return to;
    }

    @Override
    public void uniforms(long[] state, double[] result, int size) {
        for (int lane = 0; lane < GENERATORS; lane++) {
            long first = state[lane];
            long second = state[GENERATORS + lane];
            for (int i = 0; i < size; i += GENERATORS) {
                long bits = Long.rotateLeft(first + second, 17) + first;
                result[i + lane] = Double.longBitsToDouble(bits >>> 12 | ONE_BITS) - NEARLY_ONE;
                second ^= first;
                first = Long.rotateLeft(first, 49) ^ second ^ second << 21;
                second = Long.rotateLeft(second, 28);
            }
            state[lane] = first;
            state[GENERATORS + lane] = second;
        }
    }
}
