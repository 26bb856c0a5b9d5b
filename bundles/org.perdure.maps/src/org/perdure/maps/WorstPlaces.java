package org.perdure.maps;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Source;
import org.perdure.montecarlo.Site;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Sites;

/**
 * Searches between a map's nodes for the places at which a crack is worst. Each weak spot is first followed by the
 * nominal life. The worst few are then followed by the probability of failure, or by the solution.
 */
final class WorstPlaces {
    /** How many are followed by the dearer measure. */
    private static final int MOST_REFINED = 3;
    /** Keeps lives of zero and endless ones apart from the logarithms of all others. */
    private static final double APART = 1000;
    // For each measure, the least gain that counts, and the last step over the depth.
    private static final double OF_LIFE = 5e-4;
    private static final double OF_INDEX = 0.015;
    private static final double OF_BRACKET = 0.002;
    private static final double FINE = 0.002;
    private static final double COARSE = 0.05;
    private static final double INDEX_PRECISION = 0.05;
    /** A place that is safer than the worst by so many least gains cannot overtake it. */
    private static final double RIVAL = 30;

    private final BoundAssessment assessment;
    private final MapLayers layers;
    private final NominalPass pass;
    private final Sites sites;

    WorstPlaces(BoundAssessment assessment, MapLayers layers, NominalPass pass) {
        this.assessment = assessment;
        this.layers = layers;
        this.pass = pass;
        sites = assessment.map().orElseThrow().sites();
    }

    /** An assessment that names its nodes is of those alone. */
    boolean mayLieBetweenNodes() {
        return sites.placesCracks()
                && !assessment.map().orElseThrow().isListed()
                && !pass.job().isCancelled();
    }

    /**
     * Follows the nominal life.
     *
     * @param judged the study as it is written, or with other values
     * @param ranked the nodes, from the worst
     */
    List<PlaceClimb.Trial> nominally(BoundAssessment judged, List<Integer> ranked) {
        List<Site> ofNodes = layers.sites(assessment);
        PlaceClimb.Safety life = trials -> pass.worst(judged, sitesOf(judged, trials), false).stream()
                .map(WorstPlaces::safety)
                .toList();
        return new PlaceClimb(sites, life, OF_LIFE, FINE)
                .fromNodes(layers.peaks(ranked).stream()
                        .map(node -> new PlaceClimb.Trial(layers.place(node), ofNodes.get(node)))
                        .toList());
    }

    private static double safety(NominalPass.Outcome outcome) {
        double logLife = Math.log(outcome.endurance());
        return Double.isFinite(logLife)
                ? logLife
                : Math.copySign(APART, logLife) + Math.min(Math.max(outcome.margin(), -APART / 10), APART / 10);
    }

    /** Only a random size or an inspection moves the likeliest place to fail from the nominally worst. */
    List<PlaceClimb.Trial> byProbability(List<Integer> ranked) {
        List<PlaceClimb.Trial> found = nominally(assessment, ranked);
        BoundModel model = assessment.model();
        return model.inspectionCount() == 0
                        && model.columns().stream()
                                .noneMatch(column -> column.source() == Source.DEFECT && column.isRandom())
                ? found
                : refined(
                        found,
                        trials ->
                                ProbabilityMap.indices(assessment, sitesOf(assessment, trials), INDEX_PRECISION, pass),
                        OF_INDEX);
    }

    List<PlaceClimb.Trial> bySolution(MapSolver solver, MapSolution ofNodes) {
        List<Integer> ranked = ofNodes.places()
                .sorted(Comparator.comparingDouble(ofNodes::leeway))
                .toList();
        return refined(
                solver.boundAt(ofNodes.hardestSafeValue()).stream()
                        .flatMap(judged -> nominally(judged, ranked).stream())
                        .toList(),
                trials -> solver.search(trials.size(), trial -> sitesOf(trial, trials)).stream()
                        .map(finding -> finding.room(ofNodes.isSafeBelow()))
                        .toList(),
                OF_BRACKET);
    }

    private List<PlaceClimb.Trial> refined(List<PlaceClimb.Trial> found, PlaceClimb.Safety safety, double notable) {
        List<Double> safeties = safety.of(found);
        List<PlaceClimb.Trial> worst = IntStream.range(0, safeties.size())
                .boxed()
                .sorted(Comparator.comparing(safeties::get))
                .limit(MOST_REFINED)
                .filter(place -> safeties.get(place) <= Collections.min(safeties) + RIVAL * notable)
                .map(found::get)
                .toList();
        return Stream.concat(
                        found.stream(), new PlaceClimb(sites, safety, notable, COARSE).fromOtherSize(worst).stream())
                .toList();
    }

    /** Each is made when it is first asked for, by whichever thread does so. */
    private static List<Site> sitesOf(BoundAssessment judged, List<PlaceClimb.Trial> trials) {
        Sites rows = judged.map().orElseThrow().sites();
        return new LazySites(
                trials.size(),
                1,
                (from, to) -> List.of(CriticalPlanes.following(
                        judged.model(),
                        rows.at(trials.get(from).place()).get(0),
                        trials.get(from).planes())));
    }
}
