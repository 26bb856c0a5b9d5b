package org.perdure.fracture.growth;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.Cycles;
import org.perdure.loads.counting.CountedCycles;

/** The cycles of a history that open a crack, by rising driving range, with running sums of its powers. Many threads may share it. */
final class DrivingRanges {
    /** A random exponent lies between multiples of this. A cubic through four of them gives a sum to about five digits. */
    private static final double SPACING = 0.125;

    /** Beyond it a sum is that of the widest cycles alone. */
    private static final int NODES = 400;

    private final double from;
    private final double to;
    private final double lowest;

    /** Over the widest. */
    private final double[] ranges;

    private final double[] counts;
    private final boolean[] isHigh;

    /** How many cycles before each have a high stress ratio. */
    private final int[] highBefore;

    private final Map<Double, Sums> byExponent = new ConcurrentHashMap<>();
    private final AtomicReferenceArray<Sums> atNodes = new AtomicReferenceArray<>(NODES);

    /** Of count·range^m, over the cycles from each on: the logarithm for all, and the sum for those with a high stress ratio. */
    record Sums(double[] logOfAll, double[] ofHigh) {}

    /** Under a steady stress that keeps every cycle open, or else under none. The gamma is NaN if the range itself drives. */
    private DrivingRanges(Cycles cycles, GrowthTests tests, double gamma, boolean isHeldOpen) {
        IntToDoubleFunction low = k -> Math.min(cycles.start(k), cycles.end(k));
        IntToDoubleFunction high = k -> Math.max(cycles.start(k), cycles.end(k));
        lowest = IntStream.range(0, cycles.size()).mapToDouble(low).min().orElseThrow();
        double lift = isHeldOpen ? Math.max(-lowest, 0) : 0;
        double[] driving = IntStream.range(0, cycles.size())
                .mapToDouble(k -> driving(high.applyAsDouble(k) + lift, low.applyAsDouble(k) + lift, tests, gamma))
                .toArray();
        int[] order = IntStream.range(0, cycles.size())
                .filter(k -> driving[k] > 0 && cycles.count(k) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> driving[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        int widest = order.length == 0 ? 0 : order[order.length - 1];
        from = low.applyAsDouble(widest);
        to = high.applyAsDouble(widest);
        ranges = IntStream.of(order)
                .mapToDouble(k -> driving[k] / driving[widest])
                .toArray();
        counts = IntStream.of(order).mapToDouble(cycles::count).toArray();
        isHigh = new boolean[order.length];
        highBefore = new int[order.length + 1];
        for (int k = 0; k < order.length; k++) {
            isHigh[k] = low.applyAsDouble(order[k]) > Math.abs(GrowthTests.HIGH_RATIO * high.applyAsDouble(order[k]));
            highBefore[k + 1] = highBefore[k] + (isHigh[k] ? 1 : 0);
        }
    }

    static DrivingRanges of(Cycles cycles, GrowthTests tests, double gamma, boolean isHeldOpen) {
        return ((CountedCycles) cycles)
                .derive(
                        List.of(tests.compression(), tests.perTensileRange(), gamma, isHeldOpen),
                        DrivingRanges.class,
                        () -> new DrivingRanges(cycles, tests, gamma, isHeldOpen));
    }

    private static double driving(double top, double bottom, GrowthTests tests, double gamma) {
        if (top <= 0 && tests.compression() != GrowthTests.Compression.COUNTED || top <= bottom) {
            return 0;
        }
        return Double.isNaN(gamma) ? tests.range(top, bottom, 0) : top * Math.pow(1 - Math.max(bottom, 0) / top, gamma);
    }

    /** The lower end of the widest cycle. */
    double from() {
        return from;
    }

    double to() {
        return to;
    }

    /** The least load of all cycles. */
    double lowest() {
        return lowest;
    }

    int size() {
        return ranges.length;
    }

    double range(int place) {
        return ranges[place];
    }

    /** How many cycles have a smaller range than a share of the widest. */
    int place(double share) {
        int low = 0;
        int high = share > 0 ? ranges.length : 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranges[middle] < share) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether a cycle from one place up to before another has a high stress ratio. */
    boolean anyIsHigh(int first, int end) {
        return highBefore[end] > highBefore[first];
    }

    Sums sums(double exponent) {
        return byExponent.computeIfAbsent(exponent, any -> {
            Sums sums = new Sums(new double[size() + 1], new double[size() + 1]);
            double all = 0;
            for (int k = size() - 1; k >= 0; k--) {
                double own = counts[k] * Math.pow(ranges[k], exponent);
                all += own;
                sums.logOfAll()[k] = Math.log(all);
                sums.ofHigh()[k] = sums.ofHigh()[k + 1] + (isHigh[k] ? own : 0);
            }
            return sums;
        });
    }

    /** Whether the sums of a random exponent are tabulated. */
    static boolean covers(double exponent) {
        return exponent >= SPACING && exponent < (NODES - 2) * SPACING;
    }

    /** Those of the tabulated exponent below one. */
    Sums sumsBelow(double exponent) {
        return atNode((int) (exponent / SPACING));
    }

    private Sums atNode(int node) {
        if (atNodes.get(node) == null) {
            atNodes.set(node, sums(node * SPACING));
        }
        return atNodes.get(node);
    }

    /** By Lagrange's cubic between the tabulated exponents. */
    double logSum(int place, double exponent) {
        int node = (int) (exponent / SPACING);
        double t = exponent / SPACING - node;
        return t
                        * (t - 1)
                        * ((t + 1) * atNode(node + 2).logOfAll()[place]
                                - (t - 2) * atNode(node - 1).logOfAll()[place])
                        / 6
                + (t + 1)
                        * (t - 2)
                        * ((t - 1) * atNode(node).logOfAll()[place]
                                - t * atNode(node + 1).logOfAll()[place])
                        / 2;
    }
}
