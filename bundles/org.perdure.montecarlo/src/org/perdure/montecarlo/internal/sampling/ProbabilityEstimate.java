package org.perdure.montecarlo.internal.sampling;

import java.util.List;
import java.util.Map;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.Density;

/**
 * One probability of failure, and how it was found.
 *
 * @param settled whether the precision, or the number of samples, was reached
 * @param mixture a density under which failures are common
 * @param causes for each diagnostic, its share of the failures
 * @param nearby the probability at other lives, where the same samples give it well
 */
public record ProbabilityEstimate(
        Method method,
        Probability failure,
        boolean settled,
        Density mixture,
        Map<Diagnostic, Double> causes,
        List<CurvePoint> nearby,
        List<Estimate.Stage> convergence) {
    /** One that did not come of a single run of samples. */
    ProbabilityEstimate(
            Method method, Probability failure, boolean settled, Density mixture, Map<Diagnostic, Double> causes) {
        this(method, failure, settled, mixture, causes, List.of(), List.of());
    }
}
