package org.perdure.fe.results;

import java.util.Arrays;
import org.perdure.fe.ElementType;

/**
 * An element as a file gives it.
 *
 * @param nodes their numbers, in VTK's order
 * @param thickness of a flat one, or NaN
 * @param layers how many stresses each of its nodes has, from the bottom to the top
 * @param material empty if it is not known
 */
public record Element(
        long number, ElementType type, long[] nodes, Kind kind, double thickness, int layers, String material) {
    /** For {@link Collector#elementStress}: the same stress on both faces. */
    public static final int THROUGHOUT = -1;

    /** What an element stands for. */
    public enum Kind {
        SOLID,
        /** A triangle or a quadrilateral of which the file says no more. */
        FLAT,
        /** In plane stress or plane strain. */
        PLANE,
        /** A ring about y. */
        AXISYMMETRIC,
        SHELL
    }

    public static Element of(long number, ElementType type, long[] nodes) {
        return new Element(
                number,
                type,
                Arrays.copyOf(nodes, type.nodes()),
                Topology.of(type).isSolid() ? Kind.SOLID : Kind.FLAT,
                Double.NaN,
                1,
                "");
    }

    /** A mid-side node that is 0 or left out makes it linear. */
    public static Element of(long number, Topology shape, long[] nodes) {
        int all = shape.type(true).nodes();
        return of(
                number,
                shape.type(nodes.length >= all && Arrays.stream(nodes, 0, all).allMatch(node -> node > 0)),
                nodes);
    }

    /** From the order of CalculiX's results and of Nastran, which have the upright edges before those of the top. */
    public static long[] withTopEdgesFirst(Topology shape, long[] nodes) {
        int ring = nodes.length < shape.type(true).nodes()
                ? 0
                : shape == Topology.BRICK ? 4 : shape == Topology.WEDGE ? 3 : 0;
        long[] ordered = nodes.clone();
        System.arraycopy(nodes, 4 * ring, ordered, 3 * ring, ring);
        System.arraycopy(nodes, 3 * ring, ordered, 4 * ring, ring);
        return ordered;
    }

    public Topology shape() {
        return Topology.of(type);
    }

    /** Whether it is flat, and has a bottom and a top with stresses of their own. */
    public boolean hasFaces() {
        return kind != Kind.SOLID && layers > 1;
    }

    /** A shell has two faces, and so has a plane element with a thickness. */
    public Element as(Kind other, double thick) {
        return new Element(
                number,
                type,
                nodes,
                other,
                thick > 0 && Double.isFinite(thick) ? thick : Double.NaN,
                other == Kind.SHELL || thick > 0 ? 2 : 1,
                material);
    }

    public Element inLayers(int count) {
        return new Element(number, type, nodes, kind, thickness, count, material);
    }

    public Element madeOf(String name) {
        return new Element(number, type, nodes, kind, thickness, layers, name);
    }

    /** Solvers write triangles, wedges, pyramids and tetrahedra as quadrilaterals and bricks that repeat their nodes. */
    public Element inItsTrueShape() {
        if (shape() == Topology.QUADRILATERAL) {
            long[] distinct = Arrays.stream(nodes, 0, 4).distinct().toArray();
            return distinct.length == 3 && nodes[0] != nodes[2] && nodes[1] != nodes[3]
                    ? withCorners(Topology.TRIANGLE, distinct)
                    : this;
        } else if (shape() != Topology.BRICK || nodes[6] != nodes[7]) {
            return this;
        }
        boolean hasTip = nodes[4] == nodes[5] && nodes[5] == nodes[6];
        if (nodes[2] != nodes[3]) {
            return hasTip ? withCorners(Topology.PYRAMID, Arrays.copyOf(nodes, 5)) : this;
        }
        return withCorners(
                hasTip ? Topology.TETRAHEDRON : Topology.WEDGE,
                nodes[0],
                nodes[1],
                nodes[2],
                nodes[4],
                nodes[5],
                nodes[6]);
    }

    private Element withCorners(Topology other, long... corners) {
        ElementType own = other.type(nodes.length > shape().corners());
        long[] all = Arrays.copyOf(corners, own.nodes());
        for (int place = other.corners(); place < all.length; place++) {
            all[place] =
                    between(all[other.end(place - other.corners(), 0)], all[other.end(place - other.corners(), 1)]);
        }
        return new Element(number, own, all, kind, thickness, layers, material);
    }

    private long between(long one, long other) {
        int edge = 0;
        while (!(nodes[shape().end(edge, 0)] == one && nodes[shape().end(edge, 1)] == other
                || nodes[shape().end(edge, 0)] == other && nodes[shape().end(edge, 1)] == one)) {
            edge++;
        }
        return nodes[shape().corners() + edge];
    }
}
