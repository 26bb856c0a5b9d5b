package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.NodalForce;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.tensor.Vector;

/**
 * The nodes through a plate's thickness at one station, and the elements that lie in front of them.
 *
 * @param thickness in metres
 */
record ToeCut(Station station, double thickness, Elements elements, List<Member> members) {
    /** How far a node may lie off the normal through the station, over its depth. */
    private static final double LEAN = 0.05;

    /** The lever leads from the plate's middle to the node, in the file's unit. */
    record Member(int element, int node, Vector lever) {}

    /** Empty unless a line of nodes runs through a solid there. The edges are those of the station's strip. */
    static Optional<ToeCut> at(WeldedModel model, Station station, double thickness, List<Edge> edges) {
        Frame frame = model.frame();
        if (frame.isAxisymmetric() || !(thickness > 0)) {
            return Optional.empty();
        }
        Elements elements = model.results().elements();
        Vector toe = frame.place(station.node());
        boolean isShell = station.face().isShell();
        Vector middle = toe.plus(isShell ? 0 : -thickness / 2, station.outward());
        List<Member> members = new ArrayList<>();
        List<Integer> column = new ArrayList<>(List.of(station.node()));
        // Mid-side nodes are not joined by an element's edge, so the column grows through whole elements.
        for (int k = 0; k < column.size(); k++) {
            int node = column.get(k);
            for (int element : model.elementsAt(node)) {
                if (isInFront(model, station, thickness, element, edges)) {
                    members.add(new Member(
                            element, node, frame.place(node).minus(middle).times(1 / frame.metres())));
                    IntStream.of(elements.nodes(element))
                            .filter(other -> !isShell
                                    && !column.contains(other)
                                    && isBelow(frame.place(other).minus(toe), station, thickness))
                            .forEach(column::add);
                }
            }
        }
        boolean isThrough = isShell
                || column.stream().anyMatch(node -> frame.place(node).minus(toe).length() > (1 - LEAN) * thickness);
        return Optional.of(new ToeCut(station, thickness, elements, members)).filter(any -> isThrough);
    }

    private static boolean isBelow(Vector offset, Station station, double thickness) {
        double depth = -offset.dot(station.outward());
        return depth > 0
                && depth < (1 + LEAN) * thickness
                && offset.plus(depth, station.outward()).length() < LEAN * depth;
    }

    /** One that lies past an end of the strip carries the load of the plate beyond it. */
    private static boolean isInFront(
            WeldedModel model, Station station, double thickness, int element, List<Edge> edges) {
        Frame frame = model.frame();
        Elements elements = model.results().elements();
        int corners = elements.shape(element).corners();
        Vector offset = IntStream.of(elements.nodes(element))
                .limit(corners)
                .mapToObj(frame::place)
                .reduce(Vector.ZERO, (sum, more) -> sum.plus(1.0 / corners, more))
                .minus(frame.place(station.node()));
        Edge first = edges.get(0);
        Edge last = edges.get(edges.size() - 1);
        boolean isPastEnd = element != station.face().element()
                && first.first() != last.last()
                && (station.node() == first.first() && offset.dot(first.tangent(0, frame)) < 0
                        || station.node() == last.last()
                                && offset.dot(last.tangent(last.nodes().size() - 1, frame)) > 0);
        double height = offset.dot(station.outward());
        boolean isInPlate = station.face().isShell()
                ? model.faces().at(station.node()).stream()
                        .anyMatch(face -> face.isShell()
                                && face.element() == element
                                && Math.abs(face.normal().dot(station.outward())) > Faces.SMOOTH)
                : height < 0 && height > -thickness;
        return isInPlate && offset.dot(station.away()) > 0 && !isPastEnd;
    }

    /** What its nodes exert on its elements, about the plate's middle. */
    NodalForce resultant(StepValues values) {
        NodalForce sum = NodalForce.NONE;
        for (Member member : members) {
            NodalForce own = values.nodalForce(elements, member.element(), member.node());
            sum = sum.plus(
                    1,
                    new NodalForce(
                            own.force(), own.moment().plus(1, member.lever().cross(own.force()))));
        }
        return sum;
    }
}
