package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.api.Output;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** Phrases that every text form of a result shares. */
public final class Wording {
    private Wording() {}

    public static String probability(Probability probability) {
        if (!probability.isSeen()) {
            return "below " + Figures.of(probability.high(), 2) + " (no failure seen; upper end of the 95 % interval)";
        }
        return withInterval(probability.value(), probability.low(), probability.high(), "");
    }

    public static String brief(Probability probability) {
        return probability.isSeen()
                ? Figures.of(probability.value(), 3) + " (" + Figures.of(probability.low(), 3) + " to "
                        + Figures.of(probability.high(), 3) + ")"
                : "below " + Figures.of(probability.high(), 2);
    }

    static String withInterval(Figure value, Figure low, Figure high, UnitSystem units) {
        return high.si() > low.si()
                ? withInterval(
                        value.number(units),
                        low.number(units),
                        high.number(units),
                        (" " + value.measure().unit(units)).stripTrailing())
                : value.text(units);
    }

    /** To as many digits as tell the interval's ends apart. */
    private static String withInterval(double value, double low, double high, String unit) {
        int digits = (int) Math.min(Math.max(Math.ceil(Math.log10(Math.abs(value) / (high - low))) + 1, 3), 10);
        return Figures.of(value, digits) + unit + " (95 % interval " + Figures.of(low, digits) + " to "
                + Figures.of(high, digits) + ")";
    }

    /** With the same in the target's own unit of time, if it has one. */
    static String life(Figure life, Criterion criterion, UnitSystem units) {
        return life.text(units)
                + criterion.asTyped(life, units).map(text -> " (" + text + ")").orElse("");
    }

    /** A life that counts from new, with its date if there is a calendar. */
    static String moment(Figure life, Criterion criterion, UnitSystem units) {
        return life(life, criterion, units) + on(life, criterion);
    }

    static String on(Figure life, Criterion criterion) {
        return criterion.dateOf(life).map(day -> ", on " + day).orElse("");
    }

    /** What counts as a failure. */
    static String event(AssessmentResult result, UnitSystem units) {
        List<String> events = new ArrayList<>();
        result.criterion()
                .targetLife()
                .ifPresent(
                        target -> events.add("life below the target of " + moment(target, result.criterion(), units)));
        result.nominal()
                .forEach((output, figure) -> output.limit()
                        .ifPresent(limit -> events.add(
                                label(output) + " below " + new Figure(limit, figure.measure()).text(units))));
        return events.isEmpty() ? "no life at all (no target_life is set)" : String.join(", or ", events);
    }

    public static String label(Output output) {
        return output.key().replace('_', ' ');
    }

    public static String label(Output output, Criterion criterion) {
        return (output.isLife() && !criterion.countsFromNew() ? "remaining " : "") + label(output);
    }

    /** A life in its other units, each after ", or". */
    static String otherUnits(Figure life, AssessmentResult result, UnitSystem units) {
        return Stream.of(
                                result.convertedLife()
                                        .filter(other -> Double.isFinite(other.si()))
                                        .map(other -> other.text(units)),
                                result.criterion().asTyped(life, units))
                        .flatMap(Optional::stream)
                        .distinct()
                        .map(text -> ", or " + text)
                        .collect(Collectors.joining())
                + on(life, result.criterion());
    }

    public static String heading(AssessmentResult result) {
        return result.name() + ": " + (result.mechanism() + " " + result.subject()).strip();
    }

    static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A key as the title of an axis. */
    public static String title(String key) {
        return capitalised(key.replace('_', ' '));
    }
}
