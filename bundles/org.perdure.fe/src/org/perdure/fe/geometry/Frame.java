package org.perdure.fe.geometry;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * The axes in which a model is assessed, with lengths in metres. For a solid they are the file's. For an axisymmetric
 * model they are radial, axial and hoop at each node, so that all nodes lie in one section.
 */
public final class Frame {
    /** In radians. Solvers expand an axisymmetric model into a far thinner wedge. */
    private static final double WIDEST_WEDGE = Math.toRadians(12);

    /** CalculiX's. */
    private static final double THIN_WEDGE = Math.toRadians(2);

    private final Points points;
    private final double metres;
    /** Null for a solid. */
    private final Vector axis;
    /** The radial direction of the section. */
    private final Vector reference;

    private final double tolerance;

    /** The axis is 0, 1 or 2, or negative for a solid. */
    public Frame(Points points, double metres, int axisIndex) {
        this.points = points;
        this.metres = metres;
        axis = axisIndex < 0 ? null : Vector.along(axisIndex);
        Vector farthest = Vector.ZERO;
        double size = 0;
        for (int point = 0; point < points.count(); point++) {
            size = Math.max(size, inFile(point).length());
            farthest = axis != null && offset(point).length() > farthest.length() ? offset(point) : farthest;
        }
        reference = farthest.length() > 0 ? snapped(farthest.unit()) : Vector.along(axisIndex == 0 ? 1 : 0);
        // The coarsest formats have six digits.
        tolerance = 1e-5 * size;
    }

    /** The side of a wedge gives way to the coordinate axis within it, so that the section has the plane model's coordinates. */
    private static Vector snapped(Vector radial) {
        for (int k = 0; k < 3; k++) {
            if (Math.abs(radial.get(k)) > Math.cos(WIDEST_WEDGE)) {
                return Vector.along(k).times(Math.signum(radial.get(k)));
            }
        }
        return radial;
    }

    public boolean isAxisymmetric() {
        return axis != null;
    }

    public double metres() {
        return metres;
    }

    Points points() {
        return points;
    }

    /** Below this, a distance may be rounding. */
    public double tolerance() {
        return tolerance;
    }

    public Vector inFile(int point) {
        return points.place(point).times(metres);
    }

    private Vector offset(int point) {
        return inFile(point).plus(-inFile(point).dot(axis), axis);
    }

    public Vector place(int point) {
        return placeOf(inFile(point));
    }

    /** A place of this frame, in the file's axes. */
    public Vector toFile(Vector place) {
        return axis == null ? place : reference.times(place.x()).plus(place.y(), axis);
    }

    /** A place in the file's axes, in this frame. */
    public Vector placeOf(Vector inFile) {
        return axis == null
                ? inFile
                : new Vector(inFile.plus(-inFile.dot(axis), axis).length(), inFile.dot(axis), 0);
    }

    /** A direction in the file's axes, as far as it lies in this frame. */
    public Vector fromFile(Vector direction) {
        return axis == null ? direction : new Vector(direction.dot(reference), direction.dot(axis), 0);
    }

    /** A direction at a place, both in the file's axes, in this frame's axes there. */
    public Vector directionAt(Vector inFile, Vector direction) {
        if (axis == null) {
            return direction;
        }
        Vector offset = inFile.plus(-inFile.dot(axis), axis);
        Vector radial = offset.length() > tolerance ? offset.unit() : reference;
        return new Vector(direction.dot(radial), direction.dot(axis), direction.dot(radial.cross(axis)));
    }

    /** About the axis, from the reference; NaN on the axis. */
    double angle(int point) {
        Vector offset = offset(point);
        return offset.length() > 100 * tolerance
                ? Math.atan2(offset.dot(axis.cross(reference)), offset.dot(reference))
                : Double.NaN;
    }

    DoubleSummaryStatistics angles() {
        return IntStream.range(0, points.count())
                .mapToDouble(this::angle)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Whether all nodes lie on one side of the axis, in a plane through it or in a thin wedge. */
    public boolean isSection() {
        DoubleSummaryStatistics angles = angles();
        DoubleSummaryStatistics heights = IntStream.range(0, points.count())
                .mapToDouble(point -> inFile(point).dot(axis))
                .summaryStatistics();
        // A slender section across the axis would pass for a wedge of no height.
        return angles.getMax() - angles.getMin()
                <= (heights.getMax() - heights.getMin() > tolerance ? WIDEST_WEDGE : 1e-3);
    }

    /** Whether it is the wedge that a solver makes of an axisymmetric model. */
    public boolean isThinWedge() {
        DoubleSummaryStatistics angles = angles();
        return isSection() && Math.abs(angles.getMax() - angles.getMin() - THIN_WEDGE) < 0.01 * THIN_WEDGE;
    }

    public boolean isOnAxis(int point) {
        return axis != null && Double.isNaN(angle(point));
    }

    Tensor turned(int point, Tensor stress) {
        if (axis == null) {
            return stress;
        }
        Vector radial = Double.isNaN(angle(point)) ? reference : offset(point).unit();
        Vector hoop = radial.cross(axis);
        return new Tensor(
                stress.normal(radial),
                stress.normal(axis),
                stress.normal(hoop),
                stress.traction(radial).dot(axis),
                stress.traction(axis).dot(hoop),
                stress.traction(radial).dot(hoop));
    }

    /** The nodes within a distance of any of some, with those. Both sets are of own points. */
    public BitSet near(BitSet nodes, double distance) {
        BiPredicate<Vector, Double> isNear = nearness(nodes);
        BitSet found = new BitSet();
        IntStream.range(0, points.count())
                .filter(point -> points.isNode(point) && isNear.test(place(point), distance))
                .forEach(found::set);
        return found;
    }

    /** Tells whether a place lies within a distance of any of some nodes. */
    public BiPredicate<Vector, Double> nearness(BitSet nodes) {
        List<Vector> given = nodes.stream().mapToObj(this::place).toList();
        BoxTree index = BoxTree.of(given);
        return (place, distance) -> index.cheapest(
                        BoxTree.distanceFrom(place),
                        k -> given.get(k).minus(place).length(),
                        distance + tolerance)
                >= 0;
    }
}
