package org.perdure.study.binding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Input.Kind;
import org.perdure.api.Inputs;
import org.perdure.api.LoadSources;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.api.TemperatureSpan;
import org.perdure.io.KeyPath;
import org.perdure.model.Group;
import org.perdure.model.ModelPackage;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.notation.Names;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.history.HistoryReader;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Reading;
import org.perdure.study.reading.StressScale;
import org.perdure.study.request.LifeScale;
import org.perdure.study.request.RequestReader;

/** Answers a mechanism's questions from the study. */
final class StudyInputs implements Inputs {
    private final ColumnBinder binder;
    private final Scope scope;
    private final Preparation preparation;
    private final Reading reading;

    StudyInputs(ColumnBinder binder) {
        this.binder = binder;
        scope = binder.scope();
        preparation = binder.preparation();
        reading = binder.reading();
    }

    private Optional<Value> value(Input input, Kind kind) {
        preparation.requireDeclared(input, kind);
        return binder.value(input);
    }

    @Override
    public boolean has(Input input) {
        preparation.requireDeclared(input, input.kind());
        return scope.written(input).isPresent() || isChannelTemperature(input);
    }

    @Override
    public Column column(Input input) {
        return column(input, Double.NaN);
    }

    @Override
    public Column column(Input input, double nominal) {
        preparation.requireDeclared(input, Kind.NUMBER);
        return binder.bind(input, nominal);
    }

    @Override
    public double constant(Input input) {
        Optional<Value> written = value(input, Kind.NUMBER);
        if (written.filter(scope::isNodal).isPresent()) {
            refuse(
                    input,
                    "differs from node to node, but " + preparation.entry().id()
                            + " needs one value; write it under every_node");
            return Double.NaN;
        }
        return written.flatMap(value -> input.measure() == Measure.MISSIONS
                        ? new LifeScale(
                                        Measure.MISSIONS,
                                        LifeScale.durationOf(scope.assessment(), reading),
                                        Optional.empty())
                                .read(value, input.range(), reading)
                        : reading.literals().number(value, input.measure(), input.range()))
                .orElse(Double.NaN);
    }

    @Override
    public List<Column> columns(Input input) {
        return value(input, Kind.NUMBERS).stream()
                .flatMap(list -> Literals.elements(list).stream())
                .<Column>map(element -> binder.bind(input, element))
                .toList();
    }

    @Override
    public Map<String, Column> namedColumns(Input input) {
        Map<String, Column> columns = new LinkedHashMap<>();
        if (value(input, Kind.NAMED_NUMBERS).orElse(null) instanceof Group group) {
            group.getProperties().forEach(each -> columns.put(each.getKey(), binder.bind(input, each.getValue())));
        }
        return columns;
    }

    @Override
    public List<Inputs> items(Input input) {
        return itemsOf(input, value(input, Kind.LIST)).toList();
    }

    private Stream<Inputs> itemsOf(Input input, Optional<Value> list) {
        return list.stream()
                .flatMap(found -> Literals.elements(found).stream())
                .filter(Group.class::isInstance)
                .map(item -> new StudyInputs(binder.in(scope.in(input, (Group) item))));
    }

    @Override
    public double[] constants(Input field) {
        double[] values = tableColumn(field);
        if (field.isLoad() && field.measure() == Measure.STRESS) {
            StressScale.check(
                            scope.path(preparation.tableOf(field)).toString(),
                            Arrays.stream(values).map(Math::abs).max().orElse(0))
                    .ifPresent(this::warn);
        }
        return values;
    }

    private double[] tableColumn(Input field) {
        preparation.requireDeclared(field, Kind.NUMBER);
        Input table = preparation.tableOf(field);
        Optional<Value> value = value(table, Kind.TABLE);
        if (value.isEmpty() || value.get() instanceof Sequence) {
            return itemsOf(table, value).mapToDouble(row -> row.constant(field)).toArray();
        }
        List<String> keys = Vocabulary.of(preparation.entry().declaration().inputs(), table.source())
                .inside(table.key())
                .keys();
        return FileOptions.of(ModelBuilder.retyped(value.get(), ModelPackage.Literals.DATA_FILE), reading)
                .map(file -> reading.files().column(file, field, keys))
                .orElse(new double[0]);
    }

