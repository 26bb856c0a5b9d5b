package org.perdure.study.binding;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.PropertyHolder;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Literals;
import org.perdure.study.part.Body;

/** A block's or a period's own temperature or stress is one value for a whole map, which hides its hot spots. */
final class ReplacedFields {
    private ReplacedFields() {}

    static List<Diagnostic> diagnostics(Assessment assessment, Body body, Set<String> asked) {
        boolean heated = body.loads().hasTemperatures();
        return Stream.of("stress", "max_stress", "strain_range", "temperature")
                .filter(key -> heated || !"temperature".equals(key))
                .flatMap(key -> Stream.concat(
                        in(assessment, Source.ASSESSMENT, key, asked),
                        in(assessment.getMission(), Source.MISSION, key, asked)))
                .toList();
    }

    private static Stream<Diagnostic> in(PropertyHolder part, Source source, String key, Set<String> asked) {
        return Stream.ofNullable(part)
                .flatMap(found -> Properties.declared(found).stream())
                .filter(list -> asked.contains(source + list.key() + "." + key))
                .filter(list -> Literals.elements(list.value()).stream()
                        .anyMatch(item -> item instanceof Group group
                                && Properties.find(group, key).isPresent()))
                .map(
                        list -> Diagnostic.invalid(
                                "results-replaced",
                                "The " + key + " in " + Keys.pathOf(list.value())
                                        + " takes the place of the results at every node, the worst too; write it as a factor, or assess a location."));
    }
}
