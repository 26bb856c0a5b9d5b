package org.perdure.study.part;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CrackPlane;
import org.perdure.api.Samples;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.welds.Toe;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;

/** The slots that one assessment reads from a body's results, and the rows that they make at any place in it. */
public final class Sites {

    /** A principal stress below this share of the largest is not tried. */
    private static final double MINOR = 0.2;

    private final Body body;
    private final Zone zone;
    private final int[] points;
    private final NodeStress nodeStress;
    private final boolean hasDefect;
    private final Map<Integer, List<Toe>> toesAt;
    private final List<Slot> used = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<Slot.Need> needs = EnumSet.noneOf(Slot.Need.class);
    private int examplePoint = -1;
    private boolean readsTemperature;
    private boolean readsSections;

    public Sites(Body body, Zone zone, int[] points, NodeStress nodeStress, boolean hasDefect) {
        this.zone = zone;
        this.points = points;
        this.body = body;
        this.nodeStress = nodeStress;
        this.hasDefect = hasDefect;
        toesAt = toes().collect(Collectors.groupingBy(Toe::node));
    }

    public Body body() {
        return body;
    }

    public Zone zone() {
        return zone;
    }

    /** All that are to be assessed. */
    public IntStream points() {
        return IntStream.of(points);
    }

    /** The same, but once for each place where they would give one result: a crack has the mesh's stress, and a mean is that of all elements. */
    public int[] distinctPoints() {
        return (toesAt.isEmpty()
                                && (usesGeometry()
                                        || body.options().isAveraged()
                                                && body.results()
                                                                .elements()
                                                                .materials()
                                                                .size()
                                                        < 2)
                        ? points().map(body::leader).distinct()
                        : points())
                .toArray();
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
            if (usesGeometry()) {
                // Made now, before other threads ask.
                body.planes();
            }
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
        readsSections = false;
    }

    /** In the order of the rows. */
    public List<String> slots() {
        return used.stream().map(Slot::name).toList();
    }

    public OptionalInt placeOf(String slot) {
        return places.containsKey(slot) ? OptionalInt.of(places.get(slot)) : OptionalInt.empty();
    }

    public boolean usesGeometry() {
        return readsSections || needs.contains(Slot.Need.GEOMETRY) || usesProfiles();
    }

    /** Whether a crack's place in its section counts, so that the worst place may lie between the nodes. */
    public boolean placesCracks() {
        return readsSections || places.containsKey(NodeInputs.DISTANCE);
    }

    /** Gives the planes of samples, from their columns for the places in a row's head. */
    public Function<Samples, CrackPlane[]> planes(IntFunction<Column> head) {
        readsSections = true;
        return new SamplePlanes(this, body.planes(), head)::of;
    }

    public CrackSection sectionAt(Vector position, Vector normal) {
        return CrackSection.through(body.planes().part(), position, normal);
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
                        new Section(place, last.at(place.gauge()).directions().get(0), last, placesCracks()));
    }

    private Place node(int point) {
        // One that is in no element of the mesh has no section.
        return toesAt.containsKey(point)
                ? toe(toesAt.get(point).get(0))
                : new Place(
                        body,
                        nodeStress.of(point),
                        Stencil.at(point),
                        body.placeOf(point),
                        usesGeometry() && !body.mesh().has(body.leader(point)),
                        null);
    }

    private Place toe(Toe toe) {
        return new Place(
                body, toe.structural(), Stencil.at(toe.node()), body.frame().place(toe.node()), false, toe);
    }

    /** None unless the assessment is along welds. */
    public Stream<Toe> toes() {
        return nodeStress.welds().stream().flatMap(WeldToes::toes);
    }

    public PlaceRows at(Toe toe) {
        return new Rows(toe(toe), toe.node());
    }

    /** Empty where the model has no stress, and outside the zone. */
    public Optional<PlaceRows> at(Vector position) {
        return body.mesh()
                .stencilAt(position)
                .filter(stencil -> body.loads().cover(stencil) && zone.holds(body, position, stencil))
                .map(stencil -> at(position, stencil));
    }

    public PlaceRows at(Vector position, Stencil stencil) {
        return new Rows(new Place(body, stencil, stencil, position, false, null), Double.NaN);
    }

    /** One for each of a node's points or toes, or the one of a place between the nodes, which must have a stress. */
    public List<PlaceRows> at(MapPlace place) {
        return place.isNode()
                ? place.points().stream()
                        .flatMap(point -> toesAt.containsKey(point)
                                ? toesAt.get(point).stream().map(this::at)
                                : Stream.<PlaceRows>of(new Rows(node(point), point)))
                        .toList()
                : List.of(at(place.position()).orElseThrow());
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

        @Override
        public Optional<PlaceRows> level() {
            return usesGeometry() ? Optional.of(new Rows(place.level(), point)) : Optional.empty();
        }

        private Section section(int step, Vector normal) {
            return new Section(place, normal, full(step), placesCracks());
        }

        private Loads.State full(int step) {
            return states.get(tried ? step : states.size() - 1);
        }

        @Override
        public double[] base(int step) {
            if (bases[step] == null) {
                Section section = section(step, null);
                bases[step] = new double[Row.HEAD + used.size()];
                bases[step][Row.STEP] = step;
                bases[step][Row.POINT] = point;
                bases[step][Row.DEPTH] = !usesGeometry()
                        ? Double.NaN
                        : place.isLevel()
                                ? 0
                                : body.boundary().footOf(place.position()).depth();
                bases[step][Row.IS_LEVEL] = place.isLevel() ? 1 : 0;
                for (int axis = 0; axis < 3; axis++) {
                    bases[step][Row.POSITION + axis] = place.position().get(axis);
                }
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
            return row(step, section(step, normal));
        }

        private double[] row(int step, Section section) {
            double[] row = Row.turned(base(step).clone(), section.normal());
            fill(row, section, true);
            return row;
        }

        /** A crack is shown at its full load, and anything else in the state of the greatest stress. */
        @Override
        public double[] described(int step, Vector normal) {
            Section section = section(step, normal);
            double[] row = row(step, section);
            Tensor residual = place.residual().at(place.gauge());
            boolean atFullLoad = tried || hasDefect && body.loads().full() != null;
            double[] openings = states.stream()
                    .mapToDouble(state -> state.at(place.gauge()).normal(normal))
                    .toArray();
            int shown = tried
                    ? step
                    : atFullLoad
                            ? states.size() - 1
                            : IntStream.range(0, openings.length)
                                    .reduce(0, (best, k) -> openings[k] > openings[best] ? k : best);
            Tensor stress = states.get(shown).at(place.gauge()).plus(1, residual);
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
                    full(step).at(place.gauge()).plus(1, place.residual().at(place.gauge()));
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
