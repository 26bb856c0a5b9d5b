package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.perdure.numerics.search.Bracket;

/**
 * The question at which value of a parameter, within a bracket, the probability of failure has a given size.
 *
 * @param family gives problems that have the same random variables in the same order
 * @param turns fractions of the bracket at which the probability may have a peak or a dip
 * @param scan further such fractions, between which the region of failure moves little
 */
public record InverseProblem(
        DoubleFunction<Case> family, Bracket bracket, List<Double> turns, List<Double> scan, double probability) {
    /** A problem, and the life below which it fails. */
    public record Case(Problem problem, double target) {}

    /**
     * The answer.
     *
     * @param root the lowest; absent if there is none, or if the job was cancelled
     */
    public record Answer(
            Optional<IntervalEstimate> root,
            Probability atLow,
            Probability atHigh,
            List<DiagnosticCount> diagnostics) {}
}
