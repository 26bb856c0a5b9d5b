package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gathers the points of long channels in cells of like load and temperature, for a damage that goes with time. The cell
 * that is widest and weighs most is halved again and again, so a brief hot or heavy spell gets cells of its own.
 */
final class SimilarPoints {
    private static final int MOST = 2000;

    // Creep is about e times as fast for so many kelvin more, or for this share of the load more.
    private static final double KELVIN = 20;
    private static final double OF_LOAD = 0.125;

    private final List<double[]> axes = new ArrayList<>();
    private final List<Double> units = new ArrayList<>();
    private final double[] shares;

    /** The mean of a point's share of the time, and of that weighted by its heat. */
    private final double[] weights;

    private record Cell(int[] points, int axis, double middle, double urgency) {}

    SimilarPoints(Points points, double[] shares) {
        this.shares = shares;
        for (double[] factors : points.factors()) {
            axes.add(factors);
            units.add(OF_LOAD * DoubleStream.of(factors).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max));
        }
        weights = shares.clone();
        double[] temperatures = points.temperatures();
        if (temperatures.length > 0) {
            axes.add(temperatures);
            units.add(KELVIN);
            double hottest = DoubleStream.of(temperatures).max().orElseThrow();
            Arrays.setAll(weights, k -> shares[k] * StrictMath.exp((temperatures[k] - hottest) / KELVIN));
            double sum = DoubleStream.of(weights).sum();
            Arrays.setAll(weights, k -> (shares[k] + weights[k] / sum) / 2);
        }
    }

    List<ChannelPoints.Share> representatives() {
        PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.urgency()));
        cells.add(cell(IntStream.range(0, shares.length).filter(point -> shares[point] > 0)));
        while (cells.size() < MOST && cells.element().urgency() > 0) {
            Cell widest = cells.remove();
            double[] values = axes.get(widest.axis());
            cells.add(cell(IntStream.of(widest.points()).filter(point -> values[point] <= widest.middle())));
            cells.add(cell(IntStream.of(widest.points()).filter(point -> values[point] > widest.middle())));
        }
        return cells.stream()
                .map(cell -> new ChannelPoints.Share(
                        cell.points()[cell.points().length / 2],
                        IntStream.of(cell.points())
                                .mapToDouble(point -> shares[point])
                                .sum()))
                .sorted(Comparator.comparingInt(ChannelPoints.Share::point))
                .toList();
    }

    private Cell cell(IntStream members) {
        int[] points = members.toArray();
        double root = Math.sqrt(
                IntStream.of(points).mapToDouble(point -> weights[point]).sum());
        Cell cell = new Cell(points, 0, 0, 0);
        for (int axis = 0; axis < axes.size(); axis++) {
            double[] values = axes.get(axis);
            DoubleSummaryStatistics own =
                    IntStream.of(points).mapToDouble(point -> values[point]).summaryStatistics();
            double width = (own.getMax() - own.getMin()) / units.get(axis);
            if (width > 1e-6 && width * root > cell.urgency()) {
                cell = new Cell(points, axis, (own.getMax() + own.getMin()) / 2, width * root);
            }
        }
        return cell;
    }
}
