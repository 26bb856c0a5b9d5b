package org.perdure.model.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/** Finds and replaces the value at a path. Nodes are immutable, so a change gives a new tree. */
public final class Nodes {
    private Nodes() {}

    /** Raises a BadInputException if the text is not YAML, or has a key twice. */
    public static Node parse(String yaml) {
        List<Problem> problems = new ArrayList<>();
        Node node = YamlReader.read(yaml, "", problems);
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return node;
    }

    /** As it would be typed on one line. */
    public static String inline(Node node) {
        return YamlWriter.inline(node);
    }

    public static Optional<Node> at(Node root, List<String> steps) {
        Optional<Node> found = Optional.of(root);
        for (String step : steps) {
            found = found.flatMap(node -> child(node, step));
        }
        return found;
    }

    private static Optional<Node> child(Node node, String step) {
        int index = KeyPath.index(step);
        if (node instanceof Items list && index >= 0 && index < list.items().size()) {
            return Optional.of(list.items().get(index));
        }
        return node instanceof Mapping mapping ? mapping.find(step).map(Entry::value) : Optional.empty();
    }

    /** Groups on the way are made as needed. A null value removes the key, and the groups that it leaves empty below the kept depth. */
    public static Node with(Node root, List<String> steps, Node value, int keptDepth) {
        if (steps.isEmpty()) {
            return value;
        }
        if (value == null && at(root, steps).isEmpty()) {
            return root;
        }
        Mapping mapping = root instanceof Mapping existing ? existing : new Mapping(List.of());
        List<Entry> entries = new ArrayList<>(mapping.entries());
        Entry old = mapping.find(steps.get(0)).orElse(null);
        Node inner =
                with(old == null ? new Scalar("") : old.value(), steps.subList(1, steps.size()), value, keptDepth - 1);
        if (old == null) {
            entries.add(new Entry(new Scalar(steps.get(0)), inner));
        } else if (inner == null) {
            entries.remove(old);
        } else {
            entries.set(entries.indexOf(old), new Entry(old.key(), inner));
        }
        return entries.isEmpty() && keptDepth < 0 ? null : new Mapping(entries);
    }

    /** The scalars of a tree, in their order, without its keys. */
    public static Stream<Scalar> scalars(Node node) {
        return children(node).flatMap(child -> child instanceof Scalar scalar ? Stream.of(scalar) : scalars(child));
    }

    static Stream<Node> children(Node node) {
        return node instanceof Mapping mapping
                ? mapping.entries().stream().map(Entry::value)
                : node instanceof Items list ? list.items().stream() : Stream.empty();
    }

    /** The line of a path, or of as much of it as the file holds. It is 0 for a value that is not from the file. */
    public static int lineOf(KeyPath path, Node root) {
        Node node = root;
        int line = root.span().line();
        for (String step : path.steps()) {
            if (node instanceof Mapping mapping && mapping.find(step).isPresent()) {
                Entry entry = mapping.find(step).get();
                node = entry.value();
                line = entry.key().span().line();
            } else if (node instanceof Items list
                    && KeyPath.index(step) >= 0
                    && KeyPath.index(step) < list.items().size()) {
                node = list.items().get(KeyPath.index(step));
                line = node.span().line();
            } else {
                break;
            }
        }
        return line;
    }
}
