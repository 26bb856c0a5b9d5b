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
 * @param isListed whether it lists its nodes or follows welds, and so is of those alone
 * @param further the same assessment in each further zone of its component
 */
public record NodeMap(Sites sites, boolean isListed, Optional<Anomalies> anomalies, List<BoundAssessment> further) {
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
        return sites.distinctPoints();
    }
}
