package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;

/**
 * What to estimate.
 *
 * @param target the life below which a sample fails, or {@link Trials#NO_TARGET}
 * @param life absent when the problem has no life
 * @param sensitivity whether to spend further samples on finding which variables matter
 */
public record SamplingPlan(Effort effort, long seed, double target, Optional<LifeQuestions> life, boolean sensitivity) {
    /**
     * Further questions on the life.
     *
     * @param lives the points of the failure curve; if none is given they are chosen
     * @param reliabilities for each, the life that is reached with this probability is wanted
     */
    public record LifeQuestions(List<Double> lives, List<Double> reliabilities, Optional<Extension> extension) {}

    /** The probability of failure in the next stretch of life is wanted, given survival so far. */
    public record Extension(double survived, double next) {}

    public SamplingPlan withSeed(long other) {
        return new SamplingPlan(effort, other, target, life, sensitivity);
    }
}
