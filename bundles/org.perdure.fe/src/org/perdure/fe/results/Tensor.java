package org.perdure.fe.results;

import java.util.List;

/** A stress. */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    public static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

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
}
