package org.perdure.model.yaml;

import java.util.stream.Collectors;
import org.perdure.io.YamlScalar;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/** Writes nodes in the style of the examples: a short group of plain values on one line, anything else as a block. */
public final class YamlWriter {
    static final int WIDTH = 100;

    private YamlWriter() {}

    public static String document(Mapping root) {
        return root.entries().stream().map(entry -> entry(entry, 0) + "\n").collect(Collectors.joining());
    }

    /** A key and its value, for a key that stands in the given column. The first line is not indented. */
    static String entry(Entry entry, int column) {
        String key = inline(entry.key()) + ":";
        Node value = entry.value();
        if (fitsLine(value, column + key.length())) {
            return key + " " + inline(value);
        }
        return key + newLine(column + 2) + block(value, column + 2);
    }

    /** An element of a list, for a dash that stands in the given column. */
    static String item(Node item, int column) {
        return "- " + (fitsLine(item, column + 2) ? inline(item) : block(item, column + 2));
    }

    static String inline(Node node) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Items items) {
            return items.items().stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return YamlScalar.of(((Scalar) node).text());
    }

    static String inline(Entry entry) {
        return inline(entry.key()) + ": " + inline(entry.value());
    }

    static String newLine(int column) {
        return "\n" + " ".repeat(column);
    }

    private static String block(Node node, int column) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry(entry, column))
                    .collect(Collectors.joining(newLine(column)));
        }
        return ((Items) node)
                .items().stream().map(item -> item(item, column)).collect(Collectors.joining(newLine(column)));
    }

    private static boolean fitsLine(Node node, int column) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().isEmpty()
                    || mapping.entries().stream().allMatch(entry -> entry.value() instanceof Scalar)
                            && column + inline(node).length() < WIDTH;
        }
        return !(node instanceof Items items) || items.items().stream().allMatch(Scalar.class::isInstance);
    }
}
