package org.perdure.study.request;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.Literal;
import org.perdure.model.Mission;
import org.perdure.model.Value;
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
public record LifeScale(Measure measure, Optional<Double> duration) {
    /** Empty if the assessment gives no life. */
    static Optional<LifeScale> of(Assessment assessment, List<Output> outputs, Reading reading) {
        Optional<Double> duration = durationOf(assessment, reading);
        return outputs.stream().filter(Output::isLife).findFirst().map(life -> new LifeScale(life.measure(), duration));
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
}
