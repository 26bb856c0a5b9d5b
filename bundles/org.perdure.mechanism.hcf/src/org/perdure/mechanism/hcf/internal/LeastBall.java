package org.perdure.mechanism.hcf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The least ball about some points, in any number of dimensions, by Welzl's recursion with Gärtner's (1999) choice of the farthest point. */
record LeastBall(double[] centre, double radius) {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ROUNDS = 60;

    static LeastBall around(List<double[]> points) {
        LeastBall ball = new LeastBall(points.get(0), 0);
        List<double[]> pivots = new ArrayList<>(List.of(points.get(0)));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] centre = ball.centre;
            double[] farthest = centre;
            double most = 0;
            for (double[] point : points) {
                double own = distance(point, centre);
                farthest = own > most ? point : farthest;
                most = Math.max(most, own);
            }
            if (ball.holds(farthest)) {
                break;
            }
            ball = with(pivots, List.of(farthest));
            pivots.add(0, farthest);
        }
        return ball;
    }

    private boolean holds(double[] point) {
        return distance(point, centre) <= (1 + TOLERANCE) * radius;
    }

    /** The least ball about some points that has others on its surface. */
    private static LeastBall with(List<double[]> inside, List<double[]> onSurface) {
        LeastBall ball = through(onSurface);
        for (int k = 0; k < inside.size() && onSurface.size() <= ball.centre.length; k++) {
            if (!ball.holds(inside.get(k))) {
                ball = with(
                        inside.subList(0, k),
                        Stream.concat(onSurface.stream(), Stream.of(inside.get(k)))
                                .toList());
            }
        }
        return ball;
    }

    /** Each further point moves the centre at right angles to the earlier ones, until it is as far from that point as from them. */
    private static LeastBall through(List<double[]> points) {
        double[] first = points.get(0);
        double[] centre = first;
        List<double[]> axes = new ArrayList<>();
        for (double[] point : points.subList(1, points.size())) {
            double[] axis = plus(point, -1, first);
            double whole = dot(axis, axis);
            for (double[] earlier : axes) {
                axis = plus(axis, -dot(axis, earlier) / dot(earlier, earlier), earlier);
            }
            if (dot(axis, axis) > TOLERANCE * TOLERANCE * whole) {
                double excess = Math.pow(distance(point, centre), 2) - Math.pow(distance(first, centre), 2);
                centre = plus(centre, excess / (2 * dot(axis, axis)), axis);
                axes.add(axis);
            }
        }
        return new LeastBall(centre, distance(first, centre));
    }

    private static double distance(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += (one[k] - other[k]) * (one[k] - other[k]);
        }
        return Math.sqrt(sum);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    private static double[] plus(double[] one, double factor, double[] other) {
        double[] sum = new double[one.length];
        Arrays.setAll(sum, k -> one[k] + factor * other[k]);
        return sum;
    }
}
