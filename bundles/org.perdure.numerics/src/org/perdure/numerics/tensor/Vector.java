package org.perdure.numerics.tensor;

/**
 * A place or a direction.
 *
 * @param x along the first axis
 * @param y along the second
 * @param z along the third
 */
public record Vector(double x, double y, double z) {
    /** The origin. */
    public static final Vector ZERO = new Vector(0, 0, 0);

    /**
     * Gives the direction of an axis.
     *
     * @param axis from 0
     * @return a unit vector
     */
    public static Vector along(int axis) {
        return new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /**
     * Reads one component.
     *
     * @param axis from 0
     * @return the component along it
     */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /**
     * Adds a multiple of another vector.
     *
     * @param factor the multiple
     * @param other the vector
     * @return this + factor · other
     */
    public Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /**
     * Subtracts.
     *
     * @param other the vector to subtract
     * @return this − other
     */
    public Vector minus(Vector other) {
        return plus(-1, other);
    }

    /**
     * Scales.
     *
     * @param factor the factor
     * @return factor · this
     */
    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    /**
     * Multiplies.
     *
     * @param other the second vector
     * @return the scalar product
     */
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /**
     * Multiplies.
     *
     * @param other the second vector
     * @return the vector product
     */
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** {@return its length} */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** {@return the same direction with a length of 1} */
    public Vector unit() {
        return times(1 / length());
    }

    /** {@return a unit vector at right angles to this unit vector} */
    public Vector perpendicular() {
        return cross(along(Math.abs(x) < 0.7 ? 0 : 1)).unit();
    }

    /**
     * Mirrors a direction.
     *
     * @param normal the mirror's unit normal
     * @return the image
     */
    public Vector mirrored(Vector normal) {
        return plus(-2 * dot(normal), normal);
    }
}
