package org.perdure.fe.internal;

import org.perdure.numerics.tensor.Vector;

/** A system of a deck. Its coordinates are x, y, z; r, θ, z; or r, θ from z, φ. Angles are in degrees. */
public record CoordinateSystem(Form form, Vector origin, Axes axes) {
    public static final CoordinateSystem GLOBAL = new CoordinateSystem(Form.RECTANGULAR, Vector.ZERO, Axes.GLOBAL);

    /** Of its coordinates. */
    public enum Form {
        RECTANGULAR,
        CYLINDRICAL,
        SPHERICAL
    }

    /** By its origin, a point on its x axis, and one in its xy plane. */
    public static CoordinateSystem through(Vector origin, Vector onX, Vector inPlane) {
        Vector x = onX.minus(origin);
        return new CoordinateSystem(Form.RECTANGULAR, origin, Axes.about(x.cross(inPlane.minus(origin)), x));
    }

    /** By two points on its axis. */
    public static CoordinateSystem cylindrical(Vector from, Vector to) {
        return new CoordinateSystem(Form.CYLINDRICAL, from, Axes.about(to.minus(from), Vector.along(0)));
    }

    /** Where some coordinates of its own lie. */
    public Vector place(Vector own) {
        double theta = Math.toRadians(own.y());
        double phi = Math.toRadians(own.z());
        Vector straight = switch (form) {
            case RECTANGULAR -> own;
            case CYLINDRICAL -> new Vector(own.x() * Math.cos(theta), own.x() * Math.sin(theta), own.z());
            case SPHERICAL ->
                new Vector(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta))
                        .times(own.x());
        };
        return origin.plus(1, axes.toGlobal(straight));
    }

    /** One that is defined in this rectangular one. */
    public CoordinateSystem place(CoordinateSystem inner) {
        return new CoordinateSystem(inner.form, place(inner.origin), axes.toGlobal(inner.axes));
    }

    /** The directions in which its coordinates grow. */
    public Axes axesAt(Vector place) {
        if (form == Form.RECTANGULAR) {
            return axes;
        }
        Vector own = axes.inverse().toGlobal(place.minus(origin));
        Axes cylindrical = axes.turned(2, Math.toDegrees(Math.atan2(own.y(), own.x())));
        if (form == Form.CYLINDRICAL) {
            return cylindrical;
        }
        return new Axes(cylindrical.z(), cylindrical.x(), cylindrical.y())
                .turned(2, Math.toDegrees(Math.atan2(Math.hypot(own.x(), own.y()), own.z())));
    }
}
