package org.perdure.model.notation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.io.KeyPath;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;

/**
 * How a study file writes the objects of one class.
 *
 * @param all the features that have keys, in the order in which a new file lists them
 * @param name the feature that is written as the object's own key; null if it stands in a list or under a fixed key
 * @param content the one feature that is written, with no key, as the whole value; null if the value is a group of keys
 * @param family the word after {@code distribution}; null for other classes
 * @param forms the sets of keys of which exactly one must be written; empty if there is no such rule
 */
public record Keys(List<Key> all, Key name, Key content, String family, List<List<String>> forms) {
    public static final String AT = "at";
    public static final String DISTRIBUTION = "distribution";
    public static final String BY_TEMPERATURE = "by_temperature";
    public static final String CAUTION = "caution";

    private static final Map<EClass, Keys> KNOWN = new ConcurrentHashMap<>();

    public static Keys of(EClass type) {
        return KNOWN.computeIfAbsent(type, Keys::read);
    }

    private static Keys read(EClass type) {
        Map<String, String> notes = Key.notesOf(type);
        List<List<String>> forms = Stream.ofNullable(notes.get("forms"))
                .flatMap(text -> Stream.of(text.split("; ")))
                .map(form -> List.of(form.split(" ")))
                .toList();
        List<String> leading = List.of(
                notes.getOrDefault("order", notes.getOrDefault("forms", "")).split(";? "));
        Map<String, List<Key>> byRole = type.getEAllStructuralFeatures().stream()
                .map(Key::of)
                .sorted(Comparator.comparing((Key key) -> !leading.contains(key.name()))
                        .thenComparing(key -> leading.indexOf(key.name()))
                        .thenComparing(
                                key -> key.feature().getEContainingClass() == ModelPackage.Literals.TABLE_DIALECT))
                .collect(Collectors.groupingBy(key -> key.note("role").orElse("")));
        Function<String, Key> inRole =
                role -> byRole.containsKey(role) ? byRole.get(role).get(0) : null;
        return new Keys(
                byRole.getOrDefault("", List.of()),
                inRole.apply("name"),
                inRole.apply("content"),
                notes.get("family"),
                forms);
    }

    /** The class of each distribution, by its family's name. */
    public static Map<String, EClass> families() {
        return Families.ALL;
    }

    private static final class Families {
        static final Map<String, EClass> ALL = ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> Key.notesOf(type).containsKey("family"))
                .collect(Collectors.toMap(
                        type -> Key.notesOf(type).get("family"),
                        EClass.class::cast,
                        (one, other) -> one,
                        LinkedHashMap::new));
    }

    public List<String> names() {
        return all.stream().map(Key::name).distinct().toList();
    }

    /** In any letter case. */
    public Optional<Key> find(String key) {
        for (Key each : all) {
            if (each.name().equalsIgnoreCase(key)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** Whether any feature with this key has a value. */
    public static boolean isSet(EObject holder, String key) {
        return of(holder.eClass()).all.stream()
                .anyMatch(each -> each.name().equals(key) && holder.eIsSet(each.feature()));
    }

    /** The key that an object is written under, if its class has such a name. */
    public static String nameOf(EObject object) {
        Object name = object.eGet(of(object.eClass()).name().feature());
        return name instanceof Literal literal ? Scalars.text(literal) : Objects.toString(name, "");
    }

    public static KeyPath pathOf(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return KeyPath.TOP;
        }
        Key key = Key.of(object.eContainingFeature());
        KeyPath path = key.note("role").isPresent() ? pathOf(container) : pathOf(container, key.feature());
        if (of(object.eClass()).name() != null) {
            return path.then(nameOf(object));
        }
        return container.eGet(key.feature()) instanceof List<?> siblings
                        && siblings.indexOf(object) >= 0
                        && !(siblings.size() == 1 && key.has("written", "lone"))
                ? path.then("[" + siblings.indexOf(object) + "]")
                : path;
    }

    /** Whether or not the feature has a value. */
    public static KeyPath pathOf(EObject holder, EStructuralFeature feature) {
        return pathOf(holder).then(Key.of(feature).name());
    }
}
