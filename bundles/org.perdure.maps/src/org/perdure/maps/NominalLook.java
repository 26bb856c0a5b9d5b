package org.perdure.maps;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Nominal;
import org.perdure.api.Output;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.evaluation.SampleBatch;
import org.perdure.study.part.MapPlace;

/** The nominal result alone, to follow the inputs as they are typed. */
public final class NominalLook {
    private static final int MOST_NODES = 20_000;
    private static final double NOTICEABLE = 0.99;

    private NominalLook() {}

    /** In the worst of its zones; with no figures if any of them has none. */
    public static Nominal at(BoundAssessment assessment, JobService service, Job job) {
        return assessment.inZones().stream()
                .map(zone -> inZone(zone, service, job))
                .min(Comparator.comparingDouble(found -> found.figures().isEmpty()
                        ? Double.NEGATIVE_INFINITY
                        : found.figures().get(judged(found.figures().keySet())).si()))
                .orElseThrow();
    }

    /** The figure by which places are compared: the life, or else one with a limit, or else the first. */
    public static Output judged(Collection<Output> outputs) {
        return outputs.stream()
                .min(Comparator.comparingInt(
                        output -> output.isLife() ? 0 : output.limit().isPresent() ? 1 : 2))
                .orElseThrow();
    }

    private static Nominal inZone(BoundAssessment assessment, JobService service, Job job) {
        if (assessment.map().isEmpty()) {
            return of(assessment, OptionalLong.empty());
        }
        NodeMap map = assessment.map().get();
        Nominal none = new Nominal(
                assessment.name(),
                Map.of(),
                Optional.empty(),
                OptionalLong.empty(),
                assessment.request().criterion());
        if (map.anomalies().isPresent() || map.points().length > MOST_NODES) {
            return none;
        }
        NominalPass pass = new NominalPass(service, job);
        MapLayers layers = new MapLayers(assessment, CriticalPlanes.Purpose.NOMINAL);
        List<NominalPass.Outcome> outcomes = pass.worst(assessment, layers.sites(assessment), false);
        if (job.isCancelled()) {
            return none;
        }
        NominalPass.Outcome worst = Collections.min(outcomes, NominalPass.WORST_FIRST);
        int place = outcomes.indexOf(worst);
        WorstPlaces search = new WorstPlaces(assessment, layers, pass);
        if (search.mayLieBetweenNodes()) {
            List<Integer> ranked = IntStream.range(0, outcomes.size())
                    .boxed()
                    .sorted(Comparator.comparing(outcomes::get, NominalPass.WORST_FIRST))
                    .toList();
            List<MapPlace> found = search.nominally(assessment, ranked).stream()
                    .map(PlaceClimb.Trial::place)
                    .toList();
            List<NominalPass.Outcome> there = pass.worst(assessment, layers.search(assessment, found), false);
            if (job.isCancelled()) {
                return none;
            }
            layers.add(found);
            place = layers.size() + there.indexOf(Collections.min(there, NominalPass.WORST_FIRST));
        }
        return of(
                assessment.at(layers.place(place)),
                OptionalLong.of(map.sites().body().results().points().number(layers.node(place))));
    }

    /** In words, the deciding figure that is less at a site than in a result. */
    static Optional<String> worse(BoundAssessment site, AssessmentResult result, UnitSystem units) {
        return of(site, OptionalLong.empty()).figures().entrySet().stream()
                .filter(each -> each.getKey().isLife() || each.getKey().limit().isPresent())
                .filter(each -> each.getValue().si()
                        < NOTICEABLE
                                * result.nominal()
                                        .getOrDefault(each.getKey(), each.getValue())
                                        .si())
                .map(each -> "a " + each.getKey().key().replace('_', ' ') + " of "
                        + each.getValue().text(units))
                .findFirst();
    }

    private static Nominal of(BoundAssessment assessment, OptionalLong node) {
        SampleBatch batch =
                assessment.model().nominal(assessment.request().plan().target());
        return new Nominal(
                assessment.name(),
                batch.figures(),
                batch.cause(0),
                node,
                assessment.request().criterion());
    }
}
