package org.perdure.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-19, 1, -1e12})
    void quantilesAgreeWithSortingAtAnyMagnitude(double scale) {
        double[] values = new Random(1)
                .doubles(100_000)
                .map(u -> scale * (Math.exp(8 * u) - 5))
                .toArray();
        Histogram histogram = new Histogram();
        Histogram other = new Histogram();
        histogram.add(values, 30_000);
        other.add(Arrays.copyOfRange(values, 30_000, values.length), 70_000);
        histogram.add(other);
        Arrays.sort(values);
        for (double share : new double[] {0.001, 0.1, 0.5, 0.9, 0.999}) {
            double expected = values[(int) Math.round(share * values.length) - 1];
            assertEquals(expected, histogram.cumulative().quantile(share), 1e-3 * Math.abs(expected));
        }
    }

    @Test
    void keepsZeroAndInfinityAndLeavesOutNan() {
        Histogram histogram = new Histogram();
        histogram.add(new double[] {0, 0, Double.NaN, 5, Double.POSITIVE_INFINITY}, 5);
        assertEquals(0, histogram.cumulative().quantile(0.45));
        assertEquals(5, histogram.cumulative().quantile(0.6), 5e-3);
        assertEquals(Double.POSITIVE_INFINITY, histogram.cumulative().quantile(0.8));
    }

    @Test
    void aConstantIsExact() {
        Histogram histogram = new Histogram();
        histogram.add(new double[] {1.2345, 1.2345, 1.2345}, 3);
        assertEquals(1.2345, histogram.cumulative().quantile(0.1));
    }
}
