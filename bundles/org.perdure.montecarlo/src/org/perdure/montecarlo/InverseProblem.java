package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The question at which value of a parameter, between two ends, the probability of failure has a given size.
 *
 * @param family gives problems that have the same random variables in the same order
 * @param turns places between the ends at which the probability may have a peak or a dip
 * @param scan further such places, in rising order, between which the region of failure moves little
 */
public record InverseProblem(
        DoubleFunction<Case> family,
        double low,
        double high,
        List<Double> turns,
        List<Double> scan,
        double probability) {
    /** A problem, and the life below which it fails. */
    public record Case(Problem problem, double target) {}

    /**
     * The answer.
     *
     * @param root absent if the two ends lie on the same side, or if the job was cancelled
     */
    public record Answer(
            Optional<IntervalEstimate> root,
            Probability atLow,
            Probability atHigh,
            List<DiagnosticCount> diagnostics) {}
}
