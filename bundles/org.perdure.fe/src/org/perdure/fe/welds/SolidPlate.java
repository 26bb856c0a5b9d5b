package org.perdure.fe.welds;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Boundary;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.WholePart;
import org.perdure.numerics.tensor.Vector;

/** A plate in a solid mesh. Its surface and its thickness are found by rays. */
final class SolidPlate implements Plate {
    /** The cosine within which two faces are those of one plate, which may taper by less than a fillet does. */
    private static final double PARALLEL = 0.82;

    /** How far a curved surface may leave its tangent, over the distance. */
    private static final double CURVED = 0.3;

    /** Over the size of the toe's element: how far inside the surface and its edges rays start. */
    private static final double INSIDE = 0.02;

    /** Of Simpson's rule through the thickness. */
    private static final int INTERVALS = 12;

    private final WeldedModel model;
    private final WholePart part;
    private final WeldLine weld;
    private final Station station;
    private final Vector toe;
    private final double size;
    private final double depth;
    private final double width;
    private final double thickness;

    private record Surface(Vector place, Vector inward) {}

    SolidPlate(WeldedModel model, WeldLine weld, Station station, ToeMethod method) {
        this.model = model;
        this.weld = weld;
        this.station = station;
        part = model.part();
        Frame frame = model.frame();
        Vector node = frame.place(station.node());
        Vector toCentre = station.face().centre(frame).minus(node);
        size = Math.max(station.face().reach(node, station.away(), frame), toCentre.length());
        toe = node.plus(INSIDE * toCentre.dot(station.along()), station.along());
        depth = nearest(this::depthBelow);
        width = frame.isAxisymmetric() ? Double.NaN : nearest(this::widthAt);
        thickness = method.thickness().orElse(isEdge() ? width : depth);
    }

    /**
     * At the nearest place in front of the toe that has one; NaN if none has. What is far deeper than it is long, as an
     * attachment on the other face is, gives way to the plate beyond it.
     */
    private double nearest(ToDoubleFunction<Surface> measure) {
        double found = Double.NaN;
        for (double sizes : new double[] {0.5, 1.5, 3, 6}) {
            if (!(sizes * size > found / 2 + size)) {
                double there = surface(sizes * size).stream()
                        .mapToDouble(measure)
                        .findFirst()
                        .orElse(Double.NaN);
                found = Double.isFinite(there) && !(found < there) ? there : found;
            }
        }
        return found;
    }

    /** NaN unless the far face is parallel. */
    private double depthBelow(Surface surface) {
        return INSIDE * size + toFace(surface.place().plus(INSIDE * size, surface.inward()), surface.inward());
    }

    private double widthAt(Surface surface) {
        Vector inside = surface.place().plus(INSIDE * size, surface.inward());
        return toFace(inside, station.along()) + toFace(inside, station.along().times(-1));
    }

    private double toFace(Vector from, Vector direction) {
        Boundary.Crossing far = part.exit(from, direction);
        return far.inward().dot(direction) < -PARALLEL ? far.distance() : Double.NaN;
    }

    /** Empty where the plate's face has ended. */
    private Optional<Surface> surface(double distance) {
        Vector ahead = toe.plus(distance, station.away());
        return DoubleStream.of(INSIDE * size, CURVED * distance / 3, CURVED * distance)
                .mapToObj(below -> ahead.plus(-below, station.outward()))
                .filter(inside -> station.roundsEnd() ? model.mesh().holds(inside) : part.holds(inside))
                .findFirst()
                .flatMap(inside -> {
                    Boundary.Crossing top = part.exit(inside, station.outward());
                    Vector place = inside.plus(top.distance(), station.outward());
                    return Optional.of(new Surface(place, top.inward()))
                            .filter(any -> top.inward().dot(station.outward()) < -Faces.SMOOTH
                                    && place.minus(ahead).length() <= CURVED * distance + INSIDE * size);
                });
    }

    @Override
    public double thickness() {
        return thickness;
    }

    @Override
    public boolean isEdge() {
        return Double.isFinite(width) && !(depth < 2 * width);
    }

    /** Whether the body behind the face is deeper than the face is long in front of the toe, so that it is no plate's face. */
    boolean isDeep() {
        return !(depth > 0) || surface(depth / 2).isEmpty();
    }

    @Override
    public Optional<Spot> spot(double distance) {
        return surface(distance)
                .flatMap(found -> part.probe(found.place(), station.away()))
                .map(probe -> new Spot(
                        distance,
                        probe.stencil()
                                .share(point ->
                                        weld.holds(model.results().points().owner(point)))));
    }

    /** Across a plate's edge the stress is not linearised, and all of it counts as a membrane stress. */
    @Override
    public Section section(double distance) {
        Surface top = surface(distance)
                .filter(any -> distance > 0)
                .orElse(new Surface(toe, station.outward().times(-1)));
        PlateGauge onSurface = gauge(top, 0);
        if (isEdge() || Double.isNaN(thickness)) {
            return new Section(onSurface, onSurface, PlateGauge.NONE);
        }
        double own = Math.min(
                thickness,
                INSIDE * size
                        + part.exit(top.place().plus(INSIDE * size, top.inward()), top.inward())
                                .distance());
        PlateGauge membrane = PlateGauge.NONE;
        PlateGauge bending = PlateGauge.NONE;
        for (int k = 0; k <= INTERVALS; k++) {
            double share = k / (double) INTERVALS;
            double weight = (k % INTERVALS == 0 ? 1 : 2 + 2 * (k % 2)) / (3.0 * INTERVALS);
            PlateGauge there = gauge(top, share * own);
            membrane = membrane.plus(weight, there);
            bending = bending.plus(6 * weight * (0.5 - share), there);
        }
        return new Section(onSurface, membrane, bending);
    }

    /** Off the mesh it reads the toe's own node. */
    private PlateGauge gauge(Surface top, double below) {
        Vector place = top.place().plus(below, top.inward());
        Vector across = station.away()
                .plus(-station.away().dot(top.inward()), top.inward())
                .unit();
        Vector along = across.cross(top.inward());
        return part.probe(place, across)
                .flatMap(one -> part.probe(place, along)
                        .map(other -> PlateGauge.at(one.stencil(), one.direction(), other.direction())))
                .orElseGet(() -> PlateGauge.at(Stencil.at(station.node()), across, along));
    }

    @Override
    public double layers() {
        Frame frame = model.frame();
        Face face = station.face();
        if (face.nodes().size() > face.corners() || isEdge()) {
            return Double.POSITIVE_INFINITY;
        }
        return thickness
                / IntStream.of(model.results().elements().nodes(face.element()))
                        .mapToDouble(node ->
                                face.centre(frame).minus(frame.place(node)).dot(face.normal()))
                        .max()
                        .orElseThrow();
    }
}
