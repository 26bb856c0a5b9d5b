package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.Quantity;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.model.file.StudyResource;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.part.BodyReader;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.ResultSlots;
import org.perdure.study.part.Sites;
import org.perdure.study.part.Slot;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** Turns the values of one scope into columns. One that is missing or cannot be read becomes NaN. */
record ColumnBinder(Scope scope, Preparation preparation, MissingInputs missing, Reading reading, Operands operands) {
    private static final List<Input> SCATTERS = BodyReader.SCATTERS.stream()
            .map(key -> Input.number(Source.LOCATION, key.name(), Measure.NUMBER, "factor on a stress"))
            .toList();

    ColumnBinder in(Scope other) {
        return new ColumnBinder(other, preparation, missing, reading, operands);
    }

    /** As written, or by default. If there is neither, that is reported. */
    Optional<Value> value(Input input) {
        for (String key = input.key(); !key.isEmpty(); key = key.replaceFirst("\\.?[^.]*$", "")) {
            preparation.asked().add(input.source() + key);
        }
        Optional<Value> value =
                scope.written(input).or(() -> input.defaultText().map(StudyResource::value));
        if (value.isEmpty()) {
            missing.report(input, scope);
        } else if (scope.map() != null) {
            scope.map().take(value.get());
        }
        return value;
    }

    /** A random input takes the given value in the nominal run, unless that is NaN. */
    BoundColumn bind(Input asked, double ownNominal) {
        return noted(binder -> binder.atThisMoment(asked, ownNominal));
    }

    private BoundColumn noted(Function<ColumnBinder, BoundColumn> binding) {
        StudyTemperatureSpan span = scope.moment().span();
        BoundColumn column = binding.apply(
                span == null
                        ? this
                        : in(scope.at(new Scope.Moment(
                                scope.moment().step(), scope.moment().temperature(), null))));
        if (span != null) {
            span.note(column, binding);
        }
        return column;
    }

    /** Whether the temperature can be read with no problem, and adds no random variable. */
    boolean hasKnownTemperature() {
        return !Double.isNaN(scope.moment().temperature())
                || scope.written(temperature())
                        .filter(value -> scope.isNodal(value)
                                ? scope.map().hasSoundTemperatures()
                                : Literals.resolved(value) instanceof Quantity)
                        .isPresent();
    }

    /** A value of the results that is no key of the study. */
    BoundColumn bind(Slot slot) {
        Sites sites = scope.map().sites();
        boolean sound = slot.measure() != Measure.TEMPERATURE
                || !scope.map().extremeTemperatures().isEmpty();
        return bind(
                slot.name(),
                slot.name(),
                Input.number(Source.LOCATION, "results", slot.measure(), slot.name()),
                Optional.<Operand>of(new Operand.Nodal(
                                slot.name(),
                                List.of(new Operand.Nodal.Term(sites.use(slot), -1)),
                                () -> sites.example(slot)))
                        .filter(any -> sound),
                Double.NaN);
    }

    /** One of the values that describe a row, such as a component of its plane's normal. */
    BoundColumn bindHead(String name, int place, double example) {
        return bind(
                name,
                name,
                Input.number(Source.LOCATION, "results", Measure.NUMBER, name),
                Optional.of(new Operand.Nodal(name, List.of(new Operand.Nodal.Term(place, -1)), () -> example)),
                Double.NaN);
    }

    /** The factor on one kind of the results' stresses, if the study gives one. */
    Optional<BoundColumn> scatter(ResultSlots.Kind kind) {
        return scope.map().scatter(kind).map(written -> bind(SCATTERS.get(kind.ordinal()), written));
    }

    private BoundColumn atThisMoment(Input asked, double ownNominal) {
        if (isTemperature(asked) && !Double.isNaN(scope.moment().temperature())) {
            double kelvin = scope.moment().temperature();
            return bind(kelvin, asked.key(), asked, Optional.of(new Operand.Constant(kelvin)), Double.NaN);
        }
        if (isTemperature(asked)
                && scope.moment().step() >= 0
                && scope.written(asked).filter(scope::isNodal).isPresent()) {
            return bind(ResultSlots.ofStep(
                            scope.map().sites().body().loads(), scope.moment().step())
                    .temperature());
        }
        if (asked.source() == Source.LOCATION
                && asked.key().equals(CommonInputs.STRESS.key())
                && scope.written(asked).isEmpty()) {
            Optional<Operand> principal = new PrincipalStress(this).ofLocation();
            if (principal.isPresent()) {
                return bind(asked.key(), asked.key(), asked, principal, Double.NaN);
            }
        }
        Input input = isTemperature(asked) ? temperature() : asked;
        Optional<Value> value = value(input);
        Object identity = scope.written(input).<Object>map(written -> written).orElse(input.source() + input.key());
        Optional<Operand> operand = value.flatMap(found -> read(found, input));
        if (input.key().endsWith(CommonInputs.TEMPERATURE.key())
                && input.source() != Source.MATERIAL
                && operand.filter(Operand.Table.class::isInstance).isPresent()) {
            reading.problems().add(scope.path(input), "a temperature cannot depend on temperature");
            operand = Optional.empty();
        }
        return bind(identity, input.key(), input, operand, ownNominal);
    }

