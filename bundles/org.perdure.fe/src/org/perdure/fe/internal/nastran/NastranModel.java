package org.perdure.fe.internal.nastran;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.CoordinateSystem;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** The cards of a model, from its deck or from its results. They may come in any order. */
final class NastranModel {
    private static final int DEEPEST = 100;
    private static final long GENERATED = 100_000_000;

    private final Collector sink;
    private final Map<Long, Grid> grids = new LinkedHashMap<>();
    private final Map<Long, Definition> definitions = new HashMap<>();
    private final Map<Long, CoordinateSystem> systems = new HashMap<>(Map.of(0L, CoordinateSystem.GLOBAL));
    private final List<Card> elements = new ArrayList<>();
    private final Map<Long, Property> properties = new HashMap<>();
    private final Map<Long, List<Constraint>> constraints = new HashMap<>();
    private final Map<Long, List<Long>> unions = new HashMap<>();
    /** The components of each node that are given a displacement. */
    private final Map<Long, String> moved = new HashMap<>();
    /** For each subcase that perturbs another, that one. */
    private final Map<Long, Long> preloads = new HashMap<>();

    private final Set<String> leftOut = new HashSet<>();
    /** Of the nodes whose displacements are not in the basic system. */
    private final Map<Long, Long> outputSystems = new HashMap<>();

    private boolean knowsConstraints = true;

    private record Grid(long system, Vector coordinates) {}

    /** By its origin, a point on z, and one in the xz plane: in another system, or as nodes. */
    private record Definition(CoordinateSystem.Form form, long reference, List<Vector> points, long[] nodes) {}

    private record Card(Element element, long property) {}

    private record Property(long material, double thickness) {}

    /** The nodes from the first to the last. */
    private record Constraint(String components, long first, long last) {}

    /** The elements that are read, by the names of their cards. */
    enum Shape {
        CTETRA(Topology.TETRAHEDRON, 10),
        CPYRAM(Topology.PYRAMID, 13),
        CPENTA(Topology.WEDGE, 15),
        CHEXA(Topology.BRICK, 20),
        CTRIA3(Topology.TRIANGLE, 3),
        CTRIAR(Topology.TRIANGLE, 3),
        CTRIA6(Topology.TRIANGLE, 6),
        CQUAD4(Topology.QUADRILATERAL, 4),
        CQUADR(Topology.QUADRILATERAL, 4),
        CQUAD8(Topology.QUADRILATERAL, 8);

        private final Topology topology;
        private final int nodes;

        Shape(Topology topology, int nodes) {
            this.topology = topology;
            this.nodes = nodes;
        }

        int nodes() {
            return nodes;
        }

        int corners() {
            return topology.corners();
        }
    }

    NastranModel(Collector sink) {
        this.sink = sink;
    }

    void grid(long number, long system, Vector coordinates, long outputSystem) {
        Grid grid = new Grid(system, coordinates);
        if (!grid.equals(grids.getOrDefault(number, grid))) {
            throw sink.refusal(
                    "node " + number + " is defined twice, as in parts with numbers of their own; renumber them");
        }
        grids.put(number, grid);
        if (outputSystem > 0) {
            outputSystems.put(number, outputSystem);
        }
    }

    boolean hasGrid(long number) {
        return grids.containsKey(number);
    }

    /** The letter is the last of its card's name. */
    void system(long number, char letter, long reference, List<Vector> points) {
        definitions.put(number, new Definition(formOf(letter), reference, points, new long[0]));
    }

    void systemByNodes(long number, char letter, long... nodes) {
        definitions.put(number, new Definition(formOf(letter), 0, List.of(), nodes));
    }

    private static CoordinateSystem.Form formOf(char letter) {
        return CoordinateSystem.Form.values()["RCS".indexOf(letter)];
    }

    void element(Shape shape, long number, long property, long[] nodes) {
        Element element = Element.of(number, shape.topology, Element.withTopEdgesFirst(shape.topology, nodes));
        elements.add(
                new Card(shape.topology.isSolid() ? element : element.as(Element.Kind.SHELL, Double.NaN), property));
    }

    void leaveOut(String card) {
        leftOut.add(card);
    }

