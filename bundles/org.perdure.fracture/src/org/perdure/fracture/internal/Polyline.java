package org.perdure.fracture.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;

/** Straight lines through points with rising x. */
public record Polyline(double[] x, double[] y) {
    /** Sorts the points. Gives nothing if there are fewer than two, or an x stands twice. */
    public static Optional<Polyline> through(double[] x, double[] y) {
        TreeMap<Double, Double> points = new TreeMap<>();
        for (int k = 0; k < Math.min(x.length, y.length); k++) {
            points.put(x[k], y[k]);
        }
        return points.size() < Math.max(x.length, 2)
                ? Optional.empty()
                : Optional.of(new Polyline(
                        points.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        points.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
    }

    public double first() {
        return x[0];
    }

    public double last() {
        return x[x.length - 1];
    }

    /** Beyond its ends, the end lines go on. */
    public double at(double place) {
        int found = Arrays.binarySearch(x, place);
        int k = Math.min(Math.max(found >= 0 ? found : -found - 2, 0), x.length - 2);
        return y[k] + (y[k + 1] - y[k]) * (place - x[k]) / (x[k + 1] - x[k]);
    }
}
