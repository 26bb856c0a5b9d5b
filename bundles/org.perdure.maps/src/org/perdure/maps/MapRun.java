package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.part.Sites;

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

    /** The solution for all nodes, and by place the site that limits it. */
    private record Solved(Solution solution, int[] sites) {}

    public MapRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        diagnoses = new Diagnoses(assessment);
        pass = new NominalPass(service, job);
        layers = new MapLayers(assessment.map().orElseThrow());
        sites = assessment.map().orElseThrow().sites();
    }

    public AssessmentResult run() {
        Supplier<Assessed> assessing = pass.job().apart(this::assess);
        Optional<MapSolver> solver =
                assessment.request().unknown().map(any -> new MapSolver(new Solver(study, assessment), pass));
        Optional<MapSolution> finished = solver.flatMap(each -> each.solve(layers.size(), layers::rows));
        Assessed assessed = assessing.get();
        Optional<MapResult.Sampling> sampling = assessed.probabilities().map(each -> each.layOn(layers));
        Optional<Solved> solved = finished.map(found -> solve(solver.orElseThrow(), found));
        layers.describe(assessed.nominal().worstRows());
        CrackRoom.diagnostics(assessed.atWorst(), assessed.result(), study.units())
                .forEach(diagnoses::add);
        GrossOverload.check(assessed.atWorst()).ifPresent(diagnoses::add);
        if (assessed.probabilities().isPresent()) {
            warnOfNominallyWorse(assessed);
        }
        assessed.nominal().uncountedShear(assessed.ranked().get(0)).ifPresent(diagnoses::add);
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
                assessed.nominal().worstSites(),
                assessed.probabilities().map(ProbabilityMap::sites).orElse(new int[0]),
                solved.map(Solved::sites).orElse(new int[0]));
        return assessed.result()
                .mapped(
                        verdict,
                        solved.map(Solved::solution),
                        all,
                        betweenNodes,
                        layers.result(
                                assessed.ranked(),
                                assessed.atWorst().model().nodalInputs(),
                                sampling,
                                partial,
                                Optional.of(closeUp)));
    }

    private Assessed assess() {
        Supplier<NominalMap> surveying = pass.job().apart(() -> new NominalMap(study, assessment, layers, pass));
        Optional<ProbabilityMap> probabilities = isRandom() && !pass.job().isCancelled()
                ? Optional.of(new ProbabilityMap(assessment, layers.rows(assessment), pass.service(), pass.job()))
                : Optional.empty();
        NominalMap nominal = surveying.get();
        nominal.layOn(layers, diagnoses);
        List<Integer> ranked = new ArrayList<>(nominal.ranked());
        int worst = ranked.isEmpty() ? 0 : ranked.get(0);
        int site = ranked.isEmpty() ? 0 : nominal.at(worst).site();
        List<Integer> rivals = probabilities.map(ProbabilityMap::rivals).orElse(List.of());
        if (!rivals.isEmpty()) {
            worst = Collections.min(rivals, nominal.worstFirst());
            site = probabilities.orElseThrow().at(worst).site();
            ranked.sort(Comparator.comparingDouble(probabilities.orElseThrow()::rank));
        }
        ranked.remove(Integer.valueOf(worst));
        ranked.add(0, worst);
        BoundAssessment atWorst = assessment.at(layers.site(worst, site));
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

    private Solved solve(MapSolver solver, MapSolution found) {
        found.layOn(layers);
        return new Solved(
                solution(solver, found), found.places().mapToInt(found::site).toArray());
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
        Solution solution = stricter.map(MapSolution::interpolated)
                .orElseGet(() -> found.confirmedBy(solveAt(limiting, found.site(limiting))));
        if (solution.value().isPresent() && found.edge(limiting).isEmpty()) {
            diagnoses.add(
                    Diagnostic.invalid(
                            "solution-not-resolved",
                            "The map's scan found every node safe throughout, but a closer search found this solution. Other nodes may have a stricter one; narrow 'between' around it."));
        }
        return solution;
    }

    private Solution solveAt(int place, int site) {
        Solution solution = new Solver(
                        study,
                        assessment
                                .at(layers.site(place, site))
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
        nominallyWorse(assessed, worst).ifPresent(words -> diagnoses.add(NodeRun.otherPlane(words)));
        if (least != worst) {
            nominallyWorse(assessed, least)
                    .ifPresent(words -> diagnoses.add(Diagnostic.note(
                            "nominally-worse",
                            "The worst node is the likeliest to fail. Nominally node " + numberOf(least)
                                    + " is worse, with " + words + ".")));
        }
    }

    private Optional<String> nominallyWorse(Assessed assessed, int place) {
        return NominalLook.worse(
                assessment.at(layers.site(place, assessed.nominal().at(place).site())),
                assessed.result(),
                study.units());
    }
}