    /** The nominal value of what the study itself writes, which does not count as read; otherwise NaN. */
    double peek(Input asked) {
        if (isTemperature(asked) && !Double.isNaN(scope.moment().temperature())) {
            return scope.moment().temperature();
        }
        Input input = isTemperature(asked) ? temperature() : asked;
        return scope.written(input)
                .filter(value -> value.eResource() != null)
                .flatMap(value -> Literals.elements(value).stream().findFirst())
                .flatMap(value -> read(value, input))
                .filter(operand -> !(operand instanceof Operand.Table))
                .map(Operand::nominal)
                .orElse(Double.NaN);
    }

    /** One of the values of a list or a group. */
    BoundColumn bind(Input input, Value element) {
        return noted(binder -> binder.bind(element, input.key(), input, binder.read(element, input), Double.NaN));
    }

    private Optional<Operand> read(Value value, Input input) {
        if (!scope.isNodal(value)) {
            return operands.read(value, input.measure(), input.range());
        }
        MapBinder map = scope.map();
        if (!map.suits(value, input)) {
            return Optional.empty();
        }
        Sites sites = map.sites();
        List<Operand.Nodal.Term> terms = new ArrayList<>();
        List<DoubleSupplier> examples = new ArrayList<>();
        for (NodeInputs.Term term : map.nodeInputs().terms(value)) {
            Optional<BoundColumn> factor = Optional.ofNullable(term.scatter()).flatMap(this::scatter);
            terms.add(new Operand.Nodal.Term(
                    sites.use(term.slot()), factor.map(BoundColumn::index).orElse(-1)));
            examples.add(() -> sites.example(term.slot())
                    * factor.map(BoundColumn::nominal).orElse(1.0));
        }
        return Optional.of(new Operand.Nodal(
                map.nodeInputs().terms(value).get(0).slot().name().replaceFirst("/.*", ""),
                terms,
                () -> examples.stream().mapToDouble(DoubleSupplier::getAsDouble).sum()));
    }

    BoundColumn bind(Variable variable) {
        Input kind = Input.number(
                Source.ASSESSMENT, "variable", operands.ownMeasure(variable.getValue()), variable.getName());
        return bind(variable.getValue(), variable.getName(), kind, operands.variable(variable), Double.NaN);
    }

    private static boolean isTemperature(Input input) {
        return input.source() == Source.LOCATION && input.key().equals(CommonInputs.TEMPERATURE.key());
    }

    /** An item's own temperature replaces the location's. */
    private Input temperature() {
        Input common = CommonInputs.TEMPERATURE;
        return scope.item() != null
                        && Properties.find(scope.item(), common.key()).isPresent()
                ? Input.number(
                                scope.list().source(),
                                scope.list().key() + "." + common.key(),
                                common.measure(),
                                common.help())
                        .within(common.range())
                : common;
    }

    private BoundColumn bind(Object identity, String label, Input kind, Optional<Operand> read, double ownNominal) {
        Operand operand = read.orElse(new Operand.Constant(Double.NaN));
        BoundColumn temperature = operand instanceof Operand.Table ? bind(CommonInputs.TEMPERATURE, Double.NaN) : null;
        Object key = List.of(identity, temperature == null ? -1 : temperature.index(), ownNominal);
        Supplier<KeyPath> place = () -> identity instanceof Value written && written.eResource() != null
                ? Keys.pathOf(written)
                : scope.path(kind);
        return preparation.columns().get(key, columns -> {
            if (operand instanceof Operand.Table table) {
                checkCoverage(table, temperature, place);
            }
            return columns.add(
                    label,
                    place,
                    kind,
                    operand,
                    temperature,
                    operand instanceof Operand.Draw ? ownNominal : Double.NaN);
        });
    }

    void checkCoverage(Operand.Table table, BoundColumn temperature, Supplier<KeyPath> place) {
        boolean nodal = temperature.operand() instanceof Operand.Nodal;
        double slack = nodal ? Operand.Table.OVERSHOOT : 0;
        Unit unit = Measure.TEMPERATURE.unit(reading.units());
        (nodal ? scope.map().extremeTemperatures() : List.of(temperature.nominal()))
                .stream()
                        .filter(met -> !Double.isNaN(met)
                                && !table.covers(met - slack)
                                && !table.covers(met)
                                && !table.covers(met + slack))
                        .findFirst()
                        .ifPresent(met -> reading.problems()
                                .add(
                                        place.get(),
                                        "the table covers " + Figures.of(table.coldest(), unit) + " to "
                                                + Figures.of(table.hottest(), unit) + ", but "
                                                + (nodal
                                                        ? "a node"
                                                        : !Double.isNaN(scope.moment()
                                                                        .temperature())
                                                                ? "the temperature channel"
                                                                : Keys.pathOf(scope.holder(temperature())))
                                                + " is at " + Figures.of(met, unit) + "; add a row"));
    }
}
