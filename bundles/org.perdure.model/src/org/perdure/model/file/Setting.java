package org.perdure.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.ModelPackage;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;
import org.perdure.model.yaml.YamlReader;
import org.perdure.numerics.text.Spelling;

/** One {@code PATH=VALUE} that overrides the study file. The value is YAML. */
final class Setting {
    /** Under these a new name would only be a slip of the hand, and would change no result. */
    private static final Set<String> NAMED = Set.of(
            "variables", "materials", "components", "locations", "defects", "missions", "inspections", "assessments");

    private static final int MOST_SUGGESTED = 4;

    private final String text;
    private Node value;

    /** Whether the study has yet to take in what it includes. */
    private final boolean includes;

    private Setting(String text, boolean includes) {
        this.includes = includes;
        this.text = text;
    }

    static Mapping apply(Mapping root, String text) {
        Setting setting = new Setting(text, root.find(Includes.KEY).isPresent());
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw setting.refusal("write PATH=VALUE, as in defects.crack.depth='2 mm'");
        }
        List<Problem> problems = new ArrayList<>();
        try {
            setting.value = placeless(YamlReader.read(text.substring(equals + 1), "", problems));
        } catch (BadInputException fault) {
            problems.addAll(fault.problems());
        }
        if (!problems.isEmpty()) {
            throw setting.refusal(problems.get(0).message());
        }
        String path = text.substring(0, equals).strip().replace("[", ".[");
        setting.refuseShortened(root, List.of(path.split("\\.")));
        return (Mapping) setting.set(root, "", path);
    }

    /** A path that lacks its section, or a component's 'locations', is answered with those that it may mean. */
    private void refuseShortened(Mapping root, List<String> steps) {
        boolean lacksSection = !steps.isEmpty()
                && !Includes.KEY.equalsIgnoreCase(steps.get(0))
                && isNoKeyOf(ModelPackage.Literals.STUDY, steps.get(0))
                && root.find(steps.get(0)).isEmpty();
        boolean lacksLocations = steps.size() > 2
                && "components".equalsIgnoreCase(steps.get(0))
                && isNoKeyOf(ModelPackage.Literals.COMPONENT, steps.get(2))
                && Nodes.at(root, steps.subList(0, 3)).isEmpty();
        List<String> meant = lacksSection || lacksLocations
                ? pathsThrough(root, KeyPath.TOP, steps)
                        .limit(MOST_SUGGESTED)
                        .map(KeyPath::toString)
                        .toList()
                : List.of();
        if (!meant.isEmpty()) {
            throw refusal("write the whole path; did you mean '" + String.join("' or '", meant) + "'?");
        }
    }

    private static boolean isNoKeyOf(EClass type, String key) {
        return Keys.of(type).find(key).isEmpty();
    }

    /** Those that pass some steps in their order, and end with the last. */
    private static Stream<KeyPath> pathsThrough(Node node, KeyPath path, List<String> steps) {
        if (steps.isEmpty()) {
            return Stream.of(path);
        }
        List<Entry> children = node instanceof Mapping mapping
                ? mapping.entries()
                : node instanceof Items list
                        ? IntStream.range(0, list.items().size())
                                .mapToObj(k ->
                                        new Entry("[" + k + "]", list.items().get(k)))
                                .toList()
                        : List.of();
        return children.stream()
                .flatMap(child -> pathsThrough(
                        child.value(),
                        path.then(child.name()),
                        child.name().equalsIgnoreCase(steps.get(0)) ? steps.subList(1, steps.size()) : steps));
    }

    private Node set(Node node, String parentKey, String path) {
        if (path.isEmpty()) {
            return value;
        }
        String first = path.split("\\.", 2)[0];
        if (node instanceof Items list) {
            int index = KeyPath.index(first.startsWith("[") ? first : "[" + first + "]");
            if (index < 0 || index >= list.items().size()) {
                throw refusal("'" + parentKey + "' is a list of " + list.items().size() + "; its first place is [0]");
            }
            List<Node> items = new ArrayList<>(list.items());
            items.set(index, set(items.get(index), first, after(path, first)));
            return new Items(items, list.flow(), list.span());
        }
        if (node instanceof Scalar scalar && !scalar.text().isEmpty()) {
            throw refusal("'" + parentKey + "' is a plain value, and has no '" + first + "'");
        }
        Mapping mapping = node instanceof Mapping existing ? existing : new Mapping(List.of());
        String key = longestKey(mapping, path, first);
        Entry old = mapping.find(key).orElse(null);
        if (old == null && NAMED.contains(parentKey.toLowerCase(Locale.ROOT))) {
            throw refusal("there is no '" + key + "' under " + parentKey + Spelling.suggestion(key, mapping.names())
                    + (includes && "materials".equalsIgnoreCase(parentKey)
                            ? "; to change an included one for good, write its name and the new keys there"
                            : ""));
        }
        String rest = after(path, key);
        List<Entry> entries = new ArrayList<>(mapping.entries());
        if (old == null) {
            entries.add(new Entry(new Scalar(key), set(new Scalar(""), key, rest)));
        } else {
            entries.set(
                    entries.indexOf(old),
                    new Entry(rest.isEmpty() ? new Scalar(old.name()) : old.key(), set(old.value(), key, rest)));
        }
        return new Mapping(entries, mapping.flow(), mapping.span());
    }

    /** A key may itself hold dots, as "0.4t" does. */
    private static String longestKey(Mapping mapping, String path, String first) {
        String key = first;
        for (String name : mapping.names()) {
            if (name.length() > key.length() && (path + ".").regionMatches(true, 0, name + ".", 0, name.length() + 1)) {
                key = name;
            }
        }
        return key;
    }

    private static String after(String path, String key) {
        return path.substring(Math.min(path.length(), key.length() + 1));
    }

    private static Node placeless(Node node) {
        if (node instanceof Mapping mapping) {
            return new Mapping(mapping.entries().stream()
                    .map(entry -> new Entry(new Scalar(entry.name()), placeless(entry.value())))
                    .toList());
        }
        return node instanceof Items list
                ? new Items(list.items().stream().map(Setting::placeless).toList())
                : new Scalar(((Scalar) node).text());
    }

    private BadInputException refusal(String message) {
        return new BadInputException("--set " + text, 0, message);
    }
}
