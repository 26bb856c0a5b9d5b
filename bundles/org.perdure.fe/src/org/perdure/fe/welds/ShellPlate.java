package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Vector;

/** A plate of shells. Each element gives its own stresses, so those of the joint's other plates never count. */
final class ShellPlate implements Plate {
    /** In natural coordinates. A place on an edge lies in the elements to both sides. */
    private static final double WITHIN = 0.02;

    /** The cosine up to which a plate may curve within the reach of a toe. */
    private static final double MOST_CURVED = 0.5;

    private final WeldedModel model;
    private final Frame frame;
    private final Elements elements;
    private final WeldLine weld;
    private final Station station;
    private final Vector toe;
    private final double thickness;
    private final List<Face> patch = new ArrayList<>();
    private final boolean isAveraged;

    ShellPlate(WeldedModel model, WeldLine weld, Station station, ToeMethod method) {
        this.model = model;
        this.weld = weld;
        this.station = station;
        frame = model.frame();
        elements = model.results().elements();
        toe = frame.place(station.node());
        thickness = method.thickness()
                .orElse(frame.metres() * elements.thickness(station.face().element()));
        gather(2 * (station.face().reach(toe, station.away(), frame) + method.reach(thickness)));
        isAveraged = model.faces().at(station.node()).stream()
                .filter(other -> other.isShell()
                        && (!patch.contains(other)
                                || other.centre(frame).minus(toe).dot(station.away()) < 0))
                .anyMatch(other -> IntStream.of(0, elements.layers(other.element()) - 1)
                        .anyMatch(layer -> model.isAlike(
                                point(station.face(), station.node(), 0), point(other, station.node(), layer))));
    }

    /** The faces about the toe that can be reached without crossing a weld. */
    private void gather(double reach) {
        patch.add(station.face());
        for (int k = 0; k < patch.size(); k++) {
            model.faces().edgesOf(patch.get(k)).stream()
                    .filter(edge -> !model.faces().isJoint(edge) && !weld.holds(edge) && isWithin(edge, reach))
                    .flatMap(edge -> edge.faces().stream())
                    .filter(face ->
                            !patch.contains(face) && Math.abs(face.normal().dot(station.outward())) > MOST_CURVED)
                    .forEach(patch::add);
        }
    }

    private boolean isWithin(Edge edge, double reach) {
        return edge.nodes().stream()
                .anyMatch(node -> frame.place(node).minus(toe).length() <= reach);
    }

    private int point(Face face, int node, int layer) {
        int own = model.results().points().find(node, face.element(), layer);
        return own == Points.NONE ? node : own;
    }

    @Override
    public double thickness() {
        return thickness;
    }

    @Override
    public boolean isEdge() {
        return false;
    }

    /** The faces that hold a place. Beyond the plate's edge it is the nearest, unless the station only looks past an end. */
    private List<Map.Entry<Face, Face.Located>> find(double distance) {
        Vector place = toe.plus(distance, station.away());
        List<Map.Entry<Face, Face.Located>> all = (distance > 0 ? patch : List.of(station.face()))
                .stream()
                        .flatMap(face -> Optional.ofNullable(face.locate(place, station.away(), station.along(), frame))
                                .map(found -> Map.entry(face, found))
                                .stream())
                        .toList();
        List<Map.Entry<Face, Face.Located>> holding =
                all.stream().filter(each -> each.getValue().excess() < WITHIN).toList();
        return !holding.isEmpty() || station.roundsEnd()
                ? holding
                : all.stream()
                        .min(Comparator.comparingDouble(
                                each -> each.getValue().place().minus(place).length()))
                        .stream()
                        .toList();
    }

    @Override
    public Optional<Spot> spot(double distance) {
        return find(distance).stream()
                .min(Comparator.comparingDouble(each -> each.getValue().excess()))
                .map(each -> new Spot(
                        each.getValue().place().minus(toe).dot(station.away()),
                        isAveraged
                                ? each.getKey()
                                        .stencil(
                                                each.getValue(),
                                                each.getKey().nodes().stream()
                                                        .mapToInt(Integer::intValue)
                                                        .toArray())
                                        .share(weld::holds)
                                : 0));
    }

    @Override
    public Section section(double distance) {
        List<Map.Entry<Face, Face.Located>> found = find(distance);
        PlateGauge near = PlateGauge.NONE;
        PlateGauge far = PlateGauge.NONE;
        for (Map.Entry<Face, Face.Located> each : found) {
            boolean isTop = each.getKey().normal().dot(station.outward()) > 0;
            near = near.plus(1.0 / found.size(), gauge(each.getKey(), each.getValue(), isTop));
            far = far.plus(1.0 / found.size(), gauge(each.getKey(), each.getValue(), !isTop));
        }
        PlateGauge half = PlateGauge.NONE.plus(0.5, near);
        return new Section(near, half.plus(0.5, far), half.plus(-0.5, far));
    }

    private PlateGauge gauge(Face face, Face.Located place, boolean isTop) {
        int layer = isTop ? elements.layers(face.element()) - 1 : 0;
        Stencil stencil = face.stencil(
                place,
                face.nodes().stream().mapToInt(node -> point(face, node, layer)).toArray());
        Vector normal = face.normalAt(model.results().points().owner(stencil.nearest()), frame);
        Vector across = station.away().plus(-station.away().dot(normal), normal).unit();
        return PlateGauge.at(stencil, across, normal.cross(across).times(Math.signum(normal.dot(station.outward()))));
    }
}
