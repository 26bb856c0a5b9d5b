package org.perdure.numerics.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;

class BatchRandomTest {
    private static final Lanes[] PATHS = {ScalarLanes.INSTANCE, new VectorLanes()};

    private static double[] normals(Lanes lanes, int size) {
        double[] result = new double[size];
        new BatchRandom(new Random(1)::nextLong).normals(lanes, result, size);
        return result;
    }

    @Test
    void eachLaneGivesTheNumbersOfCommonsRng() {
        for (Lanes lanes : PATHS) {
            long[] state = new Random(2).longs(16).toArray();
            XoRoShiRo128PlusPlus[] references = new XoRoShiRo128PlusPlus[8];
            Arrays.setAll(references, lane -> new XoRoShiRo128PlusPlus(state[lane], state[8 + lane]));
            double[] drawn = new double[40];
            for (int call = 0; call < 3; call++) {
                lanes.uniforms(state, drawn, 33);
                for (int i = 0; i < drawn.length; i++) {
                    assertEquals(((references[i % 8].nextLong() >>> 12) + 0.5) * 0x1p-52, drawn[i]);
                }
            }
        }
    }

    @Test
    void normalsAreBoxMullerOfThoseNumbersOnBothPaths() {
        for (int size : new int[] {1, 2, 7, 480, 1001}) {
            int pairs = (size + 1) / 2;
            double[] radial = new double[pairs];
            double[] angular = new double[pairs];
            BatchRandom uniforms = new BatchRandom(new Random(1)::nextLong);
            uniforms.uniforms(radial, pairs);
            uniforms.uniforms(angular, pairs);
            double[] drawn = normals(PATHS[0], size);
            for (int i = 0; i < size; i++) {
                double radius = Math.sqrt(-2 * StrictMath.log(radial[i % pairs]));
                double angle = 2 * Math.PI * (angular[i % pairs] - 0.5);
                assertEquals(radius * (i < pairs ? Math.cos(angle) : Math.sin(angle)), drawn[i], 1e-14 * radius);
            }
            assertArrayEquals(drawn, normals(PATHS[1], size));
        }
    }

    @Test
    void normalsAreNormalAndIndependent() {
        int size = 400_000;
        double[] drawn = normals(PATHS[0], size);
        assertTrue(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(), drawn) > 0.01);
        double[] squares = Arrays.stream(drawn).map(z -> z * z).toArray();
        for (double[] values : new double[][] {drawn, squares}) {
            for (int lag : new int[] {1, 8, size / 2}) {
                double correlation = new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(values, size - lag), Arrays.copyOfRange(values, lag, size));
                assertEquals(0, correlation, 4 / Math.sqrt(size - lag), "at lag " + lag);
            }
        }
    }
}
