package org.perdure.study.history;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.perdure.api.Range;
import org.perdure.io.table.TableFile;
import org.perdure.model.Constant;
import org.perdure.model.Value;
import org.perdure.model.notation.Key;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/**
 * What the numbers of a file of loads are.
 *
 * @param key the one that says so, if any does
 * @param size its value in SI units
 * @param strainUnit for a scale such as 0.2 MPa/microstrain, the size of the unit that it divides by
 * @param bare whether it is written with no unit, and so is meant in the file's own numbers
 */
record LoadScale(String key, Measure measure, double size, OptionalDouble strainUnit, boolean bare) {
    private static final String UNIT = "unit";
    private static final String SCALE = "scale";
    private static final String FULL_LOAD = "full_load";
    private static final String FULL_SPEED = "full_speed";

    /** No solid is stiffer. */
    private static final double GREATEST_MODULUS = 1.5e12;

    /** Stresses in a unit, or with null in that of their heading. */
    static LoadScale ofUnit(Unit unit) {
        return new LoadScale(
                unit == null ? "" : UNIT,
                Measure.STRESS,
                unit == null ? 1 : unit.factor(),
                OptionalDouble.empty(),
                false);
    }

    boolean isStress() {
        return key.isEmpty() || UNIT.equals(key);
    }

    boolean isFactor() {
        return FULL_LOAD.equals(key) || FULL_SPEED.equals(key);
    }

    /** Equal for two that convert alike. */
    Object identity() {
        return List.of(key, measure.dimension(), size, strainUnit, bare);
    }

    /** Of a scale, a full load or a full speed. */
    static LoadScale of(Constant value, Reading reading) {
        Literals literals = reading.literals();
        String key = Key.of(value.eContainingFeature()).name();
        Measure measure = SCALE.equals(key) ? Measure.STRESS : Operands.measureOf(value);
        if (measure == Measure.TEMPERATURE) {
            reading.problems().add(value, "a stress is not in proportion to a temperature");
        }
        if (FULL_LOAD.equals(key) && measure.dimension().equals(Unit.of("rpm").dimension())) {
            reading.problems()
                    .add(
                            value,
                            "is a speed, whose square gives a rotor's stress; write it as 'full_speed', or as a bare number if the stress rises only with the speed itself");
        }
        return new LoadScale(
                key,
                measure,
                literals.number(value, measure, SCALE.equals(key) ? Range.ANY : Range.POSITIVE)
                        .orElse(1.0),
                SCALE.equals(key) ? strainUnit(value) : OptionalDouble.empty(),
                literals.quantity(value, measure)
                        .filter(quantity -> quantity.unit().symbol().isEmpty())
                        .isPresent());
    }

    private static OptionalDouble strainUnit(Value scale) {
        String text = Literals.written(scale);
        if (text.contains("/")) {
            try {
                Unit divisor = Unit.of(text.substring(text.indexOf('/') + 1));
                return divisor.dimension().equals(Dimension.NONE)
                        ? OptionalDouble.of(divisor.factor())
                        : OptionalDouble.empty();
            } catch (UnitException partOfAnotherUnit) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** The stress for 1 in the file. */
    private double scale(TableFile table, Optional<Unit> own, Optional<String> unknown) {
        Optional<Unit> strain = own.filter(unit ->
                unit.dimension().equals(Dimension.NONE) && !unit.symbol().isEmpty());
        if (strainUnit.isPresent()) {
            Optional<String> other = own.filter(unit -> !unit.dimension().equals(Dimension.NONE))
                    .map(Unit::symbol)
                    .or(() -> unknown.filter(text -> text.matches("(?i)m?V(/V|olts?)?")));
            if (other.isPresent()) {
                throw table.refusal(
                        0,
                        "the history's 'scale' is for a strain, but its column is in " + other.get()
                                + "; choose the gauge's column");
            }
            return size * strain.map(Unit::factor).orElse(strainUnit.getAsDouble());
        }
        if (strain.isPresent() && Math.abs(size) / strain.get().factor() > GREATEST_MODULUS) {
            throw table.refusal(
                    0,
                    "the history's 'scale' is the stress for 1 " + strain.get()
                            + ", and not the modulus; for this modulus write "
                            + Figures.of(size * strain.get().factor(), Unit.of("MPa")));
        }
        return size;
    }

    /** From the file's numbers to stresses or factors. */
    DoubleUnaryOperator conversion(TableFile table, LoadTable loads) {
        Optional<Unit> own = loads.unit(measure.dimension());
        boolean fits =
                own.filter(unit -> unit.dimension().equals(measure.dimension())).isPresent();
        double unitSize = SCALE.equals(key) ? scale(table, own, loads.unknownUnit()) : size;
        if (SCALE.equals(key)
                || UNIT.equals(key)
                        && (own.isEmpty() || fits && Math.abs(own.get().factor() / unitSize - 1) < 1e-12)) {
            return value -> value * unitSize;
        }
        if (key.isEmpty() && fits && loads.holdsPressure()) {
            throw table.refusal(
                    0,
                    loads.description()
                            + " seems to be a pressure; give the history a 'full_load' or a 'scale', or its 'unit' if it is a stress");
        }
        if (key.isEmpty() && fits) {
            return own.get()::toSi;
        }
        if (key.isEmpty()) {
            throw table.refusal(
                    0,
                    "no unit of stress heads " + loads.description()
                            + (own.filter(unit -> unit.factor() < 1
                                                    && unit.dimension().equals(Measure.STRAIN.dimension()))
                                            .isPresent()
                                    ? "; for a strain, give the history a 'scale', as in 'scale: 0.207 MPa/microstrain' for a modulus of 207 GPa"
                                    : "; give the history a 'unit', a 'scale' (the stress for 1 in the file), a 'full_load' or a 'full_speed'"));
        }
        // Under a heading with no unit, 100% can only be 1.
        boolean plain = bare || measure == Measure.NUMBER && !fits;
        if (UNIT.equals(key) || !fits && !plain) {
            throw table.refusal(
                    0,
                    own.map(unit -> "its unit '" + unit + "' contradicts the '" + key + "'")
                            .orElse("no unit heads " + loads.description() + "; write '" + key
                                    + "' as a bare number, like those in the file"));
        }
        double full = plain ? unitSize : own.get().fromSi(unitSize);
        return FULL_SPEED.equals(key) ? value -> value / full * (value / full) : value -> value / full;
    }
}
