package org.perdure.loads.history;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.batch.Loops;

/**
 * Any signal is a sum of the channels, and its turning points depend only on the direction of its weights. Directions are
 * measured in coordinates in which the channels are uncorrelated and have a variance of 1.
 */
final class ChannelDirections {
    /** A channel with less than this share of its variance of its own is a sum of the others. */
    private static final double DEPENDENT = 1e-10;

    /** With more channels, the directions are too many to try them all. */
    private static final int MOST_HULLED = 4;

    private final double[][] factors;

    /** Cholesky's factor of the covariances, with no column for a dependent channel. */
    private final double[][] lower;

    ChannelDirections(double[][] factors, double[][] covariances) {
        this.factors = factors;
        lower = new double[factors.length][factors.length];
        for (int column = 0; column < lower.length; column++) {
            for (int row = column; row < lower.length; row++) {
                double rest = covariances[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= lower[row][k] * lower[column][k];
                }
                lower[row][column] = row > column
                        ? over(rest, column)
                        : rest > DEPENDENT * covariances[row][row] ? Math.sqrt(rest) : 0;
            }
        }
    }

    private double over(double value, int axis) {
        return lower[axis][axis] > 0 ? value / lower[axis][axis] : 0;
    }

    /** The nearest direction of whole numbers up to a limit. A signal and its negative have the same. */
    double[] rounded(IntToDoubleFunction weights, int limit) {
        double[] direction = new double[lower.length];
        double greatest = 0;
        for (int axis = 0; axis < lower.length; axis++) {
            for (int channel = axis; channel < lower.length; channel++) {
                direction[axis] += lower[channel][axis] * weights.applyAsDouble(channel);
            }
            greatest = Math.abs(direction[axis]) > Math.abs(greatest) ? direction[axis] : greatest;
        }
        for (int axis = 0; axis < lower.length; axis++) {
            direction[axis] = Math.abs(greatest) > 0 ? Math.round(limit * direction[axis] / greatest) : 0;
        }
        return direction;
    }

    /** The weight of each channel in the signal of a direction. It has a variance of 1, unless it is constant. */
    double[] weights(double[] direction) {
        double length = Math.max(
                Math.sqrt(DoubleStream.of(direction).map(each -> each * each).sum()), 1);
        double[] weights = new double[lower.length];
        for (int axis = lower.length - 1; axis >= 0; axis--) {
            double rest = direction[axis] / length;
            for (int channel = axis + 1; channel < lower.length; channel++) {
                rest -= lower[channel][axis] * weights[channel];
            }
            weights[axis] = over(rest, axis);
        }
        return weights;
    }

    /** Writes a sum of the channels at every point, from a place on. */
    void fill(double[] weights, double[] values, int first) {
        for (int channel = 0; channel < weights.length; channel++) {
            double[] own = factors[channel];
            for (int point = 0; point < own.length; point++) {
                values[first + point] += weights[channel] * own[point];
            }
        }
    }

    /**
     * Of some points, a few that include the corners of their convex hull, at which any stress has its extremes. A corner
     * is the farthest in some direction, and so can lie only little behind the farthest in the nearest one of a grid.
     */
    int[] outermost(int[] points) {
        if (lower.length > MOST_HULLED) {
            return points;
        }
        int limit = lower.length < MOST_HULLED ? 4 : 2;
        double slack = Math.sqrt(lower.length - 1.0) / (2 * limit);
        double[][] places = IntStream.range(0, lower.length)
                .mapToObj(axis -> coordinates(axis, points))
                .toArray(double[][]::new);
        boolean[] isKept = new boolean[points.length];
        isKept[0] = true;
        int side = 2 * limit + 1;
        for (int code = 0; code < Math.pow(side, lower.length); code++) {
            double[] direction = new double[lower.length];
            for (int axis = 0, rest = code; axis < direction.length; axis++, rest /= side) {
                direction[axis] = rest % side - limit;
            }
            if (DoubleStream.of(direction).anyMatch(each -> Math.abs(each) >= limit)
                    && IntStream.range(0, direction.length)
                            .allMatch(axis -> lower[axis][axis] > 0 || direction[axis] == 0)) {
                keepNearFarthest(places, direction, slack, isKept);
            }
        }
        return IntStream.range(0, points.length)
                .filter(k -> isKept[k])
                .map(k -> points[k])
                .toArray();
    }

    private double[] coordinates(int axis, int[] points) {
        double[] direction = new double[lower.length];
        direction[axis] = 1;
        double[] weights = weights(direction);
        double[] along = new double[points.length];
        for (int channel = 0; channel < weights.length; channel++) {
            for (int k = 0; k < points.length; k++) {
                along[k] += weights[channel] * factors[channel][points[k]];
            }
        }
        return along;
    }

    private static void keepNearFarthest(double[][] places, double[] direction, double slack, boolean[] isKept) {
        double length =
                Math.sqrt(DoubleStream.of(direction).map(each -> each * each).sum());
        double[] along = new double[isKept.length];
        for (int axis = 0; axis < places.length; axis++) {
            Loops.addMultiple(direction[axis] / length, places[axis], along, along.length);
        }
        int farthest = 0;
        for (int k = 1; k < along.length; k++) {
            farthest = along[k] > along[farthest] ? k : farthest;
        }
        isKept[farthest] = true;
        for (int k = 0; k < along.length; k++) {
            double square = 0;
            for (double[] coordinate : places) {
                square += (coordinate[k] - coordinate[farthest]) * (coordinate[k] - coordinate[farthest]);
            }
            isKept[k] |= (along[farthest] - along[k]) * (along[farthest] - along[k]) < slack * slack * square;
        }
    }
}
