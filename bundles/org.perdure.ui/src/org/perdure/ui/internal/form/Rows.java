package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.io.KeyPath;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;

/** A value as the cells of a table. Each row is a group, which keeps any keys that have no column. */
final class Rows {
    private static final Mapping EMPTY = new Mapping(List.of());
    private static final String NAME = "name";
    private static final String VALUE = "value";

    /** The column of a channel that is written as its list alone. */
    private static final String VALUES = "values";

    private final Field field;
    private final List<Node> rows = new ArrayList<>();
    private final List<Field> known = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();

    Rows(Field field) {
        this.field = field;
        known.addAll(
                field.kind() == Kind.NAMED && field.columns().isEmpty()
                        ? List.of(
                                Field.of(NAME, Kind.TEXT, "").usual(true),
                                field.measure()
                                        .map(what -> Field.of(VALUE, Kind.QUANTITY, "")
                                                .measuring(what))
                                        .orElse(Field.of(VALUE, Kind.CONSTANT, ""))
                                        .usual(true))
                        : field.columns());
        known.stream().filter(Field::usual).forEach(column -> shown.add(column.key()));
    }

    /** The value must fit the field. */
    void load(Node node) {
        rows.clear();
        if (node instanceof Items list) {
            rows.addAll(list.items());
        } else if (node instanceof Mapping named) {
            for (Entry entry : named.entries()) {
                List<Node> own = switch (field.kind()) {
                    case NAMED -> List.of(with(EMPTY, known.get(1), entry.value()));
                    case NAMED_GROUPS ->
                        List.of(
                                entry.value() instanceof Mapping
                                        ? entry.value()
                                        : Nodes.with(EMPTY, List.of(VALUES), entry.value(), 0));
                    default -> ((Items) entry.value()).items();
                };
                own.forEach(row -> rows.add(with(row, known.get(0), entry.key())));
            }
        }
        rows.stream()
                .flatMap(row -> ((Mapping) row).names().stream())
                .distinct()
                .filter(key -> !key.contains(".")
                        && !key.isEmpty()
                        && known.stream()
                                .noneMatch(column -> column.steps().get(0).equalsIgnoreCase(key)))
                .toList()
                .forEach(key -> known.add(Field.of(key, Kind.CONSTANT, "no installed plug-in declares this key")));
        known.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> Nodes.at(row, column.steps()).isPresent()))
                .forEach(column -> shown.add(column.key()));
        if (shown.isEmpty()) {
            known.forEach(column -> shown.add(column.key()));
        }
    }

    /** Null if there are no rows. */
    Node value() {
        if (rows.isEmpty() || field.kind() == Kind.ROWS || field.kind() == Kind.TABLE) {
            return rows.isEmpty() ? null : new Items(List.copyOf(rows));
        }
        Map<String, List<Node>> byName = new LinkedHashMap<>();
        for (Node row : rows) {
            String name = Typing.text(
                    known.get(0), Nodes.at(row, known.get(0).steps()).orElse(null));
            // A name that stands twice would lose a row unseen; with a space after it, the checker can tell of it.
            while (field.kind() != Kind.NAMED_ROWS && byName.containsKey(name)) {
                name = name.concat(" ");
            }
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(with(row, known.get(0), null));
        }
        return new Mapping(byName.entrySet().stream()
                .map(each -> new Entry(
                        each.getKey(),
                        field.kind() == Kind.NAMED
                                ? Nodes.at(each.getValue().get(0), known.get(1).steps())
                                        .orElse(new Scalar(""))
                                : field.kind() == Kind.NAMED_GROUPS
                                        ? plainest((Mapping) each.getValue().get(0))
                                        : new Items(each.getValue())))
                .toList());
    }

    private static Node plainest(Mapping group) {
        return group.names().equals(List.of(VALUES)) ? group.entries().get(0).value() : group;
    }

    private static Node with(Node row, Field column, Node value) {
        return Nodes.with(row, column.steps(), value, 0);
    }

    List<Field> known() {
        return known;
    }

    List<Field> columns() {
        return known.stream().filter(column -> shown.contains(column.key())).toList();
    }

    void show(Field column) {
        shown.add(column.key());
    }

    /** The column with a key, or those of a group none of which is shown. */
    void showAt(String key) {
        if (columns().stream().noneMatch(column -> column.key().startsWith(key + "."))) {
            known.stream()
                    .filter(column -> (column.key() + ".").startsWith(key + "."))
                    .forEach(this::show);
        }
    }

    int size() {
        return rows.size();
    }

    Node cell(int row, Field column) {
        return row < rows.size() ? Nodes.at(rows.get(row), column.steps()).orElse(null) : null;
    }

    /** The row after the last is a new one. */
    void set(int row, Field column, Node value) {
        while (rows.size() <= row) {
            rows.add(EMPTY);
        }
        rows.set(row, with(rows.get(row), column, value));
        show(column);
    }

    void dropEmpty() {
        rows.removeIf(row -> ((Mapping) row).entries().isEmpty());
    }

    void remove(Collection<Integer> chosen) {
        chosen.stream().filter(row -> row < rows.size()).forEach(row -> rows.set(row, EMPTY));
    }

    void duplicate(int row) {
        if (row >= 0 && row < rows.size()) {
            rows.add(row, rows.get(row));
        }
    }

    /** The row that a path within the value leads into, and the rest of that path as a key. */
    Optional<Map.Entry<Integer, String>> placeOf(List<String> steps) {
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> named = IntStream.range(0, rows.size())
                .filter(row ->
                        Typing.text(known.get(0), cell(row, known.get(0))).equals(steps.get(0)))
                .boxed()
                .toList();
        int depth = field.kind() == Kind.NAMED_ROWS && steps.size() > 1 ? 2 : 1;
        int index = KeyPath.index(steps.get(depth - 1));
        int row = field.kind() == Kind.ROWS || field.kind() == Kind.TABLE
                ? index
                : Math.max(index, 0) < named.size() ? named.get(Math.max(index, 0)) : -1;
        return row < 0
                ? Optional.empty()
                : Optional.of(Map.entry(
                        row, field.kind() == Kind.NAMED ? "" : String.join(".", steps.subList(depth, steps.size()))));
    }
}
