package org.perdure.fe.internal;

import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** Three unit vectors at right angles, in the global axes. */
public record Axes(Vector x, Vector y, Vector z) {
    public static final Axes GLOBAL = new Axes(Vector.along(0), Vector.along(1), Vector.along(2));

    /** With z as it is given, and x as near to another direction as it can be. */
    public static Axes about(Vector z, Vector towards) {
        Vector normal = z.unit();
        Vector flat = towards.plus(-towards.dot(normal), normal);
        Vector x = flat.length() > 1e-9 * towards.length() ? flat.unit() : normal.perpendicular();
        return new Axes(x, normal.cross(x), normal);
    }

    /** Ansys's angles, in degrees: about z, then about the new x, then about the new y. */
    public static Axes ofAngles(double aboutZ, double aboutX, double aboutY) {
        return GLOBAL.turned(2, aboutZ).turned(0, aboutX).turned(1, aboutY);
    }

    public Vector get(int axis) {
        return axis % 3 == 0 ? x : axis % 3 == 1 ? y : z;
    }

    /** About one of its own axes, from 0. */
    public Axes turned(int axis, double degrees) {
        if (degrees == 0) {
            return this;
        }
        double cosine = Math.cos(Math.toRadians(degrees));
        double sine = Math.sin(Math.toRadians(degrees));
        Vector[] turned = new Vector[3];
        turned[axis] = get(axis);
        turned[(axis + 1) % 3] = get(axis + 1).times(cosine).plus(sine, get(axis + 2));
        turned[(axis + 2) % 3] = get(axis + 2).times(cosine).plus(-sine, get(axis + 1));
        return new Axes(turned[0], turned[1], turned[2]);
    }

    /** The global axes, as these see them. */
    public Axes inverse() {
        return new Axes(
                new Vector(x.x(), y.x(), z.x()), new Vector(x.y(), y.y(), z.y()), new Vector(x.z(), y.z(), z.z()));
    }

    public Vector toGlobal(Vector local) {
        return x.times(local.x()).plus(local.y(), y).plus(local.z(), z);
    }

    public Axes toGlobal(Axes local) {
        return new Axes(toGlobal(local.x), toGlobal(local.y), toGlobal(local.z));
    }

    /** Rᵀ·σ·R, where these axes are the rows of R. */
    public Tensor toGlobal(Tensor local) {
        if (equals(GLOBAL)) {
            return local;
        }
        Axes global = inverse();
        Vector onX = local.traction(global.x);
        return new Tensor(
                onX.dot(global.x),
                local.normal(global.y),
                local.normal(global.z),
                onX.dot(global.y),
                local.traction(global.y).dot(global.z),
                onX.dot(global.z));
    }
}
