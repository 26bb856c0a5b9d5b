package org.perdure.core.internal.binding;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.perdure.api.CommonInputs;
import org.perdure.api.Source;
import org.perdure.core.internal.reading.Population;
import org.perdure.model.Group;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.file.StudyPath;

/** A load or a size that the mechanism passes over must not be thought to be in its result. */
final class UnreadKeys {
    private static final List<String> READ_BY_PLATFORM =
            List.of(CommonInputs.TEMPERATURE.key(), CommonInputs.DURATION.key(), Population.KEY);

    /** In a list's items. A name is there for the reader. */
    private static final List<String> OF_ITEMS = List.of(CommonInputs.TEMPERATURE.key(), "name");

    private UnreadKeys() {}

    static Set<String> warnings(Scope scope, Set<String> asked) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Source source : List.of(Source.LOCATION, Source.DEFECT, Source.MISSION, Source.ASSESSMENT)) {
            PropertyHolder part = scope.parts().get(source);
            for (Property property : part == null ? List.<Property>of() : part.getProperties()) {
                String key = keyOf(property);
                if ((source == Source.ASSESSMENT ? RequestReader.KEYS : READ_BY_PLATFORM).contains(key)) {
                    continue;
                }
                if (!asked.contains(source + key)) {
                    warnings.add(StudyPath.of(property) + " has no effect on this result.");
                } else if (property.getValue() instanceof Sequence list) {
                    list.getValues().stream()
                            .filter(Group.class::isInstance)
                            .flatMap(item -> ((Group) item).getProperties().stream())
                            .map(UnreadKeys::keyOf)
                            .filter(inner -> !asked.contains(source + key + "." + inner) && !OF_ITEMS.contains(inner))
                            .forEach(inner -> warnings.add(
                                    inner + " in " + StudyPath.of(property) + " has no effect on this result."));
                }
            }
        }
        return warnings;
    }

    private static String keyOf(Property property) {
        return property.getKey().toLowerCase(Locale.ROOT);
    }
}
