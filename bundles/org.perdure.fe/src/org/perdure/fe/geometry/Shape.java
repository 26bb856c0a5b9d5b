package org.perdure.fe.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perdure.fe.ElementType;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** The faces and the shape functions of a family of elements. Natural coordinates run from 0 to 1. */
enum Shape {
    TRIANGLE(2, "01 12 20"),
    QUADRILATERAL(0, "01 12 23 30"),
    TETRAHEDRON(3, "012 013 123 203"),
    PYRAMID(0, "0123 014 124 234 304"),
    WEDGE(2, "012 345 0143 1254 2035"),
    BRICK(0, "0123 4567 0154 1265 2376 3047");

    static final int MOST_NODES = 20;

    private final int corners;
    /** How many of the first natural coordinates sum to at most 1. */
    private final int barycentric;
    /** In the order of the mid-side nodes. */
    private final int[][] edges;

    private final int[][] faces;
    /** For each edge, its ends and the corners of the triangles that it borders. */
    private final int[][] supports;

    Shape(int barycentric, String faces) {
        Topology topology = Topology.valueOf(name());
        corners = topology.corners();
        this.barycentric = barycentric;
        edges = IntStream.range(0, topology.edges())
                .mapToObj(edge -> new int[] {topology.end(edge, 0), topology.end(edge, 1)})
                .toArray(int[][]::new);
        this.faces = Topology.placesIn(faces);
        int[][] triangles = corners == 3 ? Topology.placesIn("012") : this.faces;
        supports =
                Arrays.stream(this.edges).map(edge -> support(edge, triangles)).toArray(int[][]::new);
    }

    private static int[] support(int[] edge, int[][] faces) {
        IntStream ofTriangles = Arrays.stream(faces)
                .filter(face -> face.length == 3
                        && Arrays.stream(face)
                                        .filter(corner -> corner == edge[0] || corner == edge[1])
                                        .count()
                                == 2)
                .flatMapToInt(Arrays::stream);
        return IntStream.concat(Arrays.stream(edge), ofTriangles).distinct().toArray();
    }

    static Shape of(ElementType type) {
        return valueOf(Topology.of(type).name());
    }

    boolean isSolid() {
        return this != TRIANGLE && this != QUADRILATERAL;
    }

    int corners() {
        return corners;
    }

    int faceCount() {
        return faces.length;
    }

    /** The places of a face's corners in their order and, if asked, of its mid-side nodes. A plane element's faces are edges. */
    int[] face(int index, boolean quadratic) {
        int[] ring = faces[index];
        int sides = ring.length == 2 ? 1 : ring.length;
        int[] places = Arrays.copyOf(ring, ring.length + (quadratic ? sides : 0));
        for (int side = 0; quadratic && side < sides; side++) {
            int ends = 1 << ring[side] | 1 << ring[(side + 1) % ring.length];
            int edge = 0;
            while ((1 << edges[edge][0] | 1 << edges[edge][1]) != ends) {
                edge++;
            }
            places[ring.length + side] = corners + edge;
        }
        return places;
    }

    /** The natural coordinates of a point of the unit cube, which is collapsed onto the element. */
    Vector fromCube(Vector cube) {
        double left = barycentric == 3 ? 1 - cube.z() : 1;
        return barycentric == 0 ? cube : new Vector(cube.x() * (1 - cube.y()) * left, cube.y() * left, cube.z());
    }

    /** How far natural coordinates lie outside the element; not above zero within it. */
    double excess(Vector natural) {
        double excess = 0;
        double sum = 0;
        for (int axis = 0; axis < (isSolid() ? 3 : 2); axis++) {
            excess = Math.max(excess, Math.max(-natural.get(axis), natural.get(axis) - 1));
            sum += axis < barycentric ? natural.get(axis) : 0;
        }
        return Math.max(excess, sum - 1);
    }

    /**
     * The shape functions. That of a mid-side node is 4·Na·Nb over the sum of the linear functions on its edge's support,
     * which gives the usual serendipity elements, and a pyramid that joins them.
     */
    void weigh(Vector natural, int nodes, double[] weights) {
        linear(natural.x(), natural.y(), isSolid() ? natural.z() : 0, weights);
        for (int edge = 0; corners + edge < nodes; edge++) {
            double support = 0;
            for (int corner : supports[edge]) {
                support += weights[corner];
            }
            weights[corners + edge] =
                    Math.abs(support) < 1e-14 ? 0 : 4 * weights[edges[edge][0]] * weights[edges[edge][1]] / support;
        }
        for (int edge = 0; corners + edge < nodes; edge++) {
            weights[edges[edge][0]] -= weights[corners + edge] / 2;
            weights[edges[edge][1]] -= weights[corners + edge] / 2;
        }
    }

    private void linear(double u, double v, double w, double[] weights) {
        int base = barycentric > 0 ? 3 : 4;
        weights[0] = base == 3 ? 1 - u - v : (1 - u) * (1 - v);
        weights[1] = base == 3 ? u : u * (1 - v);
        weights[2] = base == 3 ? v : u * v;
        weights[3] = (1 - u) * v;
        if (this == TETRAHEDRON) {
            weights[0] -= w;
            weights[3] = w;
        } else if (isSolid()) {
            for (int k = 0; k < base; k++) {
                weights[base + k] = this == PYRAMID ? w : weights[k] * w;
                weights[k] *= 1 - w;
            }
        }
    }
}
