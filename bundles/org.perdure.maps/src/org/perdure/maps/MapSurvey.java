package org.perdure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.perdure.analysis.PartialFactors;
import org.perdure.analysis.Solver;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Site;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.part.MapPlace;

/**
 * The results at every node, and at the worst places between the nodes.
 *
 * @param probabilities absent unless something is random and there is a criterion
 * @param solution absent with no solve, and after a cancellation
 */
record MapSurvey(NominalMap nominal, Optional<ProbabilityMap> probabilities, Optional<MapSolution> solution) {
    /** It adds the places between the nodes to the layers. */
    static MapSurvey of(StudyBinder study, BoundAssessment assessment, MapLayers layers, NominalPass pass) {
        Surveyor surveyor = new Surveyor(
                assessment,
                new PartialFactors(study, assessment).points(List.of()),
                assessment.request().unknown().map(any -> new MapSolver(new Solver(study, assessment), pass)),
                pass);
        MapSurvey ofNodes =
                surveyor.survey(layers.size(), layers.ownSites(assessment), layers::sites, layers.screens());
        if (layers.screens()) {
            pass.job().unshared(() -> {
                ofNodes.nominal().sharpen(layers, pass);
                return ofNodes;
            });
        }
        WorstPlaces search = new WorstPlaces(assessment, layers, pass);
        return search.mayLieBetweenNodes()
                ? pass.job().unshared(() -> surveyor.withWorstPlaces(ofNodes, search, layers))
                : ofNodes;
    }

    /** With no criterion, only the worst place's scatter is worth its samples. */
    static boolean isRandom(BoundAssessment assessment) {
        return assessment.model().variables().dimension() > 0
                && (assessment.request().criterion().targetLife().isPresent()
                        || assessment.model().hasLimit());
    }

    /** The places from the likeliest to fail, and then from the nominally worst. */
    List<Integer> ranked() {
        List<Integer> ranked = new ArrayList<>(nominal.ranked());
        probabilities.ifPresent(found -> ranked.sort(Comparator.comparingDouble(place -> -found.shown(place))));
        return ranked;
    }

    /** The points are those of the partial factors. */
    private record Surveyor(
            BoundAssessment assessment, List<BoundAssessment> points, Optional<MapSolver> solver, NominalPass pass) {
        MapSurvey survey(int places, List<Site> own, Function<BoundAssessment, List<Site>> sitesOf, boolean screens) {
            Job job = pass.job();
            Supplier<NominalMap> nominal = job.apart(() -> new NominalMap(
                    assessment,
                    points,
                    judged -> judged == assessment ? own : sitesOf.apply(judged),
                    screens ? pass.rough() : pass));
            Supplier<Optional<ProbabilityMap>> probabilities =
                    job.apart(() -> isRandom(assessment) && !job.isCancelled()
                            ? Optional.of(new ProbabilityMap(assessment, own, pass.service(), job))
                            : Optional.empty());
            Optional<MapSolution> solution = solver.flatMap(each -> each.solve(places, sitesOf));
            return new MapSurvey(nominal.get(), probabilities.get(), solution);
        }

        MapSurvey withWorstPlaces(MapSurvey ofNodes, WorstPlaces search, MapLayers layers) {
            List<PlaceClimb.Trial> found = new ArrayList<>(
                    isRandom(assessment)
                            ? search.byProbability(ofNodes.ranked())
                            : search.nominally(assessment, ofNodes.ranked()));
            points.forEach(point ->
                    found.addAll(search.nominally(point, ofNodes.nominal().rankedWithFactors())));
            ofNodes.solution().ifPresent(solution -> found.addAll(search.bySolution(solver.orElseThrow(), solution)));
            List<MapPlace> between = found.stream()
                    .map(PlaceClimb.Trial::place)
                    .filter(place -> !place.isNode())
                    .distinct()
                    .toList();
            if (between.isEmpty() || pass.job().isCancelled()) {
                return ofNodes;
            }
            List<Site> sites = layers.search(assessment, between);
            List<String> slots = assessment.map().orElseThrow().sites().slots();
            MapSurvey more = survey(
                    between.size(),
                    sites,
                    judged -> judged.map().orElseThrow().sites().slots().equals(slots)
                            ? sites
                            : layers.search(judged, between),
                    false);
            if (pass.job().isCancelled()) {
                return ofNodes;
            }
            layers.add(between);
            ofNodes.nominal().add(more.nominal());
            ofNodes.probabilities()
                    .ifPresent(own -> own.add(more.probabilities().orElseThrow()));
            return new MapSurvey(
                    ofNodes.nominal(),
                    ofNodes.probabilities(),
                    ofNodes.solution().map(own -> own.with(more.solution().orElseThrow())));
        }
    }
}
