package org.perdure.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.ComponentResult;
import org.perdure.core.result.MapResult;
import org.perdure.core.result.Solution;
import org.perdure.core.result.StudyResult;
import org.perdure.core.result.Verdict;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.UnitSystem;

/** A result as text for a terminal. */
public final class Summary {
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
        result.components().forEach(summary::component);
        return summary.text.toString();
    }

    private void assessment(AssessmentResult result) {
        text.line("").line(result.name() + ": " + (result.mechanism() + " " + result.subject()).strip());
        List<List<String>> rows = new ArrayList<>();
        result.nominal()
                .forEach((output, figure) -> rows.add(List.of(
                        Wording.label(output), figure.text(units) + (output.isLife() ? afterLife(result) : ""))));
        MapSummary maps = new MapSummary(result, units, text);
        result.risk().ifPresent(maps::risk);
        result.map().ifPresent(maps::map);
        text.line(result.map().isPresent() ? "  Nominal, at the worst node" : "  Nominal")
                .table(4, rows);
        NominalSummary single = new NominalSummary(units, text);
        result.tables().forEach(single::table);
        result.probability()
                .ifPresent(probability ->
                        new ProbabilitySummary(probability, units, text).write(Wording.event(result, units)));
        result.partialFactors()
                .ifPresent(found -> single.partialFactors(
                        found,
                        result.criterion().targetLife().isPresent()
                                || found.life().isEmpty()));
        result.solution().ifPresent(solution -> solution(solution, result));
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

    private String afterLife(AssessmentResult result) {
        return result.convertedLife()
                        .filter(life -> Double.isFinite(life.si()))
                        .map(life -> ", or " + life.text(units))
                        .orElse("")
                + result.endedBy()
                        .map(cause -> " (" + cause.replace('-', ' ') + ")")
                        .orElse("");
    }

    private void component(ComponentResult result) {
        text.line("").paragraph("", "Component " + result.name() + ": " + String.join(", ", result.assessments()));
        text.paragraph(
                "  Governing: ",
                result.governing()
                        .map(found -> found.assessment() + " (" + found.mechanism() + "), with "
                                + switch (found.basis()) {
                                    case PROBABILITY -> "the highest probability of failure.";
                                    case RESERVE -> "the nominal result that is least against its limit.";
                                    case LIFE -> "the shortest nominal life.";
                                })
                        .orElse("not known. To compare lives, give each a target_life, or each mission a duration."));
        result.anyFailure().ifPresent(any -> {
            text.paragraph(
                    "  Probability that any fails" + (any.estimate().partial() ? ", PARTIAL: " : ": "),
                    Wording.probability(any.estimate().failure()));
            List<String> left = result.assessments().stream()
                    .filter(name -> !any.assessments().contains(name))
                    .toList();
            if (!left.isEmpty()) {
                text.paragraph("  Left out, having no target_life: ", String.join(", ", left) + ".");
            }
            if (any.assessments().size() > 1) {
                any.estimate().warnings().forEach(warning -> text.paragraph("  Warning: ", warning));
            }
        });
    }

    private void solution(Solution solution, AssessmentResult result) {
        solution.value().ifPresent(value -> {
            boolean nominal = solution.interval().isEmpty();
            text.line("")
                    .line(
                            nominal
                                    ? "nominal".equals(solution.basis())
                                            ? "  Solution, nominally"
                                            : "  Solution, with the partial safety factors"
                                    : "  Solution, at a probability of failure of "
                                            + Figures.of(result.criterion()
                                                    .maxFailureProbability()
                                                    .orElseThrow()));
            text.paragraph(
                    "    ",
                    solution.path()
                            + (solution.safeBelow() ? " may be at most " : " must be at least ")
                            + (nominal
                                    ? value.text(units)
                                    : Wording.withInterval(
                                            value,
                                            solution.interval().get(0),
                                            solution.interval().get(1),
                                            units)));
        });
    }

    private String reason(AssessmentResult result, Verdict verdict) {
        if (result.map().filter(MapResult::partial).isPresent()) {
            return "The run was interrupted.";
        }
        if (verdict == Verdict.UNDECIDED
                && result.map().isPresent()
                && result.risk().isEmpty()
                && result.probability().stream()
                        .allMatch(found -> found.estimate().failure().high()
                                <= result.criterion().maxFailureProbability().orElseThrow())) {
            return "The worst node passes, but other places may not; see the warnings.";
        }
        if (result.probability().isEmpty() && result.risk().isEmpty()) {
            return "The nominal result " + (verdict == Verdict.ACCEPTED ? "passes" : "fails") + "; failure means "
                    + Wording.event(result, units) + ".";
        }
        String limit = Figures.of(result.criterion().maxFailureProbability().orElseThrow());
        return switch (verdict) {
            case ACCEPTED -> "The whole interval lies below the limit of " + limit + ".";
            case REJECTED -> "The whole interval lies above the limit of " + limit + ".";
            case UNDECIDED ->
                result.probability().filter(found -> found.estimate().partial()).isPresent()
                        ? "The run was interrupted."
                        : "The interval holds the limit of " + limit + "; a finer precision may decide it.";
        };
    }
}
