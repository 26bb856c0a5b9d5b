package org.perdure.study.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.SamplingPlan;

/**
 * What an assessment asks the platform for.
 *
 * @param asksProbability whether the study writes anything that has a meaning only with a random input
 * @param floor on a map, the probability below which a node's is only bounded
 */
public record Request(
        Criterion criterion,
        SamplingPlan plan,
        Optional<LifeScale> lifeScale,
        boolean asksProbability,
        Optional<SolveRequest> unknown,
        List<DesignPoint> designPoints,
        double floor,
        Map<String, String> waivers) {
    public Request withSeed(long seed) {
        return new Request(
                criterion, plan.withSeed(seed), lifeScale, asksProbability, unknown, designPoints, floor, waivers);
    }

    /** For the worst node of a map, whose probability is cheap beside the map's. */
    public Request inDetail(boolean solving) {
        Effort effort = plan.effort();
        Effort finer = new Effort(
                effort.method(),
                effort.samples(),
                Math.min(effort.precision(), RequestReader.DEFAULT_PRECISION),
                effort.budget());
        return new Request(
                criterion,
                new SamplingPlan(finer, plan.seed(), plan.target(), plan.life(), plan.sensitivity()),
                lifeScale,
                asksProbability,
                unknown.filter(asked -> solving),
                designPoints,
                floor,
                waivers);
    }
}
