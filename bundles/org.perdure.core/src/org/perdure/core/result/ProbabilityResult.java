package org.perdure.core.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.Output;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Plan;
import org.perdure.numerics.units.Measure;

/**
 * The probabilistic part of an assessment's result: the job service's estimate, with the names and measures to read it by.
 *
 * @param variables the path of each random variable in the study
 * @param outputs the scatter of each output that the mechanism gave
 * @param withoutInspections present if the assessment has inspections
 */
public record ProbabilityResult(
        Plan plan,
        Estimate estimate,
        List<String> variables,
        Map<Output, Scatter> outputs,
        Measure lifeMeasure,
        Optional<Estimate> withoutInspections) {
    public Figure life(double si) {
        return new Figure(si, lifeMeasure);
    }

    /** The importance factors by variable, the largest first. */
    public Map<String, Double> importance() {
        List<Double> factors = estimate.sensitivity().importance();
        Map<String, Double> sorted = new LinkedHashMap<>();
        IntStream.range(0, factors.size())
                .boxed()
                .sorted((a, b) -> factors.get(b).compareTo(factors.get(a)))
                .forEach(k -> sorted.put(variables.get(k), factors.get(k)));
        return sorted;
    }
}
