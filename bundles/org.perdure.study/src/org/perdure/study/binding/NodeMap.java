package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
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

    /** One site, by its place among those of its point. */
    public record Site(int point, int number) {}

    public int[] points() {
        return (chosen == null ? sites.body().points() : chosen.stream().mapToInt(point -> point)).toArray();
    }
}
