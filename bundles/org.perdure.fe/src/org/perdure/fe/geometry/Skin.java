package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** Finds the faces of a mesh that belong to one element only, and cuts them into facets. */
final class Skin {
    private final Mesh mesh;
    /** For each point, the first one at its place, if they are alike. The pieces of a partitioned file repeat the nodes on their borders. */
    private final int[] welded;
    /** The cells at the corner point p are those from starts[p] to before starts[p + 1]. */
    private final int[] starts;

    private final int[] cellsAt;
    private final List<Facet> facets = new ArrayList<>();

    private Skin(Mesh mesh, BiPredicate<Integer, Integer> alike) {
        this.mesh = mesh;
        Map<Vector, Integer> firsts = new HashMap<>();
        // Adding zero turns −0 into 0.
        welded = IntStream.range(0, mesh.frame().points().count())
                .map(point -> {
                    int first = mesh.has(point)
                            ? firsts.computeIfAbsent(mesh.place(point).plus(1, Vector.ZERO), place -> point)
                            : point;
                    return first == point || alike.test(first, point) ? first : point;
                })
                .toArray();
        starts = new int[welded.length + 2];
        eachCorner((cell, point) -> starts[point + 2]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        cellsAt = new int[starts[starts.length - 1]];
        eachCorner((cell, point) -> cellsAt[starts[point + 1]++] = cell);
    }

    private interface CellVisitor {
        void visit(int cell, int part);
    }

    private void eachCorner(CellVisitor visitor) {
        for (int cell = 0; cell < mesh.size(); cell++) {
            for (int place = 0; place < mesh.shape(cell).corners(); place++) {
                visitor.visit(cell, welded[mesh.point(cell, place)]);
            }
        }
    }

    static List<Facet> of(Mesh mesh, BiPredicate<Integer, Integer> alike) {
        Skin skin = new Skin(mesh, alike);
        skin.eachFreeFace(skin::cut);
        return skin.facets;
    }

    /** Those of the solids, or of an axisymmetric section. */
    static List<Face> faces(Mesh mesh) {
        List<Face> faces = new ArrayList<>();
        Skin skin = new Skin(mesh, (one, other) -> true);
        skin.eachFreeFace((cell, face) -> {
            if (mesh.thickness(cell) == 0) {
                faces.add(new Face(
                        mesh.element(cell),
                        Arrays.stream(mesh.shape(cell).face(face, mesh.isQuadratic(cell)))
                                .mapToObj(place -> mesh.frame().points().owner(mesh.point(cell, place)))
                                .toList(),
                        mesh.shape(cell).face(face, false).length,
                        skin.inward(cell, face).unit().times(-1),
                        false));
            }
        });
        return faces;
    }

    private void eachFreeFace(CellVisitor visitor) {
        for (int cell = 0; cell < mesh.size(); cell++) {
            for (int face = 0; face < mesh.shape(cell).faceCount(); face++) {
                if (!isShared(cell, mesh.shape(cell).face(face, false))) {
                    visitor.visit(cell, face);
                }
            }
        }
    }

    private boolean isShared(int cell, int[] face) {
        int first = welded[mesh.point(cell, face[0])];
        for (int k = starts[first]; k < starts[first + 1]; k++) {
            boolean all = cellsAt[k] != cell;
            for (int corner = 1; all && corner < face.length; corner++) {
                all = hasCorner(cellsAt[k], welded[mesh.point(cell, face[corner])]);
            }
            if (all) {
                return true;
            }
        }
        return false;
    }

    private boolean hasCorner(int cell, int point) {
        for (int place = 0; place < mesh.shape(cell).corners(); place++) {
            if (welded[mesh.point(cell, place)] == point) {
                return true;
            }
        }
        return false;
    }

    private Vector[] places(int cell, int face) {
        return Arrays.stream(mesh.shape(cell).face(face, mesh.isQuadratic(cell)))
                .mapToObj(place -> mesh.place(mesh.point(cell, place)))
                .toArray(Vector[]::new);
    }

    /** Of any length. */
    private Vector inward(int cell, int face) {
        int corners = mesh.shape(cell).face(face, false).length;
        Vector[] at = places(cell, face);
        Vector across = corners == 2
                ? at[1].minus(at[0]).cross(Vector.along(2))
                : at[2].minus(at[0]).cross(at[corners - 1].minus(at[1]));
        Vector inside = Vector.ZERO;
        for (int place = 0; place < mesh.shape(cell).corners(); place++) {
            inside = inside.plus(1.0 / mesh.shape(cell).corners(), mesh.place(mesh.point(cell, place)));
        }
        for (int corner = 0; corner < corners; corner++) {
            inside = inside.plus(-1.0 / corners, at[corner]);
        }
        return across.times(Math.signum(across.dot(inside)));
    }

    /** A quadratic face is cut along its mid-side nodes, so that every node lies on the facets. */
    private void cut(int cell, int face) {
        int corners = mesh.shape(cell).face(face, false).length;
        Vector[] at = places(cell, face);
        Vector inward = inward(cell, face);
        if (corners == 2) {
            add(cell, at[0], at[at.length - 1], null, inward);
            add(cell, at[at.length - 1], at[1], null, inward);
            return;
        }
        int inner = at.length - corners;
        for (int corner = 0; inner > 0 && corner < corners; corner++) {
            add(cell, at[corner], at[corners + corner], at[corners + (corner + corners - 1) % corners], inward);
        }
        for (int corner = 2; corner < corners; corner++) {
            add(cell, at[inner], at[inner + corner - 1], at[inner + corner], inward);
        }
    }

    /** A facet with no area is left out. */
    private void add(int cell, Vector first, Vector second, Vector third, Vector side) {
        Vector normal = second.minus(first).cross(third == null ? Vector.along(2) : third.minus(first));
        if (Math.abs(normal.dot(side)) > 0) {
            facets.add(new Facet(first, second, third, normal.unit().times(Math.signum(normal.dot(side))), cell));
        }
    }
}
