package org.perdure.damage.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A falling curve through some points: straight between them, and beyond them, in the logarithm of the load. */
public final class LogTable {
    private final double[] logLoads;
    private final double[] values;

    private LogTable(double[] logLoads, double[] values) {
        this.logLoads = logLoads;
        this.values = values;
    }

    /** Points at one load are merged as asked. Empty if the values do not fall as the load rises. */
    public static Optional<LogTable> of(
            double[] loads, double[] values, ToDoubleFunction<DoubleSummaryStatistics> merge) {
        TreeMap<Double, DoubleSummaryStatistics> points = new TreeMap<>();
        for (int k = 0; k < loads.length; k++) {
            double logLoad = Math.log(loads[k]);
            Double near = points.ceilingKey(logLoad - 1e-9);
            points.computeIfAbsent(
                            near != null && near < logLoad + 1e-9 ? near : logLoad,
                            key -> new DoubleSummaryStatistics())
                    .accept(values[k]);
        }
        double[] merged = points.values().stream().mapToDouble(merge).toArray();
        return IntStream.range(1, merged.length).allMatch(k -> merged[k] < merged[k - 1])
                ? Optional.of(new LogTable(
                        points.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        merged))
                : Optional.empty();
    }

    /** How many different loads there are. With one, the curve is level. */
    public int size() {
        return values.length;
    }

    public double leastLogLoad() {
        return logLoads[0];
    }

    public double greatestLogLoad() {
        return logLoads[logLoads.length - 1];
    }

    /** The result may be the array of the loads' logarithms. */
    public void read(double[] logLoad, double[] result, int size) {
        if (values.length == 1) {
            Arrays.fill(result, 0, size, values[0]);
            return;
        }
        for (int i = 0; i < size; i++) {
            int found = Arrays.binarySearch(logLoads, 1, logLoads.length - 1, logLoad[i]);
            int upper = found >= 0 ? found : -found - 1;
            result[i] = values[upper]
                    + (logLoad[i] - logLoads[upper])
                            * (values[upper] - values[upper - 1])
                            / (logLoads[upper] - logLoads[upper - 1]);
        }
    }

    /** The loads of the points, rising. */
    public double[] loads() {
        return Arrays.stream(logLoads).map(Math::exp).toArray();
    }
}
