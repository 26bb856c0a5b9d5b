package org.perdure.loads.counting;

import java.util.stream.IntStream;

/** Σ count·range^exponent over the cycles between any two ranges, without a pass over them. Ranges are relative to the largest. */
public final class RangeSums {
    private final double[] ranges;
    /** Over the cycles before each. Summed from the smallest, so that a difference keeps its digits. */
    private final double[] sums;

    RangeSums(CountedCycles cycles, double exponent) {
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

    /** How many cycles have a smaller range. */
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

    /** The sum between two {@linkplain #place places}. */
    public double between(int from, int to) {
        return sums[to] - sums[from];
    }

    public double from(int place) {
        return between(place, ranges.length);
    }
}
