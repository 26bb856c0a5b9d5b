package org.perdure.montecarlo.internal;

import java.util.List;
import org.perdure.montecarlo.internal.RegionSearch.Region;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.numerics.probability.StandardNormal;

/** The first-order reliability method: each region is taken as the half-space beyond its design point. */
final class FirstOrder {
    private static final int SAMPLES = 20_000;

    private FirstOrder() {}

    /**
     * The probability of the union. It is the sum of the parts, with each point divided by the number of half-spaces
     * that hold it (Owen et al. 2019). That average is taken by sampling the planes, and costs no evaluation.
     */
    static double probability(List<Region> regions, RandomStream stream) {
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
