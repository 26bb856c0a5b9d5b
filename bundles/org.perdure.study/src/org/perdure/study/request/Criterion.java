package org.perdure.study.request;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/**
 * What the study asks of an assessment.
 *
 * @param timeUnit that of the target, if it is written as a time
 * @param duration of a mission, in seconds
 * @param age the life that the part has lasted
 * @param countsFromNew false where lives are those that remain after a past service
 */
public record Criterion(
        Optional<Figure> targetLife,
        OptionalDouble maxFailureProbability,
        Optional<Unit> timeUnit,
        Optional<Double> duration,
        Optional<Figure> age,
        boolean countsFromNew,
        Optional<ServiceCalendar> calendar) {
    /** Turns lives into a unit of time. The seconds are those of a life of 1 in SI. */
    public record Clock(Unit unit, double seconds) {
        public double number(double life) {
            return unit.fromSi(life * seconds);
        }
    }

    /** For lives in the unit of the target, unless they are shown in that anyway. */
    public Optional<Clock> clock(Measure measure, UnitSystem units) {
        return timeUnit.flatMap(unit -> measure == Measure.MISSIONS
                ? duration.map(each -> new Clock(unit, each))
                : Optional.of(new Clock(unit, 1))
                        .filter(any -> measure == Measure.TIME
                                && unit.factor() != Measure.TIME.unit(units).factor()));
    }

    /** A life by that clock, unless it is endless or tiny. */
    public Optional<String> asTyped(Figure life, UnitSystem units) {
        return clock(life.measure(), units)
                .filter(clock -> Double.isFinite(life.si()) && clock.number(life.si()) >= 0.01)
                .map(clock -> Figures.of(life.si() * clock.seconds(), clock.unit()));
    }

    /** The day on which a life is reached, if there is a calendar. */
    public Optional<LocalDate> dateOf(Figure life) {
        return calendar.flatMap(known -> known.dateOf(life.si()));
    }
}
