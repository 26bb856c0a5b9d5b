package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.Site;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Sites;
import org.perdure.study.request.AnomalyPopulation;

/**
 * Where an assessment at every node finds its inputs.
 *
 * @param chosen the points that it is limited to, or null
 * @param inCorner whether the defect's shape allows for a second free surface
 */
public record NodeMap(
        Sites sites, List<Integer> chosen, boolean hasDefect, boolean inCorner, Optional<Anomalies> anomalies) {
    /**
     * A population in the component.
     *
     * @param density NaN unless the population is by mass
     * @param slot the place of an anomaly's size in a site's row
     */
    public record Anomalies(AnomalyPopulation population, double density, int slot) {}

    /** The rows of one node, whose points are several where it has a stress for each face of a shell. */
    public Site site(BoundModel model, List<Integer> points, CriticalPlanes.Purpose purpose) {
        return new Site(
                CriticalPlanes.search(model, points.stream().map(sites::at).toList(), purpose).stream()
                        .flatMap(site -> site.rows().stream())
                        .toList());
    }

    public int[] points() {
        return (chosen == null ? sites.body().points() : chosen.stream().mapToInt(point -> point)).toArray();
    }
}
