package org.perdure.loads;

import java.util.stream.IntStream;
import org.perdure.api.Cycles;
import org.perdure.loads.counting.CountedCycles;

/**
 * Σ count·range^m over the cycles between any two ranges, without a pass over them. That is Miner's sum on one slope of an
 * S-N curve. Ranges are relative to the largest.
 */
public final class RangeSums {
    private final double[] ranges;
    /** Over the cycles before each. Summed from the smallest, so that a difference keeps its digits. */
    private final double[] sums;

    private RangeSums(CountedCycles cycles, double exponent) {
        int[] order = cycles.byRange();
        double largest = Math.max(cycles.range(order[order.length - 1]), Double.MIN_NORMAL);
        ranges = IntStream.of(order)
                .mapToDouble(cycle -> cycles.range(cycle) / largest)
                .toArray();
        sums = new double[order.length + 1];
        for (int k = 0; k < order.length; k++) {
            sums[k + 1] = sums[k] + cycles.count(order[k]) * Math.pow(ranges[k], exponent);
        }
    }

    /**
     * Prepares the sums. They are made once for each history and exponent.
     *
     * @param cycles from the platform, or from {@link RainflowCounting}
     * @param exponent the slope m of the S-N line
     * @return the sums
     */
    public static RangeSums of(Cycles cycles, double exponent) {
        CountedCycles counted = (CountedCycles) cycles;
        return counted.derive(exponent, RangeSums.class, () -> new RangeSums(counted, exponent));
    }

    /**
     * Finds a range among the cycles, in rising order.
     *
     * @param range a share of the largest
     * @return how many cycles have a smaller one
     */
    public int place(double range) {
        int low = 0;
        int high = ranges.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranges[middle] < range) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Sums some of the cycles.
     *
     * @param from the {@linkplain #place place} of the first
     * @param to the place after the last
     * @return the sum
     */
    public double between(int from, int to) {
        return sums[to] - sums[from];
    }

    /** {@return the place after the largest range} */
    public int end() {
        return ranges.length;
    }
}
