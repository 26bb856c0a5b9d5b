package org.perdure.montecarlo.internal.regions;

import java.util.Arrays;
import java.util.List;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;

/**
 * The squared direction cosines of the regions, averaged by their shares of the failure. They are taken in the
 * variables' own normal scores, so that with correlation they do not depend on the variables' order.
 */
public final class ImportanceFactors {
    private ImportanceFactors() {}

    /** The fitted components serve where a region has no design point. */
    public static List<Double> of(RandomVector variables, RegionSearch search, List<MixtureComponent> fitted) {
        List<MixtureComponent> directions = search.regions().stream()
                .map(region -> MixtureComponent.at(region.direction(), 1, region.mass()))
                .toList();
        if (search.fromOrigin().filter(point -> point.beta() <= 0).isPresent()) {
            directions = List.of(MixtureComponent.at(search.fromOrigin().get().direction(), 1, 1));
        } else if (!fitted.isEmpty() && !search.regions().stream().allMatch(Region::exact)) {
            directions = fitted.stream().filter(part -> part.distance() > 1).toList();
        }
        double total = directions.stream().mapToDouble(MixtureComponent::share).sum();
        double[] factors = new double[variables.dimension()];
        for (MixtureComponent part : directions) {
            double[] cosines = Points.direction(variables.copula().gradientByScores(part.direction()));
            for (int k = 0; k < factors.length; k++) {
                factors[k] += part.share() / total * cosines[k] * cosines[k];
            }
        }
        return total > 0 ? Arrays.stream(factors).boxed().toList() : List.of();
    }
}
