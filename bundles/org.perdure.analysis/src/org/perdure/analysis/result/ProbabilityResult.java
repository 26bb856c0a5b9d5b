package org.perdure.analysis.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.perdure.api.Output;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Figure;

/**
 * The probabilistic part of an assessment's result: the job service's estimate, with the names and measures to read it by.
 *
 * @param variables the path of each random variable in the study
 * @param outputs the scatter of each output that the mechanism gave
 * @param withoutInspections present if the assessment has inspections
 * @param updated none unless the part has a past
 * @param retired present with inspections and a target; its failure is that a part is found cracked before that
 * @param lives those of the plain samples, if nothing else decides whether one fails
 */
public record ProbabilityResult(
        SamplingPlan plan,
        Estimate estimate,
        List<String> variables,
        Map<Output, Scatter> outputs,
        Measure lifeMeasure,
        Optional<Estimate> withoutInspections,
        Optional<Estimate> retired,
        List<Double> inspections,
        Optional<CumulativeDistribution> lives,
        List<UpdatedInput> updated) {
    private static final double[] SHARES = {1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 0.99};
    private static final int LEAST_FAILURES = 25;

    /** Points nearer than this ratio of their lives could cross by chance. */
    private static final double APART = 1.1;

    /** The failure curve for a plot. One at lives that the study names also gets the target, and what the plain samples show. */
    public List<Estimate.CurvePoint> fullCurve() {
        Map<Double, Probability> points = new TreeMap<>();
        estimate.life().curve().forEach(point -> points.put(point.life(), point.failure()));
        if (plan.life().filter(asked -> !asked.lives().isEmpty()).isPresent()) {
            if (plan.target() > Trials.NO_TARGET) {
                points.putIfAbsent(plan.target(), estimate.failure());
            }
            List<Double> given = List.copyOf(points.keySet());
            lives.ifPresent(all -> Arrays.stream(SHARES)
                    .filter(share -> share * all.count() >= LEAST_FAILURES)
                    .map(all::quantile)
                    .filter(life -> life > 0
                            && Double.isFinite(life)
                            && given.stream().allMatch(other -> life > APART * other || other > APART * life))
                    .forEach(life ->
                            points.put(life, Probability.ofCount(Math.round(all.countBelow(life)), all.count()))));
        }
        return points.entrySet().stream()
                .map(point -> new Estimate.CurvePoint(point.getKey(), point.getValue()))
                .toList();
    }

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
