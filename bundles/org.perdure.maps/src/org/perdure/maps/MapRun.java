package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.perdure.analysis.AssessmentRun;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Row;
import org.perdure.study.part.Sites;
import org.perdure.study.reading.Figure;

/** Runs an assessment all over a part, and then at the worst place as at a location. */
public final class MapRun {
    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final NominalPass pass;
    private final MapLayers layers;
    private final Sites sites;
    private final Diagnoses diagnoses;
    /** The full runs, by place. */
    private final Map<Integer, AssessmentResult> inFull = new HashMap<>();

    public MapRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        diagnoses = new Diagnoses(assessment);
        pass = new NominalPass(service, job);
        layers = new MapLayers(
                assessment,
                assessment.request().unknown().isPresent()
                                || !assessment.request().designPoints().isEmpty()
                        ? CriticalPlanes.Purpose.OTHER_VALUES
                        : MapSurvey.isRandom(assessment)
                                ? CriticalPlanes.Purpose.SAMPLES
                                : assessment.model().preparation().readsChannels()
                                        ? CriticalPlanes.Purpose.SCREENING
                                        : CriticalPlanes.Purpose.NOMINAL);
        sites = assessment.map().orElseThrow().sites();
    }

    public AssessmentResult run() {
        MapSurvey survey = MapSurvey.of(study, assessment, layers, pass);
        survey.nominal().layOn(layers, diagnoses);
        AllowableLevels.layOn(layers, assessment, pass);
        Supplier<List<Integer>> confirming = pass.job().apart(() -> hotSpots(survey));
        Optional<Solution> solved = survey.solution().map(this::solution);
        List<Integer> hotSpots = confirming.get();
        int worst = hotSpots.get(0);
        AssessmentResult result = inFull.get(worst);
        BoundAssessment atWorst = assessment.at(layers.place(worst));
        Optional<MapResult.Sampling> sampling = survey.probabilities().map(each -> each.layOn(layers));
        survey.solution().ifPresent(found -> found.layOn(layers));
        layers.describe(survey.nominal().worstRows());
        CubicProfiles.check(atWorst, result, study.units()).ifPresent(diagnoses::add);
        GrossOverload.check(atWorst).ifPresent(diagnoses::add);
        boolean partial = pass.job().isCancelled();
        if (partial) {
            diagnoses.add(Job.INTERRUPTED);
        } else if (sampling.isPresent()) {
            warnOfNominallyWorse(survey, worst);
        }
        Optional<Verdict> verdict = verdict(survey, worst).map(own -> partial ? Verdict.UNDECIDED : own);
        result.diagnoses().forEach(each -> diagnoses.add("At the worst place: ", each));
        List<Diagnosis> all = diagnoses.closed();
        NodeRun closeUp = new NodeRun(
                study,
                assessment,
                Verdict.inViewOf(all, verdict),
                Math.min(survey.nominal().worstRows().size(), layers.size()),
                survey.solution()
                        .map(found -> found.places().map(found::isEverSafe).toList())
                        .orElse(List.of()));
        // To grow every node's crack again would cost as much as the map.
        NodeCloud cloud = new NodeCloud(
                assessment,
                assessment.subject().defect().isPresent()
                        ? List.of()
                        : survey.nominal().worstRows());
        return result.illustrated(cloud::addTo)
                .mapped(
                        verdict,
                        solved,
                        all,
                        layers.result(hotSpots, inputsOf(atWorst), sampling, partial, Optional.of(closeUp))
                                .along(WeldSurvey.of(
                                        assessment,
                                        NominalLook.judged(result.nominal().keySet()),
                                        pass)));
    }

    /**
     * From the worst, by the figure that is shown. A full run replaces the map's probability at the worst, and again
     * at any other that then comes first.
     */
    private List<Integer> hotSpots(MapSurvey survey) {
        List<Integer> ranked = new ArrayList<>(survey.ranked());
        // Among places whose probabilities cannot be told apart, chance does not choose.
        survey.probabilities()
                .map(ProbabilityMap::rivals)
                .filter(rivals -> !rivals.isEmpty())
                .map(rivals -> Collections.min(rivals, survey.nominal().worstFirst()))
                .ifPresent(first -> {
                    ranked.remove(first);
                    ranked.add(0, first);
                });
        List<Integer> hotSpots = new ArrayList<>(ranked.isEmpty() ? List.of(0) : layers.hotSpots(ranked));
        while (!inFull.containsKey(hotSpots.get(0))) {
            int place = hotSpots.get(0);
            BoundAssessment there =
                    assessment.at(layers.place(place)).with(assessment.request().inDetail(false));
            inFull.put(place, new AssessmentRun(study, there, pass.service(), pass.job()).run());
            survey.probabilities().filter(any -> !pass.job().isCancelled()).ifPresent(found -> {
                replace(found, place);
                hotSpots.sort(Comparator.comparingDouble(each -> -found.shown(each)));
            });
        }
        return hotSpots;
    }

    /** A place's own run checks the map's quicker method. */
    private void replace(ProbabilityMap probabilities, int place) {
        Probability full = inFull.get(place).failure().orElseThrow();
        if (full.low() > 1.5 * probabilities.at(place).failure().high()) {
            diagnoses.add(
                    Diagnostic.invalid(
                            "map-contradicted",
                            "The full search at the worst place finds more failures than the map did there, so other places may be underrated too."));
        }
        probabilities.replace(place, full);
    }

    /** What the results give at a place, after the stress across its plane. */
    private Map<String, Figure> inputsOf(BoundAssessment atPlace) {
        Map<String, Figure> inputs = new LinkedHashMap<>();
        if (!atPlace.model().preparation().guides().isEmpty()
                && !sites.body().loads().states().isEmpty()) {
            inputs.put(
                    "normal_stress",
                    new Figure(
                            atPlace.model().worstRow(atPlace.request().plan().target())[Row.STRESS], Measure.STRESS));
        }
        inputs.putAll(atPlace.model().nodalInputs());
        return inputs;
    }

    /** Every place must meet the criterion. The likeliest to fail need not be one that fails nominally, or with the partial factors. */
    private Optional<Verdict> verdict(MapSurvey survey, int worst) {
        Optional<Verdict> verdict = inFull.get(worst).verdictByFigures();
        OptionalDouble limit = assessment.request().criterion().maxFailureProbability();
        if (limit.isEmpty() && survey.nominal().anyFails()) {
            return Optional.of(Verdict.REJECTED);
        }
        long doubtful =
                verdict.equals(Optional.of(Verdict.ACCEPTED)) && !pass.job().isCancelled()
                        ? survey.probabilities()
                                .map(found -> found.doubtful(worst, limit.orElseThrow()))
                                .orElse(0L)
                        : 0;
        if (doubtful > 0) {
            diagnoses.add(Diagnostic.caution(
                    "other-nodes-undecided",
                    "At " + Figures.count(doubtful) + " other places the interval reaches above the limit."));
            verdict = Optional.of(Verdict.UNDECIDED);
        }
        long failing = survey.nominal().failingWithFactors();
        return failing == 0
                ? verdict
                : AssessmentRun.failingPoint(
                        assessment,
                        verdict,
                        "With the partial factors " + Figures.count(failing) + " of the places fail",
                        diagnoses);
    }

    private Solution solution(MapSolution found) {
        List<Integer> culprits = found.failingThroughout();
        if (!culprits.isEmpty()) {
            return found.none(culprits.stream().map(layers::words).collect(Collectors.joining(" or ")));
        }
        int limiting = found.limiting();
        found.furtherEdges(study.units()).ifPresent(diagnoses::add);
        Solution own = new Solver(
                        study,
                        assessment
                                .at(layers.place(limiting))
                                .with(assessment.request().inDetail(true)))
                .solve(pass.service(), pass.job());
        own.diagnostics()
                .forEach(each ->
                        diagnoses.add("At " + layers.words(limiting) + ", which limits the solution: ", each, true));
        Solution solution = found.confirmedBy(own);
        if (solution.value().isPresent() && found.edge(limiting).isEmpty()) {
            diagnoses.add(
                    Diagnostic.invalid(
                            "solution-not-resolved",
                            "The map's scan found every node safe throughout, but a closer search found this solution. Other nodes may have a stricter one; narrow 'between' around it."));
        }
        return solution;
    }

    /** The likeliest to fail need not have the shortest nominal life, and the headline would then flatter. */
    private void warnOfNominallyWorse(MapSurvey survey, int worst) {
        int least = survey.nominal().ranked().get(0);
        if (least != worst) {
            NominalLook.worse(assessment.at(layers.place(least)), inFull.get(worst), study.units())
                    .ifPresent(words -> diagnoses.add(Diagnostic.note(
                            "nominally-worse",
                            "The worst place is the likeliest to fail. Nominally " + layers.words(least)
                                    + " is worse, with " + words + ".")));
        }
    }
}
