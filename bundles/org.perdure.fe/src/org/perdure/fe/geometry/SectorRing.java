package org.perdure.fe.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.perdure.fe.results.Sectors;
import org.perdure.numerics.tensor.Vector;

/** The ring of sectors of which a mesh is one. Its sides may have any shape, and their meshes need not match. */
final class SectorRing {
    /** How far beyond a face, over its size, the next sector is sought. */
    private static final double BEYOND = 0.05;

    private final Mesh mesh;
    private final Sectors sectors;
    /** The radial direction of the mesh's middle. */
    private final Vector middle;
    /** By how many sectors the mesh reaches to either side of that. */
    private final int reach;

    SectorRing(Mesh mesh, Sectors sectors) {
        this.mesh = mesh;
        this.sectors = sectors;
        List<Vector> radii = IntStream.range(0, mesh.size())
                .mapToObj(cell -> radial(mesh.place(mesh.point(cell, 0))))
                .toList();
        middle = radii.stream().reduce(Vector.ZERO, (sum, more) -> sum.plus(1, more));
        reach = 1
                + (int) Math.ceil(radii.stream()
                        .mapToDouble(radius -> Math.abs(sectorsTo(radius)))
                        .max()
                        .orElse(0));
    }

    private Vector radial(Vector place) {
        Vector offset = place.minus(sectors.origin());
        return offset.plus(-offset.dot(sectors.axis()), sectors.axis());
    }

    private double sectorsTo(Vector radius) {
        return Math.atan2(middle.cross(radius).dot(sectors.axis()), middle.dot(radius))
                * sectors.count()
                / (2 * Math.PI);
    }

    Sectors sectors() {
        return sectors;
    }

    /** Whether the next sector goes on beyond a facet. */
    boolean goesOnBeyond(Facet facet) {
        Vector outside = facet.sample(0.5, 0.5)
                .plus(
                        -BEYOND
                                * facet.corners()
                                        .mapToDouble(corner ->
                                                corner.minus(facet.first()).length())
                                        .max()
                                        .orElseThrow(),
                        facet.inward());
        return mesh.holds(sectors.moved(outside, 1)) || mesh.holds(sectors.moved(outside, -1));
    }

    /** By how many sectors a place must be turned to lie in the mesh, or else near its middle. */
    int turnsInto(Vector place) {
        if (mesh.holds(place)) {
            return 0;
        }
        int nearest = -(int) Math.round(sectorsTo(radial(place)));
        return IntStream.rangeClosed(0, 2 * reach)
                .map(k -> nearest + (k % 2 == 0 ? k / 2 : -(k + 1) / 2))
                .filter(by -> by != 0 && mesh.holds(sectors.moved(place, by)))
                .findFirst()
                .orElseGet(() -> mesh.stencilAt(place).isPresent() ? 0 : nearest);
    }
}
