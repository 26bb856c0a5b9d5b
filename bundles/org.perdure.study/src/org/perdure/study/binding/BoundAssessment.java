package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.MapPlace;
import org.perdure.study.request.Request;

/**
 * An assessment that is ready to run. The rules and diagnostics are those known before any sample is drawn.
 *
 * @param map present if it is at every node
 * @param site one place of its map, if it has been narrowed to that
 */
public record BoundAssessment(
        String name,
        AssessedParts subject,
        Catalogue.Entry mechanism,
        BoundModel model,
        Request request,
        List<String> rules,
        List<Diagnostic> diagnostics,
        Optional<NodeMap> map,
        Optional<MapPlace> site) {
    public BoundAssessment withSeed(long seed) {
        return with(request.withSeed(seed));
    }

    public BoundAssessment with(Request other) {
        return new BoundAssessment(name, subject, mechanism, model, other, rules, diagnostics, map, site);
    }

    BoundAssessment withDiagnostics(List<Diagnostic> more) {
        return new BoundAssessment(
                name,
                subject,
                mechanism,
                model,
                request,
                rules,
                Stream.concat(diagnostics.stream(), more.stream()).toList(),
                map,
                site);
    }

    /** Itself, and the same in each further zone of its component. */
    public List<BoundAssessment> inZones() {
        return Stream.concat(
                        Stream.of(this),
                        map.stream()
                                .flatMap(own -> own.further().stream())
                                .map(each -> each.withSeed(request.plan().seed())))
                .toList();
    }

    BoundAssessment withFurther(List<BoundAssessment> further) {
        return new BoundAssessment(
                name,
                subject,
                mechanism,
                model,
                request,
                rules,
                diagnostics,
                map.map(own -> new NodeMap(own.sites(), own.isListed(), own.anomalies(), further)),
                site);
    }

    /** At one place of its map. It then runs as one at a location does. */
    public BoundAssessment at(MapPlace place) {
        return new BoundAssessment(
                name,
                subject,
                mechanism,
                model.at(() -> map.orElseThrow().site(model, place, CriticalPlanes.Purpose.SAMPLES)),
                request,
                rules,
                diagnostics,
                map,
                Optional.of(place));
    }
}
