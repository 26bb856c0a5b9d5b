package org.perdure.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Probability;
import org.perdure.study.evaluation.ResultTable;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/**
 * The outcome of one assessment.
 *
 * @param subject what was assessed and where, in the study's own names
 * @param verdictByFigures before the diagnostics are taken into account
 * @param nominal the outputs in their declared order
 * @param convertedLife the nominal life in time if it is counted in missions, and the reverse; it needs a mission's duration
 * @param probability absent when nothing is random
 * @param caveats the texts of the diagnostics that say that the figures are not of the worst place
 * @param illustration runs the mechanism again, and so is left until pictures are wanted
 */
public record AssessmentResult(
        String name,
        String mechanism,
        String subject,
        Criterion criterion,
        Optional<Verdict> verdictByFigures,
        Optional<String> endedBy,
        Map<Output, Figure> nominal,
        Optional<Figure> convertedLife,
        List<ResultTable> tables,
        Optional<ProbabilityResult> probability,
        Optional<PartialFactorResult> partialFactors,
        Optional<Solution> solution,
        List<String> rules,
        List<Diagnosis> diagnoses,
        List<String> caveats,
        Optional<MapResult> map,
        Optional<RiskResult> risk,
        Supplier<Illustration> illustration) {
    public Optional<Verdict> verdict() {
        return Verdict.inViewOf(diagnoses, verdictByFigures);
    }

    /** The messages of the diagnostics that are more than notes. */
    public List<String> warnings() {
        return diagnoses.stream()
                .filter(Diagnosis::isWarning)
                .map(Diagnosis::message)
                .toList();
    }

    /** The result of a map, of whose worst place this is the result. */
    public AssessmentResult mapped(
            Optional<Verdict> ofAll, Optional<Solution> forAll, List<Diagnosis> allDiagnoses, MapResult found) {

        return with(subject, ofAll, forAll, allDiagnoses, List.of(), Optional.of(found), illustration);
    }

    /** The result at one node of a map. */
    public AssessmentResult atNode(long node, Optional<Solution> there, String caveat, List<Diagnosis> allDiagnoses) {
        return with(
                subject + ", node " + node + " alone",
                verdictByFigures,
                there,
                allDiagnoses,
                List.of(caveat),
                map,
                illustration);
    }

    /** The same, no longer holding on to its bound study. */
    public AssessmentResult withoutIllustration() {
        return with(subject, verdictByFigures, solution, diagnoses, caveats, map, () -> Illustration.NONE);
    }

    public AssessmentResult illustrated(UnaryOperator<Illustration> change) {
        return with(
                subject, verdictByFigures, solution, diagnoses, caveats, map, () -> change.apply(illustration.get()));
    }

    public AssessmentResult withTablesFirst(List<ResultTable> first) {
        return new AssessmentResult(
                name,
                mechanism,
                subject,
                criterion,
                verdictByFigures,
                endedBy,
                nominal,
                convertedLife,
                Stream.concat(first.stream(), tables.stream()).toList(),
                probability,
                partialFactors,
                solution,
                rules,
                diagnoses,
                caveats,
                map,
                risk,
                illustration);
    }

    private AssessmentResult with(
            String newSubject,
            Optional<Verdict> newVerdict,
            Optional<Solution> newSolution,
            List<Diagnosis> newDiagnoses,
            List<String> newCaveats,
            Optional<MapResult> newMap,
            Supplier<Illustration> newIllustration) {
        return new AssessmentResult(
                name,
                mechanism,
                newSubject,
                criterion,
                newVerdict,
                endedBy,
                nominal,
                convertedLife,
                tables,
                probability,
                partialFactors,
                newSolution,
                rules,
                List.copyOf(newDiagnoses),
                List.copyOf(newCaveats),
                newMap,
                risk,
                newIllustration);
    }

    /** The probability of failure of a part that is never inspected, if this one is. */
    public Optional<Probability> withoutInspections() {
        return risk.flatMap(RiskResult::withoutInspections)
                .or(() -> probability
                        .flatMap(ProbabilityResult::withoutInspections)
                        .map(Estimate::failure));
    }

    /** That of the whole component where there is a population of anomalies, and on a map that of the worst place. */
    public Optional<Probability> failure() {
        return risk.map(RiskResult::failure)
                .or(() -> probability.map(found -> found.estimate().failure()));
    }
}
