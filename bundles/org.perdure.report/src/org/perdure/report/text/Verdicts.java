package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.RemainingLife;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.document.Block;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.SolveRequest;

/** What a result comes to, in sentences. */
public final class Verdicts {
    /** A failure more probable than this is never shown as neutral. */
    private static final double LIKELY = 0.1;

    private Verdicts() {}

    /** Of a whole study. */
    public static Block.Banner banner(StudyResult study) {
        List<AssessmentResult> all = study.assessments();
        Function<Optional<Verdict>, List<String>> with = verdict -> all.stream()
                .filter(each -> each.verdict().equals(verdict))
                .map(each -> "'" + each.name() + "'")
                .toList();
        List<String> rejected = with.apply(Optional.of(Verdict.REJECTED));
        List<String> undecided = with.apply(Optional.of(Verdict.UNDECIDED));
        List<String> accepted = with.apply(Optional.of(Verdict.ACCEPTED));
        List<String> unjudged = with.apply(Optional.empty());
        boolean interrupted = all.stream()
                .anyMatch(each -> each.map().filter(MapResult::partial).isPresent()
                        || each.probability()
                                .filter(found -> found.estimate().partial())
                                .isPresent());
        List<String> reservations = all.stream().flatMap(Verdicts::reservations).toList();
        String text = Stream.of(
                        interrupted ? "The run was interrupted, so this report is partial." : "",
                        sentence(rejected, "does not meet its criterion", "do not meet their criteria"),
                        sentence(undecided, "may or may not meet its criterion", "may or may not meet their criteria"),
                        invalid(all),
                        sentence(accepted, "meets its criterion", "meet their criteria"),
                        sentence(unjudged, "sets no acceptance criterion", "set no acceptance criterion"),
                        String.join(" ", reservations),
                        all.size() == 1 ? outcome(all.get(0), study.units()) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        if (!rejected.isEmpty()) {
            return new Block.Banner(Block.Tone.BAD, "Rejected.", text);
        }
        if (!undecided.isEmpty() || interrupted) {
            return new Block.Banner(Block.Tone.DOUBTFUL, "Undecided.", text);
        }
        Block.Tone tone = reservations.isEmpty()
                        && all.stream()
                                .noneMatch(each -> each.failure()
                                        .filter(failure -> failure.value() > LIKELY)
                                        .isPresent())
                ? Block.Tone.NEUTRAL
                : Block.Tone.DOUBTFUL;
        if (accepted.isEmpty()) {
            return new Block.Banner(tone, "No verdict.", text);
        }
        return unjudged.isEmpty() && reservations.isEmpty()
                ? new Block.Banner(Block.Tone.GOOD, "Accepted.", text)
                : new Block.Banner(tone, "Accepted as far as it is judged.", text);
    }

    /** What the verdict does not take into account. */
    private static Stream<String> reservations(AssessmentResult result) {
        Stream<String> general = Stream.of(
                        result.map()
                                .filter(map ->
                                        map.nodes() < map.model().points().nodes())
                                .map(map -> "only " + Figures.count(map.nodes()) + " of "
                                        + Figures.count(map.model().points().nodes()) + " nodes were assessed"),
                        result.verdict()
                                .filter(any -> result.failure().isEmpty()
                                        && result.criterion()
                                                .maxFailureProbability()
                                                .isPresent())
                                .map(any -> "nothing is random, so the limit on the probability was not tested"),
                        result.partialFactors()
                                .filter(found -> !found.passes())
                                .map(found -> "a point of the partial safety factors fails"),
                        result.solution()
                                .filter(solution -> solution.value().isEmpty())
                                .map(solution -> "the inverse question has no solution"))
                .flatMap(Optional::stream)
                .map(words -> "In '" + result.name() + "' " + words + ".");

        Stream<String> waived = result.diagnoses().stream()
                .filter(each ->
                        each.kind() == Diagnostic.Kind.INVALID && each.waiver().isPresent())
                .map(each -> "In '" + result.name() + "' the invalid " + each.code() + " is waived.")
                .distinct();
        return Stream.of(result.caveats().stream(), general, waived).flatMap(words -> words);
    }

    private static String invalid(List<AssessmentResult> all) {
        return all.size() > 1
                        && all.stream().anyMatch(each -> !invalidCodes(each).isEmpty())
                ? "Some results may be unsafe; see the invalid diagnostics below."
                : "";
    }

    private static List<String> invalidCodes(AssessmentResult result) {
        return result.diagnoses().stream()
                .filter(Diagnosis::preventsAcceptance)
                .map(Diagnosis::code)
                .distinct()
                .toList();
    }

    /** A weld's scatter makes a study random unasked, and its user may not expect to get no verdict. */
    static Optional<String> unjudged(AssessmentResult result) {
        return result.criterion()
                .targetLife()
                .filter(any -> result.verdict().isEmpty() && result.failure().isPresent())
                .map(target -> (result.probability()
                                        .filter(found -> !found.inspections().isEmpty())
                                        .isPresent()
                                ? "With inspections"
                                : "With a random input")
                        + ", a verdict needs a max_failure_probability.");
    }

    private static String sentence(List<String> names, String ofOne, String ofSeveral) {
        int last = names.size() - 1;
        return names.isEmpty()
                ? ""
                : last == 0
                        ? "The assessment " + names.get(0) + " " + ofOne + "."
                        : "The assessments " + String.join(", ", names.subList(0, last)) + " and " + names.get(last)
                                + " " + ofSeveral + ".";
    }

    /** The figures that decide one assessment. */
    public static String outcome(AssessmentResult result, UnitSystem units) {
        List<String> sentences = new ArrayList<>();
        String where = result.risk().isPresent()
                ? "For the whole component the "
                : result.map()
                        .map(map -> "At the worst place, " + (map.worst().isAtNode() ? "node " : "near node ")
                                + map.node(map.worst()) + ", the ")
                        .orElse("The ");
        String nominal = result.nominal().entrySet().stream()
                .filter(each -> each.getKey().isLife() || each.getKey().limit().isPresent())
                .map(each -> "nominal " + Wording.label(each.getKey(), result.criterion()) + " is "
                        + each.getValue().text(units)
                        + (each.getKey().isLife() ? Wording.otherUnits(each.getValue(), result, units) : ""))
                .collect(Collectors.joining(", and the "));
        RemainingLife.of(result)
                .map(left -> where + (left.quantiles().isEmpty() ? "nominal" : "median") + " remaining life is "
                        + ServiceSummary.remainder(left, left.likely(), result, units) + ".")
                .or(() -> Optional.of(where + nominal + ".").filter(any -> !nominal.isEmpty()))
                .ifPresent(sentences::add);
        result.failure()
                .ifPresent(failure -> sentences.add((nominal.isEmpty() ? where : "The ") + "probability of failure is "
                        + Wording.probability(failure) + "; failure means " + Wording.event(result, units) + "."));
        result.withoutInspections()
                .ifPresent(other -> sentences.add(
                        "That counts on the inspections; without them it is " + Wording.brief(other) + "."));
        result.verdict().ifPresent(verdict -> sentences.add(reason(result, verdict, units)));
        unjudged(result).ifPresent(sentences::add);
        result.solution()
                .ifPresent(solution -> sentences.add(
                        solution.value().isPresent()
                                ? Wording.capitalised(basis(solution, result)) + ", "
                                        + solution(solution, result, units) + "."
                                : "No value of " + solution.path() + " within its bracket just meets the criterion."));
        return String.join(" ", sentences);
    }

    public static String basis(Solution solution, AssessmentResult result) {
        return switch (solution.basis()) {
            case "nominal" -> "nominally";
            case "probability" ->
                "at a probability of failure of "
                        + Figures.of(result.criterion().maxFailureProbability().orElseThrow());
            default -> "with the partial safety factors";
        };
    }

    static String solution(Solution solution, AssessmentResult result, UnitSystem units) {
        Figure value = solution.value().orElseThrow();
        return solution.path()
                + (solution.safeBelow() ? " may be at most " : " must be at least ")
                + (solution.interval().isEmpty()
                        ? value.text(units)
                        : Wording.withInterval(
                                value,
                                solution.interval().get(0),
                                solution.interval().get(1),
                                units))
                + result.criterion()
                        .asTyped(value, units)
                        .map(text -> ", or " + text)
                        .orElse("")
                + (SolveRequest.isMoment(solution.path()) ? Wording.on(value, result.criterion()) : "");
    }

    /** Each a lead and its sentence. */
    public static List<List<String>> ofComponent(ComponentResult result) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "Governing",
                result.governing()
                        .map(found -> found.assessment() + " (" + found.mechanism() + "), with "
                                + switch (found.basis()) {
                                    case PROBABILITY -> "the highest probability of failure.";
                                    case RESERVE -> "the nominal result that is least against its limit.";
                                    case LIFE -> "the shortest nominal life.";
                                })
                        .orElse("not known. To compare lives, give each a target_life, or each mission a duration.")));
        result.anyFailure().ifPresent(any -> {
            lines.add(List.of(
                    "Probability that any fails" + (any.estimate().partial() ? ", PARTIAL" : ""),
                    Wording.probability(any.estimate().failure())));
            List<String> left = result.assessments().stream()
                    .filter(name -> !any.assessments().contains(name))
                    .toList();
            if (!left.isEmpty()) {
                lines.add(List.of("Left out, having no target_life", String.join(", ", left) + "."));
            }
            if (any.assessments().size() > 1) {
                any.diagnoses().forEach(each -> lines.add(List.of(each.heading(), each.message())));
            }
        });
        return lines;
    }

    static String reason(AssessmentResult result, Verdict verdict, UnitSystem units) {
        if (result.map().filter(MapResult::partial).isPresent()) {
            return "The run was interrupted.";
        }
        if (verdict == Verdict.UNDECIDED && !invalidCodes(result).isEmpty()) {
            return (result.verdictByFigures().equals(Optional.of(Verdict.ACCEPTED))
                            ? "The figures pass, but they"
                            : "The figures")
                    + " may be unsafe: see " + String.join(", ", invalidCodes(result))
                    + ". Mend the cause, or waive it with your reason.";
        }
        if (result.failure().isEmpty()
                || result.criterion().maxFailureProbability().isEmpty()) {
            return nominalReason(result, verdict, units);
        }
        if (verdict == Verdict.UNDECIDED
                && result.map().isPresent()
                && result.risk().isEmpty()
                && result.probability().stream()
                        .allMatch(found -> found.estimate().failure().high()
                                <= result.criterion().maxFailureProbability().orElseThrow())) {
            return "The worst place passes, but others may not; see the diagnostics.";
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

    private static String nominalReason(AssessmentResult result, Verdict verdict, UnitSystem units) {
        boolean passes = result.nominal().entrySet().stream()
                .allMatch(each -> each.getKey().isLife()
                        ? each.getValue().si()
                                >= result.criterion()
                                        .targetLife()
                                        .map(Figure::si)
                                        .orElse(Double.MIN_VALUE)
                        : !(each.getValue().si() < each.getKey().limit().orElse(Double.NaN)));
        String finding = verdict == Verdict.ACCEPTED
                ? "The nominal result passes"
                : result.risk().isPresent()
                        ? "Even the smallest anomaly fails nominally"
                        : !passes
                                ? "The nominal result fails"
                                : result.map().isPresent()
                                        ? "Some place fails nominally or with the partial safety factors"
                                        : "A point of the partial safety factors fails";
        if (result.probability().filter(found -> !found.updated().isEmpty()).isPresent()
                && passes
                && result.map().isEmpty()
                && result.partialFactors().isEmpty()) {
            finding = "With its records the part more likely fails than not";
        }
        return finding + "; failure means " + Wording.event(result, units) + "."
                + (result.withoutInspections().isPresent()
                        ? " Inspections count only against a max_failure_probability."
                        : "");
    }
}
