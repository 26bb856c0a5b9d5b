package org.perdure.fe.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.numerics.tensor.Vector;

/**
 * A flat piece of a body's boundary: a triangle, or in a section a line, whose third corner is null.
 *
 * @param inward its unit normal
 * @param cell the element that it belongs to
 */
record Facet(Vector first, Vector second, Vector third, Vector inward, int cell) {
    /** Keeps a ray from slipping between two facets. */
    private static final double OVERLAP = 1e-4;

    Stream<Vector> corners() {
        return third == null ? Stream.of(first, second) : Stream.of(first, second, third);
    }

    double size() {
        return second.minus(first).length();
    }

    Vector nearestTo(Vector place) {
        Vector nearest = onLine(first, second, place);
        if (third == null) {
            return nearest;
        }
        Vector projected = place.plus(first.minus(place).dot(inward), inward);
        if (holds(projected, 0)) {
            return projected;
        }
        for (Vector other : List.of(onLine(second, third, place), onLine(third, first, place))) {
            nearest = other.minus(place).length() < nearest.minus(place).length() ? other : nearest;
        }
        return nearest;
    }

    private static Vector onLine(Vector from, Vector to, Vector place) {
        Vector line = to.minus(from);
        return from.plus(Math.min(Math.max(place.minus(from).dot(line) / line.dot(line), 0), 1), line);
    }

    /** For a place in the facet's plane. */
    private boolean holds(Vector place, double overlap) {
        Vector line = second.minus(first);
        Vector offset = place.minus(first);
        if (third == null) {
            return Math.abs(offset.dot(line) / line.dot(line) - 0.5) <= 0.5 + overlap;
        }
        Vector other = third.minus(first);
        double area = line.cross(other).dot(inward);
        double u = offset.cross(other).dot(inward) / area;
        double v = line.cross(offset).dot(inward) / area;
        return u >= -overlap && v >= -overlap && u + v <= 1 + overlap;
    }

    /** How far along a ray leaves the body through this facet, or with the sense -1 enters it; infinite if it does not. */
    double crossing(Vector origin, Vector direction, int sense) {
        double distance = first.minus(origin).dot(inward) / direction.dot(inward);
        return sense * direction.dot(inward) < -1e-9 && holds(origin.plus(distance, direction), OVERLAP)
                ? distance
                : Double.POSITIVE_INFINITY;
    }

    /** A line of a section stands for its ring. */
    double area() {
        return third == null
                ? Math.PI * (first.x() + second.x()) * size()
                : second.minus(first).cross(third.minus(first)).length() / 2;
    }

    /** Two shares from 0 to 1 give places that lie evenly over the area. */
    Vector sample(double one, double other) {
        if (third != null) {
            double root = Math.sqrt(one);
            return first.plus(root * (1 - other), second.minus(first)).plus(root * other, third.minus(first));
        }
        double radius = Math.sqrt((1 - one) * first.x() * first.x() + one * second.x() * second.x());
        return first.plus(one * (first.x() + second.x()) / (first.x() + radius), second.minus(first));
    }

    /** The angle that it has about a place on it, by which normals are averaged. */
    double angleAt(Vector place, double tolerance) {
        List<Vector> others = corners()
                .map(corner -> corner.minus(place))
                .filter(offset -> offset.length() > tolerance)
                .toList();
        return third != null && others.size() == 2
                ? Math.atan2(
                        others.get(0).cross(others.get(1)).length(),
                        others.get(0).dot(others.get(1)))
                : Math.PI;
    }
}
