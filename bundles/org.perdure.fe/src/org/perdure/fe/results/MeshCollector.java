package org.perdure.fe.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/** Gathers the nodes, elements, sets and restraints that the readers find. */
public final class MeshCollector {
    private static final int MOST_POINTS = 50_000_000;
    private static final int MOST_LAYERS = 1000;

    private final ResultSink sink;
    private final Points points = new Points();
    private final Elements elements = new Elements();
    /** For each node that an element names before it is placed, the line of that element. */
    private final Map<Integer, Integer> awaited = new LinkedHashMap<>();

    private final Map<SetName, LongStream.Builder> sets = new LinkedHashMap<>();
    private final List<Restraint> restraints = new ArrayList<>();
    private final Map<Integer, List<Vector>> heldRotations = new HashMap<>();
    private final Set<Long> passedOver = new HashSet<>();
    private final IntSupplier line;
    private Sectors sectors;
    private StressPlaces places = StressPlaces.NODES;
    private boolean isKnown;
    private double size;

    private record SetName(String name, boolean isOfElements) {}

    /** Where the steps that are read later have their stresses, from the fewest places to the most. */
    public enum StressPlaces {
        /** One at each node. */
        NODES,
        /** Each shell has its own besides. */
        FACES,
        /** Each element has its own, at its corners. */
        CORNERS,
        /** The same at its mid-side nodes too. */
        ELEMENT_NODES
    }

    MeshCollector(ResultSink sink, IntSupplier line) {
        this.sink = sink;
        this.line = line;
    }

    void beginFile() {
        isKnown = elements.count() > 0;
    }

    void endFile() {
        awaited.forEach((point, at) -> {
            sink.at(at);
            throw sink.refusal("an element has node " + points.number(point) + ", which the file does not place");
        });
    }

    /** Whether an earlier file gave the elements. Those of a later one are then passed over. */
    public boolean isKnown() {
        return isKnown;
    }

    /** The own point of a node, which is made if it is new. */
    int point(long node) {
        checkRoom();
        return points.of(node);
    }

    /** The same for one of its sides. */
    int point(int owner, int side, int layer) {
        checkRoom();
        int point = points.of(owner, side, layer);
        if (point == Points.NONE) {
            throw sink.refusal("node " + points.number(owner) + " has more than " + Figures.count(Points.MOST_AT_NODE)
                    + " stresses in one step");
        }
        return point;
    }

    private void checkRoom() {
        if (points.count() >= MOST_POINTS) {
            throw sink.refusal("a model may have at most " + Figures.count(MOST_POINTS)
                    + " nodes, with one more for each further stress at a node");
        }
    }

    public void node(long number, Vector place) {
        if (!Double.isFinite(place.length())) {
            throw sink.refusal("a coordinate of node " + number + " is not a number");
        }
        int point = point(number);
        size = Math.max(size, place.length());
        if (!points.place(point, new double[] {place.x(), place.y(), place.z()}, 1e-7 * size)) {
            throw sink.refusal("node " + number + " already lies elsewhere; "
                    + (isKnown ? "give files of one and the same mesh" : "all nodes need numbers of their own"));
        }
        awaited.remove(point);
    }

    /** For a deck's node that none of the mesh's elements has. */
    public void passOver(long node) {
        passedOver.add(node);
    }

    boolean isPassedOver(long node) {
        return passedOver.contains(node);
    }

    public void element(Element written) {
        if (isKnown) {
            return;
        }
        if (elements.indexOf(written.number()) >= 0) {
            throw sink.refusal("there are two elements of the number " + written.number());
        }
        if (written.layers() < 1 || written.layers() > MOST_LAYERS) {
            throw sink.refusal("element " + written.number() + " has " + written.layers() + " layers of stress");
        }
        Element element = written.inItsTrueShape();
        int[] own = new int[element.nodes().length];
        for (int k = 0; k < own.length; k++) {
            own[k] = point(element.nodes()[k]);
            if (!points.hasCoordinates() || !points.isInModel(own[k])) {
                awaited.putIfAbsent(own[k], line.getAsInt());
            }
        }
        elements.add(element, own);
    }

    /** In its true shape. */
    public Optional<Element> findElement(long number) {
        int index = elements.indexOf(number);
        return index < 0 ? Optional.empty() : Optional.of(elementAt(index));
    }

    public Stream<Element> allElements() {
        return IntStream.range(0, elements.count()).mapToObj(this::elementAt);
    }

    private Element elementAt(int index) {
        return new Element(
                elements.number(index),
                elements.type(index),
                Arrays.stream(elements.nodes(index)).mapToLong(points::number).toArray(),
                elements.kind(index),
                elements.thickness(index),
                elements.layers(index),
                elements.material(index));
    }

