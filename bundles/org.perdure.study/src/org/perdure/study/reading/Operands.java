package org.perdure.study.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.perdure.api.Range;
import org.perdure.model.Distribution;
import org.perdure.model.EmpiricalDistribution;
import org.perdure.model.Group;
import org.perdure.model.ModelPackage;
import org.perdure.model.Quantity;
import org.perdure.model.TemperatureRow;
import org.perdure.model.TemperatureTable;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.model.VariableReference;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Scalars;
import org.perdure.model.validation.Literals;
import org.perdure.model.validation.MisplacedValues;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Reads a quantity in any of its forms: constant, distribution, temperature table or variable. */
public final class Operands {

    private final Reading reading;
    private final Map<Value, Optional<Operand>> variables = new HashMap<>();

    public Operands(Reading reading) {
        this.reading = reading;
    }

    /** Reports what is wrong, and then gives nothing. */
    public Optional<Operand> read(Value value, Measure measure, Range range) {
        Optional<Operand> operand =
                value instanceof VariableReference reference ? referenced(reference, measure) : direct(value, measure);
        return operand.filter(found -> found instanceof Operand.Table table
                ? Arrays.stream(table.values())
                        .allMatch(row -> reading.literals().isPossible(value, row, measure, range))
                : reading.literals().isPossible(value, Operand.nominal(found), measure, range));
    }

    /** A variable is read once, with the dimension of its own units, however often it is used. */
    public Optional<Operand> variable(Variable variable) {
        Value value = Literals.resolved(variable.getValue());
        if (!variables.containsKey(value)) {
            // Entered first, so that a table whose scatter is the table itself ends here.
            variables.put(value, Optional.empty());
            variables.put(value, direct(value, ownMeasure(value)));
        }
        return variables.get(value);
    }

    private Optional<Operand> referenced(VariableReference reference, Measure measure) {
        Optional<Operand> operand = variable(reference.getVariable());
        Measure found = ownMeasure(reference);
        if (operand.isPresent() && !found.dimension().equals(measure.dimension())) {
            reading.problems()
                    .add(
                            reference,
                            "$" + reference.getVariable().getName() + " is " + Spelling.withArticle(found.name())
                                    + ", but " + Spelling.withArticle(measure.name()) + " is needed");
            return Optional.empty();
        }
        return operand;
    }

    /** What a value measures, to judge by its units, or by those in an empirical distribution's file. */
    public Measure ownMeasure(Value value) {
        return Literals.resolved(value) instanceof EmpiricalDistribution written
                        && written.getFile() != null
                        && measureOf(value) == Measure.NUMBER
                ? FileOptions.of(written, reading)
                        .flatMap(file -> reading.files()
                                .unitOfValues(file, reading.literals().text(written.getColumn())))
                        .map(Operands::measureOf)
                        .orElse(Measure.NUMBER)
                : measureOf(value);
    }

    private static Measure measureOf(Unit unit) {
        Measure measure = Measure.of(unit.dimension());
        return measure == Measure.TEMPERATURE && unit.toSi(0) == 0 ? Measure.TEMPERATURE_DIFFERENCE : measure;
    }

    /** What a value measures, to judge by the first unit in it. */
    public static Measure measureOf(Value value) {
        Value first = Literals.resolved(value);
        if (first instanceof TemperatureTable table && !table.getRows().isEmpty()) {
            first = table.getRows().get(0).getValue();
        } else if (first instanceof Distribution distribution) {
            first = Keys.of(distribution.eClass()).all().stream()
                    .filter(key -> key.type() != null
                            && key.measure().isEmpty()
                            && key.note("words").isEmpty())
                    .filter(key -> key.feature() != ModelPackage.Literals.DISTRIBUTION_BY_MOMENTS__SD)
                    .flatMap(key -> key.valuesIn(distribution).stream())
                    .map(Value.class::cast)
                    .findFirst()
                    .orElse(first);
        }
        return measureOf(Literals.resolved(first) instanceof Quantity quantity ? Scalars.unitOf(quantity) : Unit.ONE);
    }

    private Optional<Operand> direct(Value value, Measure measure) {
        if (value instanceof Distribution distribution) {
            return new DistributionReader(distribution, measure, reading).read();
        }
        if (value instanceof TemperatureTable table) {
            return table(table, measure);
        }
        if (value instanceof Group group) {
            new MisplacedValues(reading.literals(), reading.problems()).ofAmount(group, List.of());
            return Optional.empty();
        }
        return reading.literals().number(value, measure, Range.ANY).map(Operand.Constant::new);
    }

    private Optional<Operand> table(TemperatureTable table, Measure measure) {
        Problems problems = reading.problems();
        int before = problems.count();
        reading.isSound(table);
        TreeMap<Double, Double> rows = new TreeMap<>();
        for (TemperatureRow row : table.getRows()) {
            Optional<Double> temperature = reading.literals().number(row.getTemperature());
            double value = reading.literals()
                    .number(row.getValue(), measure, Range.ANY)
                    .orElse(Double.NaN);
            if (temperature.isPresent()
                    && (temperature.get() <= 0
                            || !rows.subMap(temperature.get() - 1e-9, temperature.get() + 1e-9)
                                    .isEmpty())) {
                problems.add(
                        row,
                        temperature.get() <= 0 ? "is below absolute zero" : "this temperature is already in the table");
            }
            temperature.ifPresent(kelvin -> rows.put(kelvin, value));
        }

        Optional<Operand> scatter =
                Optional.ofNullable(table.getScatter()).map(this::scatter).orElse(Optional.of(new Operand.Constant(1)));
        return scatter.filter(factor -> problems.count() == before)
                .map(factor -> new Operand.Table(
                        rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                        rows.values().stream().mapToDouble(Double::doubleValue).toArray(),
                        factor));
    }

    private Optional<Operand> scatter(Value factor) {
        if (Literals.resolved(factor) instanceof TemperatureTable) {
            reading.problems().add(factor, "must be a number or a distribution, not a table");
            return Optional.empty();
        }
        return read(factor, Measure.NUMBER, Range.POSITIVE);
    }
}
