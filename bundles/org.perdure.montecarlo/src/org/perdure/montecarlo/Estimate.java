package org.perdure.montecarlo;

import java.util.List;
import java.util.Map;

/**
 * What a job found.
 *
 * @param curve the probability of failure at each of the plan's lives
 * @param outputs the distribution of each output; empty for one that the mechanism does not give
 * @param warnings for each warning, the share of samples that it concerns
 */
public record Estimate(
        Method method,
        Ending ending,
        long evaluations,
        Probability failure,
        List<Probability> curve,
        List<Histogram> outputs,
        Map<String, Double> warnings) {
    /** Why the job stopped. */
    public enum Ending {
        COMPLETE,
        BUDGET_SPENT,
        CANCELLED
    }
}
