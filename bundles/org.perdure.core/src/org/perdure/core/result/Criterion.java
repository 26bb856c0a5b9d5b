package org.perdure.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/**
 * What the study asks of an assessment.
 *
 * @param timeUnit that of the target, if it is written as a time
 * @param duration of a mission, in seconds
 */
public record Criterion(
        Optional<Figure> targetLife,
        OptionalDouble maxFailureProbability,
        Optional<Unit> timeUnit,
        Optional<Double> duration) {
    /** A life in the unit of the target, unless it is shown in that anyway or is tiny in it. */
    public Optional<String> asTyped(Figure life, UnitSystem units) {
        Optional<Double> seconds = life.measure() == Measure.MISSIONS
                ? duration.map(each -> each * life.si())
                : Optional.of(life.si()).filter(any -> life.measure() == Measure.TIME);
        return timeUnit.filter(unit -> life.measure() != Measure.TIME
                        || unit.factor() != Measure.TIME.unit(units).factor())
                .flatMap(unit -> seconds.filter(time -> Double.isFinite(time) && time >= unit.factor() / 100)
                        .map(time -> Figures.of(time, unit)));
    }
}
