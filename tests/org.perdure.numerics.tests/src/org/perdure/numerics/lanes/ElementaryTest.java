package org.perdure.numerics.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The reference is StrictMath, which is fdlibm. */
class ElementaryTest {
    private static final double[] SPECIAL = {
        0,
        -1,
        1,
        1e-300,
        -1e-300,
        Double.MIN_VALUE,
        1e-310,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        709.7,
        709.9,
        -708.5,
        -745,
        -746,
        1e10,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        -Double.MAX_VALUE
    };

    private interface Function {
        void apply(Lanes lanes, double[] x, double[] result);
    }

    private static double[] arguments(DoubleUnaryOperator spread) {
        return new Random(1).doubles(20_003, -1, 1).map(spread).toArray();
    }

    private static void check(double[] x, DoubleUnaryOperator reference, Function function) {
        double[] scalar = new double[x.length];
        function.apply(ScalarLanes.INSTANCE, x, scalar);
        for (int i = 0; i < x.length; i++) {
            double expected = reference.applyAsDouble(x[i]);
            assertEquals(expected, scalar[i], Double.isFinite(expected) ? 3 * Math.ulp(expected) : 0, "at " + x[i]);
        }
        double[] inPlace = x.clone();
        function.apply(new VectorLanes(), inPlace, inPlace);
        assertArrayEquals(scalar, inPlace, "the vector path must give the same bits");
    }

    private static void checkEverywhere(DoubleUnaryOperator reference, Function function) {
        check(arguments(u -> 750 * u), reference, function);
        check(arguments(u -> 1 + u), reference, function);
        check(arguments(u -> Math.pow(u, 9)), reference, function);
        check(arguments(u -> Math.exp(700 * u)), reference, function);
        for (double special : SPECIAL) {
            check(
                    DoubleStream.concat(
                                    DoubleStream.of(2, special),
                                    DoubleStream.generate(() -> 3).limit(62))
                            .toArray(),
                    reference,
                    function);
        }
    }

    @Test
    void exp() {
        checkEverywhere(StrictMath::exp, (lanes, x, result) -> Elementary.exponential(lanes, x, 0, result, x.length));
    }

    @Test
    void expm1() {
        checkEverywhere(StrictMath::expm1, (lanes, x, result) -> Elementary.exponential(lanes, x, 1, result, x.length));
    }

    @Test
    void log() {
        checkEverywhere(StrictMath::log, (lanes, x, result) -> Elementary.logarithm(lanes, x, result, x.length));
    }

    @Test
    void findsTheFirstValueOutside() {
        for (Lanes lanes : new Lanes[] {ScalarLanes.INSTANCE, new VectorLanes()}) {
            for (double outside : new double[] {-1, 2, Double.NaN}) {
                for (int place = 0; place < 37; place++) {
                    double[] x = new double[37];
                    x[place] = outside;
                    assertEquals(place, lanes.firstOutside(x, 0, 1, 0, 37));
                    assertEquals(37, lanes.firstOutside(x, 0, 1, place + 1, 37));
                }
            }
        }
    }

    @Test
    void theRehearsalEndsOnTheVectorPath() throws InterruptedException {
        VectorPath.await();
        // Without the launcher's compiler options the rehearsal may outlast the wait.
        for (int tenths = 0; tenths < 300 && VectorPath.lanes() instanceof ScalarLanes; tenths++) {
            Thread.sleep(100);
        }
        assertTrue(VectorPath.lanes() instanceof VectorLanes);
    }
}
