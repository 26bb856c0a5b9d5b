package org.perdure.model.validation;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;
import org.perdure.numerics.text.Spelling;

/** Reports the keys of a group that are unknown or stand twice. */
public final class KeyCheck {
    private KeyCheck() {}

    /** Beside the platform's own keys, only the declared ones are known. It gives those of them that are written. */
    public static List<Properties.Written> known(
            PropertyHolder holder, Collection<String> declared, Reporter reporter) {
        List<String> all = withOwn(holder, declared);
        Map<String, Properties.Written> known = new LinkedHashMap<>();
        for (Properties.Written written : Properties.declared(holder)) {
            if (Spelling.match(written.key(), all).isEmpty()) {
                reporter.add(written.value(), "unknown key" + Spelling.suggestion(written.key(), all));
            } else if (known.putIfAbsent(written.key(), written) != null) {
                reportDuplicate(written.value(), reporter);
            }
        }
        return List.copyOf(known.values());
    }

    public static void reportDuplicate(EObject second, Reporter reporter) {
        reporter.add(second, "duplicate key, in another letter case; keep one of them");
    }

    private static List<String> withOwn(PropertyHolder holder, Collection<String> declared) {
        return Stream.concat(
                        Keys.of(holder.eClass()).all().stream()
                                .filter(key -> !key.isDeclared())
                                .map(Key::name),
                        declared.stream())
                .distinct()
                .toList();
    }

    /** Whether a key is in the file, though perhaps malformed or misspelt, which has a problem of its own. */
    public static boolean isWritten(PropertyHolder holder, String key, Collection<String> declared) {
        if (Keys.isSet(holder, key)) {
            return true;
        }
        List<String> all = withOwn(holder, declared);
        return holder.getProperties().stream()
                .map(Property::getKey)
                .anyMatch(written -> key.equalsIgnoreCase(written)
                        || Spelling.match(written, all).isEmpty()
                                && Spelling.nearest(written, all)
                                        .filter(key::equals)
                                        .isPresent());
    }

    public static boolean isWritten(PropertyHolder holder, EStructuralFeature feature) {
        return isWritten(holder, Key.of(feature).name(), List.of());
    }
}
