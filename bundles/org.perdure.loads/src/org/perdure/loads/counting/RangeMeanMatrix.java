package org.perdure.loads.counting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Cycles counted in bins of range and mean, with round edges. A bin holds its upper edge.
 *
 * @param counts by range, then by mean
 */
public record RangeMeanMatrix(List<Double> rangeEdges, List<Double> meanEdges, List<List<Double>> counts) {
    /** With at most so many bins each way, which must be at least two. */
    public static RangeMeanMatrix of(CycleTable table, int bins) {
        if (table.size() == 0) {
            return new RangeMeanMatrix(List.of(), List.of(), List.of());
        }
        DoubleSummaryStatistics means =
                IntStream.range(0, table.size()).mapToDouble(table::mean).summaryStatistics();
        double[] ranges = edges(0, table.largestRange(), bins);
        double[] middles = edges(means.getMin(), means.getMax(), bins);
        double[][] counts = new double[ranges.length - 1][middles.length - 1];
        for (int row = 0; row < table.size(); row++) {
            counts[bin(ranges, table.range(row))][bin(middles, table.mean(row))] += table.count(row);
        }
        return new RangeMeanMatrix(
                listed(ranges),
                listed(middles),
                Stream.of(counts).map(RangeMeanMatrix::listed).toList());
    }

    private static List<Double> listed(double[] values) {
        return DoubleStream.of(values).boxed().toList();
    }

    private static int bin(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.min(Math.max(found >= 0 ? found - 1 : -found - 2, 0), edges.length - 2);
    }

    /** Steps of 1, 2 or 5 times a power of ten. */
    private static double[] edges(double least, double most, int bins) {
        double span = most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) > 0 ? Math.abs(most) : 1;
        for (int power = (int) Math.floor(Math.log10(span / bins)); ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                long first = BigDecimal.valueOf(least)
                        .divide(step, 0, RoundingMode.FLOOR)
                        .longValue();
                long last = Math.max(
                        BigDecimal.valueOf(most)
                                .divide(step, 0, RoundingMode.CEILING)
                                .longValue(),
                        first + 1);
                if (last - first <= bins) {
                    return LongStream.rangeClosed(first, last)
                            .mapToDouble(
                                    k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
                            .toArray();
                }
            }
        }
    }
}
