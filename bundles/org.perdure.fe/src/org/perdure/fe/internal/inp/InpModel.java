package org.perdure.fe.internal.inp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.CoordinateSystem;
import org.perdure.fe.internal.Deck;
import org.perdure.fe.internal.Parts;
import org.perdure.fe.results.Collector;
import org.perdure.numerics.tensor.Vector;

/** A deck's parts, their instances, and what holds for the whole model. */
final class InpModel {
    private static final Consumer<InpLines.Fields> PASSED_OVER = any -> {};

    private final Collector sink;
    private final InpPart assembly;
    private final Map<String, InpPart> parts = new HashMap<>();
    private final Map<String, Instance> instances = new LinkedHashMap<>();
    private final InpSteps steps;
    /** The part whose lines are being read. */
    private InpPart part;

    private static final class Instance {
        private final InpPart part;
        private CoordinateSystem placing = CoordinateSystem.GLOBAL;

        Instance(InpPart part) {
            this.part = part;
        }

        /** A line moves it, and a further one turns it about the line through two points. */
        void place(InpLines.Fields fields) {
            if (fields.size() < 7) {
                placing = new CoordinateSystem(placing.form(), fields.vector(0), Axes.GLOBAL);
                return;
            }
            Axes about = Axes.about(fields.vector(3).minus(fields.vector(0)), Vector.along(0));
            Axes turn = about.turned(2, fields.real(6)).toGlobal(about.inverse());
            placing = new CoordinateSystem(
                    placing.form(),
                    fields.vector(0).plus(1, turn.toGlobal(placing.origin().minus(fields.vector(0)))),
                    turn);
        }
    }

    InpModel(Collector sink) {
        this.sink = sink;
        assembly = new InpPart(sink);
        part = assembly;
        steps = new InpSteps(sink, word -> members(word, "", false));
    }

    Consumer<InpLines.Fields> begin(Keyword keyword) {
        return switch (keyword.name()) {
            case "PART" -> enter(parts.computeIfAbsent(keyword.get("NAME"), any -> new InpPart(sink)));
            case "INSTANCE" -> instance(keyword);
            case "ENDPART", "ENDINSTANCE" -> enter(assembly);
            case "NODE" -> part.nodes(keyword);
            case "SYSTEM" -> part.system();
            case "ELEMENT" -> part.elements(keyword);
            case "NSET", "ELSET" -> set(keyword, "ELSET".equals(keyword.name()));
            case "SOLIDSECTION", "SHELLSECTION", "MEMBRANESECTION", "SHELLGENERALSECTION" -> part.section(keyword);
            case "ORIENTATION" -> part.orientation(keyword);
            case "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY" ->
                throw sink.refusal("a mesh that *" + keyword.name()
                        + " generates is not read; import the deck into Abaqus/CAE, and write it again");
            default -> steps.begin(keyword);
        };
    }

    private Consumer<InpLines.Fields> enter(InpPart next) {
        part = next;
        return PASSED_OVER;
    }

    /** An independent instance has its mesh within it, and an empty part. */
    private Consumer<InpLines.Fields> instance(Keyword keyword) {
        InpPart named = parts.get(keyword.get("PART"));
        part = named != null && named.hasElements() ? named : new InpPart(sink);
        Instance instance = new Instance(part);
        instances.put(keyword.get("NAME"), instance);
        return instance::place;
    }

    private boolean isChosen(String instance) {
        return sink.option("part").orElse(instance).equalsIgnoreCase(instance);
    }

    private Consumer<InpLines.Fields> set(Keyword keyword, boolean ofElements) {
        Set<Long> set = part.sets(ofElements).named(keyword.get(keyword.name()));
        String instance = keyword.get("INSTANCE");
        if (!ofElements && keyword.has("ELSET")) {
            sink.note("The set " + keyword.get("NSET") + " is made of elements; name their set in its place.");
        }
        return fields -> {
            if (keyword.has("GENERATE")) {
                sourceOf(instance)
                        .ifPresent(source -> set.addAll(source.sets(ofElements).generated(fields)));
            } else {
                Stream.of(fields.words())
                        .filter(word -> !word.isEmpty())
                        .forEach(word -> set.addAll(List.copyOf(members(word, instance, ofElements))));
            }
        };
    }

    /** The part whose numbers a line means; empty for one that is not read, as the assembly's own reference points are not. */
    private Optional<InpPart> sourceOf(String instance) {
        return instance.isEmpty()
                ? Optional.of(part).filter(own -> own != assembly || instances.isEmpty())
                : Optional.ofNullable(instances.get(instance))
                        .filter(any -> isChosen(instance))
                        .map(own -> own.part);
    }

    /** Of a number or a set, either of which may follow an instance's name and a point. */
    private Collection<Long> members(String word, String instance, boolean ofElements) {
        int point = word.lastIndexOf('.');
        if (instance.isEmpty() && part.sets(ofElements).has(word)) {
            return part.sets(ofElements).members(word);
        } else if (point > 0 && instances.containsKey(word.substring(0, point))) {
            return members(word.substring(point + 1), word.substring(0, point), ofElements);
        }
        return sourceOf(instance)
                .<Collection<Long>>map(source -> word.matches("\\d{1,15}")
                        ? List.of(Long.parseLong(word))
                        : source.sets(ofElements).all().getOrDefault(word, Set.of()))
                .orElse(List.of());
    }

    void finish() {
        Map<Long, Deck.Orientation> orientations = new HashMap<>();
        List<InpPart> read = new ArrayList<>();
        writeSets(assembly, name -> name);
        List<String> meshed = instances.keySet().stream()
                .filter(name -> instances.get(name).part.hasElements())
                .toList();
        for (String name : meshed.isEmpty() ? meshed : Parts.chosen(meshed, sink)) {
            Instance instance = instances.get(name);
            if (instance.part.sharesNumbersWith(sink.mesh())) {
                throw Parts.overlap(meshed, sink);
            }
            instance.part.write(instance.placing, orientations);
            read.add(instance.part);
            writeSets(instance.part, set -> name + "." + set);
        }
        if (meshed.isEmpty()) {
            assembly.write(CoordinateSystem.GLOBAL, orientations);
            read.add(assembly);
        }
        if (!sink.mesh().hasElements()) {
            throw sink.refusal("has no solid, plane or shell elements");
        }
        List<String> types = read.stream().flatMap(InpPart::typesLeftOut).toList();
        if (!types.isEmpty()) {
            sink.warn(Cautions.leftOut(types));
        }
        sink.share(new Deck(
                sink,
                steps.finish(),
                orientations,
                read.stream().flatMap(each -> each.elementsLeftOut().stream()).collect(Collectors.toSet()),
                read.stream().flatMap(each -> each.reducedShells().stream()).collect(Collectors.toSet()),
                steps.adjustsNodes()));
    }

    /** Abaqus/CAE's own sets begin with an underscore. */
    private void writeSets(InpPart source, UnaryOperator<String> names) {
        for (boolean ofElements : List.of(false, true)) {
            source.sets(ofElements).all().forEach((name, members) -> {
                if (!name.startsWith("_")) {
                    sink.mesh()
                            .addToSet(
                                    names.apply(name),
                                    ofElements,
                                    members.stream().mapToLong(member -> member));
                }
            });
        }
    }
}
