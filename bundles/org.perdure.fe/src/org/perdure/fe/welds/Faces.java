package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Boundary;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Elements;
import org.perdure.numerics.tensor.Vector;

/** A model's shells and the free faces of its solids, with the edges at which they meet. */
final class Faces {
    /** Faces whose normals differ by less are one plate. */
    static final double SMOOTH = Math.cos(Math.toRadians(35));

    /** A solid's surface that turns inwards by more has a notch. */
    private static final double NOTCH = Math.toRadians(20);
    /** So has one that turns by more than this, and by far more than the facets of a curve beside it. */
    private static final double FLAT_NOTCH = Math.toRadians(4);

    private static final double SAME_THICKNESS = 0.01;

    private final Frame frame;
    private final Elements elements;
    private final Map<Ends, Edge> edges = new LinkedHashMap<>();
    private final Map<Integer, List<Face>> atNodes = new HashMap<>();

    private record Ends(int lower, int higher, boolean isOfShells) {
        static Ends of(List<Integer> nodes, Face face) {
            int last = nodes.get(nodes.size() - 1);
            return new Ends(Math.min(nodes.get(0), last), Math.max(nodes.get(0), last), face.isShell());
        }
    }

    Faces(Frame frame, Elements elements, Boundary boundary) {
        this.frame = frame;
        this.elements = elements;
        IntStream.range(0, frame.isAxisymmetric() ? 0 : elements.count())
                .filter(element -> elements.kind(element) == Element.Kind.SHELL && elements.hasFaces(element))
                .forEach(element -> add(Face.ofShell(elements, element, frame)));
        boundary.freeFaces().forEach(this::add);
    }

    private void add(Face face) {
        face.edges()
                .forEach(nodes -> edges.computeIfAbsent(Ends.of(nodes, face), any -> new Edge(nodes, new ArrayList<>()))
                        .faces()
                        .add(face));
        face.nodes()
                .forEach(node ->
                        atNodes.computeIfAbsent(node, any -> new ArrayList<>(4)).add(face));
    }

    Collection<Edge> edges() {
        return edges.values();
    }

    List<Edge> edgesOf(Face face) {
        return face.edges().stream()
                .map(nodes -> edges.get(Ends.of(nodes, face)))
                .toList();
    }

    List<Face> at(int node) {
        return atNodes.getOrDefault(node, List.of());
    }

    /** Shells are joined where three meet, and where two meet at an angle or differ in their thickness. */
    boolean isJoint(Edge edge) {
        List<Face> own = edge.faces();
        return edge.isOfShells()
                && (own.size() > 2
                        || own.size() == 2
                                && (Math.abs(cosine(edge)) < SMOOTH
                                        || Math.abs(elements.thickness(own.get(0)
                                                                        .element())
                                                                / elements.thickness(own.get(1)
                                                                        .element())
                                                        - 1)
                                                > SAME_THICKNESS));
    }

    boolean isNotch(Edge edge) {
        double turn = inwardTurn(edge);
        return turn > NOTCH
                || turn > FLAT_NOTCH
                        && edge.faces().stream()
                                .flatMap(face -> edgesOf(face).stream()
                                        .filter(other -> !other.nodes().containsAll(edge.nodes())
                                                && (face.corners() == 3
                                                        || Collections.disjoint(other.nodes(), edge.nodes()))))
                                .mapToDouble(this::inwardTurn)
                                .allMatch(beside -> beside < turn / 2 || beside > NOTCH);
    }

    /** In radians; 0 where a solid's surface is flat or turns outwards. */
    private double inwardTurn(Edge edge) {
        if (edge.isOfShells() || edge.faces().size() != 2) {
            return 0;
        }
        Vector between =
                edge.faces().get(1).centre(frame).minus(edge.faces().get(0).centre(frame));
        boolean isInward = between.dot(
                        edge.faces().get(0).normal().minus(edge.faces().get(1).normal()))
                > 0;
        return isInward ? Math.acos(Math.min(cosine(edge), 1)) : 0;
    }

    /** Of the angle between the normals of an edge's first two faces. */
    double cosine(Edge edge) {
        int node = edge.nodes().get(edge.nodes().size() / 2);
        return edge.faces().get(0).normalAt(node, frame).dot(edge.faces().get(1).normalAt(node, frame));
    }
}
