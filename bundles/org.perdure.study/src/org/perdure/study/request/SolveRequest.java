package org.perdure.study.request;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Constant;
import org.perdure.model.Solve;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/**
 * The input that an assessment solves for.
 *
 * @param low the bracket, like every trial value, is in the unit that the study typed
 * @param by absent if the study leaves it to the criterion
 * @param place where the study asks for it
 */
public record SolveRequest(String path, double low, double high, Unit unit, Optional<Basis> by, KeyPath place) {
    /** How the criterion is judged. */
    public enum Basis {
        NOMINAL,
        PARTIAL_FACTORS,
        PROBABILITY;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Optional<SolveRequest> read(Solve solve, Optional<LifeScale> scale, Reading reading) {
        if (!reading.isSound(solve)) {
            return Optional.empty();
        }
        List<Constant> ends = solve.getBetween();
        Measure measure = Operands.measureOf(ends.get(Operands.measureOf(ends.get(0)) == Measure.NUMBER ? 1 : 0));
        Optional<String> text = DesignPoint.path(solve.getInput(), reading);
        boolean byCalendar = ends.stream().anyMatch(ServiceCalendar::isDate)
                || scale.flatMap(LifeScale::calendar).isPresent()
                        && text.filter(SolveRequest::isLife).isPresent()
                        && ends.stream().anyMatch(ServiceCalendar::isSpan);
        List<Quantity> bracket = ends.stream()
                .flatMap(end -> (scale.isPresent() && byCalendar
                                ? scale.get()
                                        .read(end, Range.POSITIVE, reading)
                                        .map(life ->
                                                asQuantity(life, scale.get().measure()))
                                : reading.literals().quantity(end, measure))
                        .stream())
                .toList();
        if (bracket.size() < 2 || text.isEmpty()) {
            return Optional.empty();
        }
        Unit unit = bracket.get(0).unit();
        double first = bracket.get(0).number();
        Quantity other = bracket.get(1);
        double second = text.get().endsWith(".sd")
                ? other.number() * other.unit().factor() / unit.factor()
                : unit.fromSi(other.si());
        if (!(Math.abs(second - first) > 1e-12 * Math.abs(first))) {
            reading.problems().add(solve, "the two values of 'between' must differ");
        }
        return Optional.of(new SolveRequest(
                text.get().replaceFirst("^\\$", "variables."),
                Math.min(first, second),
                Math.max(first, second),
                unit,
                Optional.of(solve)
                        .filter(Solve::isSetBasis)
                        .map(stated -> Basis.valueOf(stated.getBasis().name())),
                Keys.pathOf(solve)));
    }

    public boolean concernsInspections() {
        return path.toLowerCase(Locale.ROOT).startsWith("inspections.");
    }

    /** The PATH=VALUE that tries a value. */
    public String setting(double value) {
        return path + "=\"" + value + " " + unit.symbol() + "\"";
    }

    public Figure figure(double value) {
        Measure measure = Measure.of(unit.dimension());
        if (measure == Measure.TEMPERATURE && (path.endsWith(".sd") || unit.toSi(0) == 0)) {
            return new Figure(value * unit.factor(), Measure.TEMPERATURE_DIFFERENCE);
        }
        return new Figure(unit.toSi(value), measure == Measure.NUMBER && isLife(path) ? Measure.MISSIONS : measure);
    }

    private static Quantity asQuantity(double life, Measure measure) {
        Unit unit = measure == Measure.TIME ? Unit.of("h") : Unit.ONE;
        return new Quantity(unit.fromSi(life), unit);
    }

    /** Whether a path leads to a moment in the part's life, which may be shown as a date. */
    public static boolean isMoment(String path) {
        return path.matches("(?i).*\\.target_life|inspections\\..*\\.(first|until|at(\\[\\d+])?)");
    }

    private static boolean isLife(String path) {
        return isMoment(path) || path.matches("(?i)inspections\\..*\\.every|assessments\\..*\\.age");
    }
}
