package org.perdure.numerics.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The reference is StrictMath, which is fdlibm. */
class RoughTest {
    private static double[] exp(double[] x, double factor) {
        double[] scalar = new double[x.length];
        ScalarLanes.INSTANCE.roughExp(x, factor, scalar, 0, x.length);
        double[] inPlace = x.clone();
        new VectorLanes().roughExp(inPlace, factor, inPlace, 0, x.length);
        assertArrayEquals(scalar, inPlace, "the vector path must give the same bits");
        return scalar;
    }

    private static double[] log(double[] x) {
        double[] scalar = new double[x.length];
        ScalarLanes.INSTANCE.roughLog(x, scalar, 0, x.length);
        double[] inPlace = x.clone();
        new VectorLanes().roughLog(inPlace, inPlace, 0, x.length);
        assertArrayEquals(scalar, inPlace, "the vector path must give the same bits");
        return scalar;
    }

    private static double[] many(double value) {
        double[] values = new double[19];
        Arrays.fill(values, value);
        return values;
    }

    @Test
    void exponentialsHaveEightDigits() {
        double[] x = new Random(1).doubles(20_003, -400, 400).toArray();
        double[] result = exp(x, 1.65);
        for (int i = 0; i < x.length; i++) {
            assertEquals(1, result[i] / StrictMath.exp(1.65 * x[i]), 1e-9, "at " + x[i]);
        }
    }

    @Test
    void logarithmsHaveEightDecimals() {
        double[] x = new Random(1).doubles(20_003, -700, 700).map(Math::exp).toArray();
        double[] result = log(x);
        for (int i = 0; i < x.length; i++) {
            assertEquals(StrictMath.log(x[i]), result[i], 1e-9, "at " + x[i]);
        }
    }

    @Test
    void extremesAreHeldAndNoNumberIsPassedOn() {
        assertEquals(0x1p1000, exp(many(Double.POSITIVE_INFINITY), 1)[0]);
        assertEquals(0x1p-1000, exp(many(-1e300), 1)[0]);
        assertEquals(Double.NaN, exp(many(Double.NaN), 1)[0]);
        assertEquals(Double.NaN, log(many(Double.NaN))[0]);
        assertEquals(StrictMath.log(0x1p-1023), log(many(0))[0], 1e-9);
    }
}
