package org.perdure.core.internal.binding;

import java.util.Map;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.core.internal.reading.Properties;
import org.perdure.model.Assessment;
import org.perdure.model.Element;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.file.StudyPath;

/**
 * Where inputs are looked up: in the parts that an assessment names and, within a list, in one of its items.
 *
 * @param parts has null for a source that the assessment does not name
 * @param list null, as is the item, outside a list
 */
record Scope(Map<Source, Element> parts, Input list, PropertyHolder item) {
    Assessment assessment() {
        return (Assessment) parts.get(Source.ASSESSMENT);
    }

    Scope in(Input otherList, PropertyHolder otherItem) {
        return new Scope(parts, otherList, otherItem);
    }

    private boolean isInItem(Input input) {
        return list != null && list.source() == input.source() && input.key().startsWith(list.key() + ".");
    }

    /** Null if the study does not say which part that is. */
    PropertyHolder holder(Input input) {
        return isInItem(input) ? item : parts.get(input.source());
    }

    /** The input's key within its holder. */
    String key(Input input) {
        return isInItem(input) ? input.key().substring(list.key().length() + 1) : input.key();
    }

    Optional<Value> written(Input input) {
        return Optional.ofNullable(holder(input)).flatMap(holder -> Properties.find(holder, key(input)));
    }

    StudyPath path(Input input) {
        StudyPath path = StudyPath.of(holder(input) == null ? assessment() : holder(input));
        for (String step : key(input).split("\\.")) {
            path = path.then(step);
        }
        return path;
    }
}
