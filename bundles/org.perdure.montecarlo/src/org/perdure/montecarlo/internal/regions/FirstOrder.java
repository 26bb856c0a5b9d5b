package org.perdure.montecarlo.internal.regions;

import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.numerics.units.Figures;

/**
 * The first-order reliability method: each region is taken as the half-space beyond its design point.
 *
 * @param beta the least reliability index
 */
public record FirstOrder(double probability, double beta, int designPoints) {
    private static final int SAMPLES = 20_000;

    /** Empty if the search found no design point. */
    public static Optional<FirstOrder> of(RegionSearch search, JobContext context) {
        Optional<FirstOrder> failingOrigin = search.fromOrigin()
                .filter(point -> point.beta() <= 0)
                .map(point -> new FirstOrder(StandardNormal.cdf(-point.beta()), point.beta(), 1));
        List<Region> planes = search.regions().stream().filter(Region::exact).toList();
        if (failingOrigin.isPresent() || planes.isEmpty()) {
            return failingOrigin;
        }
        return Optional.of(new FirstOrder(
                union(planes, context.stream(context.newStage(), 0)),
                planes.stream().mapToDouble(Region::edge).min().orElseThrow(),
                planes.size()));
    }

    public String account() {
        return "FORM found a reliability index of " + Figures.of(beta, 4)
                + (designPoints > 1 ? ", the least of " + designPoints + " design points" : "");
    }

    /**
     * The probability of the union. It is the sum of the parts, with each point divided by the number of half-spaces
     * that hold it (Owen et al. 2019). That average is taken by sampling the planes, and costs no evaluation.
     */
    private static double union(List<Region> regions, RandomStream stream) {
        double union = 0;
        double total = regions.stream().mapToDouble(Region::mass).sum();
        for (Region region : regions) {
            double mass = region.mass();
            int samples = regions.size() == 1 ? 1 : (int) Math.ceil(SAMPLES * mass / total);
            double[] point = new double[region.direction().length];
            for (int i = 0; i < samples; i++) {
                stream.normals(point, point.length);
                double depth = -StandardNormal.quantile(mass * stream.uniform());
                double[] inside = Points.plus(point, depth - Points.dot(point, region.direction()), region.direction());
                union += mass
                        / samples
                        / (1
                                + regions.stream()
                                        .filter(other -> other != region && other.covers(inside, 0))
                                        .count());
            }
        }
        return union;
    }
}