    public boolean hasElements() {
        return elements.count() > 0;
    }

    public boolean hasNode(long number) {
        return points.hasCoordinates() && points.find(number) != Points.NONE && points.isInModel(points.find(number));
    }

    public Vector placeOf(long node) {
        if (!hasNode(node)) {
            throw sink.refusal("node " + node + " is not in the mesh");
        }
        return points.place(points.find(node));
    }

    /** Adds to a set. Numbers that are not in the mesh are passed over. */
    public void addToSet(String name, boolean isOfElements, LongStream members) {
        members.forEach(sets.computeIfAbsent(new SetName(name, isOfElements), any -> LongStream.builder()));
    }

    /** Once the mesh is whole. The run may span far more numbers than it has. */
    public void addRunToSet(String name, boolean isOfElements, long first, long last) {
        int count = isOfElements ? elements.count() : points.count();
        addToSet(
                name,
                isOfElements,
                last - first < count
                        ? LongStream.rangeClosed(first, last)
                        : IntStream.range(0, count)
                                .mapToLong(isOfElements ? elements::number : points::number)
                                .filter(number -> number >= first && number <= last));
    }

    /** Holds a node along an axis, or about it. One that is not in the mesh is passed over. */
    public void restrain(long node, Vector axis, boolean isRotation) {
        if (hasNode(node) && !isKnown && isRotation) {
            heldRotations
                    .computeIfAbsent(points.find(node), any -> new ArrayList<>())
                    .add(axis);
        } else if (hasNode(node) && !isKnown) {
            restraints.add(new Restraint(points.find(node), axis));
        }
    }

    public void sectors(long count, Vector origin, Vector axis) {
        if (count < 2
                || count > Sectors.MOST
                || !(axis.length() > 0 && Double.isFinite(axis.length() + origin.length()))) {
            throw sink.refusal("a cyclic model needs an axis, and from 2 to " + Sectors.MOST + " sectors");
        }
        if (sectors != null && sectors.count() != count) {
            throw sink.refusal("has stages of " + sectors.count() + " and of " + count
                    + " sectors; give the results of one stage at a time");
        }
        sectors = new Sectors((int) count, origin, axis.unit());
    }

    public Optional<Sectors> sectors() {
        return Optional.ofNullable(sectors);
    }

    /** The points must all be known before any step is read, so that their order does not depend on which steps are. */
    public void expectStressesAt(StressPlaces more) {
        places = more.compareTo(places) > 0 ? more : places;
    }

    void makeExpectedPoints() {
        if (places == StressPlaces.NODES) {
            return;
        }
        for (int element = 0; element < elements.count(); element++) {
            for (int place = ownStresses(element);
                    place < elements.type(element).nodes();
                    place++) {
                points.keepWhole(elements.node(element, place));
            }
        }
        for (int element = 0; element < elements.count(); element++) {
            for (int place = 0; place < ownStresses(element); place++) {
                for (int layer = 0; layer < elements.layers(element); layer++) {
                    point(elements.node(element, place), element, layer);
                }
            }
        }
    }

    /** At how many of its nodes an element has them. */
    private int ownStresses(int element) {
        return elements.hasFaces(element) || places == StressPlaces.ELEMENT_NODES
                ? elements.type(element).nodes()
                : places == StressPlaces.CORNERS ? elements.shape(element).corners() : 0;
    }

    Points points() {
        return points;
    }

    Elements elements() {
        return elements;
    }

    /** Without those where a shell is free to turn, since a hinge is no mirror. */
    List<Restraint> restraints() {
        BitSet ofShells = elements.nodesOf(
                IntStream.range(0, elements.count()).filter(element -> elements.kind(element) == Element.Kind.SHELL));
        return restraints.stream()
                .filter(each -> !ofShells.get(each.point())
                        || heldRotations.getOrDefault(each.point(), List.of()).stream()
                                .anyMatch(axis -> Math.abs(axis.dot(each.direction())) < 0.5))
                .toList();
    }

    /** With one for each material. Ask once. */
    List<NamedSet> finishSets() {
        for (int element = 0; element < elements.count(); element++) {
            if (!elements.material(element).isEmpty()) {
                addToSet("material " + elements.material(element), true, LongStream.of(elements.number(element)));
            }
        }
        List<NamedSet> all = new ArrayList<>();
        sets.forEach((key, members) -> all.add(new NamedSet(
                key.name(),
                key.isOfElements(),
                members.build()
                        .mapToInt(key.isOfElements() ? elements::indexOf : points::find)
                        .filter(member -> member >= 0)
                        .sorted()
                        .distinct()
                        .toArray())));
        sets.clear();
        return all.stream().filter(set -> set.members().length > 0).toList();
    }
}
