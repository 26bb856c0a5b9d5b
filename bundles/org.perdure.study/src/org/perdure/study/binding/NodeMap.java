package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.Site;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.MapPlace;
import org.perdure.study.part.Sites;
import org.perdure.study.request.AnomalyPopulation;

/**
 * Where an assessment at every node finds its inputs.
 *
 * @param chosen the points that it is limited to, or null
 */
public record NodeMap(Sites sites, List<Integer> chosen, Optional<Anomalies> anomalies) {
    /**
     * The populations in the component, which all give the same kind of size.
     *
     * @param density NaN unless one of them is by mass
     * @param slot the place of an anomaly's size in a site's row
     */
    public record Anomalies(List<AnomalyPopulation> populations, double density, int slot) {}

    public Site site(BoundModel model, MapPlace place, CriticalPlanes.Purpose purpose) {
        return new Site(CriticalPlanes.search(model, sites.at(place), purpose).stream()
                .flatMap(site -> site.rows().stream())
                .toList());
    }

    public int[] points() {
        return (chosen == null ? sites.body().points() : chosen.stream().mapToInt(point -> point)).toArray();
    }
}
