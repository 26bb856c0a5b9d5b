package org.perdure.core.internal.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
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
import org.perdure.model.Variable;
import org.perdure.model.file.Names;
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
    private final Map<Output, Measure> measures = new HashMap<>();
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
    public List<String> variableNames() {
        return variables().stream().map(Variable::getName).toList();
    }

    private List<Variable> variables() {
        return Names.studyOf(parts.get(Source.ASSESSMENT)).getVariables();
    }

    @Override
    public Column variable(String name) {
        String key = "$" + name;
        if (!byKey.containsKey(key)) {
            Variable variable = variables().get(variableNames().indexOf(name));
            Input kind = Input.number(Source.ASSESSMENT, "variable", Operands.measureOf(variable.getValue()), name);
            byKey.put(
                    key,
                    add(
                            name,
                            kind,
                            operands.variable(variable),
                            reason -> reading.problems().add(variable, reason)));
        }
        return byKey.get(key);
    }

    @Override
    public void measure(Output output, Measure measure) {
        if (output.isLife() || !entry.declaration().outputs().contains(output)) {
            throw new IllegalArgumentException("the measure of '" + output + "' cannot be set");
        }
        measures.put(output, measure);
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

    Map<Output, Measure> measures() {
        return Map.copyOf(measures);
    }

    private BoundColumn bind(Input input) {
        String key = input.source() + input.key();
        if (!byKey.containsKey(key)) {
            boolean isTemperature =
                    input.source() == Source.LOCATION && input.key().equals(CommonInputs.TEMPERATURE.key());
            Optional<Operand> operand =
                    value(input).flatMap(value -> operands.read(value, input.measure(), input.range()));
            if (isTemperature && operand.filter(Operand.Table.class::isInstance).isPresent()) {
                refuse(input, "a temperature cannot depend on temperature");
                operand = Optional.empty();
            }
            byKey.put(key, add(input.key(), input, operand, reason -> refuse(input, reason)));
        }
        return byKey.get(key);
    }

    /** An operand that could not be read becomes NaN. */
    private BoundColumn add(String label, Input kind, Optional<Operand> read, Consumer<String> refusal) {
        Operand operand = read.orElse(new Operand.Constant(Double.NaN));
        BoundColumn temperature = operand instanceof Operand.Table ? bind(CommonInputs.TEMPERATURE) : null;
        if (operand instanceof Operand.Table table
                && !Double.isNaN(temperature.nominal())
                && !table.covers(temperature.nominal())) {
            Unit unit = Measure.TEMPERATURE.unit(reading.units());
            refusal.accept("the table covers " + Figures.of(table.coldest(), unit) + " to "
                    + Figures.of(table.hottest(), unit) + ", but " + StudyPath.of(parts.get(Source.LOCATION))
                    + " is at " + Figures.of(temperature.nominal(), unit) + "; add a row");
        }
        columns.add(new BoundColumn(
                columns.size(), label, kind.measure(), operand, kind.range(), kind.isLogarithmic(), temperature));
        return columns.get(columns.size() - 1);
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
