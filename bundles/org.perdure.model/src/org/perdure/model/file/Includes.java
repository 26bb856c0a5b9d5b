package org.perdure.model.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Hashes;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.io.TextFile;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.YamlReader;

/** The files that a study takes materials from, with any variables and correlations that those need. */
final class Includes {
    static final String KEY = "include";
    static final Includes NONE = new Includes(new Mapping(List.of()), List.of());

    private static final String MATERIALS = "materials";
    private static final String SOURCE = "source";
    private static final String VARIABLES = "variables";
    private static final String CORRELATIONS = "correlations";
    private static final List<String> SECTIONS = List.of("perdure", "title", MATERIALS, VARIABLES, CORRELATIONS);
    private static final Pattern TABLE_FILE = Pattern.compile("(?i).+\\.(csv|tsv|txt|dat|xlsx)");
    private static final int MOST_FILES = 100;

    private final Mapping own;
    private final List<Part> parts;

    /** The name is as the study writes it, and the place as messages give it. */
    private record Part(String name, String place, byte[] bytes, String text, Mapping root) {}

    private Includes(Mapping own, List<Part> parts) {
        this.own = own;
        this.parts = parts;
    }

    /** Raises a BadInputException if a file cannot be included. */
    static Includes of(Mapping study, String studyName) {
        Entry entry = study.find(KEY).orElse(null);
        if (entry == null) {
            return NONE;
        }
        List<Node> names = listed(entry);
        if (names.size() > MOST_FILES
                || !names.stream()
                        .allMatch(each ->
                                each instanceof Scalar name && !name.text().isBlank())) {
            throw new BadInputException(
                    studyName,
                    entry.key().span().line(),
                    "include: must be a list of at most " + MOST_FILES + " files, as in [" + Library.NAME
                            + ", steels.yaml]");
        }
        List<Part> parts = new ArrayList<>();
        for (String name :
                names.stream().map(each -> ((Scalar) each).text()).distinct().toList()) {
            boolean builtIn = Library.NAME.equalsIgnoreCase(name);
            try {
                Path file = Path.of(studyName).resolveSibling(name);
                parts.add(read(
                        name,
                        builtIn ? name : file.toString(),
                        builtIn ? Library.bytes() : FileAccess.readBytes(file),
                        parts));
            } catch (BadInputException | InvalidPathException fault) {
                if (fault instanceof BadInputException bad
                        && bad.problems().get(0).line() > 0) {
                    throw bad;
                }
                throw new BadInputException(studyName, entry.key().span().line(), "include: " + fault.getMessage());
            }
        }
        return new Includes(study, parts);
    }

    /** One file may stand without brackets. */
    private static List<Node> listed(Entry entry) {
        return entry.value() instanceof Items list ? list.items() : List.of(entry.value());
    }

    static List<String> names(Mapping study) {
        return study.find(KEY).stream()
                .flatMap(entry -> listed(entry).stream())
                .flatMap(each -> each instanceof Scalar name && name.text().indexOf(0) < 0
                        ? Stream.of(name.text())
                        : Stream.empty())
                .toList();
    }

    /** Several files may each give other keys of one material. */
    private static Optional<String> clash(Entry named, Mapping earlier, boolean isMaterial) {
        if (!isMaterial) {
            return earlier.find(named.name()).map(any -> "'" + named.name() + "'");
        }
        return (named.value() instanceof Mapping keys ? keys.names() : List.<String>of())
                .stream()
                        .filter(key -> !SOURCE.equalsIgnoreCase(key)
                                && section(earlier, named.name()).find(key).isPresent())
                        .findFirst()
                        .map(key -> "the " + key + " of '" + named.name() + "'");
    }

    Optional<StudyResource.Origin> originOf(String material) {
        List<Part> givers = parts.stream()
                .filter(part -> section(part.root(), MATERIALS).find(material).isPresent())
                .toList();
        List<Entry> given = givers.stream()
                .flatMap(part -> entries(section(part.root(), MATERIALS), material).stream())
                .filter(entry -> !SOURCE.equalsIgnoreCase(entry.name()))
                .toList();
        Mapping written = section(section(own, MATERIALS), material);
        return givers.isEmpty()
                ? Optional.empty()
                : Optional.of(new StudyResource.Origin(
                        givers.stream().map(Part::name).toList(),
                        written.names(),
                        given.stream()
                                .map(Entry::name)
                                .filter(key -> written.find(key).isEmpty())
                                .toList(),
                        given.stream()
                                .anyMatch(entry -> written.find(entry.name()).isPresent()
                                        && entry.value() instanceof Mapping group
                                        && group.find(Keys.DISTRIBUTION).isEmpty())));
    }