    /** The solver makes one of its own for each composite. */
    void property(long number, long material, double thickness) {
        if (material < GENERATED) {
            properties.put(number, new Property(material, thickness));
        }
    }

    void constrain(long set, long components, long first, long last) {
        constraints
                .computeIfAbsent(set, any -> new ArrayList<>())
                .add(new Constraint(Long.toString(components), first, last));
    }

    void move(long node, long components) {
        moved.merge(node, Long.toString(components), String::concat);
    }

    /** Some are not read, so the others prove no symmetry. */
    void lacksConstraints() {
        knowsConstraints = false;
    }

    void unite(long set, List<Long> members) {
        unions.put(set, members);
    }

    void preload(long subcase, long preload) {
        preloads.put(subcase, preload);
    }

    Optional<Long> preloadOf(long subcase) {
        return Optional.ofNullable(preloads.get(subcase));
    }

    CoordinateSystem system(long number) {
        return system(number, 0);
    }

    private CoordinateSystem system(long number, int depth) {
        if (!systems.containsKey(number)) {
            Definition own = definitions.get(number);
            if (own == null || depth > DEEPEST) {
                throw sink.refusal("the coordinate system " + number
                        + (own == null ? " is not defined; give the .bdf file that has it" : " is defined by itself"));
            }
            List<Vector> points = Stream.concat(
                            own.points().stream().map(system(own.reference(), depth + 1)::place),
                            LongStream.of(own.nodes()).mapToObj(node -> place(node, depth + 1)))
                    .toList();
            systems.put(
                    number,
                    new CoordinateSystem(
                            own.form(),
                            points.get(0),
                            Axes.about(
                                    points.get(1).minus(points.get(0)),
                                    points.get(2).minus(points.get(0)))));
        }
        return systems.get(number);
    }

    private Vector place(long node, int depth) {
        Grid grid = grids.get(node);
        if (grid == null) {
            throw sink.refusal("a coordinate system has node " + node + ", which is not defined");
        }
        return system(grid.system(), depth).place(grid.coordinates());
    }

    /** Those of a node's displacements. */
    Axes axesOf(long node) {
        return outputSystems.containsKey(node)
                ? system(outputSystems.get(node)).axesAt(sink.mesh().placeOf(node))
                : Axes.GLOBAL;
    }

    /** Gives the mesh to the collector, and keeps only the systems. */
    void write() {
        List.copyOf(definitions.keySet()).forEach(this::system);
        grids.keySet().forEach(node -> sink.mesh().node(node, place(node, 0)));
        for (Card card : elements) {
            Property own = properties.get(card.property());
            Element element = card.element();
            sink.mesh()
                    .element(
                            own == null
                                    ? element
                                    : element.as(element.kind(), own.thickness())
                                            .madeOf(Long.toString(own.material())));
            sink.mesh().addToSet("property " + card.property(), true, LongStream.of(element.number()));
        }
        if (!leftOut.isEmpty()) {
            sink.warn(Cautions.leftOut(leftOut));
        }
        writeRestraints();
        grids.clear();
        elements.clear();
    }

    /** Of several sets, any may be the one that a subcase chooses, so none counts. */
    private void writeRestraints() {
        Set<Long> whole = new HashSet<>(constraints.keySet());
        unions.values().forEach(members -> members.forEach(whole::remove));
        whole.addAll(unions.keySet());
        NavigableSet<Long> nodes = new TreeSet<>(whole.size() == 1 && knowsConstraints ? grids.keySet() : Set.of());
        whole.stream()
                .flatMap(set -> unions.getOrDefault(set, List.of(set)).stream())
                .distinct()
                .flatMap(set -> constraints.getOrDefault(set, List.of()).stream())
                .distinct()
                .forEach(own -> nodes.subSet(own.first(), true, Math.max(own.last(), own.first()), true)
                        .forEach(node -> IntStream.range(0, 6)
                                .filter(axis -> own.components().indexOf('1' + axis) >= 0
                                        && moved.getOrDefault(node, "").indexOf('1' + axis) < 0)
                                .forEach(axis ->
                                        sink.mesh().restrain(node, axesOf(node).get(axis % 3), axis >= 3))));
    }
}
