package org.perdure.fe.results;

import org.perdure.numerics.tensor.Vector;

/**
 * A model that is one of several equal sectors.
 *
 * @param origin a point on the axis
 * @param axis of unit length
 */
public record Sectors(int count, Vector origin, Vector axis) {
    public static final int MOST = 2000;

    /** In another unit of length. */
    public Sectors scaled(double factor) {
        return new Sectors(count, origin.times(factor), axis);
    }

    /** A direction, turned on by some sectors. */
    public Vector turned(Vector direction, int by) {
        double angle = 2 * Math.PI * by / count;
        return direction
                .times(Math.cos(angle))
                .plus(Math.sin(angle), axis.cross(direction))
                .plus((1 - Math.cos(angle)) * axis.dot(direction), axis);
    }

    /** The same place of another sector. */
    public Vector moved(Vector place, int by) {
        return origin.plus(1, turned(place.minus(origin), by));
    }
}
