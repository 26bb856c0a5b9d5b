package org.perdure.study.request;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.perdure.io.table.Timestamps;
import org.perdure.model.Quantity;
import org.perdure.model.Value;
import org.perdure.model.notation.Scalars;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/**
 * Turns lives into dates and back, at an even use.
 *
 * @param lifePerYear in the measure of the life
 */
public record ServiceCalendar(LocalDate commissioned, double lifePerYear) {
    private static final double DAYS_IN_YEAR = 365.25;
    private static final double SECONDS_IN_DAY = 86_400;
    /** In years: no date beyond it means anything. */
    private static final double FARTHEST = 500;

    double lifeOn(LocalDate date) {
        return ChronoUnit.DAYS.between(commissioned, date) / DAYS_IN_YEAR * lifePerYear;
    }

    /** The last day on which the life is not yet passed. */
    public Optional<LocalDate> dateOf(double life) {
        double years = life / lifePerYear;
        return Optional.of(years)
                .filter(any -> years < FARTHEST)
                .map(any -> commissioned.plusDays((long) Math.floor(years * DAYS_IN_YEAR + 1e-6)));
    }

    /** Whether a life is written in days or years, which are those of the calendar. Shorter units are of running time. */
    static boolean isSpan(Value value) {
        return Literals.resolved(value) instanceof Quantity typed
                && Operands.measureOf(value) == Measure.TIME
                && Scalars.unitOf(typed).factor() >= SECONDS_IN_DAY;
    }

    double lifeIn(double seconds) {
        return seconds / SECONDS_IN_DAY / DAYS_IN_YEAR * lifePerYear;
    }

    /** A day that does not exist counts too, so that its message can say so. */
    static boolean isDate(Value value) {
        return !readings(value).isEmpty() || Literals.written(value).matches("\\d{4}-\\d\\d?-\\d\\d?");
    }

    /** A number with a fraction, such as 4200 1/2, is no date of a machine. */
    private static List<LocalDate> readings(Value value) {
        return Timestamps.dates(Literals.written(value)).stream()
                .filter(day -> day.getYear() >= 1900 && day.getYear() < 2400)
                .toList();
    }

    static Optional<LocalDate> date(Value value, Reading reading) {
        List<LocalDate> dates = readings(value);
        if (dates.size() != 1) {
            reading.problems()
                    .add(
                            value,
                            dates.isEmpty()
                                    ? "needs a date of the calendar, as in 2004-05-01"
                                    : "this date may be " + dates.get(0) + " or " + dates.get(1)
                                            + "; write it as one of these");
        }
        return dates.stream().findFirst().filter(any -> dates.size() == 1);
    }
}
