package org.perdure.maps.zones;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.RiskResult;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.Verdict;
import org.perdure.maps.AllowableLevels;
import org.perdure.maps.MapRun;
import org.perdure.maps.risk.RiskRun;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;

/** Runs a map or a risk in each zone of its component, with that zone's own material and keys, and joins the results. */
public final class ZonedRun {
    private static final List<Verdict> WORST_FIRST = List.of(Verdict.REJECTED, Verdict.UNDECIDED, Verdict.ACCEPTED);

    private final List<BoundAssessment> zones;
    private final List<AssessmentResult> results;
    private final JoinedMap map;

    private ZonedRun(List<BoundAssessment> zones, List<AssessmentResult> results) {
        this.zones = zones;
        this.results = results;
        map = new JoinedMap(zones, results);
    }

    public static AssessmentResult run(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        List<BoundAssessment> zones = assessment.inZones();
        List<AssessmentResult> results = zones.stream()
                .map(zone -> zone.map().orElseThrow().anomalies().isPresent()
                        ? new RiskRun(study, zone, service, job).run()
                        : new MapRun(study, zone, service, job).run())
                .toList();
        return AllowableLevels.tabulated(
                results.size() == 1 ? results.get(0) : new ZonedRun(zones, results).joined(), assessment);
    }

    /** That of the worst place, with what holds for the whole. */
    private AssessmentResult joined() {
        AssessmentResult worst = results.get(map.worstZone());
        MapResult whole = map.result();
        Optional<RiskResult> risk = whole.partial()
                ? Optional.empty()
                : JoinedRisk.of(
                        results.stream().flatMap(each -> each.risk().stream()).toList());
        OptionalDouble limit = worst.criterion().maxFailureProbability();
        Optional<Verdict> verdict = risk.isPresent() && limit.isPresent()
                ? Optional.of(Verdict.of(risk.get().failure(), limit.getAsDouble()))
                : results.stream()
                        .flatMap(each -> each.verdictByFigures().stream())
                        .min(Comparator.comparingInt(WORST_FIRST::indexOf));
        return new AssessmentResult(
                worst.name(),
                worst.mechanism(),
                worst.subject(),
                worst.criterion(),
                verdict,
                worst.endedBy(),
                worst.nominal(),
                worst.convertedLife(),
                worst.tables(),
                worst.probability(),
                worst.partialFactors(),
                solution(),
                results.stream()
                        .flatMap(each -> each.rules().stream())
                        .distinct()
                        .toList(),
                diagnoses(),
                worst.caveats(),
                Optional.of(whole),
                risk,
                worst.illustration());
    }

    /** One that not all zones have says where it is from. */
    private List<Diagnosis> diagnoses() {
        boolean isSolved = solution().flatMap(Solution::value).isPresent();
        Diagnoses all = new Diagnoses(zones.get(0));
        for (int zone = 0; zone < zones.size(); zone++) {
            for (Diagnosis own : results.get(zone).diagnoses()) {
                boolean isCommon = results.stream()
                        .allMatch(other -> other.diagnoses().stream()
                                .anyMatch(each -> each.diagnostic().equals(own.diagnostic())));
                if (!Diagnoses.IDLE_WAIVER.equals(own.code()) && !(isSolved && Solver.NO_SOLUTION.equals(own.code()))) {
                    all.add(
                            "",
                            new Diagnosis(
                                    own.diagnostic(),
                                    (isCommon ? "" : "In " + map.nameOf(zone) + ": ") + own.place(),
                                    own.extent(),
                                    own.waiver()));
                }
            }
        }
        return all.closed();
    }

    /** A zone that is safe throughout has no say. One with no safe value rules out all, and otherwise the strictest counts. */
    private Optional<Solution> solution() {
        List<Solution> limiting = results.stream()
                .filter(each -> each.solution().flatMap(Solution::value).isPresent()
                        || each.map()
                                .flatMap(own -> own.layer(MapResult.SOLUTION_STATE))
                                .map(states -> !states.names().equals(List.of(MapResult.SAFE_THROUGHOUT)))
                                .orElse(true))
                .flatMap(each -> each.solution().stream())
                .toList();
        return limiting.stream()
                .min(Comparator.comparingDouble(own -> own.value()
                        .map(value -> own.safeBelow() ? value.si() : -value.si())
                        .orElse(Double.NEGATIVE_INFINITY)))
                .or(() -> results.get(0).solution());
    }
}