    @Override
    public Cycles cycles(Input input) {
        return new HistoryReader(reading, this::rule, this::warn).read(value(input, Kind.HISTORY));
    }

    @Override
    public String choice(Input input) {
        return value(input, Kind.CHOICE)
                .flatMap(value -> reading.literals().choice(value, input.choices()))
                .orElseGet(() -> preparation.standInFor(input));
    }

    @Override
    public boolean flag(Input input) {
        return value(input, Kind.FLAG).flatMap(reading.literals()::flag).orElse(false);
    }

    @Override
    public Unit unit(Input input) {
        return value(input, Kind.UNIT)
                .flatMap(value -> reading.literals().unit(value, input.measure()))
                .orElse(input.measure().unit(reading.units()));
    }

    @Override
    public String text(Input input) {
        return value(input, Kind.TEXT).flatMap(reading.literals()::text).orElse("");
    }

    @Override
    public List<String> variableNames() {
        return variables().stream().map(Variable::getName).toList();
    }

    private List<Variable> variables() {
        return Names.studyOf(scope.assessment()).getVariables();
    }

    @Override
    public Column variable(String name) {
        return binder.bind(variables().get(variableNames().indexOf(name)));
    }

    @Override
    public boolean isMap() {
        return scope.map() != null;
    }

    @Override
    public boolean asksForLife() {
        return !RequestReader.questionsOnLife(scope.assessment()).isEmpty();
    }

    @Override
    public boolean followsCrack(boolean withArea) {
        preparation.followCrack(withArea);
        return !scope.assessment().getInspections().isEmpty();
    }

    @Override
    public void followsPastService(Output used, double time) {
        preparation.follow(new Preparation.PastService(used, time));
    }

    @Override
    public void measure(Output output, Measure measure) {
        Output changed = Output.of(output.key(), measure, output.help());
        Output now = preparation.current(output);
        preparation.replace(
                output, now.limit().isPresent() ? changed.failsBelow(now.limit().getAsDouble()) : changed);
    }

    @Override
    public void limit(Output output, double least) {
        preparation.replace(output, preparation.current(output).failsBelow(least));
    }

    @Override
    public void dropLimit(Output output) {
        preparation.replace(
                output, Output.of(output.key(), preparation.current(output).measure(), output.help()));
    }

    @Override
    public void omit(Output output) {
        preparation.omit(output);
    }

    @Override
    public void refuse(Input input, String reason) {
        if (scope.map() == null
                || scope.written(input).filter(scope.map()::refuse).isEmpty()) {
            KeyPath place = scope.path(input);
            boolean supplied = scope.map() != null && place.equals(scope.map().place());
            reading.problems().add(place, supplied ? input.key() + ": " + reason : reason);
        }
    }

    @Override
    public void warn(Diagnostic diagnostic) {
        preparation.diagnostics().add(diagnostic);
    }

    @Override
    public void warn(String warning) {
        warn(Diagnostic.caution("mechanism-caution", warning));
    }

    @Override
    public void disregard(Input input, String reason) {
        preparation.disregarded().put(input.source() + input.key(), reason);
    }

    @Override
    public void leaveToOthers(Input input) {
        preparation.leftToOthers().add(input.source() + input.key());
    }

    @Override
    public double nominal(Input input) {
        return binder.peek(input);
    }

    @Override
    public void rule(String rule) {
        preparation.rules().add(rule);
    }

    private boolean isChannelTemperature(Input input) {
        return !Double.isNaN(scope.moment().temperature())
                && input.source() == Source.LOCATION
                && input.key().equals(CommonInputs.TEMPERATURE.key());
    }

    @Override
    public LoadSources loadSources() {
        return new StudyLoadSources(binder);
    }

    @Override
    public TemperatureSpan spanOf(List<Inputs> moments) {
        return new StudyTemperatureSpan(
                moments.stream().map(moment -> ((StudyInputs) moment).binder).toList());
    }
}
