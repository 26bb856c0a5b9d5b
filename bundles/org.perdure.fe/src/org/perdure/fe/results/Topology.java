package org.perdure.fe.results;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.perdure.fe.ElementType;
import org.perdure.numerics.tensor.Vector;

/** The corners and edges of a family of elements. The edges are in the order of the mid-side nodes. */
public enum Topology {
    TRIANGLE(3, "01 12 20", ElementType.TRIANGLE_3, ElementType.TRIANGLE_6),
    QUADRILATERAL(4, "01 12 23 30", ElementType.QUADRILATERAL_4, ElementType.QUADRILATERAL_8),
    TETRAHEDRON(4, "01 12 20 03 13 23", ElementType.TETRAHEDRON_4, ElementType.TETRAHEDRON_10),
    PYRAMID(5, "01 12 23 30 04 14 24 34", ElementType.PYRAMID_5, ElementType.PYRAMID_13),
    WEDGE(6, "01 12 20 34 45 53 03 14 25", ElementType.WEDGE_6, ElementType.WEDGE_15),
    BRICK(8, "01 12 23 30 45 56 67 74 04 15 26 37", ElementType.BRICK_8, ElementType.BRICK_20);

    private static final Map<ElementType, Topology> OF_TYPE = new EnumMap<>(ElementType.class);

    static {
        for (Topology each : values()) {
            OF_TYPE.put(each.linear, each);
            OF_TYPE.put(each.quadratic, each);
        }
    }

    private final int corners;
    private final int[][] edges;
    private final ElementType linear;
    private final ElementType quadratic;

    Topology(int corners, String edges, ElementType linear, ElementType quadratic) {
        this.corners = corners;
        this.edges = placesIn(edges);
        this.linear = linear;
        this.quadratic = quadratic;
    }

    /** Of groups of digits. */
    public static int[][] placesIn(String groups) {
        return Arrays.stream(groups.split(" "))
                .map(group -> group.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
    }

    public static Topology of(ElementType type) {
        return OF_TYPE.get(type);
    }

    public boolean isSolid() {
        return this != TRIANGLE && this != QUADRILATERAL;
    }

    public int corners() {
        return corners;
    }

    public int edges() {
        return edges.length;
    }

    /** The corner at the end 0 or 1 of an edge. */
    public int end(int edge, int end) {
        return edges[edge][end];
    }

    public ElementType type(boolean isQuadratic) {
        return isQuadratic ? quadratic : linear;
    }

    /** The unit normal of a flat element at one of its nodes. Its corners run anticlockwise about it. */
    public Vector normal(IntFunction<Vector> nodes, int count, int place) {
        if (place >= corners) {
            return normal(nodes, count, end(place - corners, 0))
                    .plus(1, normal(nodes, count, end(place - corners, 1)))
                    .unit();
        }
        int before = (place + corners - 1) % corners;
        return tangent(nodes, place, (place + 1) % corners, count > corners ? corners + place : -1)
                .cross(tangent(nodes, place, before, count > corners ? corners + before : -1))
                .unit();
    }

    /** Of a line, or of the parabola through a mid-side node. */
    private static Vector tangent(IntFunction<Vector> nodes, int from, int to, int middle) {
        Vector chord = nodes.apply(to).minus(nodes.apply(from));
        return middle < 0
                ? chord
                : nodes.apply(middle).minus(nodes.apply(from)).times(4).minus(chord);
    }
}
