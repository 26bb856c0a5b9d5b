package org.perdure.core.internal.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Source;
import org.perdure.core.Catalogue;
import org.perdure.core.internal.reading.Operand;
import org.perdure.core.internal.reading.Operands;
import org.perdure.core.internal.reading.Properties;
import org.perdure.core.internal.reading.Reading;
import org.perdure.model.Assessment;
import org.perdure.model.Element;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.model.file.StudyPath;
import org.perdure.model.file.StudyResource;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Answers a mechanism's questions from the study, and records the columns that it asks for. */
final class StudyInputs implements Inputs {
    private final Catalogue.Entry entry;
    private final Map<Source, Element> parts;
    private final MissingInputs missing;
    private final Reading reading;
    private final Operands operands;
    private final List<BoundColumn> columns = new ArrayList<>();
    private final Map<String, BoundColumn> byKey = new HashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final List<String> rules = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    StudyInputs(
            Catalogue.Entry entry,
            Assessment assessment,
            Map<Source, Element> parts,
            Catalogue catalogue,
            Reading reading,
            Operands operands) {
        this.entry = entry;
        this.parts = parts;
        this.reading = reading;
        this.operands = operands;
        missing = new MissingInputs(entry.id(), assessment, catalogue, reading.problems());
    }

    @Override
    public boolean has(Input input) {
        requireDeclared(input, input.kind());
        return written(input).isPresent();
    }

    @Override
    public Column column(Input input) {
        requireDeclared(input, Input.Kind.NUMBER);
        return bind(input);
    }

    @Override
    public String choice(Input input) {
        requireDeclared(input, Input.Kind.CHOICE);
        return value(input)
                .flatMap(value -> reading.literals().choice(value, input.choices()))
                .orElse(input.choices().get(0));
    }

    @Override
    public boolean flag(Input input) {
        requireDeclared(input, Input.Kind.FLAG);
        return value(input).flatMap(reading.literals()::flag).orElse(false);
    }

    @Override
    public Unit unit(Input input) {
        requireDeclared(input, Input.Kind.UNIT);
        return value(input)
                .flatMap(value -> reading.literals().unit(value, input.measure()))
                .orElse(input.measure().unit(reading.units()));
    }

    @Override
    public String text(Input input) {
        requireDeclared(input, Input.Kind.TEXT);
        return value(input).flatMap(reading.literals()::text).orElse("");
    }

    @Override
    public void refuse(Input input, String reason) {
        Element part = parts.get(input.source());
        StudyPath path = StudyPath.of(part == null ? parts.get(Source.ASSESSMENT) : part);
        for (String step : input.key().split("\\.")) {
            path = path.then(step);
        }
        reading.problems().add(path, reason);
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void rule(String rule) {
        rules.add(rule);
    }

    /** A load or a size that the mechanism passes over must not be thought to be in its result. */
    void warnOfUnread() {
        for (Source source : List.of(Source.LOCATION, Source.DEFECT, Source.MISSION, Source.ASSESSMENT)) {
            for (Property property : parts.get(source) == null
                    ? List.<Property>of()
                    : parts.get(source).getProperties()) {
                String key = property.getKey().toLowerCase(Locale.ROOT);
                boolean platformKey = source == Source.ASSESSMENT
                        ? RequestReader.KEYS.contains(key)
                        : key.equals(CommonInputs.TEMPERATURE.key());
                if (!platformKey && !asked.contains(source + key)) {
                    warnings.add(StudyPath.of(property) + " has no effect on this result.");
                }
            }
        }
    }

    List<BoundColumn> columns() {
        return List.copyOf(columns);
    }

    List<String> rules() {
        return List.copyOf(rules);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private BoundColumn bind(Input input) {
        String key = input.source() + input.key();
        if (!byKey.containsKey(key)) {
            Operand operand = value(input)
                    .flatMap(value -> operands.read(value, input.measure(), input.range()))
                    .orElse(new Operand.Constant(Double.NaN));
            BoundColumn temperature = operand instanceof Operand.Table table ? temperatureFor(input, table) : null;
            if (operand instanceof Operand.Table && temperature == null) {
                operand = new Operand.Constant(Double.NaN);
            }
            columns.add(new BoundColumn(
                    columns.size(), input.key(), operand, input.range(), input.isLogarithmic(), temperature));
            byKey.put(key, columns.get(columns.size() - 1));
        }
        return byKey.get(key);
    }

    private BoundColumn temperatureFor(Input input, Operand.Table table) {
        if (input.source() == Source.LOCATION && input.key().equals(CommonInputs.TEMPERATURE.key())) {
            refuse(input, "a temperature cannot depend on temperature");
            return null;
        }
        BoundColumn temperature = bind(CommonInputs.TEMPERATURE);
        if (!Double.isNaN(temperature.nominal()) && !table.covers(temperature.nominal())) {
            Unit unit = Measure.TEMPERATURE.unit(reading.units());
            refuse(
                    input,
                    "the table covers " + Figures.of(table.coldest(), unit) + " to " + Figures.of(table.hottest(), unit)
                            + ", but " + StudyPath.of(parts.get(Source.LOCATION)) + " is at "
                            + Figures.of(temperature.nominal(), unit) + "; add a row");
        }
        return temperature;
    }

    private Optional<Value> written(Input input) {
        return Optional.ofNullable(parts.get(input.source())).flatMap(part -> Properties.find(part, input.key()));
    }

    private Optional<Value> value(Input input) {
        asked.add(input.source() + input.key().split("\\.")[0]);
        Optional<Value> value = written(input).or(() -> input.defaultText().map(StudyResource::value));
        if (value.isEmpty()) {
            missing.report(input, parts.get(input.source()));
        }
        return value;
    }

    private void requireDeclared(Input input, Input.Kind kind) {
        if (entry.declaration().inputs().stream()
                .noneMatch(declared -> declared.source() == input.source()
                        && declared.key().equals(input.key())
                        && declared.kind() == kind)) {
            throw new IllegalArgumentException("'" + input.key() + "' is not declared as an input of the kind " + kind);
        }
    }
}
