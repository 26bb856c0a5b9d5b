package org.perdure.fe.results;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** A stress. */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    public static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    public static final Tensor ZERO = new Tensor(0, 0, 0, 0, 0, 0);

    public double vonMises() {
        double normal = (xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx);
        return Math.sqrt(normal / 2 + 3 * (xy * xy + yz * yz + xz * xz));
    }

    /** By the Lode angle. */
    public double greatestPrincipal() {
        double mean = (xx + yy + zz) / 3;
        double radius = vonMises() / 3;
        if (radius == 0) {
            return mean;
        }
        double a = xx - mean;
        double b = yy - mean;
        double c = zz - mean;
        double determinant = a * b * c + 2 * xy * yz * xz - a * yz * yz - b * xz * xz - c * xy * xy;
        double cosine = Math.min(Math.max(determinant / (2 * radius * radius * radius), -1), 1);
        return mean + 2 * radius * Math.cos(Math.acos(cosine) / 3);
    }

    /** In the order of {@link #COMPONENTS}. */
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

    /** Gives this + factor · other. */
    public Tensor plus(double factor, Tensor other) {
        return new Tensor(
                xx + factor * other.xx,
                yy + factor * other.yy,
                zz + factor * other.zz,
                xy + factor * other.xy,
                yz + factor * other.yz,
                xz + factor * other.xz);
    }

    public Tensor reversed() {
        return ZERO.plus(-1, this);
    }

    /** On the plane with a unit normal. */
    public Vector traction(Vector n) {
        return new Vector(
                xx * n.x() + xy * n.y() + xz * n.z(),
                xy * n.x() + yy * n.y() + yz * n.z(),
                xz * n.x() + yz * n.y() + zz * n.z());
    }

    /** Across the plane with a unit normal. */
    public double normal(Vector n) {
        return traction(n).dot(n);
    }

    /** The principal directions, from that of the greatest stress down. */
    public List<Vector> directions() {
        EigenDecomposition eigen = new EigenDecomposition(
                MatrixUtils.createRealMatrix(new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, zz}}));
        return IntStream.range(0, 3)
                .mapToObj(eigen::getEigenvector)
                .map(each -> new Vector(each.getEntry(0), each.getEntry(1), each.getEntry(2)))
                .toList();
    }
}
