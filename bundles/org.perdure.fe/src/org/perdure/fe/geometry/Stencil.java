package org.perdure.fe.geometry;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Tensor;

/** The nodes whose values give that at one place, with their weights. */
public final class Stencil implements StressGauge {
    private final int[] points;
    private final double[] weights;
    /** For the corners alone, which serve where mid-side nodes have no result; or null. */
    private final Stencil linear;

    Stencil(int[] points, double[] weights, Stencil linear) {
        this.points = points;
        this.weights = weights;
        this.linear = linear;
    }

    public static Stencil at(int point) {
        return new Stencil(new int[] {point}, new double[] {1}, null);
    }

    /** The sum of what some places give, each times a factor. */
    public static Stencil sum(List<Stencil> places, double[] factors) {
        return new Stencil(
                places.stream()
                        .flatMapToInt(place -> IntStream.of(place.points))
                        .toArray(),
                IntStream.range(0, factors.length)
                        .boxed()
                        .flatMapToDouble(
                                k -> DoubleStream.of(places.get(k).weights).map(weight -> factors[k] * weight))
                        .toArray(),
                places.stream().allMatch(place -> place.linear == null)
                        ? null
                        : sum(
                                places.stream()
                                        .map(place -> place.linear == null ? place : place.linear)
                                        .toList(),
                                factors));
    }

    @Override
    public Tensor read(StressField field) {
        return field.at(this);
    }

    @Override
    public double component(StressField field, int index) {
        return field.component(this, index);
    }

    /** The same place, from the element's corners alone. */
    Stencil ofCorners() {
        return linear == null ? this : linear;
    }

    /** The weight of some of its points together. */
    public double share(IntPredicate some) {
        return IntStream.range(0, weights.length)
                .filter(k -> some.test(points[k]))
                .mapToDouble(k -> weights[k])
                .sum();
    }

    public IntStream points() {
        return IntStream.of(points);
    }

    /** The point that counts most. */
    public int nearest() {
        return points[IntStream.range(0, weights.length).reduce(0, (best, k) -> weights[k] > weights[best] ? k : best)];
    }

    public boolean holds(int point) {
        return points().anyMatch(own -> own == point);
    }

    /** One of several values that each point has. NaN if a corner has none. */
    public double value(float[] values, int width, int index) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * values[width * points[k] + index];
        }
        return Double.isNaN(sum) && linear != null ? linear.value(values, width, index) : sum;
    }

    /** The same for the six components of a stress, in one pass. */
    Tensor tensor(float[] values) {
        double[] sums = new double[Tensor.COMPONENTS.size()];
        for (int k = 0; k < weights.length; k++) {
            for (int index = 0; index < sums.length; index++) {
                sums[index] += weights[k] * values[sums.length * points[k] + index];
            }
        }
        Tensor sum = new Tensor(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
        return Double.isNaN(sum.trace()) && linear != null ? linear.tensor(values) : sum;
    }

    /** Kept within the nodes' own values, which a quadratic function can overshoot. */
    public double boundedValue(float[] values) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < weights.length; k++) {
            least = values[points[k]] < least ? values[points[k]] : least;
            greatest = values[points[k]] > greatest ? values[points[k]] : greatest;
        }
        return Math.min(Math.max(value(values, 1, 0), least), greatest);
    }
}