    private static Part read(String name, String place, byte[] bytes, List<Part> earlier) {
        String text = TextFile.decode(bytes).text();
        List<Problem> problems = new ArrayList<>();
        if (!(YamlReader.read(text, place, problems) instanceof Mapping root)) {
            throw new BadInputException(place, 1, "must hold 'materials', as a study does");
        }
        for (Entry section : root.entries()) {
            String key = section.name().toLowerCase(Locale.ROOT);
            int line = section.key().span().line();
            if (!SECTIONS.contains(key)) {
                problems.add(new Problem(
                        place,
                        line,
                        "an included file holds only materials, variables and correlations, and no '" + section.name()
                                + "'"));
            } else if ("perdure".equals(key) && !Node.same(section.value(), new Scalar("1"))) {
                problems.add(new Problem(place, line, "this release reads format version 1"));
            } else if (CORRELATIONS.equals(key)
                    ? !(section.value() instanceof Items)
                    : (MATERIALS.equals(key) || VARIABLES.equals(key)) && !(section.value() instanceof Mapping)) {
                problems.add(new Problem(place, line, key + ": must be written as in a study"));
            }
            for (Entry named : entries(root, key)) {
                if (MATERIALS.equals(key) && !(named.value() instanceof Mapping)) {
                    problems.add(new Problem(
                            place,
                            named.key().span().line(),
                            "'" + named.name() + "' must be a name with its keys indented beneath it"));
                }
                for (Part other : earlier) {
                    clash(named, section(other.root(), key), MATERIALS.equals(key))
                            .ifPresent(what -> problems.add(new Problem(
                                    place,
                                    named.key().span().line(),
                                    what + " is in " + other.name() + " too; keep one of them")));
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return new Part(name, place, bytes, text, root);
    }

    private static Mapping section(Mapping root, String key) {
        return root.find(key).map(Entry::value).orElse(null) instanceof Mapping found ? found : new Mapping(List.of());
    }

    private static List<Entry> entries(Mapping root, String key) {
        return section(root, key).entries();
    }

    private static List<Node> correlations(Mapping root) {
        return root.find(CORRELATIONS).map(Entry::value).orElse(null) instanceof Items list ? list.items() : List.of();
    }

    boolean isEmpty() {
        return this == NONE;
    }

    /** The study with all that it includes. Its own keys of a material replace the included ones, one by one. */
    Mapping merged() {
        Mapping all = new Mapping(
                own.entries().stream()
                        .filter(entry -> !KEY.equalsIgnoreCase(entry.name()))
                        .toList(),
                own.flow(),
                own.span());
        for (Part part : parts) {
            for (Entry variable : entries(part.root(), VARIABLES)) {
                Optional<Entry> rival = section(own, VARIABLES).find(variable.name());
                if (rival.isPresent()) {
                    throw new BadInputException(
                            part.place(),
                            variable.key().span().line(),
                            "the study has a variable '" + variable.name() + "' too; rename one of them");
                }
            }
            Mapping root = (Mapping) relocated(part.root(), "", part.name());
            all = joined(
                    all,
                    new Mapping(root.entries().stream()
                            .filter(entry -> !(entry.value() instanceof Scalar))
                            .toList()),
                    0);
        }
        return all;
    }

    /** The levels are those of sections, names and keys. */
    private static Mapping joined(Mapping first, Mapping second, int level) {
        List<Entry> entries = new ArrayList<>(first.entries());
        for (Entry added : second.entries()) {
            Entry old = first.find(added.name()).orElse(null);
            if (old == null) {
                entries.add(added);
            } else if (level < 2) {
                entries.set(entries.indexOf(old), new Entry(old.key(), joined(old.value(), added.value(), level + 1)));
            }
        }
        return new Mapping(entries, first.flow(), first.span());
    }

    private static Node joined(Node first, Node second, int level) {
        if (first instanceof Mapping one && second instanceof Mapping other) {
            return joined(one, other, level);
        }
        if (first instanceof Items one && second instanceof Items other) {
            return new Items(
                    Stream.concat(one.items().stream(), other.items().stream()).toList(), one.flow(), one.span());
        }
        return first instanceof Scalar blank && blank.text().isEmpty() ? second : first;
    }

    /** The tables that an included file names lie relative to it. */
    private static Node relocated(Node node, String key, String file) {
        if (node instanceof Mapping mapping) {
            return new Mapping(
                    mapping.entries().stream()
                            .map(entry -> new Entry(entry.key(), relocated(entry.value(), entry.name(), file)))
                            .toList(),
                    mapping.flow(),
                    mapping.span());
        }
        if (node instanceof Scalar scalar
                && scalar.text().indexOf(0) < 0
                && ("file".equalsIgnoreCase(key)
                        || !SOURCE.equalsIgnoreCase(key)
                                && !Keys.CAUTION.equalsIgnoreCase(key)
                                && TABLE_FILE.matcher(scalar.text()).matches())) {
            return new Scalar(Path.of(file).resolveSibling(scalar.text()).toString(), scalar.span());
        }
        return node;
    }

    /** Without the included materials that no component has: they may need plug-ins that are not installed. */
    Mapping pruned(Mapping study) {
        Mapping materials = section(study, MATERIALS);
        List<Optional<Entry>> used = entries(study, "components").stream()
                .flatMap(component ->
                        component.value() instanceof Mapping keys ? keys.find("material").stream() : Stream.empty())
                .map(material ->
                        material.value() instanceof Scalar name ? materials.find(name.text()) : Optional.<Entry>empty())
                .toList();
        // All stay for the message on an unknown name.
        if (isEmpty() || materials.entries().isEmpty() || used.contains(Optional.empty())) {
            return study;
        }
        Mapping kept = new Mapping(materials.entries().stream()
                .filter(entry -> used.contains(Optional.of(entry))
                        || section(own, MATERIALS).find(entry.name()).isPresent())
                .toList());
        return new Mapping(
                study.entries().stream()
                        .map(entry -> materials.equals(entry.value()) ? new Entry(entry.key(), kept) : entry)
                        .toList(),
                study.flow(),
                study.span());
    }

    /** The file that holds a path, if it is an included one. */
    Optional<String> placeOf(KeyPath path) {
        List<String> steps = path.steps();
        if (steps.size() > 1 && CORRELATIONS.equals(steps.get(0))) {
            int index = KeyPath.index(steps.get(1)) - correlations(own).size();
            return parts.stream()
                    .flatMap(part -> correlations(part.root()).stream().map(any -> part.place()))
                    .skip(Math.max(index, 0))
                    .findFirst()
                    .filter(any -> index >= 0);
        }
        for (int depth = Math.min(steps.size(), 3); depth > 1; depth--) {
            List<String> start = steps.subList(0, depth);
            Optional<String> found = parts.stream()
                    .filter(part -> holds(part.root(), start))
                    .map(Part::place)
                    .findFirst();
            if (holds(own, start) || found.isPresent()) {
                return found.filter(any -> !holds(own, start));
            }
        }
        return Optional.empty();
    }

    private static boolean holds(Node node, List<String> steps) {
        return steps.isEmpty()
                || node instanceof Mapping mapping
                        && mapping.find(steps.get(0))
                                .filter(entry -> holds(entry.value(), steps.subList(1, steps.size())))
                                .isPresent();
    }

    Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();
        parts.forEach(part -> hashes.put(part.name(), Hashes.of(part.bytes())));
        return hashes;
    }

    /** Each file as it was typed, less the materials that a pruned study lacks. */
    Map<String, String> texts(Mapping study) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Part part : parts) {
            List<String> lines = new ArrayList<>(part.text().lines().toList());
            Mapping materials = section(part.root(), MATERIALS);
            for (Entry material : materials.entries()) {
                if (!materials.flow()
                        && section(study, MATERIALS).find(material.name()).isEmpty()) {
                    int first = material.key().span().line() - 1;
                    long count = part.text()
                            .substring(
                                    material.key().span().start(),
                                    material.value().span().end())
                            .lines()
                            .count();
                    Collections.fill(lines.subList(first, first + (int) count), "");
                }
            }
            texts.put(part.name(), String.join("\n", lines).replaceAll("\n{3,}", "\n\n"));
        }
        return texts;
    }
}
