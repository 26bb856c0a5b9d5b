package org.perdure.fit.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The distribution of a sample with run-outs, with no model (Kaplan and Meier 1958).
 *
 * @param values of the failures, rising
 * @param below the share that has failed at each, itself included
 * @param end the greatest value if it is a run-out, beyond which nothing is known; otherwise infinite
 */
public record KaplanMeier(double[] values, double[] below, double end) {
    public static KaplanMeier of(double[] sample, boolean[] runOuts) {
        List<Integer> order = IntStream.range(0, sample.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(k -> sample[k]).thenComparing(k -> runOuts[k]))
                .toList();
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder below = DoubleStream.builder();
        double surviving = 1;
        for (int rank = 0; rank < sample.length; rank++) {
            if (!runOuts[order.get(rank)]) {
                surviving *= 1 - 1.0 / (sample.length - rank);
                values.add(sample[order.get(rank)]);
                below.add(1 - surviving);
            }
        }
        int last = order.get(sample.length - 1);
        return new KaplanMeier(
                values.build().toArray(),
                below.build().toArray(),
                runOuts[last] ? sample[last] : Double.POSITIVE_INFINITY);
    }

    /** For plotting: the middle of each step. */
    public double[] positions() {
        return IntStream.range(0, below.length)
                .mapToDouble(k -> (below[k] + (k == 0 ? 0 : below[k - 1])) / 2)
                .toArray();
    }

    /** A draw above a value; infinite if it falls beyond the last step. */
    double drawAbove(double value, double uniform) {
        int passed = firstAbove(values, value);
        double from = passed == 0 ? 0 : below[passed - 1];
        int step = firstAbove(below, from + uniform * (1 - from));
        return step < values.length ? values[step] : Double.POSITIVE_INFINITY;
    }

    private static int firstAbove(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
