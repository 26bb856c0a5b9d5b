package org.perdure.fe.internal.hdf;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.Numbers;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** One mesh of a MED file. Its arrays hold all first values, then all second ones, and name nodes by their places from 1. */
final class MedMesh {
    private static final int NAME_LENGTH = 80;
    private static final Map<String, Topology> SHAPES = Map.ofEntries(
            Map.entry("TR3", Topology.TRIANGLE),
            Map.entry("TR6", Topology.TRIANGLE),
            Map.entry("TR7", Topology.TRIANGLE),
            Map.entry("QU4", Topology.QUADRILATERAL),
            Map.entry("QU8", Topology.QUADRILATERAL),
            Map.entry("QU9", Topology.QUADRILATERAL),
            Map.entry("TE4", Topology.TETRAHEDRON),
            Map.entry("T10", Topology.TETRAHEDRON),
            Map.entry("PY5", Topology.PYRAMID),
            Map.entry("P13", Topology.PYRAMID),
            Map.entry("PE6", Topology.WEDGE),
            Map.entry("P15", Topology.WEDGE),
            Map.entry("P18", Topology.WEDGE),
            Map.entry("HE8", Topology.BRICK),
            Map.entry("H20", Topology.BRICK),
            Map.entry("H27", Topology.BRICK));
    private static final Pattern CELL = Pattern.compile("[A-Z]+(\\d{1,2})");

    private final Collector sink;
    private final long[] nodes;
    private final Map<String, Cells> cells = new LinkedHashMap<>();

    /**
     * Those of one type.
     *
     * @param shape null for points and lines
     */
    record Cells(Topology shape, int width, long[] numbers, long[] nodes) {
        long[] nodesOf(int cell) {
            return IntStream.range(0, width)
                    .mapToLong(place -> nodes[place * numbers.length + cell])
                    .toArray();
        }

        Element element(int cell) {
            return Element.of(numbers[cell], shape, nodesOf(cell));
        }
    }

    /** Gives it to the collector too. */
    MedMesh(HdfNode root, String name, Collector sink) {
        this.sink = sink;
        HdfNode mesh = root.get("ENS_MAA", name);
        if (mesh.number("TYP", 0) != 0
                || mesh.number("REP", 0) != 0
                || mesh.children().size() != 1
                || root.get("INFOS_GENERALES").number("MAJ", 0) < 3) {
            throw sink.refusal(
                    "is older than MED 3, or its mesh is no unstructured and unchanging one in Cartesian axes; open it in Salome, and export it again");
        }
        HdfNode state = mesh.children().get(0);
        double[] coordinates = state.get("NOE", "COO").numbers();
        int dimensions = Math.min(Math.max((int) mesh.number("ESP", 3), 1), 3);
        nodes = numbersOf(state.get("NOE"), coordinates.length / dimensions, 0);
        for (int k = 0; k < nodes.length; k++) {
            sink.mesh()
                    .node(
                            nodes[k],
                            new Vector(
                                    coordinates[k],
                                    dimensions > 1 ? coordinates[nodes.length + k] : 0,
                                    dimensions > 2 ? coordinates[2 * nodes.length + k] : 0));
        }
        state.childrenOf("MAI").forEach(this::readCells);
        Map<Long, List<String>> groups = groupsByFamily(root, name);
        addSets(
                state.get("NOE"),
                groups,
                nodes.length,
                (set, k) -> sink.mesh().addToSet(set, false, LongStream.of(nodes[k])));
        boolean hasSolids = cells.values().stream()
                .anyMatch(own -> own.shape() != null && own.shape().isSolid());
        cells.forEach((type, own) -> {
            // A group of faces or edges only marks a place of the body.
            boolean fills = own.shape() != null && own.shape().isSolid() == hasSolids;
            addSets(
                    state.get("MAI", type),
                    groups,
                    own.numbers().length,
                    (set, k) -> sink.mesh()
                            .addToSet(
                                    set,
                                    fills,
                                    fills ? LongStream.of(own.numbers()[k]) : LongStream.of(own.nodesOf(k))));
        });
    }

    private void readCells(HdfNode type) {
        Matcher name = CELL.matcher(type.name());
        if (!name.matches() || Integer.parseInt(name.group(1)) == 0) {
            sink.warn(Cautions.leftOut(List.of(type.name())));
            return;
        }
        int width = Integer.parseInt(name.group(1));
        long[] members = DoubleStream.of(type.get("NOD").numbers())
                .mapToLong(place -> node((int) place - 1))
                .toArray();
        Cells own = new Cells(
                SHAPES.get(type.name()),
                width,
                numbersOf(
                        type,
                        members.length / width,
                        cells.values().stream()
                                .flatMapToLong(each -> LongStream.of(each.numbers()))
                                .max()
                                .orElse(0)),
                members);
        cells.put(type.name(), own);
        for (int cell = 0; own.shape() != null && cell < own.numbers().length; cell++) {
            sink.mesh().element(own.element(cell));
        }
    }

    /** The user's, or else their places after some others. */
    private long[] numbersOf(HdfNode holder, int count, long before) {
        long[] numbers = holder.find("NUM")
                .map(own -> DoubleStream.of(own.numbers()).mapToLong(number -> Numbers.whole(number, sink)))
                .orElseGet(() -> LongStream.rangeClosed(before + 1, before + count))
                .toArray();
        if (numbers.length != count) {
            throw sink.refusal("has " + numbers.length + " numbers for the " + count + " items of " + holder.name());
        }
        return numbers;
    }

    private static Map<Long, List<String>> groupsByFamily(HdfNode root, String mesh) {
        Map<Long, List<String>> groups = new HashMap<>();
        Stream.of("NOEUD", "ELEME")
                .flatMap(kind -> root.childrenOf("FAS", mesh, kind).stream())
                .forEach(family -> family.find("GRO", "NOM")
                        .map(HdfNode::numbers)
                        .ifPresent(letters -> {
                            byte[] bytes = new byte[letters.length];
                            IntStream.range(0, bytes.length).forEach(k -> bytes[k] = (byte) letters[k]);
                            groups.put(
                                    (long) family.number("NUM", 0),
                                    IntStream.range(0, bytes.length / NAME_LENGTH)
                                            .mapToObj(k -> new String(
                                                            bytes, k * NAME_LENGTH, NAME_LENGTH, StandardCharsets.UTF_8)
                                                    .trim())
                                            .toList());
                        }));
        return groups;
    }

    private static void addSets(
            HdfNode holder, Map<Long, List<String>> groups, int count, ObjIntConsumer<String> adder) {
        double[] families = holder.find("FAM").map(HdfNode::numbers).orElse(new double[0]);
        IntStream.range(0, Math.min(count, families.length))
                .forEach(k -> groups.getOrDefault((long) families[k], List.of()).forEach(set -> adder.accept(set, k)));
    }

    /** By its place, from 0. */
    long node(int place) {
        if (place < 0 || place >= nodes.length) {
            throw sink.refusal("names node " + (place + 1L) + " of " + nodes.length);
        }
        return nodes[place];
    }

    int nodes() {
        return nodes.length;
    }

    /** Empty for points and lines. */
    Optional<Cells> cells(String type) {
        return Optional.ofNullable(cells.get(type)).filter(own -> own.shape() != null);
    }
}
