package org.perdure.montecarlo;

import java.util.List;
import java.util.function.Function;

/**
 * One problem at many places, whose constants alone differ.
 *
 * @param problem evaluates each sample at its own {@linkplain Trials#sites site}
 * @param alone gives the problem of a single site
 */
public record ProblemField(Problem problem, Function<Site, Problem> alone, List<Site> places) {
    /**
     * What is wanted of each place.
     *
     * @param floor a probability that is clearly below it is only bounded
     * @param ceiling one that is clearly above it is only found to first order
     * @param directions in which like sites are known to fail; with none, they are searched for
     */
    public record Question(SamplingPlan plan, double floor, double ceiling, List<List<Double>> directions) {
        public Question(SamplingPlan plan, double floor, double ceiling) {
            this(plan, floor, ceiling, List.of());
        }
    }

    /**
     * The answer at one place.
     *
     * @param variation the estimate's coefficient of variation; NaN if it was not sampled
     * @param index the reliability index: from the estimate if there is one, and else a rough one
     */
    public record Finding(Probability failure, double variation, double index, long evaluations) {}
}
