package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perdure.analysis.result.Illustration;

class PercentilesTest {
    /** Sample k of 200 rises as (k + 1)·life and ends at the size 1000, so the percentiles are straight too. */
    @Test
    void aFailedSampleCountsAsTheLargest() {
        double[] lives =
                IntStream.range(0, 200).mapToDouble(k -> 1000.0 / (k + 1)).toArray();
        List<List<double[]>> traces = Arrays.stream(lives)
                .mapToObj(life -> List.of(new double[] {0, 0}, new double[] {life, 1000}))
                .toList();
        List<Illustration.Percentile> curves = new Percentiles(traces, lives).curves();
        int[] slopes = {11, 51, 101, 151, 191};
        assertEquals(slopes.length, curves.size());
        for (int k = 0; k < slopes.length; k++) {
            int slope = slopes[k];
            assertArrayEquals(
                    Arrays.stream(curves.get(k).xs()).map(life -> slope * life).toArray(),
                    curves.get(k).ys(),
                    1e-12 * 1000);
        }
    }
}
