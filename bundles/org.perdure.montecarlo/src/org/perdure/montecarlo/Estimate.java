package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;

/**
 * What a job found.
 *
 * @param method the one that gave the probability of failure
 * @param evaluations every call of the problem, searches included
 * @param partial whether the job was cancelled
 * @param outputs the distribution of each output; empty for one that the problem does not give
 * @param steps what was done, in words
 * @param update present if the problem has evidence
 */
public record Estimate(
        Method method,
        long evaluations,
        boolean partial,
        Probability failure,
        Life life,
        List<CumulativeDistribution> outputs,
        Sensitivity sensitivity,
        List<Stage> convergence,
        List<String> steps,
        List<DiagnosticCount> diagnostics,
        Optional<Update> update) {
    /** The estimate after so many of the final method's samples, with its coefficient of variation. */
    public record Stage(long samples, double failure, double variation) {}

    /** The answers to the {@link SamplingPlan.LifeQuestions}. */
    public record Life(List<CurvePoint> curve, List<ReliableLife> reliableLives, Optional<Probability> nextFailure) {}

    /** The probability of failure before a life. */
    public record CurvePoint(double life, Probability failure) {}

    /** The life that is reached with a probability. */
    public record ReliableLife(double reliability, IntervalEstimate life) {}
}
