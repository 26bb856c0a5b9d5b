package org.perdure.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perdure.api.Output;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.Figure;
import org.perdure.core.result.ProbabilityResult;
import org.perdure.core.result.StudyResult;
import org.perdure.core.result.Verdict;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.UnitSystem;

/** A result as text for a terminal. */
public final class Summary {
    private static final List<Double> SHARES_SHOWN = List.of(0.01, 0.1, 0.5, 0.9, 0.99);

    private final UnitSystem units;
    private final TextLayout text = new TextLayout();

    private Summary(UnitSystem units) {
        this.units = units;
    }

    public static String of(StudyResult result) {
        Summary summary = new Summary(result.units());
        summary.text.line(result.title());
        result.provenance().settings().forEach(setting -> summary.text.line("with " + setting));
        result.assessments().forEach(summary::assessment);
        return summary.text.toString();
    }

    /** A probability with its interval, to as many digits as tell the interval's ends apart. */
    public static String probability(Probability probability) {
        if (!probability.isSeen()) {
            return "below " + Figures.of(probability.high(), 2) + " (no failure seen; upper end of the 95 % interval)";
        }
        double width = probability.high() - probability.low();
        int digits = (int) Math.min(Math.max(Math.ceil(Math.log10(probability.value() / width)) + 1, 3), 10);
        return Figures.of(probability.value(), digits) + " (95 % interval " + Figures.of(probability.low(), digits)
                + " to " + Figures.of(probability.high(), digits) + ")";
    }

    private void assessment(AssessmentResult result) {
        text.line("").line(result.name() + ": " + (result.mechanism() + " " + result.subject()).strip());
        List<List<String>> rows = new ArrayList<>();
        result.nominal()
                .forEach((output, figure) -> rows.add(List.of(
                        label(output),
                        figure.text(units)
                                + (output.isLife()
                                        ? result.endedBy()
                                                .map(cause -> " (" + cause.replace('-', ' ') + ")")
                                                .orElse("")
                                        : ""))));
        text.line("  Nominal").table(4, rows);
        result.probability().ifPresent(probability -> failure(result, probability));
        result.verdict()
                .ifPresent(verdict -> text.line("")
                        .paragraph(
                                "  Verdict: ",
                                verdict.word().toUpperCase(Locale.ROOT) + ". " + reason(result, verdict)));
        if (!result.rules().isEmpty() || !result.warnings().isEmpty()) {
            text.line("");
        }
        if (!result.rules().isEmpty()) {
            text.paragraph("  Rules: ", String.join("; ", result.rules()) + ".");
        }
        result.warnings().forEach(warning -> text.paragraph("  Warning: ", warning));
    }

    private void failure(AssessmentResult result, ProbabilityResult probability) {
        text.line("")
                .line("  Probability of failure" + (probability.partial() ? ", PARTIAL" : "") + " ("
                        + probability.method().word() + ", " + Figures.count(probability.evaluations())
                        + " evaluations, seed " + probability.seed() + ")");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(event(result), probability(probability.failure())));
        probability
                .curve()
                .forEach(
                        point -> rows.add(List.of("before " + point.life().text(units), probability(point.failure()))));
        text.table(4, rows);
        if (!probability.quantiles().isEmpty()) {
            text.line("").line("  Quantiles").table(4, quantileRows(probability.quantiles()));
        }
    }

    private String event(AssessmentResult result) {
        List<String> events = new ArrayList<>();
        result.criterion().targetLife().ifPresent(target -> events.add("before the target of " + target.text(units)));
        result.nominal()
                .keySet()
                .forEach(output -> output.limit()
                        .ifPresent(limit -> events.add(
                                label(output) + " below " + new Figure(limit, output.measure()).text(units))));
        return events.isEmpty() ? "on first load (no target_life is set)" : String.join(", or ", events);
    }

    private List<List<String>> quantileRows(Map<Output, Map<Double, Figure>> quantiles) {
        List<List<String>> rows = new ArrayList<>();
        List<String> heading = new ArrayList<>(List.of(""));
        SHARES_SHOWN.forEach(share -> heading.add(Figures.percent(share)));
        heading.add("");
        rows.add(heading);
        quantiles.forEach((output, values) -> {
            List<String> row = new ArrayList<>(List.of(label(output)));
            SHARES_SHOWN.forEach(share -> row.add(
                    values.containsKey(share)
                            ? Figures.of(
                                    output.measure()
                                            .unit(units)
                                            .fromSi(values.get(share).si()),
                                    4)
                            : "-"));
            row.add(output.measure().unit(units).symbol());
            rows.add(row);
        });
        return rows;
    }

    private String reason(AssessmentResult result, Verdict verdict) {
        if (result.probability().isEmpty()) {
            return "The nominal result " + (verdict == Verdict.ACCEPTED ? "shows no failure: " : "is a failure: ")
                    + event(result) + ".";
        }
        String limit = Figures.of(result.criterion().maxFailureProbability().orElseThrow());
        return switch (verdict) {
            case ACCEPTED -> "The whole interval lies below the limit of " + limit + ".";
            case REJECTED -> "The whole interval lies above the limit of " + limit + ".";
            case UNDECIDED ->
                result.probability().get().partial()
                        ? "The run was interrupted."
                        : "The interval holds the limit of " + limit + "; a finer precision may decide it.";
        };
    }

    private static String label(Output output) {
        return output.key().replace('_', ' ');
    }
}
