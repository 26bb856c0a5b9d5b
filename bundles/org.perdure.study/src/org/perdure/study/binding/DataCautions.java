package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Distribution;
import org.perdure.model.Group;
import org.perdure.model.Inspection;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Literals;
import org.perdure.study.reading.Operand;

/** A material's curve or a distribution may carry a caution, which every result that rests on it repeats. */
final class DataCautions {
    private DataCautions() {}

    static List<Diagnostic> of(Assessment assessment, Set<String> asked, List<Operand.Draw> draws) {
        return Stream.of(
                        Stream.ofNullable(Names.componentOf(assessment))
                                .map(Component::getMaterial)
                                .flatMap(Stream::ofNullable)
                                .flatMap(material -> Properties.declared(material).stream())
                                .filter(curve -> asked.contains(Source.MATERIAL + curve.key()))
                                .map(Properties.Written::value),
                        draws.stream().map(Operand.Draw::origin),
                        assessment.getInspections().stream()
                                .map(Inspection::getDetection)
                                .map(Literals::resolved))
                .flatMap(values -> values)
                .flatMap(value -> cautionOf(value)
                        .map(text -> Diagnostic.caution("data-caution", "Of " + Keys.pathOf(value) + ": " + text))
                        .stream())
                .toList();
    }

    private static Optional<String> cautionOf(Value value) {
        return value instanceof Group curve
                ? Properties.find(curve, Keys.CAUTION).map(Literals::written)
                : Optional.ofNullable(value instanceof Distribution random ? random.getCaution() : null);
    }
}
