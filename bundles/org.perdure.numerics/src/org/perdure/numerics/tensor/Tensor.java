package org.perdure.numerics.tensor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A stress.
 *
 * @param xx a normal stress
 * @param yy a normal stress
 * @param zz a normal stress
 * @param xy a shear stress
 * @param yz a shear stress
 * @param xz a shear stress
 */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    /** The names of the components, in their order. */
    public static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    /** No stress. */
    public static final Tensor ZERO = new Tensor(0, 0, 0, 0, 0, 0);

    private static final int JACOBI_SWEEPS = 6;

    /**
     * The principal stresses.
     *
     * @param greatest the greatest
     * @param middle the one between
     * @param least the least
     */
    public record Principal(double greatest, double middle, double least) {
        /** {@return the greatest magnitude} */
        public double magnitude() {
            return Math.max(greatest, -least);
        }
    }

    /**
     * Gathers a stress.
     *
     * @param component gives each of the {@link #COMPONENTS} by its place
     * @return the stress
     */
    public static Tensor of(IntToDoubleFunction component) {
        return new Tensor(
                component.applyAsDouble(0),
                component.applyAsDouble(1),
                component.applyAsDouble(2),
                component.applyAsDouble(3),
                component.applyAsDouble(4),
                component.applyAsDouble(5));
    }

    /**
     * Makes the weights that pick a stress on a plane. Their sum of products with a stress's components is one · stress · other.
     *
     * @param one the plane's normal
     * @param other the same for the normal stress, or a direction in the plane for a shear stress
     * @return the weight of each component
     */
    public static Tensor weights(Vector one, Vector other) {
        return new Tensor(
                one.x() * other.x(),
                one.y() * other.y(),
                one.z() * other.z(),
                one.x() * other.y() + one.y() * other.x(),
                one.y() * other.z() + one.z() * other.y(),
                one.x() * other.z() + one.z() * other.x());
    }

    /**
     * Makes a uniaxial stress of 1.
     *
     * @param axis a unit vector
     * @return the stress along it
     */
    public static Tensor along(Vector axis) {
        return new Tensor(
                axis.x() * axis.x(),
                axis.y() * axis.y(),
                axis.z() * axis.z(),
                axis.x() * axis.y(),
                axis.y() * axis.z(),
                axis.x() * axis.z());
    }

    /** {@return the sum of the normal stresses} */
    public double trace() {
        return xx + yy + zz;
    }

    /** {@return the tensor without its mean normal part} */
    public Tensor deviator() {
        double mean = trace() / 3;
        return new Tensor(xx - mean, yy - mean, zz - mean, xy, yz, xz);
    }

    /** {@return von Mises's stress} */
    public double vonMises() {
        double normal = (xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx);
        return Math.sqrt(normal / 2 + 3 * (xy * xy + yz * yz + xz * xz));
    }

    /** {@return the principal stresses, by the Lode angle} */
    public Principal principal() {
        if (xy == 0 && yz == 0 && xz == 0) {
            double greatest = Math.max(xx, Math.max(yy, zz));
            double least = Math.min(xx, Math.min(yy, zz));
            return new Principal(greatest, trace() - greatest - least, least);
        }
        double mean = trace() / 3;
        double radius = vonMises() / 3;
        double a = xx - mean;
        double b = yy - mean;
        double c = zz - mean;
        double determinant = a * b * c + 2 * xy * yz * xz - a * yz * yz - b * xz * xz - c * xy * xy;
        double ratio = determinant / Math.max(2 * radius * radius * radius, Double.MIN_NORMAL);
        double cosine = cosineOfThird(Math.min(Math.abs(ratio), 1));
        double far = Math.copySign(2 * radius * cosine, ratio);
        double gap = radius * Math.sqrt(3 * Math.max(1 - cosine * cosine, 0));
        return far >= 0
                ? new Principal(mean + far, mean - far / 2 + gap, mean - far / 2 - gap)
                : new Principal(mean - far / 2 + gap, mean - far / 2 - gap, mean + far);
    }

    /** Solves 4c³ − 3c = cos θ for θ up to 90°, by Newton's method. That is several times quicker than an arc cosine. */
    private static double cosineOfThird(double cosine) {
        double c = 0.866_025 + cosine * (0.157_5 - 0.023_525 * cosine);
        for (int round = 0; round < 3; round++) {
            c -= (c * (4 * c * c - 3) - cosine) / (12 * c * c - 3);
        }
        return c;
    }

    /** {@return the greatest principal stress} */
    public double greatestPrincipal() {
        return principal().greatest();
    }

    /**
     * Reads one component.
     *
     * @param index its place among the {@link #COMPONENTS}
     * @return its value
     */
    public double component(int index) {
        return switch (index) {
            case 0 -> xx;
            case 1 -> yy;
            case 2 -> zz;
            case 3 -> xy;
            case 4 -> yz;
            default -> xz;
        };
    }

    /**
     * Adds a multiple of another stress.
     *
     * @param factor the multiple
     * @param other the stress
     * @return this + factor · other
     */
    public Tensor plus(double factor, Tensor other) {
        return new Tensor(
                xx + factor * other.xx,
                yy + factor * other.yy,
                zz + factor * other.zz,
                xy + factor * other.xy,
                yz + factor * other.yz,
                xz + factor * other.xz);
    }

    /**
     * Scales.
     *
     * @param factor the factor
     * @return factor · this
     */
    public Tensor times(double factor) {
        return ZERO.plus(factor, this);
    }

    /**
     * Multiplies.
     *
     * @param other the second stress
     * @return the sum of the products of all nine components
     */
    public double dot(Tensor other) {
        return xx * other.xx + yy * other.yy + zz * other.zz + 2 * (xy * other.xy + yz * other.yz + xz * other.xz);
    }

    /**
     * Resolves the stress on a plane.
     *
     * @param n the plane's unit normal
     * @return the force on a unit of its area
     */
    public Vector traction(Vector n) {
        return new Vector(
                xx * n.x() + xy * n.y() + xz * n.z(),
                xy * n.x() + yy * n.y() + yz * n.z(),
                xz * n.x() + yz * n.y() + zz * n.z());
    }

    /**
     * Resolves the stress across a plane.
     *
     * @param n the plane's unit normal
     * @return the normal stress
     */
    public double normal(Vector n) {
        return traction(n).dot(n);
    }

    /**
     * Resolves the stress along a plane.
     *
     * @param n the plane's unit normal
     * @return of the two principal stresses within the plane, the one of the greater magnitude
     */
    public double parallel(Vector n) {
        Vector one = n.perpendicular();
        Vector other = n.cross(one);
        double mean = (normal(one) + normal(other)) / 2;
        double half = normal(one) - mean;
        double shear = traction(one).dot(other);
        return mean + Math.copySign(Math.sqrt(half * half + shear * shear), mean);
    }

    /** {@return the principal directions, from that of the greatest stress down, by Jacobi's rotations} */
    public List<Vector> directions() {
        Vector[] axes = {Vector.along(0), Vector.along(1), Vector.along(2)};
        double negligible = 1e-14 * Math.sqrt(dot(this));
        int settled = 0;
        for (int k = 0; k < 3 * JACOBI_SWEEPS && settled < 3; k++) {
            Vector one = axes[k % 3];
            Vector other = axes[(k + 1) % 3];
            double shear = traction(one).dot(other);
            settled = Math.abs(shear) > negligible ? 0 : settled + 1;
            if (settled == 0) {
                double cotangent = (normal(one) - normal(other)) / (2 * shear);
                double tangent = 1 / (cotangent + Math.copySign(Math.sqrt(1 + cotangent * cotangent), cotangent));
                axes[k % 3] = one.plus(tangent, other).unit();
                axes[(k + 1) % 3] = other.plus(-tangent, one).unit();
            }
        }
        Arrays.sort(axes, Comparator.comparingDouble(axis -> -normal(axis)));
        return List.of(axes);
    }
}
