package org.perdure.fe.internal.hdf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.CoordinateSystem;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** The mesh of one part of a VMAP file. */
final class VmapPart {
    private static final Pattern TYPE = Pattern.compile("VMAP_ELEM\\w*?_(\\w\\w)_(TRI|QUA|TET|PYR|WED|HEX)\\w*_\\d+");
    private static final List<String> SHAPES = List.of("TRI", "QUA", "TET", "PYR", "WED", "HEX");
    private static final int RIGHT_HANDED = 2;

    private final Collector sink;
    private final String identifier;
    private final long[] nodes;
    private final Map<Long, Cell> cells = new LinkedHashMap<>();
    /** Those that are rectangular. */
    private final Map<Long, CoordinateSystem> systems = new HashMap<>(Map.of(-1L, CoordinateSystem.GLOBAL));

    /**
     * An element with all its nodes.
     *
     * @param element null if it is left out
     */
    record Cell(Element element, long[] nodes, long system) {}

    /** Gives it to the collector too. The supplier refuses numbers that an earlier part has. */
    VmapPart(HdfNode root, HdfNode part, Collector sink, Supplier<RuntimeException> overlap) {
        this.sink = sink;
        identifier = part.name();
        root.find("SYSTEM", "COORDINATESYSTEM").ifPresent(this::readSystems);
        nodes = wholes(part.get("POINTS", "MYIDENTIFIERS").numbers());
        double[] coordinates = part.get("POINTS", "MYCOORDINATES").numbers();
        int width = nodes.length == 0 ? 3 : coordinates.length / nodes.length;
        if (!sink.mesh().isKnown() && LongStream.of(nodes).anyMatch(sink.mesh()::hasNode)) {
            throw overlap.get();
        }
        CoordinateSystem placing = system((long) part.get("POINTS").number("MYCOORDINATESYSTEM", -1));
        for (int k = 0; k < nodes.length; k++) {
            sink.mesh()
                    .node(
                            nodes[k],
                            placing.place(new Vector(
                                    coordinates[width * k],
                                    coordinates[width * k + 1],
                                    width > 2 ? coordinates[width * k + 2] : 0)));
        }
        readElements(root, part.get("ELEMENTS", "MYELEMENTS"));
        for (HdfNode set : part.childrenOf("GEOMETRYSETS")) {
            // The others pair each element with one of its faces.
            if (set.number("MYSETINDEXTYPE", 1) == 1) {
                sink.mesh()
                        .addToSet(
                                set.text("MYSETNAME"),
                                set.number("MYSETTYPE", 0) == 1,
                                LongStream.of(
                                        wholes(set.get("MYGEOMETRYSETDATA").numbers())));
            }
        }
    }

    static long[] wholes(double[] values) {
        return DoubleStream.of(values).mapToLong(value -> (long) value).toArray();
    }

    private static long[] column(HdfNode table, String member) {
        return wholes(HdfNode.numbersIn(table.member(member).toArray()));
    }

    private void readSystems(HdfNode table) {
        long[] numbers = column(table, "myIdentifier");
        long[] forms = column(table, "myType");
        List<Object> origins = table.member("myReferencePoint");
        List<Object> axes = table.member("myAxisVectors");
        for (int k = 0; k < numbers.length; k++) {
            double[] origin = HdfNode.numbersIn(origins.get(k));
            double[] own = HdfNode.numbersIn(axes.get(k));
            if (forms[k] == RIGHT_HANDED) {
                systems.put(
                        numbers[k],
                        new CoordinateSystem(
                                CoordinateSystem.Form.RECTANGULAR,
                                new Vector(origin[0], origin[1], origin[2]),
                                Axes.about(new Vector(own[6], own[7], own[8]), new Vector(own[0], own[1], own[2]))));
            }
        }
    }

    /** A file with no table of systems has only the global one. */
    CoordinateSystem system(long number) {
        if (systems.size() > 1 && !systems.containsKey(number)) {
            throw sink.refusal("uses the coordinate system " + number
                    + ", which is no rectangular one; export the results in the global axes");
        }
        return systems.getOrDefault(number, CoordinateSystem.GLOBAL);
    }

    private void readElements(HdfNode root, HdfNode table) {
        HdfNode types = root.get("SYSTEM", "ELEMENTTYPES");
        Iterator<String> names =
                HdfNode.textsIn(types.member("myTypeName").toArray()).iterator();
        Map<Long, String> typeNames = new HashMap<>();
        LongStream.of(column(types, "myIdentifier")).forEach(number -> typeNames.put(number, names.next()));
        long[] numbers = column(table, "myIdentifier");
        long[] ownTypes = column(table, "myElementType");
        long[] ownSystems = column(table, "myCoordinateSystem");
        long[] materials = column(table, "myMaterialType");
        List<Object> members = table.member("myConnectivity");
        Set<String> leftOut = new HashSet<>();
        for (int k = 0; k < numbers.length; k++) {
            String name = typeNames.getOrDefault(ownTypes[k], "type " + ownTypes[k]);
            Matcher type = TYPE.matcher(name);
            long[] own = wholes(HdfNode.numbersIn(members.get(k)));
            Element element = type.matches()
                    ? Element.of(numbers[k], Topology.values()[SHAPES.indexOf(type.group(2))], own)
                            .madeOf(materials[k] < 0 ? "" : Long.toString(materials[k]))
                    : null;
            if (element == null) {
                leftOut.add(name);
            } else {
                sink.mesh()
                        .element(
                                "AX".equals(type.group(1))
                                        ? element.as(Element.Kind.AXISYMMETRIC, Double.NaN)
                                        : element);
            }
            cells.put(numbers[k], new Cell(element, own, ownSystems[k]));
        }
        if (!leftOut.isEmpty()) {
            sink.warn(Cautions.leftOut(leftOut));
        }
    }

    String identifier() {
        return identifier;
    }

    long[] nodes() {
        return nodes.clone();
    }

    long[] elements() {
        return cells.keySet().stream().mapToLong(number -> number).toArray();
    }

    Cell cell(long number) {
        if (!cells.containsKey(number)) {
            throw sink.refusal("has results of element " + number + ", which is not in its mesh");
        }
        return cells.get(number);
    }
}
