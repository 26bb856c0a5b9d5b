package org.perdure.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.analysis.result.Illustration;

/** The percentiles of some samples' curves against life. A sample that has failed counts as above all others. */
record Percentiles(List<List<double[]>> traces, double[] lives) {
    private static final double[] SHARES = {0.05, 0.25, 0.5, 0.75, 0.95};
    private static final int STEPS = 60;

    /** A curve ends while this share still lies above it, since the very largest sample is erratic. */
    private static final double SPARE = 0.015;

    List<Illustration.Percentile> curves() {
        double[] sorted = Arrays.stream(lives, 0, traces.size()).sorted().toArray();
        double longest = Arrays.stream(sorted).filter(Double::isFinite).max().orElse(0);
        List<Illustration.Percentile> curves = new ArrayList<>();
        for (double share : SHARES) {
            int rank = (int) (share * sorted.length);
            double end = Math.min(sorted[sorted.length - 1 - rank - (int) (SPARE * sorted.length)], longest);
            if (end > 0) {
                // The steps shorten towards the end, where a crack is fastest.
                double[] xs = IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(k -> end * (1 - Math.pow(1 - k / (double) STEPS, 2)))
                        .toArray();
                curves.add(new Illustration.Percentile(
                        share,
                        xs,
                        Arrays.stream(xs).map(life -> ranked(life)[rank]).toArray()));
            }
        }
        return curves;
    }

    private double[] ranked(double life) {
        return IntStream.range(0, traces.size())
                .mapToDouble(i -> at(i, life))
                .sorted()
                .toArray();
    }

    private double at(int sample, double life) {
        List<double[]> trace = traces.get(sample);
        if (trace.isEmpty() || life > lives[sample]) {
            return Double.POSITIVE_INFINITY;
        }
        double[] before = trace.get(0);
        for (double[] point : trace) {
            if (point[0] > life && point[0] > before[0]) {
                return before[1] + (point[1] - before[1]) * (life - before[0]) / (point[0] - before[0]);
            }
            before = point;
        }
        return before[1];
    }
}
