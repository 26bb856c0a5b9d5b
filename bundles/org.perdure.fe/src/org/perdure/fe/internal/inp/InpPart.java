package org.perdure.fe.internal.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.fe.ElementType;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.CoordinateSystem;
import org.perdure.fe.internal.Deck;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.MeshCollector;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** The mesh of one part of a deck, or of a whole deck that has no parts. */
final class InpPart {
    private static final Pattern TYPE =
            Pattern.compile("(?:(D?C3D)(\\d+)|(D?CG?AX|CP[SE]G?|DC2D|D?S|STRI|M3D)(\\d)).*");
    /** Masses, springs, connectors, rigid surfaces and the like. */
    private static final Pattern NO_STRUCTURE =
            Pattern.compile("(MASS|ROTARYI|SPRING|DASHPOT|CONN|R[23]D|RAX|RB[23]D|GAP|DCOUP|SFM|HEATCAP|JOINT).*|D");

    private static final int FULL_LINE = 16;

    private final Collector sink;
    private final Map<Long, Vector> nodes = new LinkedHashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Long, String> leftOut = new HashMap<>();
    private final Set<Long> reducedShells = new HashSet<>();
    private final InpSets nodeSets;
    private final InpSets elementSets;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Deck.Orientation> orientations = new HashMap<>();
    private CoordinateSystem system = CoordinateSystem.GLOBAL;

    private static final class Section {
        private final String material;
        private final String set;
        private String orientation;
        private double thickness = Double.NaN;

        Section(Keyword keyword) {
            material = keyword.get("MATERIAL");
            set = keyword.get("ELSET");
            orientation = keyword.get("ORIENTATION");
        }
    }

    InpPart(Collector sink) {
        this.sink = sink;
        nodeSets = new InpSets(sink);
        elementSets = new InpSets(sink);
    }

    InpSets sets(boolean ofElements) {
        return ofElements ? elementSets : nodeSets;
    }

    boolean hasElements() {
        return !elements.isEmpty();
    }

    Consumer<InpLines.Fields> nodes(Keyword keyword) {
        if (!keyword.get("SYSTEM").matches("|R|C")) {
            throw sink.refusal("nodes in spherical coordinates are not read; write them in rectangular ones");
        }
        CoordinateSystem own = "C".equals(keyword.get("SYSTEM"))
                ? new CoordinateSystem(CoordinateSystem.Form.CYLINDRICAL, system.origin(), system.axes())
                : system;
        LongConsumer set = nodeSets.taker(keyword.get("NSET"));
        return fields -> {
            nodes.put(fields.whole(0), own.place(fields.vector(1)));
            set.accept(fields.whole(0));
        };
    }

    /** The axes of the nodes that follow: an origin, and perhaps a point on x, and one in the xy plane. */
    Consumer<InpLines.Fields> system() {
        system = CoordinateSystem.GLOBAL;
        List<InpLines.Fields> lines = new ArrayList<>();
        return fields -> {
            lines.add(fields);
            Vector origin = lines.get(0).vector(0);
            Vector onX = lines.get(0).size() > 3 ? lines.get(0).vector(3) : origin.plus(1, Vector.along(0));
            system = lines.size() > 1
                    ? CoordinateSystem.through(origin, onX, fields.vector(0))
                    : new CoordinateSystem(
                            CoordinateSystem.Form.RECTANGULAR, origin, Axes.about(Vector.along(2), onX.minus(origin)));
        };
    }

    Consumer<InpLines.Fields> elements(Keyword keyword) {
        String name = keyword.get("TYPE");
        Matcher parts = TYPE.matcher(name);
        boolean isSolid = parts.matches() && parts.group(1) != null;
        int count = parts.matches() && parts.group(isSolid ? 2 : 4).length() < 3
                ? Integer.parseInt(parts.group(isSolid ? 2 : 4))
                : 0;
        // The middle nodes of faces come last.
        Optional<ElementType> type = Stream.of(ElementType.values())
                .filter(each -> Topology.of(each).isSolid() == isSolid
                        && each.nodes() == (count == 27 ? 20 : count == 9 ? 8 : count))
                .findFirst();
        Element.Kind kind = isSolid
                ? Element.Kind.SOLID
                : name.contains("AX")
                        ? Element.Kind.AXISYMMETRIC
                        : name.contains("C") ? Element.Kind.PLANE : Element.Kind.SHELL;
        LongConsumer set = elementSets.taker(keyword.get("ELSET"));
        List<Long> numbers = new ArrayList<>();
        return fields -> {
            IntStream.range(0, type.isPresent() ? fields.size() : numbers.isEmpty() ? 1 : 0)
                    .forEach(k -> numbers.add(fields.whole(k)));
            if (type.isEmpty() ? fields.goesOn() && fields.size() >= FULL_LINE : numbers.size() <= count) {
                checkGoesOn(fields, numbers, name);
                return;
            }
            if (name.matches("S3R?|S4R")) {
                reducedShells.add(numbers.get(0));
            }
            if (type.isEmpty()) {
                leftOut.put(numbers.get(0), name);
            } else {
                elements.add(Element.of(
                                numbers.get(0),
                                Topology.of(type.get()),
                                numbers.stream()
                                        .skip(1)
                                        .limit(type.get().nodes())
                                        .mapToLong(node -> node)
                                        .toArray())
                        .as(kind, Double.NaN));
            }
            set.accept(numbers.get(0));
            numbers.clear();
        };
    }

