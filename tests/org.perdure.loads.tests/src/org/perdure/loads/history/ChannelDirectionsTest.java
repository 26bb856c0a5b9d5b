package org.perdure.loads.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelDirectionsTest {
    private static final int POINTS = 3000;

    /** Skewed and correlated. From the fourth on, a channel is the sum of the first two. */
    private static double[][] channels(int count, Random random) {
        double[][] factors = new double[count][POINTS];
        for (int channel = 0; channel < count; channel++) {
            for (int point = 0; point < POINTS; point++) {
                factors[channel][point] = channel > 2
                        ? factors[0][point] + factors[1][point]
                        : Math.exp(random.nextGaussian() / 2) * (1 + 30 * channel) + factors[0][point];
            }
        }
        return factors;
    }

    private static double covariance(double[] one, double[] other) {
        double mean = DoubleStream.of(one).sum() / POINTS;
        return IntStream.range(0, POINTS)
                        .mapToDouble(k -> (one[k] - mean) * other[k])
                        .sum()
                / POINTS;
    }

    private static ChannelDirections of(double[][] factors) {
        return new ChannelDirections(
                factors,
                Stream.of(factors)
                        .map(one -> Stream.of(factors)
                                .mapToDouble(other -> covariance(one, other))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static double[] sum(ChannelDirections directions, double[] weights) {
        double[] values = new double[POINTS];
        directions.fill(weights, values, 0);
        return values;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theOutermostPointsHoldEveryExtreme(int count) {
        Random random = new Random(count);
        ChannelDirections directions = of(channels(count, random));
        int[] outer = directions.outermost(IntStream.range(0, POINTS).toArray());
        assertTrue(outer.length < POINTS, outer.length + " are kept");
        for (int trial = 0; trial < 500; trial++) {
            double[] values = sum(
                    directions, directions.weights(random.doubles(count, -9, 9).toArray()));
            assertEquals(
                    DoubleStream.of(values).max(),
                    IntStream.of(outer).mapToDouble(k -> values[k]).max());
        }
    }

    /** Rounding to sixths turns a direction by at most √2/12. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void aRoundedDirectionFollowsItsSignal(int count) {
        Random random = new Random(count);
        ChannelDirections directions = of(channels(count, random));
        for (int trial = 0; trial < 50; trial++) {
            double[] weights = random.doubles(count, -1, 1).toArray();
            double[] own = sum(directions, weights);
            double[] shared = sum(directions, directions.weights(directions.rounded(k -> weights[k], 6)));
            assertEquals(1, covariance(shared, shared), 1e-6);
            assertTrue(
                    Math.abs(covariance(own, shared)) > Math.cos(Math.sqrt(2) / 12) * Math.sqrt(covariance(own, own)));
        }
    }
}
