package org.perdure.study.binding;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Literal;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.file.Keys;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Properties;

/** A material's curve or a distribution may carry a caution, which every result that rests on it repeats. */
final class DataCautions {
    private DataCautions() {}

    static List<Diagnostic> of(Assessment assessment, Set<String> asked, List<Operand.Draw> draws) {
        return Stream.of(
                        Stream.ofNullable(AssessedParts.componentOf(assessment))
                                .map(Component::getMaterial)
                                .flatMap(Stream::ofNullable)
                                .flatMap(material -> material.getProperties().stream())
                                .filter(curve -> asked.contains(
                                        Source.MATERIAL + curve.getKey().toLowerCase(Locale.ROOT)))
                                .map(Property::getValue),
                        draws.stream().map(Operand.Draw::origin),
                        assessment.getInspections().stream()
                                .flatMap(inspection -> Properties.find(inspection, "detection").stream())
                                .map(Literals::resolved))
                .flatMap(values -> values)
                .filter(PropertyHolder.class::isInstance)
                .flatMap(holder -> Properties.find((PropertyHolder) holder, Keys.CAUTION).stream()
                        .filter(Literal.class::isInstance)
                        .map(caution -> Diagnostic.caution(
                                "data-caution", "Of " + Keys.pathOf(holder) + ": " + ((Literal) caution).getText())))
                .toList();
    }
}
