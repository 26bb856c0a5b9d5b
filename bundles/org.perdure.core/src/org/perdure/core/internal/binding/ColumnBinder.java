package org.perdure.core.internal.binding;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.core.internal.reading.Operand;
import org.perdure.core.internal.reading.Operands;
import org.perdure.core.internal.reading.Properties;
import org.perdure.core.internal.reading.Reading;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.model.file.StudyPath;
import org.perdure.model.file.StudyResource;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Turns the values of one scope into columns. One that is missing or cannot be read becomes NaN. */
record ColumnBinder(Scope scope, Preparation preparation, MissingInputs missing, Reading reading, Operands operands) {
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
        }
        return value;
    }

    /** A random input takes the given value in the nominal run, unless that is NaN. */
    BoundColumn bind(Input asked, double ownNominal) {
        Input input = isTemperature(asked) ? temperature() : asked;
        Optional<Value> value = value(input);
        Object identity = scope.written(input).<Object>map(written -> written).orElse(input.source() + input.key());
        Optional<Operand> operand = value.flatMap(found -> operands.read(found, input.measure(), input.range()));
        if (input.key().endsWith(CommonInputs.TEMPERATURE.key())
                && input.source() != Source.MATERIAL
                && operand.filter(Operand.Table.class::isInstance).isPresent()) {
            reading.problems().add(scope.path(input), "a temperature cannot depend on temperature");
            operand = Optional.empty();
        }
        return bind(identity, input.key(), input, operand, ownNominal);
    }

    /** One of the values of a list or a group. */
    BoundColumn bind(Input input, Value element) {
        return bind(element, input.key(), input, operands.read(element, input.measure(), input.range()), Double.NaN);
    }

    BoundColumn bind(Variable variable) {
        Input kind = Input.number(
                Source.ASSESSMENT, "variable", Operands.measureOf(variable.getValue()), variable.getName());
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
        Supplier<StudyPath> place = () -> identity instanceof Value written ? StudyPath.of(written) : scope.path(kind);
        return preparation.columns().get(key, columns -> {
            if (operand instanceof Operand.Table table
                    && !Double.isNaN(temperature.nominal())
                    && !table.covers(temperature.nominal())) {
                Unit unit = Measure.TEMPERATURE.unit(reading.units());
                reading.problems()
                        .add(
                                place.get(),
                                "the table covers " + Figures.of(table.coldest(), unit) + " to "
                                        + Figures.of(table.hottest(), unit) + ", but "
                                        + StudyPath.of(scope.holder(temperature())) + " is at "
                                        + Figures.of(temperature.nominal(), unit) + "; add a row");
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
}
