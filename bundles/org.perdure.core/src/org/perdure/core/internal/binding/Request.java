package org.perdure.core.internal.binding;

import java.util.List;
import java.util.Optional;
import org.perdure.core.result.Criterion;
import org.perdure.montecarlo.Plan;

/**
 * What an assessment asks the platform for.
 *
 * @param asksProbability whether the study writes anything that has a meaning only with a random input
 */
public record Request(
        Criterion criterion,
        Plan plan,
        Optional<LifeScale> lifeScale,
        boolean asksProbability,
        Optional<Unknown> unknown,
        List<DesignPoint> designPoints) {
    Request withSeed(long seed) {
        return new Request(criterion, plan.withSeed(seed), lifeScale, asksProbability, unknown, designPoints);
    }
}
