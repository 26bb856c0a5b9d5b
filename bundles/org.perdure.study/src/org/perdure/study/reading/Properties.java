package org.perdure.study.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.perdure.model.Group;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.numerics.text.Spelling;

/** Looks keys up in any letter case, and reports those that are not known. */
public final class Properties {
    private Properties() {}

    /** The value at a key, which may have dots between groups. */
    public static Optional<Value> find(PropertyHolder holder, String key) {
        String[] steps = key.split("\\.", 2);
        for (Property property : holder.getProperties()) {
            if (steps[0].equalsIgnoreCase(property.getKey())) {
                if (steps.length == 1) {
                    return Optional.ofNullable(property.getValue());
                }
                return property.getValue() instanceof Group group ? find(group, steps[1]) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Reports each unknown or repeated key, and returns the other properties. A typed feature's key is not judged. */
    public static List<Property> known(PropertyHolder holder, Collection<String> keys, Problems problems) {
        List<String> typed = Keys.typed(holder.eClass());
        List<String> all = new ArrayList<>(typed);
        all.addAll(keys);
        List<Property> known = new ArrayList<>();
        for (Property property : holder.getProperties()) {
            String key = property.getKey();
            if (Spelling.match(key, all).isEmpty()) {
                problems.add(property, "unknown key" + Spelling.suggestion(key, all));
            } else if (Keys.isSet(holder, key)
                    || known.stream().anyMatch(earlier -> key.equalsIgnoreCase(earlier.getKey()))) {
                problems.add(property, "duplicate key, in another letter case; keep one of them");
            } else if (Spelling.match(key, typed).isEmpty()) {
                known.add(property);
            }
        }
        return known;
    }

    /** Whether a missing key is explained by a misspelling or a malformed group, which has its own problem. */
    public static boolean isMisspelt(PropertyHolder holder, String key, Collection<String> knownKeys) {
        return holder.getProperties().stream()
                .anyMatch(
                        property -> Spelling.match(property.getKey(), knownKeys).isEmpty()
                                && Spelling.nearest(property.getKey(), knownKeys)
                                        .filter(key::equals)
                                        .isPresent());
    }
}
