package org.perdure.fe.geometry;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** One element in its {@link Frame}, for one thread. */
public final class Cell {
    private static final double DIFFERENCE = 1e-6;
    private static final int MOST_ITERATIONS = 12;
    private static final Vector HOOP = Vector.along(2);

    private final Shape shape;
    private final int[] points;
    private final Vector[] places;
    private final double[] weights = new double[Shape.MOST_NODES];

    /** A place within the element, which stands for a volume if the unit cube is sampled once. */
    public record Sample(Vector place, Stencil stencil, double volume) {}

    Cell(Shape shape, int[] points, Vector[] places) {
        this.shape = shape;
        this.points = points;
        this.places = places;
    }

    public IntStream corners() {
        return points().limit(shape.corners());
    }

    public IntStream points() {
        return Arrays.stream(points);
    }

    Vector place(Vector natural) {
        shape.weigh(natural, points.length, weights);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < points.length; k++) {
            x += weights[k] * places[k].x();
            y += weights[k] * places[k].y();
            z += weights[k] * places[k].z();
        }
        return new Vector(x, y, z);
    }

    Stencil stencil(Vector natural) {
        Stencil linear = null;
        if (points.length > shape.corners()) {
            shape.weigh(natural, shape.corners(), weights);
            linear = new Stencil(points, Arrays.copyOf(weights, shape.corners()), null);
        }
        shape.weigh(natural, points.length, weights);
        return new Stencil(points, Arrays.copyOf(weights, points.length), linear);
    }

    /** The columns of a map's Jacobian. A section's third is the hoop direction. */
    private Vector[] slopes(UnaryOperator<Vector> map, Vector at, Vector there) {
        Vector[] slopes = {HOOP, HOOP, HOOP};
        for (int axis = 0; axis < (shape.isSolid() ? 3 : 2); axis++) {
            slopes[axis] = map.apply(at.plus(DIFFERENCE, Vector.along(axis)))
                    .minus(there)
                    .times(1 / DIFFERENCE);
        }
        return slopes;
    }

    private double volumeAt(Vector cube, Vector there) {
        Vector[] slopes = slopes(each -> place(shape.fromCube(each)), cube, there);
        return Math.abs(slopes[0].cross(slopes[1]).dot(slopes[2]))
                * (shape.isSolid() ? 1 : 2 * Math.PI * Math.abs(there.x()));
    }

    /** At a point of the unit cube. A section's volume is that of its ring. */
    public Sample sample(Vector cube) {
        Vector there = place(shape.fromCube(cube));
        return new Sample(there, stencil(shape.fromCube(cube)), volumeAt(cube, there));
    }

    /**
     * Gives the volume, by Gauss's rule of three points, and shares it among the nodes by the squares of their shape
     * functions, so that none is negative (Hinton, Rock and Zienkiewicz 1976).
     */
    double shareVolume(double[] byPoint) {
        double[] squares = new double[points.length];
        double volume = 0;
        for (int k = 0; k < (shape.isSolid() ? 27 : 9); k++) {
            Vector side = new Vector(k % 3 - 1, k / 3 % 3 - 1, shape.isSolid() ? k / 9 - 1 : 0);
            Vector cube = new Vector(0.5, 0.5, 0.5).plus(Math.sqrt(0.15), side);
            double part = volumeAt(cube, place(shape.fromCube(cube)));
            for (int axis = 0; axis < (shape.isSolid() ? 3 : 2); axis++) {
                part *= (8 - 3 * Math.abs(side.get(axis))) / 18;
            }
            volume += part;
            shape.weigh(shape.fromCube(cube), points.length, weights);
            for (int node = 0; node < points.length; node++) {
                squares[node] += part * weights[node] * weights[node];
            }
        }
        double sum = Arrays.stream(squares).sum();
        for (int node = 0; sum > 0 && node < points.length; node++) {
            byPoint[points[node]] += volume * squares[node] / sum;
        }
        return volume;
    }

    /** The natural coordinates of a place, by Newton's method; null if it lies far outside. */
    Vector locate(Vector wanted) {
        Vector natural = shape.fromCube(new Vector(0.5, 0.4, 0.4));
        for (int iteration = 0; iteration < MOST_ITERATIONS && natural.length() < 6; iteration++) {
            Vector there = place(natural);
            Vector[] slopes = slopes(this::place, natural, there);
            Vector miss = wanted.minus(there);
            Vector step = new Vector(
                            slopes[1].cross(slopes[2]).dot(miss),
                            slopes[2].cross(slopes[0]).dot(miss),
                            slopes[0].cross(slopes[1]).dot(miss))
                    .times(1 / slopes[0].cross(slopes[1]).dot(slopes[2]));
            natural = natural.plus(1, step);
            if (step.length() < 1e-3) {
                return natural;
            }
        }
        return null;
    }

    double excess(Vector natural) {
        return natural == null ? Double.POSITIVE_INFINITY : shape.excess(natural);
    }

    /** Of those that have a length. */
    double shortestEdge() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int one = 1; one < shape.corners(); one++) {
            for (int other = 0; other < one; other++) {
                double length = places[one].minus(places[other]).length();
                shortest = length > 0 ? Math.min(shortest, length) : shortest;
            }
        }
        return shortest;
    }
}
