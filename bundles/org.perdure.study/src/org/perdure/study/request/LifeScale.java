package org.perdure.study.request;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Constant;
import org.perdure.model.Literal;
import org.perdure.model.Mission;
import org.perdure.model.Value;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Scalars;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/**
 * What an assessment's life is counted in, and the mission's duration, which converts between missions and time.
 *
 * @param duration in seconds
 */
public record LifeScale(Measure measure, Optional<Double> duration, Optional<ServiceCalendar> calendar) {
    private static final double LEAP_YEAR = 366 * 86_400;

    /** Empty if the assessment gives no life. */
    static Optional<LifeScale> of(Assessment assessment, List<Output> outputs, Reading reading) {
        Optional<Double> duration = durationOf(assessment, reading);
        return outputs.stream()
                .filter(Output::isLife)
                .findFirst()
                .map(life -> new LifeScale(life.measure(), duration, Optional.empty())
                        .withCalendarOf(Names.componentOf(assessment), reading));
    }

    public static Optional<Double> durationOf(Assessment assessment, Reading reading) {
        return Optional.ofNullable(assessment.getMission())
                .map(Mission::getDuration)
                .flatMap(value -> reading.literals().number(value, Measure.TIME, Range.POSITIVE));
    }

    private Measure other() {
        return measure == Measure.TIME ? Measure.MISSIONS : Measure.TIME;
    }

    /** The same life in the other measure, if the duration is known. */
    public Optional<Figure> converted(double life) {
        return duration.map(each -> new Figure(measure == Measure.TIME ? life / each : life * each, other()));
    }

    /** A life written in either measure. A bare number is no time, so for a life in time it must say "missions". Null gives nothing. */
    public Optional<Double> read(Value value, Range range, Reading reading) {
        if (ServiceCalendar.isDate(value)) {
            return lifeOn(value, range, reading);
        }
        if (calendar.isPresent() && ServiceCalendar.isSpan(value)) {
            return reading.literals().number(value, Measure.TIME, range).map(calendar.get()::lifeIn);
        }
        boolean inOther = measure == Measure.TIME
                ? value instanceof Literal literal && Scalars.text(literal).matches("(?i).*(mission|cycle)s?\\s*")
                : Operands.measureOf(value) == Measure.TIME;
        if (!inOther) {
            return reading.literals().number(value, measure, range);
        }
        if (duration.isEmpty()) {
            reading.problems()
                    .add(
                            value,
                            "this life is a " + measure.name() + "; to write it as a " + other().name()
                                    + ", it needs a mission that has a duration; give the mission one");
        }
        return duration.flatMap(each -> reading.literals()
                .number(value, other(), range)
                .map(life -> measure == Measure.TIME ? life * each : life / each));
    }

    /** A use in the other measure is of no help without a duration, and is then left to the component's other assessments. */
    private LifeScale withCalendarOf(Component component, Reading reading) {
        if (component == null || component.getCommissioned() == null || component.getUsePerYear() == null) {
            return this;
        }
        Constant use = component.getUsePerYear();
        Measure written = Operands.measureOf(use) == Measure.TIME ? Measure.TIME : Measure.MISSIONS;
        Optional<Double> perYear = reading.literals()
                .number(use, written, written == Measure.TIME ? new Range(Double.MIN_VALUE, LEAP_YEAR) : Range.POSITIVE)
                .flatMap(life -> written == measure
                        ? Optional.of(life)
                        : duration.map(each -> measure == Measure.TIME ? life * each : life / each));
        if (written == Measure.MISSIONS
                && reading.literals().number(use, written, Range.POSITIVE).orElse(0.0) * duration.orElse(0.0)
                        > 1.001 * LEAP_YEAR) {
            reading.problems().add(use, "so many missions take longer than a year; for hours, write the unit h");
        }
        return new LifeScale(
                measure,
                duration,
                ServiceCalendar.date(component.getCommissioned(), reading)
                        .flatMap(day -> perYear.map(life -> new ServiceCalendar(day, life))));
    }

    LifeScale withoutCalendar() {
        return new LifeScale(measure, duration, Optional.empty());
    }

    private Optional<Double> lifeOn(Value date, Range range, Reading reading) {
        if (calendar.isEmpty()) {
            reading.problems()
                    .add(
                            date,
                            "a date needs the component's 'commissioned' and 'use_per_year', a mission's duration if that use is not in the measure of the life, and an 'age' beside any past_service");
            return Optional.empty();
        }
        Optional<Double> life = ServiceCalendar.date(date, reading).map(calendar.get()::lifeOn);
        if (life.isPresent() && !range.contains(life.get())) {
            reading.problems()
                    .add(
                            date,
                            "this is not after the part was commissioned, on "
                                    + calendar.get().commissioned());
        }
        return life.filter(range::contains);
    }
}
