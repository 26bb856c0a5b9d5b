package org.perdure.study.binding;

import java.util.Map;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;

/**
 * Where inputs are looked up: in the parts that an assessment names and, within a list, in one of its items.
 *
 * @param parts has null for a source that the assessment does not name
 * @param map null unless the assessment is at every node, or at a point of the results; its results supply what the study does not write
 * @param list null, as is the item, outside a list
 */
record Scope(Map<Source, PropertyHolder> parts, MapBinder map, Input list, PropertyHolder item, Moment moment) {

    /**
     * When the inputs are read, apart from a list's item.
     *
     * @param step a place among the results' steps, or −1
     * @param temperature that of the mission's channel, or NaN
     * @param span null unless the material is read for several moments
     */
    record Moment(int step, double temperature, StudyTemperatureSpan span) {
        static final Moment FULL_LOAD = new Moment(-1, Double.NaN, null);
    }

    Scope at(Moment other) {
        return new Scope(parts, map, list, item, other);
    }

    Assessment assessment() {
        return (Assessment) parts.get(Source.ASSESSMENT);
    }

    Scope in(Input otherList, PropertyHolder otherItem) {
        return new Scope(parts, map, otherList, otherItem, moment);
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
        return inWeld(input)
                .or(() -> Optional.ofNullable(holder(input)).flatMap(holder -> Properties.find(holder, key(input))))
                .or(() -> map == null || isInItem(input) ? Optional.empty() : map.find(input));
    }

    private Optional<Value> inWeld(Input input) {
        return map == null || isInItem(input) ? Optional.empty() : map.inWeld(input);
    }

    /** Whether the value differs from node to node. */
    boolean isNodal(Value value) {
        return map != null && !map.nodeInputs().terms(value).isEmpty();
    }

    KeyPath path(Input input) {
        if (map != null
                && written(input).filter(value -> value.eResource() == null).isPresent()) {
            return map.place();
        }
        if (map != null
                && written(input).isPresent()
                && written(input).equals(inWeld(input).or(() -> map.inEveryNode(input)))) {
            return Keys.pathOf(written(input).orElseThrow());
        }
        KeyPath path = Keys.pathOf(holder(input) == null ? assessment() : holder(input));
        for (String step : key(input).split("\\.")) {
            path = path.then(step);
        }
        return path;
    }
}
