package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.io.KeyPath;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.study.Section;

/** The fields of one part of a study as it now stands, and the field that each problem belongs to. */
final class PartFields {
    private static final Set<String> STRUCTURE = Stream.concat(
                    Stream.of(Section.values()).map(Section::key), Stream.of("perdure"))
            .collect(Collectors.toSet());

    private final StudyText text;
    private final KeyPath path;
    private final List<Field> all;

    /** Keys that nothing declares get a field too, so that none is hidden. */
    PartFields(StudyText text, KeyPath path, List<Field> declared) {
        this.text = text;
        this.path = path;
        List<Field> fields = new ArrayList<>(declared);
        if (declared.stream().noneMatch(field -> field.key().isEmpty())) {
            text.at(path).ifPresent(node -> addOthers(node, "", fields));
        }
        List<String> groups = Stream.concat(Stream.of(""), fields.stream().map(PartFields::groupOf))
                .distinct()
                .toList();
        all = fields.stream()
                .sorted(Comparator.comparingInt(field -> groups.indexOf(groupOf(field))))
                .toList();
    }

    private void addOthers(Node node, String prefix, List<Field> fields) {
        for (Node.Entry entry : node instanceof Node.Mapping mapping ? mapping.entries() : List.<Node.Entry>of()) {
            String key = prefix + entry.name().toLowerCase(Locale.ROOT);
            boolean isStructure = STRUCTURE.contains(key) && (path.steps().isEmpty() || "locations".equals(key));
            if (isStructure
                    || entry.name().contains(".")
                    || entry.name().isEmpty()
                    || fields.stream().anyMatch(field -> field.key().equals(key))) {
                continue;
            }
            if (entry.value() instanceof Node.Mapping
                    && fields.stream().anyMatch(field -> field.key().startsWith(key + "."))) {
                addOthers(entry.value(), key + ".", fields);
            } else {
                fields.add(Field.of(key, Kind.CONSTANT, "no installed plug-in declares this key"));
            }
        }
    }

    static String groupOf(Field field) {
        return field.steps().size() > 1 ? field.steps().get(0) : "";
    }

    /** It stays the same while the part is edited. */
    static String identity(Field field) {
        return field.key() + " " + field.kind();
    }

    List<Field> all() {
        return all;
    }

    KeyPath pathOf(Field field) {
        return new KeyPath(
                Stream.concat(path.steps().stream(), field.steps().stream()).toList());
    }

    /** Null if there is none, or if it belongs to the field's alternative. */
    Node valueOf(Field field) {
        Node node = text.at(pathOf(field)).orElse(null);
        boolean isOfInnerFields = node instanceof Node.Mapping group
                && group.names().stream()
                        .anyMatch(name ->
                                all.stream().anyMatch(other -> other.key().equalsIgnoreCase(field.key() + "." + name)));
        return isOfInnerFields || hasAlternative(field) && Typing.isTabular(node) != (field.kind() == Kind.TABLE)
                ? null
                : node;
    }

    boolean hasAlternative(Field field) {
        return all.stream().filter(other -> other.key().equals(field.key())).count() > 1;
    }

    /** Whether a value here would replace that of its alternative. */
    boolean isBarred(Field field) {
        return valueOf(field) == null && text.at(pathOf(field)).isPresent()
                || all.stream().anyMatch(outer -> field.key().startsWith(outer.key() + ".") && valueOf(outer) != null);
    }

    /** The field that holds a path, or else the first that lies within it. */
    Optional<Field> fieldAt(KeyPath place) {
        return all.stream()
                .filter(field -> place.startsWith(pathOf(field)))
                .min(Comparator.comparing((Field field) -> -field.steps().size())
                        .thenComparing(field -> valueOf(field) == null))
                .or(() -> fieldsWithin(place)
                        .min(Comparator.comparing(field -> !field.usual() && valueOf(field) == null)));
    }

    private Stream<Field> fieldsWithin(KeyPath group) {
        return all.stream()
                .filter(field -> group.steps().size() > path.steps().size()
                        && pathOf(field).startsWith(group));
    }

    /** The fields within a group that is missing as a whole, unless some are shown anyway. */
    List<Field> ofRareGroupAt(KeyPath place) {
        List<Field> within = fieldsWithin(place)
                .filter(field -> !field.key().endsWith("." + Keys.CAUTION))
                .toList();
        return within.size() > 1 && text.at(place).isEmpty() && within.stream().noneMatch(Field::usual)
                ? within
                : List.of();
    }

    /** How a path goes on within a field's value. */
    List<String> stepsWithin(Field field, KeyPath place) {
        return place.steps()
                .subList(
                        Math.min(pathOf(field).steps().size(), place.steps().size()),
                        place.steps().size());
    }
}
