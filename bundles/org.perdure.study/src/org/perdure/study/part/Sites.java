package org.perdure.study.part;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.CrackPath;
import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;

/** The slots that one assessment reads from a body's results, and the rows that they make at any place in it. */
public final class Sites {
    private static final double SPAN_OF_DEPTHS = 1000;

    /** A principal stress below this share of the largest is not tried. */
    private static final double MINOR = 0.2;

    private final Body body;
    private final NodeStress nodeStress;
    private final boolean hasDefect;
    private final List<Slot> used = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<Slot.Need> needs = EnumSet.noneOf(Slot.Need.class);
    private int examplePoint = -1;
    private boolean readsTemperature;

    public Sites(Body body, NodeStress nodeStress, boolean hasDefect) {
        this.body = body;
        this.nodeStress = nodeStress;
        this.hasDefect = hasDefect;
    }

    public Body body() {
        return body;
    }

    public NodeStress nodeStress() {
        return nodeStress;
    }

    /** Gives a slot its place in the rows. */
    public int use(Slot slot) {
        if (!places.containsKey(slot.name())) {
            places.put(slot.name(), Row.HEAD + used.size());
            used.add(slot);
            needs.add(slot.need());
            readsTemperature |= slot.measure() == Measure.TEMPERATURE;
        }
        return places.get(slot.name());
    }

    /** Before the mechanism is prepared again. */
    public void forgetUses() {
        used.clear();
        places.clear();
        needs.clear();
        readsTemperature = false;
    }

    /** In the order of the rows. */
    public List<String> slots() {
        return used.stream().map(Slot::name).toList();
    }

    public OptionalInt placeOf(String slot) {
        return places.containsKey(slot) ? OptionalInt.of(places.get(slot)) : OptionalInt.empty();
    }

    public boolean usesGeometry() {
        return needs.contains(Slot.Need.GEOMETRY) || usesProfiles();
    }

    public boolean usesProfiles() {
        return needs.stream().anyMatch(Slot.Need::isProfile);
    }

    public boolean usesStress() {
        return used.stream().anyMatch(slot -> slot.measure() == Measure.STRESS);
    }

    public boolean usesTemperature() {
        return readsTemperature;
    }

    /** Whether any slot depends on the plane. */
    public boolean usesPlanes() {
        return needs.stream().anyMatch(Slot.Need::onPlane);
    }

    /** Whether the mechanism reads the steps as such. */
    public boolean followsSteps() {
        return used.stream()
                .anyMatch(slot -> slot.name().startsWith(ResultSlots.STEP) && slot.measure() == Measure.STRESS);
    }

    /** Whether each state is tried as the full load: where none is named, or the mechanism would not see the steps otherwise. */
    public boolean triesSteps() {
        Loads loads = body.loads();
        return !loads.steps().isEmpty()
                && needs.stream().anyMatch(Slot.Need::takesFullLoad)
                && (loads.full() == null || !followsSteps());
    }

    /** At the node with the greatest stress, for a mechanism's checks of its inputs. */
    public double example(Slot slot) {
        Loads.State last = body.loads().heated().get(body.loads().heated().size() - 1);
        if (examplePoint < 0) {
            int[] points = body.points().toArray();
            double[] stresses = IntStream.of(points)
                    .mapToDouble(point -> last.at(Stencil.at(point)).vonMises())
                    .toArray();
            examplePoint = points[
                    IntStream.range(0, stresses.length)
                            .reduce(0, (best, k) -> stresses[k] > stresses[best] ? k : best)];
        }
        Place place = node(examplePoint);
        return slot.value()
                .applyAsDouble(
                        new Section(place, last.at(place.stencil()).directions().get(0), last));
    }

    private boolean isFromSurface() {
        return places.containsKey(NodeInputs.DISTANCE);
    }

    private Place node(int point) {
        return new Place(
                body, nodeStress.of(point), Stencil.at(point), body.frame().place(point), isFromSurface());
    }

    public PlaceRows at(int point) {
        return new Rows(node(point), point);
    }

    public PlaceRows at(Cell.Sample sample) {
        return new Rows(new Place(body, sample.stencil(), sample.place(), isFromSurface()), Double.NaN);
    }

