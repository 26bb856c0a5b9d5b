package org.perdure.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;

/** Between the value of a field and the line of text that shows it. */
final class Typing {
    private Typing() {}

    /** Null for no value. A comma parts values only before a space, so that 1,5 is refused and not read as two. */
    static Node node(Field field, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return null;
        }
        if (field.kind() != Kind.TEXT && text.matches("(?s)[\\[{].*")) {
            try {
                return Nodes.parse(text);
            } catch (BadInputException unfinished) {
                return new Scalar(text);
            }
        }
        if (!isList(field) || field.kind() == Kind.HISTORY && !text.matches("(?s).*(,\\s|;).*")) {
            return new Scalar(text);
        }
        List<Node> items = Stream.of(text.split(",(\\s+|$)|;"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .<Node>map(Scalar::new)
                .toList();
        return items.isEmpty() ? null : new Items(items);
    }

    private static boolean isList(Field field) {
        return field.kind() == Kind.VALUES || field.kind() == Kind.CHOICES || field.kind() == Kind.HISTORY;
    }

    static String text(Field field, Node node) {
        if (node == null || node instanceof Scalar) {
            return node == null ? "" : ((Scalar) node).text();
        }
        if (isList(field) && node instanceof Items list && list.items().stream().allMatch(Scalar.class::isInstance)) {
            String joined = Nodes.scalars(list).map(Scalar::text).collect(Collectors.joining(", "));
            return same(node(field, joined), node) ? joined : Nodes.inline(node);
        }
        return Nodes.inline(node);
    }

    static boolean same(Node one, Node other) {
        return one == null || other == null ? one == other : Node.same(one, other);
    }

    static boolean has(Node node, String key) {
        return node instanceof Mapping mapping && mapping.find(key).isPresent();
    }

    /** A value that has a dialog of its own, in words. */
    static Optional<String> summary(Field field, Node node) {
        boolean hasDialog = field.kind() == Kind.QUANTITY
                ? has(node, Keys.DISTRIBUTION) || has(node, Keys.BY_TEMPERATURE)
                : field.kind() == Kind.HISTORY && has(node, "file");
        return hasDialog ? Optional.of(words(node)) : Optional.empty();
    }

    private static String words(Node node) {
        if (node instanceof Items list) {
            return list.items().size() + " values";
        }
        if (!(node instanceof Mapping mapping)) {
            return ((Scalar) node).text();
        }
        return mapping.entries().stream()
                .map(entry -> {
                    String key = entry.name().toLowerCase(Locale.ROOT);
                    if (Keys.CAUTION.equals(key)) {
                        return "with a caution";
                    }
                    if (Keys.BY_TEMPERATURE.equals(key) && entry.value() instanceof Mapping rows) {
                        return rows.entries().stream()
                                .map(row -> words(row.value()) + " at " + row.name())
                                .collect(Collectors.joining(", "));
                    }
                    return (Keys.DISTRIBUTION.equals(key) || "file".equals(key) ? "" : key.replace('_', ' ') + " ")
                            + words(entry.value());
                })
                .collect(Collectors.joining(", "));
    }

    static String title(String key) {
        String words = key.isEmpty() ? "value" : key.replace('_', ' ').replace(".", ": ");
        return words.length() == 1 ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** What an empty field shows. */
    static String hint(Field field) {
        return field.defaultText()
                .map(text -> text.startsWith("{") ? "random by default" : "default " + text)
                .or(() -> field.example()
                        .filter(text -> !text.startsWith("{"))
                        .map(text -> "e.g. " + text.replaceAll("^\\[|]$", "")))
                .orElse("");
    }

    /** Whether a field's own control can show a value. Any other is shown as YAML. */
    static boolean fits(Field field, Node node) {
        if (node == null || node instanceof Scalar scalar && scalar.text().isEmpty()) {
            return true;
        }
        return switch (field.kind()) {
            case ROWS, TABLE -> holdsRows(node);
            case NAMED, NAMED_GROUPS -> node instanceof Mapping;
            case NAMED_ROWS ->
                node instanceof Mapping named
                        && named.entries().stream()
                                .allMatch(entry -> holdsRows(entry.value())
                                        && !((Items) entry.value()).items().isEmpty());
            case CHOICE -> node instanceof Scalar;
            case FLAG -> node instanceof Scalar scalar && scalar.text().matches("(?i)true|false|yes|no");
            case CHOICES ->
                node instanceof Scalar
                        || node instanceof Items list && list.items().stream().allMatch(Scalar.class::isInstance);
            default -> true;
        };
    }

    private static boolean holdsRows(Node node) {
        return node instanceof Items list && list.items().stream().allMatch(Mapping.class::isInstance);
    }

    /** Whether a value is a table, in the study or in a file. */
    static boolean isTabular(Node node) {
        return node instanceof Items
                || has(node, "file") && !has(node, Keys.DISTRIBUTION)
                || node instanceof Scalar scalar && scalar.text().matches("(?s).*\\.\\p{L}{2}\\w*");
    }
}
