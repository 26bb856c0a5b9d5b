package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Runs an assessment at every node, and then at the worst one as at a location. */
public final class MapRun {

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final NominalPass pass;
    private final MapLayers layers;
    private final Sites sites;
    private final Diagnoses diagnoses;
    private final List<String> betweenNodes = new ArrayList<>();

    /**
     * What the maps found, and the full run at their worst place.
     *
     * @param ranked the places, from the worst
     */
    private record Assessed(
            NominalMap nominal,
            Optional<ProbabilityMap> probabilities,
            List<Integer> ranked,
            BoundAssessment atWorst,
            AssessmentResult result,
            Optional<Verdict> verdict) {}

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
                        : isRandom() ? CriticalPlanes.Purpose.SAMPLES : CriticalPlanes.Purpose.NOMINAL);
        sites = assessment.map().orElseThrow().sites();
    }

    public AssessmentResult run() {
        Supplier<Assessed> assessing = pass.job().apart(this::assess);
        Optional<MapSolver> solver =
                assessment.request().unknown().map(any -> new MapSolver(new Solver(study, assessment), pass));
        Optional<MapSolution> finished = solver.flatMap(each -> each.solve(layers.size(), layers::sites));
        Assessed assessed = assessing.get();
        Optional<MapResult.Sampling> sampling = assessed.probabilities().map(each -> each.layOn(layers));
        finished.ifPresent(found -> found.layOn(layers));
        Optional<Solution> solved = finished.map(found -> solution(solver.orElseThrow(), found));
        layers.describe(assessed.nominal().worstRows());
        CrackRoom.diagnostics(assessed.atWorst(), assessed.result(), study.units())
                .forEach(diagnoses::add);
        GrossOverload.check(assessed.atWorst()).ifPresent(diagnoses::add);
        if (assessed.probabilities().isPresent()) {
            warnOfNominallyWorse(assessed);
        }

        boolean partial = pass.job().isCancelled();
        if (partial) {
            diagnoses.add(Job.INTERRUPTED);
        }
        Optional<Verdict> verdict = assessed.verdict().map(own -> partial ? Verdict.UNDECIDED : own);
        assessed.result().diagnoses().forEach(each -> diagnoses.add("At the worst node: ", each));
        List<Diagnosis> all = diagnoses.closed();
        NodeRun closeUp = new NodeRun(
                study,
                assessment,
                Verdict.inViewOf(all, verdict),
                assessed.nominal().worstRows().size(),
                finished.map(found -> found.places().map(found::isEverSafe).toList())
                        .orElse(List.of()));
        return assessed.result()
                .mapped(
                        verdict,
                        solved,
                        all,
                        betweenNodes,
                        layers.result(
                                assessed.ranked(),
                                inputsOf(assessed.atWorst()),
                                sampling,
                                partial,
                                Optional.of(closeUp)));
    }

    /** What the results give at a node, after the stress across its plane. */
    private Map<String, Figure> inputsOf(BoundAssessment atNode) {
        Map<String, Figure> inputs = new LinkedHashMap<>();
        if (!atNode.model().preparation().guides().isEmpty()
                && !sites.body().loads().states().isEmpty()) {
            inputs.put(
                    "normal_stress",
                    new Figure(atNode.model().worstRow(atNode.request().plan().target())[Row.STRESS], Measure.STRESS));
        }
        inputs.putAll(atNode.model().nodalInputs());
        return inputs;
    }

    private Assessed assess() {
        Supplier<NominalMap> surveying = pass.job().apart(() -> new NominalMap(study, assessment, layers, pass));
        Optional<ProbabilityMap> probabilities = isRandom() && !pass.job().isCancelled()
                ? Optional.of(new ProbabilityMap(assessment, layers.ownSites(assessment), pass.service(), pass.job()))
                : Optional.empty();
        NominalMap nominal = surveying.get();
        nominal.layOn(layers, diagnoses);
        List<Integer> ranked = new ArrayList<>(nominal.ranked());
        int worst = ranked.isEmpty() ? 0 : ranked.get(0);

        List<Integer> rivals = probabilities.map(ProbabilityMap::rivals).orElse(List.of());
        if (!rivals.isEmpty()) {
            worst = Collections.min(rivals, nominal.worstFirst());

            ranked.sort(Comparator.comparingDouble(probabilities.orElseThrow()::rank));
        }
        ranked.remove(Integer.valueOf(worst));
        ranked.add(0, worst);
        BoundAssessment atWorst = assessment.at(layers.points(worst));
        AssessmentResult result = new AssessmentRun(
                        study, atWorst.with(assessment.request().inDetail(false)), pass.service(), pass.job())
                .run();
        Optional<Verdict> verdict =
                probabilities.isPresent() ? checked(result, probabilities.get(), worst) : result.verdictByFigures();
        if (!pass.job().isCancelled()) {
            checkBetweenNodes(ranked, result, nominal);
        }
        verdict = withAllNodes(verdict, nominal);
        return new Assessed(nominal, probabilities, ranked, atWorst, result, verdict);
    }

    private BetweenNodes between(List<Integer> ranked, boolean isRandom) {
        return new BetweenNodes(
                assessment,
                layers.hotSpots(ranked),
                isRandom ? BetweenNodes.COARSE : BetweenNodes.FINE,
                layers.purpose(),
                pass,
                study.units(),
                found -> {
                    diagnoses.add(found);
                    betweenNodes.add(found.text());
                });
    }

    /** The node that is likeliest to fail need not be one that fails nominally, or with the partial factors. */
    private Optional<Verdict> withAllNodes(Optional<Verdict> verdict, NominalMap nominal) {
        if (assessment.request().criterion().maxFailureProbability().isEmpty() && nominal.anyFails()) {
            return Optional.of(Verdict.REJECTED);
        }
        long failing = nominal.failingWithFactors();
        return failing == 0
                ? verdict
                : AssessmentRun.failingPoint(
                        assessment,
                        verdict,
                        "With the partial factors " + Figures.count(failing) + " of the nodes fail",
                        diagnoses);
    }

    private void checkBetweenNodes(List<Integer> ranked, AssessmentResult result, NominalMap nominal) {
        if (isRandom()) {
            between(ranked, true)
                    .checkProbability(
                            result.probability().orElseThrow().estimate().failure());
        } else {
            between(ranked, false).checkLife(nominal.at(ranked.get(0)).endurance());
        }
    }

    /** With no criterion, only the worst node's scatter is worth its samples. */
    private boolean isRandom() {
        return assessment.model().variables().dimension() > 0
                && (assessment.request().criterion().targetLife().isPresent()
                        || assessment.model().hasLimit());
    }

    /** The worst node's own run checks the map's quicker method, and every node must meet the criterion. */
    private Optional<Verdict> checked(AssessmentResult atWorst, ProbabilityMap probabilities, int worst) {
        if (pass.job().isCancelled()) {
            return atWorst.verdictByFigures();
        }
        Probability full = atWorst.probability().orElseThrow().estimate().failure();
        boolean contradicted =
                full.low() > 1.5 * probabilities.at(worst).failure().high();
        if (contradicted) {
            diagnoses.add(
                    Diagnostic.invalid(
                            "map-contradicted",
                            "The full search at the worst node finds more failures than the map did there, so other nodes may be underrated too."));
        }
        probabilities.replace(worst, full);
        if (!atWorst.verdictByFigures().equals(Optional.of(Verdict.ACCEPTED))) {
            return atWorst.verdictByFigures();
        }
        long doubtful = probabilities.doubtful(
                worst, assessment.request().criterion().maxFailureProbability().orElseThrow());
        if (doubtful > 0) {
            diagnoses.add(Diagnostic.caution(
                    "other-nodes-undecided",
                    "At " + Figures.count(doubtful) + " other nodes the interval reaches above the limit."));
        }
        return Optional.of(doubtful > 0 ? Verdict.UNDECIDED : Verdict.ACCEPTED);
    }

    private Solution solution(MapSolver solver, MapSolution found) {
        List<Integer> culprits = found.failingThroughout();
        if (!culprits.isEmpty()) {
            return found.none(
                    culprits.stream().map(place -> "node " + numberOf(place)).collect(Collectors.joining(" or ")));
        }
        int limiting = found.limiting();
        List<Integer> ranked =
                found.places().sorted(Comparator.comparingDouble(found::leeway)).toList();
        Optional<MapSolution> stricter = between(ranked, solver.isRandom()).stricterSolution(solver, found);
        if (stricter.isPresent() && !stricter.get().failingThroughout().isEmpty()) {
            return found.none("a crack between the nodes");
        }
        stricter.orElse(found).furtherEdges(study.units()).ifPresent(diagnoses::add);
        Solution solution =
                stricter.map(MapSolution::interpolated).orElseGet(() -> found.confirmedBy(solveAt(limiting)));
        if (solution.value().isPresent() && found.edge(limiting).isEmpty()) {
            diagnoses.add(
                    Diagnostic.invalid(
                            "solution-not-resolved",
                            "The map's scan found every node safe throughout, but a closer search found this solution. Other nodes may have a stricter one; narrow 'between' around it."));
        }
        return solution;
    }

    private Solution solveAt(int place) {
        Solution solution = new Solver(
                        study,
                        assessment
                                .at(layers.points(place))
                                .with(assessment.request().inDetail(true)))
                .solve(pass.service(), pass.job());
        solution.diagnostics()
                .forEach(each ->
                        diagnoses.add("At node " + numberOf(place) + ", which limits the solution: ", each, true));
        return solution;
    }

    private long numberOf(int place) {
        return sites.body().results().points().number(layers.node(place));
    }

    /** The likeliest to fail need not have the shortest nominal life, and the headline would then flatter. */
    private void warnOfNominallyWorse(Assessed assessed) {
        int worst = assessed.ranked().get(0);
        int least = Collections.min(
                assessed.ranked(), assessed.nominal().worstFirst().thenComparing(place -> place));

        if (least != worst) {
            nominallyWorse(assessed, least)
                    .ifPresent(words -> diagnoses.add(Diagnostic.note(
                            "nominally-worse",
                            "The worst node is the likeliest to fail. Nominally node " + numberOf(least)
                                    + " is worse, with " + words + ".")));
        }
    }

    private Optional<String> nominallyWorse(Assessed assessed, int place) {
        return NominalLook.worse(assessment.at(layers.points(place)), assessed.result(), study.units());
    }
}