    /** At some depths on the way from the surface through a point, which fall by a ratio from mid-section or less. */
    public List<PlaceRows> beside(int point, double ratio) {
        CrackPath path = node(point).path();
        List<PlaceRows> found = new ArrayList<>();
        long count = Math.round(Math.log(SPAN_OF_DEPTHS) / Math.log(ratio));
        for (int k = 0; k < count; k++) {
            double depth = Math.min(path.thickness() / 2, 3 * Math.max(path.depth(), path.thickness() / 50))
                    / Math.pow(ratio, k);
            Vector position = body.frame().place(point).plus(depth - path.depth(), path.inward());
            path.at(depth)
                    .filter(station -> station.mirrors().isEmpty())
                    .filter(station -> body.loads().cover(station.stencil()))
                    .ifPresent(station ->
                            found.add(new Rows(new Place(body, station.stencil(), position, true), Double.NaN)));
        }
        return found;
    }

    /** How far the nearest free surface lies to the side of a crack of a size, in a node's row. */
    public double roomBeside(double[] row, double size) {
        CrackPath path = node((int) row[Row.POINT]).path();
        return body.boundary()
                .roomBeside(path, Math.max(path.depth(), Math.min(size, path.thickness() / 2)), Row.normal(row));
    }

    private final class Rows implements PlaceRows {
        private final Place place;
        private final double point;
        private final boolean tried = triesSteps();
        private final List<Loads.State> states = body.loads().heated();
        private final double[][] bases = new double[tried ? states.size() : 1][];

        Rows(Place place, double point) {
            this.place = place;
            this.point = point;
        }

        @Override
        public int steps() {
            return bases.length;
        }

        private Loads.State full(int step) {
            return states.get(tried ? step : states.size() - 1);
        }

        @Override
        public double[] base(int step) {
            if (bases[step] == null) {
                Section section = new Section(place, null, full(step));
                bases[step] = new double[Row.HEAD + used.size()];
                bases[step][Row.STEP] = step;
                bases[step][Row.POINT] = point;
                bases[step][Row.DEPTH] = usesGeometry() ? place.path().depth() : Double.NaN;
                fill(bases[step], section, false);
            }
            return bases[step];
        }

        private void fill(double[] row, Section section, boolean onPlane) {
            for (int k = 0; k < used.size(); k++) {
                if (used.get(k).need().onPlane() == onPlane) {
                    row[Row.HEAD + k] = used.get(k).value().applyAsDouble(section);
                }
            }
        }

        @Override
        public double[] row(int step, Vector normal) {
            return row(step, new Section(place, normal, full(step)));
        }

        private double[] row(int step, Section section) {
            double[] row = Row.turned(base(step).clone(), section.normal());
            fill(row, section, true);
            return row;
        }

        /** A crack is shown at its full load, and anything else in the state of the greatest stress. */
        @Override
        public double[] described(int step, Vector normal) {
            Section section = new Section(place, normal, full(step));
            double[] row = row(step, section);
            Tensor residual = place.residual().at(place.stencil());
            boolean atFullLoad = tried || hasDefect && body.loads().full() != null;
            double[] openings = states.stream()
                    .mapToDouble(state -> state.at(place.stencil()).normal(normal))
                    .toArray();
            int shown = tried
                    ? step
                    : atFullLoad
                            ? states.size() - 1
                            : IntStream.range(0, openings.length)
                                    .reduce(0, (best, k) -> openings[k] > openings[best] ? k : best);
            Tensor stress = states.get(shown).at(place.stencil()).plus(1, residual);
            row[Row.STATE] = shown;
            row[Row.STRESS] = stress.normal(normal);
            row[Row.VON_MISES] = stress.vonMises();
            row[Row.TEMPERATURE] = !readsTemperature
                    ? Double.NaN
                    : atFullLoad
                            ? place.temperature(states.get(shown))
                            : states.stream()
                                    .mapToDouble(place::temperature)
                                    .max()
                                    .orElseThrow();
            row[Row.PROFILE_REACH] = section.profileReach();
            return row;
        }

        @Override
        public List<Vector> principalPlanes(int step) {
            Tensor stress =
                    full(step).at(place.stencil()).plus(1, place.residual().at(place.stencil()));
            return usesPlanes()
                    ? principalOf(stress)
                    : List.of(stress.directions().get(0));
        }
    }

    /** From that of the greatest stress down, without the minor ones. */
    public static List<Vector> principalOf(Tensor stress) {
        List<Vector> all = stress.directions();
        double least = MINOR * stress.principal().magnitude();
        return IntStream.range(0, all.size())
                .filter(k -> k == 0 || Math.abs(stress.normal(all.get(k))) > least)
                .mapToObj(all::get)
                .toList();
    }
}
