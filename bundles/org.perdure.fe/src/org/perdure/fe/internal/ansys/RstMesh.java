package org.perdure.fe.internal.ansys;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.numerics.tensor.Vector;

/** The nodes, elements, components and sectors of an Ansys file. */
final class RstMesh {
    private static final int FIRST_NODE = 11;
    private static final int SHELL_SECTION = 2;
    private static final int NAME_WORDS = 8;

    private final Collector sink;
    private final Items header;
    private final Items geometry;
    private final Map<Integer, RstType> types = new HashMap<>();
    /** Of the nodes whose degrees of freedom are turned. */
    private final Map<Long, Axes> nodeAxes = new HashMap<>();

    private final Items elementIndex;
    /** The nodes of the solution, in the order in which it is stored. */
    private final Items solved;

    /** An element as it is stored. */
    record Stored(Items items, RstType type) {
        long number() {
            return items.whole(9);
        }

        long node(int place) {
            return items.whole(FIRST_NODE + place);
        }
    }

    /** Tells how many stresses an element has at each corner. */
    interface Layers {
        int of(int place, Stored element) throws IOException;
    }

    RstMesh(RstRecords records, Items header, Collector sink) throws IOException {
        this.sink = sink;
        this.header = header;
        geometry = records.item(header.pointer(16, 47));
        for (Map.Entry<Integer, Long> type : index(records, 21).entrySet()) {
            types.put(type.getKey(), new RstType(records.item(type.getValue())));
        }
        elementIndex = records.table(geometry.pointer(29, 30));
        solved = records.table(header.pointer(15, 46));
        if (elementIndex.size() < 2L * geometry.whole(5)) {
            throw records.damage(geometry.pointer(29, 30), "the index of elements is too short");
        }
    }

    /** The pointers of some records, by their reference numbers. Since version 21 a record of the numbers comes before that of the offsets. */
    private Map<Integer, Long> index(RstRecords records, int item) throws IOException {
        long start = geometry.pointer(item, item + 1);
        Map<Integer, Long> pointers = new HashMap<>();
        if (start > 0) {
            Items first = records.table(start);
            boolean isMapped = geometry.whole(65) == 1;
            Items offsets = isMapped ? records.table(records.next()) : first;
            IntStream.rangeClosed(1, offsets.size())
                    .filter(k -> offsets.whole(k) > 0)
                    .forEach(k -> pointers.put(isMapped ? first.whole(k) : k, start + offsets.whole(k)));
        }
        return pointers;
    }

    int elements() {
        return geometry.whole(5);
    }

    Items solvedNodes() {
        return solved;
    }

    Axes axesOf(long node) {
        return nodeAxes.getOrDefault(node, Axes.GLOBAL);
    }

    /** A cyclic model may hold its sector twice. The item is the highest number of the first. */
    private boolean isDuplicate(long number, int item) {
        return header.whole(21) > 1 && header.whole(item) > 0 && number > header.whole(item);
    }

    private Stored stored(RstRecords records, int place) throws IOException {
        long pointer = geometry.pointer(29, 30) + elementIndex.pointer(2 * place + 1, 2 * place + 2);
        Items items = records.item(pointer);
        RstType type = types.get(items.whole(2));
        if (type == null
                || type.shape()
                        .filter(shape -> items.size() < FIRST_NODE - 1 + shape.corners())
                        .isPresent()) {
            throw records.damage(pointer, "an element is of no type of the model");
        }
        return new Stored(items, type);
    }

    /** By its place in the order of storage, from 0. Empty for one that is left out. */
    Optional<Stored> element(RstRecords records, int place) throws IOException {
        return Optional.of(stored(records, place)).filter(this::isKept);
    }

    private boolean isKept(Stored element) {
        return element.type().shape().isPresent() && !isDuplicate(element.number(), 19);
    }

    void write(RstRecords records, Layers layers) throws IOException {
        long pointer = geometry.pointer(27, 28);
        for (int k = 0; k < geometry.whole(4); k++) {
            Items node = records.item(pointer);
            pointer = records.next();
            if (!isDuplicate(node.whole(1), 32)) {
                sink.mesh().node(node.whole(1), node.vector(2));
            }
            if (node.vector(5).length() > 0) {
                nodeAxes.put((long) node.whole(1), Axes.ofAngles(node.real(5), node.real(6), node.real(7)));
            }
        }
        writeElements(records, layers);
        writeComponents(records);
        writeSectors(records);
    }

