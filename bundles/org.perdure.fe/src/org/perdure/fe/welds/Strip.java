package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.Frame;
import org.perdure.numerics.tensor.Vector;

/** The row of faces that lies along one side of a seam, for as long as it has no corner. */
final class Strip {
    private final Frame frame;
    private final double start;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Face> faces = new ArrayList<>();

    private Strip(Frame frame, double start) {
        this.frame = frame;
        this.start = start;
    }

    static List<Strip> along(List<Edge> seam, Frame frame) {
        List<Strip> all = new ArrayList<>();
        List<Strip> open = List.of();
        double distance = 0;
        for (Edge edge : seam) {
            List<Strip> next = new ArrayList<>();
            for (Face face : edge.faces()) {
                Optional<Strip> continued = open.stream()
                        .filter(strip -> !next.contains(strip) && strip.likeness(edge, face) > Faces.SMOOTH)
                        .max(Comparator.comparingDouble(strip -> strip.likeness(edge, face)));
                Strip own = continued.orElse(new Strip(frame, distance));
                if (continued.isEmpty()) {
                    all.add(own);
                }
                own.edges.add(edge);
                own.faces.add(face);
                next.add(own);
            }
            open = next;
            distance += edge.length(frame);
        }
        return all;
    }

    private double likeness(Edge edge, Face face) {
        Edge last = edges.get(edges.size() - 1);
        Vector before = last.tangent(last.nodes().size() - 1, frame);
        Vector after = edge.tangent(0, frame);
        return Math.min(
                before.dot(after),
                away(faces.get(faces.size() - 1), last, edge.first(), before)
                        .dot(away(face, edge, edge.first(), after)));
    }

    private Vector away(Face face, Edge edge, int node, Vector tangent) {
        Vector across = face.normalAt(node, frame).cross(tangent).unit();
        Vector middle =
                frame.place(edge.first()).plus(1, frame.place(edge.last())).times(0.5);
        int place = edge.nodes().size() / 2;
        Vector atMiddle = face.normal().cross(edge.tangent(place, frame));
        Vector inside = face.nodes().stream()
                .limit(face.corners())
                .filter(corner -> !edge.nodes().contains(corner))
                .map(corner -> frame.place(corner).minus(middle))
                .reduce(Vector.ZERO, (sum, more) -> sum.plus(1, more));
        return across.times(Math.signum(atMiddle.dot(inside)));
    }

    List<Edge> edges() {
        return edges;
    }

    /** One at each node, in their order. */
    List<Station> stations() {
        List<Station> stations = new ArrayList<>();
        double distance = start;
        for (int k = 0; k < edges.size(); k++) {
            Edge edge = edges.get(k);
            for (int place = k == 0 ? 0 : 1; place < edge.nodes().size(); place++) {
                int node = edge.nodes().get(place);
                Vector tangent = tangent(k, place);
                Vector away = away(faces.get(k), edge, node, tangent);
                Vector outward = tangent.cross(away).unit();
                boolean isInward =
                        !edge.isOfShells() && outward.dot(faces.get(k).normal()) < 0;
                stations.add(new Station(
                        node,
                        faces.get(k),
                        edge,
                        distance + edge.lengthTo(place, frame),
                        away,
                        outward.times(isInward ? -1 : 1),
                        false));
            }
            distance += edge.length(frame);
        }
        return stations;
    }

    /** Between two edges it is their mean. */
    private Vector tangent(int k, int place) {
        Edge edge = edges.get(k);
        Vector own = edge.tangent(place, frame);
        if (place == 0 && isRing()) {
            Edge last = edges.get(edges.size() - 1);
            return own.plus(1, last.tangent(last.nodes().size() - 1, frame)).unit();
        }
        boolean goesOn = place > 0 && place == edge.nodes().size() - 1 && (k + 1 < edges.size() || isRing());
        return goesOn
                ? own.plus(1, edges.get((k + 1) % edges.size()).tangent(0, frame))
                        .unit()
                : own;
    }

    private boolean isRing() {
        Edge last = edges.get(edges.size() - 1);
        return last.last() == edges.get(0).first()
                && last.tangent(last.nodes().size() - 1, frame).dot(edges.get(0).tangent(0, frame)) > Faces.SMOOTH;
    }

    /** Where the plate goes on past an end, the toe runs round it: half way, and straight ahead. */
    Stream<Station> roundEnd(Station end, boolean isLast) {
        Vector onward = isLast
                ? end.edge().tangent(end.edge().nodes().size() - 1, frame)
                : end.edge().tangent(0, frame).times(-1);
        return isRing()
                ? Stream.empty()
                : Stream.of(isLast ? 1 : 2, isLast ? 2 : 1).map(eighths -> end.turned(eighths * Math.PI / 4, onward));
    }
}
