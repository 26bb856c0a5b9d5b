package org.perdure.study.part;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.perdure.api.CrackPlane;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.fe.geometry.Holes;
import org.perdure.fe.geometry.WholePart;

/** A plane through a place of a mesh. */
final class MeshPlane implements CrackPlane {
    private final Body body;
    private final WholePart part;
    private final CrackSection section;
    private final Loads.State full;
    private final Map<Object, Object> kept = new ConcurrentHashMap<>();
    private final Map<Integer, Double> radii = new ConcurrentHashMap<>();

    MeshPlane(Body body, WholePart part, CrackSection section, Loads.State full) {
        this.body = body;
        this.part = part;
        this.section = section;
        this.full = full;
    }

    @Override
    public double span(int axis) {
        return section.axis(axis).span();
    }

    @Override
    public double distance(int axis) {
        return section.axis(axis).behind();
    }

    private double radius(int axis, boolean nearer) {
        return radii.computeIfAbsent(2 * axis + (nearer ? 0 : 1), any -> new Holes(part, section).radius(axis, nearer));
    }

    @Override
    public double holeRadius(int axis) {
        return radius(axis, true);
    }

    @Override
    public double tubeRadius(int axis) {
        return Math.min(radius(axis, true), radius(axis, false));
    }

    @Override
    public boolean holds(double x, double y) {
        return part.holds(section.at(x, y));
    }

    /** Across the plane, on its axis x; NaN where it is not known. */
    double stress(Loads.Part load, double x) {
        return part.probe(section.at(x, 0), section.normal())
                .map(probe -> load.at(probe.stencil()).normal(probe.direction()))
                .orElse(Double.NaN);
    }

    @Override
    public Stresses stresses(List<Field> fields) {
        return remember(
                fields.stream().map(Field::name).toList(),
                Stresses.class,
                () -> new PlaneStresses(
                        body.mesh(),
                        part,
                        section,
                        fields.stream()
                                .map(field -> ((ResultField) field).in(body.loads(), full))
                                .toList()));
    }

    @Override
    public <T> T remember(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(kept.computeIfAbsent(key, any -> maker.get()));
    }
}