    private void writeElements(RstRecords records, Layers layers) throws IOException {
        Map<Integer, Long> sections = geometry.whole(12) > 0 ? index(records, 33) : Map.of();
        Map<Integer, Long> constants = geometry.whole(3) > 0 ? index(records, 23) : Map.of();
        Map<List<Integer>, Double> thicknesses = new HashMap<>();
        Set<String> leftOut = new HashSet<>();
        for (int place = 0; place < elements(); place++) {
            Stored stored = stored(records, place);
            RstType type = stored.type();
            Items items = stored.items();
            if (type.shape().isEmpty() && !type.isAid()) {
                leftOut.add("type " + type.routine());
            }
            if (!isKept(stored)) {
                continue;
            }
            List<Integer> key = List.of(items.whole(2), items.whole(3), items.whole(4));
            if (!thicknesses.containsKey(key)) {
                thicknesses.put(
                        key,
                        type.hasThickness()
                                ? thickness(
                                        records,
                                        type.isShell() ? sections.get(key.get(2)) : null,
                                        constants.get(key.get(1)))
                                : Double.NaN);
            }
            Element element = Element.of(
                            stored.number(),
                            type.shape().orElseThrow(),
                            IntStream.range(0, items.size() - FIRST_NODE + 1)
                                    .mapToLong(stored::node)
                                    .toArray())
                    .as(type.kind(), thicknesses.get(key))
                    .madeOf(Integer.toString(items.whole(1)));
            sink.mesh()
                    .element(
                            type.mayStoreLayers()
                                    ? element.inLayers(Math.max(layers.of(place, stored), element.layers()))
                                    : element);
            if (items.whole(6) != 0) {
                sink.warn(Cautions.DEAD);
            }
        }
        if (!leftOut.isEmpty()) {
            sink.warn(Cautions.leftOut(leftOut));
        }
    }

    /** Either pointer may be null. */
    private static double thickness(RstRecords records, Long section, Long constants) throws IOException {
        Items own = section == null ? null : records.item(section);
        return own != null && own.whole(2) == SHELL_SECTION
                ? own.real(5)
                : constants == null ? Double.NaN : records.item(constants).real(1);
    }

    /** Each has its kind, its name, and its members. A negative one ends a run. */
    private void writeComponents(RstRecords records) throws IOException {
        long pointer = geometry.pointer(51, 52);
        for (int k = 0; pointer > 0 && k < geometry.whole(49); k++) {
            Items component = records.table(pointer);
            String name = component.name(2, NAME_WORDS);

            for (int item = 2 + NAME_WORDS;
                    (component.whole(1) == 1 || component.whole(1) == 2)
                            && !name.startsWith("__")
                            && item <= component.size();
                    item++) {
                long last = Math.abs(component.whole(item));
                long first = component.whole(item) < 0 ? component.whole(item - 1) + 1L : last;
                sink.mesh().addRunToSet(name, component.whole(1) == 2, first, last);
            }
            pointer = records.next();
        }
    }

    private void writeSectors(RstRecords records) throws IOException {
        if (geometry.whole(54) > 0) {
            throw sink.refusal(
                    "holds several cyclic stages, whose sectors are not read; solve one stage at a time, or export the stresses as a table");
        }
        if (header.whole(21) <= 1) {
            return;
        }
        int number = header.whole(22);
        Long pointer = geometry.whole(6) > 0 ? index(records, 25).get(number) : null;
        if (pointer != null) {
            Items system = records.item(pointer);
            sink.mesh().sectors(header.whole(21), system.vector(10), system.vector(7));
        } else if (number == 1 || number == 5 || number == 6) {
            sink.mesh().sectors(header.whole(21), Vector.ZERO, Vector.along(number == 1 ? 2 : 6 - number));
        } else {
            throw sink.refusal("lacks the coordinate system " + number + " of its cyclic symmetry");
        }
    }
}
