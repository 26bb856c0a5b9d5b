package org.perdure.numerics.lanes;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link ScalarLanes} on the Vector API. Each is small, so that the compiler inlines all of it. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.length() > GENERATORS
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final int WIDTH = DOUBLES.length();
    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    @Override
    public void polynomial(double[] coefficients, double[] x, double[] result, int from, int to) {
        // Six independent sums hide the latency of Horner's chain, and with their arguments fit 16 registers.
        int i = from;
        for (; i <= to - 6 * WIDTH; i += 6 * WIDTH) {
            DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, i);
            DoubleVector x1 = DoubleVector.fromArray(DOUBLES, x, i + WIDTH);
            DoubleVector x2 = DoubleVector.fromArray(DOUBLES, x, i + 2 * WIDTH);
            DoubleVector x3 = DoubleVector.fromArray(DOUBLES, x, i + 3 * WIDTH);
            DoubleVector x4 = DoubleVector.fromArray(DOUBLES, x, i + 4 * WIDTH);
            DoubleVector x5 = DoubleVector.fromArray(DOUBLES, x, i + 5 * WIDTH);
            DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, coefficients[0]);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            DoubleVector sum4 = sum0;
            DoubleVector sum5 = sum0;
            for (int term = 1; term < coefficients.length; term++) {
                DoubleVector coefficient = DoubleVector.broadcast(DOUBLES, coefficients[term]);
                sum0 = sum0.mul(x0).add(coefficient);
                sum1 = sum1.mul(x1).add(coefficient);
                sum2 = sum2.mul(x2).add(coefficient);
                sum3 = sum3.mul(x3).add(coefficient);
                sum4 = sum4.mul(x4).add(coefficient);
                sum5 = sum5.mul(x5).add(coefficient);
            }
            sum0.intoArray(result, i);
            sum1.intoArray(result, i + WIDTH);
            sum2.intoArray(result, i + 2 * WIDTH);
            sum3.intoArray(result, i + 3 * WIDTH);
            sum4.intoArray(result, i + 4 * WIDTH);
            sum5.intoArray(result, i + 5 * WIDTH);
        }
        ScalarLanes.INSTANCE.polynomial(coefficients, x, result, i, to);
    }

    @Override
    public void scale(double[] fraction, double[] k, double subtrahend, double[] result, int from, int to) {
        LongVector twiceOne = LongVector.broadcast(LONGS, 2 * ONE_BITS);
        int i = from;
        for (; i <= to - WIDTH; i += WIDTH) {
            LongVector biasedSum = DoubleVector.fromArray(DOUBLES, k, i)
                    .add(ROUNDER + 2 * EXPONENT_BIAS)
                    .reinterpretAsLongs();
            LongVector firstBits = biasedSum.lanewise(LSHR, 1).lanewise(LSHL, EXPONENT_SHIFT);
            LongVector secondBits = biasedSum.lanewise(LSHL, EXPONENT_SHIFT).sub(firstBits);
            DoubleVector first = firstBits.reinterpretAsDoubles();
            DoubleVector inverseSecond = twiceOne.sub(secondBits).reinterpretAsDoubles();
            first.mul(DoubleVector.fromArray(DOUBLES, fraction, i))
                    .add(first.sub(inverseSecond.mul(subtrahend)))
                    .mul(secondBits.reinterpretAsDoubles())
                    .intoArray(result, i);
        }
        ScalarLanes.INSTANCE.scale(fraction, k, subtrahend, result, i, to);
    }

    @Override
    public void split(double[] x, double[] ratio, double[] exponent, int from, int to) {
        // A lane turns negative once it meets zero, a subnormal, a negative number, infinity or NaN.
        LongVector special = LongVector.zero(LONGS);
        int i = from;
        for (; i <= to - WIDTH; i += WIDTH) {
            LongVector bits = DoubleVector.fromArray(DOUBLES, x, i).reinterpretAsLongs();
            special = special.or(bits.sub(MIN_NORMAL_BITS)).or(bits.add(Long.MAX_VALUE - MAX_FINITE_BITS));
            LongVector shifted = bits.add(ONE_BITS - SQRT_HALF_BITS);
            DoubleVector mantissa =
                    shifted.and(MANTISSA_MASK).add(SQRT_HALF_BITS).reinterpretAsDoubles();
            mantissa.sub(1).div(mantissa.add(1)).intoArray(ratio, i);
            shifted.lanewise(LSHR, EXPONENT_SHIFT)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER + EXPONENT_BIAS)
                    .intoArray(exponent, i);
        }
        ScalarLanes.INSTANCE.split(x, ratio, exponent, special.reduceLanes(OR) < 0 ? from : i, to);
    }

    @Override
    public void roughExp(double[] x, double factor, double[] result, int from, int to) {
        DoubleVector toPower = DoubleVector.broadcast(DOUBLES, factor * Rough.LOG2_E);
        DoubleVector least = DoubleVector.broadcast(DOUBLES, -Rough.WIDEST);
        DoubleVector greatest = DoubleVector.broadcast(DOUBLES, Rough.WIDEST);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, ROUNDER + EXPONENT_BIAS);
        int i = from;
        for (; i <= to - WIDTH; i += WIDTH) {
            DoubleVector power = DoubleVector.fromArray(DOUBLES, x, i).mul(toPower);
            power = power.blend(least, power.compare(LT, least)).blend(greatest, power.compare(GT, greatest));
            DoubleVector rounded = power.add(rounder);
            DoubleVector r = power.sub(rounded.sub(rounder));
            DoubleVector square = r.mul(r);
            DoubleVector odd = square.add(Rough.ODD_1).mul(r);
            DoubleVector even = square.mul(Rough.EVEN_2).add(Rough.EVEN_0);
            even.add(odd)
                    .div(even.sub(odd))
                    .mul(rounded.reinterpretAsLongs()
                            .lanewise(LSHL, EXPONENT_SHIFT)
                            .reinterpretAsDoubles())
                    .intoArray(result, i);
        }
        ScalarLanes.INSTANCE.roughExp(x, factor, result, i, to);
    }

    @Override
    public void roughLog(double[] x, double[] result, int from, int to) {
        int i = from;
        for (; i <= to - WIDTH; i += WIDTH) {
            DoubleVector value = DoubleVector.fromArray(DOUBLES, x, i);
            LongVector shifted = value.reinterpretAsLongs().add(ONE_BITS - SQRT_HALF_BITS);
            DoubleVector mantissa =
                    shifted.and(MANTISSA_MASK).add(SQRT_HALF_BITS).reinterpretAsDoubles();
            DoubleVector s = mantissa.sub(1).div(mantissa.add(1));
            DoubleVector z = s.mul(s);
            DoubleVector exponent = shifted.lanewise(LSHR, EXPONENT_SHIFT)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER + EXPONENT_BIAS);
            z.mul(Rough.LOG_3)
                    .add(Rough.LOG_2)
                    .mul(z)
                    .add(Rough.LOG_1)
                    .mul(z)
                    .add(Rough.LOG_0)
                    .mul(s)
                    .add(exponent.mul(Rough.LN2).add(value.mul(0)))
                    .intoArray(result, i);
        }
        ScalarLanes.INSTANCE.roughLog(x, result, i, to);
    }

    @Override
    public int firstOutside(double[] x, double min, double max, int from, int to) {
        DoubleVector least = DoubleVector.broadcast(DOUBLES, min);
        DoubleVector greatest = DoubleVector.broadcast(DOUBLES, max);
        int i = from;
        for (; i <= to - 2 * WIDTH; i += 2 * WIDTH) {
            DoubleVector first = DoubleVector.fromArray(DOUBLES, x, i);
            DoubleVector second = DoubleVector.fromArray(DOUBLES, x, i + WIDTH);
            if (!first.compare(GE, least)
                    .and(first.compare(LE, greatest))
                    .and(second.compare(GE, least))
                    .and(second.compare(LE, greatest))
                    .allTrue()) {
                break;
            }
        }
        return ScalarLanes.INSTANCE.firstOutside(x, min, max, i, to);
    }

    @Override
    public void uniforms(long[] state, double[] result, int size) {
        for (int lane = 0; lane < GENERATORS; lane += WIDTH) {
            LongVector first = LongVector.fromArray(LONGS, state, lane);
            LongVector second = LongVector.fromArray(LONGS, state, GENERATORS + lane);
            for (int i = 0; i < size; i += GENERATORS) {
                LongVector sum = first.add(second);
                sum.lanewise(LSHL, 17)
                        .or(sum.lanewise(LSHR, 47))
                        .add(first)
                        .lanewise(LSHR, 12)
                        .or(ONE_BITS)
                        .reinterpretAsDoubles()
                        .sub(NEARLY_ONE)
                        .intoArray(result, i + lane);
                second = second.lanewise(XOR, first);
                first = first.lanewise(LSHL, 49)
                        .or(first.lanewise(LSHR, 15))
                        .lanewise(XOR, second)
                        .lanewise(XOR, second.lanewise(LSHL, 21));
                second = second.lanewise(LSHL, 28).or(second.lanewise(LSHR, 36));
            }
            first.intoArray(state, lane);
            second.intoArray(state, GENERATORS + lane);
        }
    }
}
