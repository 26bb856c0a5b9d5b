package org.perdure.core.result;

import java.util.List;
import java.util.Map;
import org.perdure.api.Output;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;

/**
 * The probabilistic part of an assessment's result.
 *
 * @param partial whether the run was interrupted
 * @param quantiles for each output, its value at each share of the samples
 */
public record ProbabilityResult(
        Method method,
        long seed,
        long evaluations,
        boolean partial,
        Probability failure,
        List<CurvePoint> curve,
        Map<Output, Map<Double, Figure>> quantiles) {
    /** The probability of failure before a life. */
    public record CurvePoint(Figure life, Probability failure) {}
}