    /** Only a quadratic solid is too long for one line. */
    private void checkGoesOn(InpLines.Fields fields, List<Long> numbers, String type) {
        if (!fields.goesOn() && numbers.size() < 10) {
            throw sink.refusal("this element has fewer nodes than one of the type " + type);
        }
    }

    Consumer<InpLines.Fields> section(Keyword keyword) {
        Section section = new Section(keyword);
        boolean isPlain = !keyword.has("COMPOSITE") && !keyword.has("NODALTHICKNESS");
        section.thickness = "SOLIDSECTION".equals(keyword.name()) ? 1 : Double.NaN;
        sections.add(section);
        int[] lines = {0};
        return fields -> {
            if (lines[0]++ == 0 && isPlain && fields.isNumber(0)) {
                section.thickness = fields.real(0);
            }
            // A ply's angle, or its orientation's name.
            if (keyword.has("COMPOSITE") && !fields.word(3).isEmpty() && !(fields.isNumber(3) && fields.real(3) == 0)) {
                section.orientation = "'" + fields.word(3) + "'";
            }
        };
    }

    Consumer<InpLines.Fields> orientation(Keyword keyword) {
        String name = keyword.get("NAME");
        boolean isRead = keyword.get("SYSTEM").matches("|R.*|C.*")
                && keyword.get("DEFINITION").matches("|COORDINATES");
        orientations.put(name, new Deck.Orientation(name, null, -1, 0));
        int[] lines = {0};
        return fields -> {
            CoordinateSystem own = orientations.get(name).system();
            if (lines[0]++ > 0) {
                orientations.put(
                        name,
                        new Deck.Orientation(
                                name,
                                fields.isNumber(1) || fields.word(1).isEmpty() ? own : null,
                                Math.floorMod((int) fields.real(0) - 1, 3),
                                fields.isNumber(1) ? fields.real(1) : 0));
            } else if (isRead && fields.isNumber(0)) {
                orientations.put(
                        name,
                        new Deck.Orientation(
                                name, systemIn(fields, keyword.get("SYSTEM").startsWith("C")), -1, 0));
            }
        };
    }

    /** Two points on the axis; or one on x, one in the xy plane, and the origin. */
    static CoordinateSystem systemIn(InpLines.Fields fields, boolean isCylindrical) {
        return isCylindrical
                ? CoordinateSystem.cylindrical(fields.vector(0), fields.vector(3))
                : CoordinateSystem.through(fields.vector(6), fields.vector(0), fields.vector(3));
    }

    boolean sharesNumbersWith(MeshCollector mesh) {
        return elements.stream()
                .anyMatch(element -> mesh.findElement(element.number()).isPresent()
                        || LongStream.of(element.nodes()).anyMatch(mesh::hasNode));
    }

    /** Gives its mesh to the collector, where an instance puts it, and adds its elements' orientations to a map. */
    void write(CoordinateSystem placing, Map<Long, Deck.Orientation> oriented) {
        Set<Long> used = elements.stream()
                .flatMapToLong(element -> LongStream.of(element.nodes()))
                .boxed()
                .collect(Collectors.toSet());
        nodes.forEach((number, place) -> {
            if (used.contains(number)) {
                sink.mesh().node(number, placing.place(place));
            } else {
                sink.mesh().passOver(number);
            }
        });
        // A section holds for its set as that is at the deck's end.
        Map<Long, Section> sectionOf = new HashMap<>();
        sections.forEach(
                section -> elementSets.members(section.set).forEach(element -> sectionOf.put(element, section)));
        for (Element element : elements) {
            Section section = sectionOf.get(element.number());
            boolean isThin = element.kind() == Element.Kind.SHELL || element.kind() == Element.Kind.PLANE;
            sink.mesh()
                    .element(
                            section == null
                                    ? element
                                    : element.as(element.kind(), isThin ? section.thickness : Double.NaN)
                                            .madeOf(section.material));
            if (section != null && !section.orientation.isEmpty()) {
                Deck.Orientation own = orientations.getOrDefault(
                        section.orientation, new Deck.Orientation(section.orientation, null, -1, 0));
                oriented.put(
                        element.number(),
                        new Deck.Orientation(
                                own.name(),
                                own.system() == null ? null : placing.place(own.system()),
                                own.axis(),
                                own.degrees()));
            }
        }
    }

    Set<Long> elementsLeftOut() {
        return leftOut.keySet();
    }

    /** Of those that carry stress. */
    Stream<String> typesLeftOut() {
        return leftOut.values().stream()
                .distinct()
                .filter(type -> !NO_STRUCTURE.matcher(type).matches());
    }

    /** Of the types that CalculiX expands into solids with too few integration points to show their bending. */
    Set<Long> reducedShells() {
        return reducedShells;
    }
}
