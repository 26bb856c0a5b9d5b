package org.perdure.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.montecarlo.Probability;
import org.perdure.study.reading.Figure;

/**
 * The probability that a population of anomalies makes a whole component fail.
 *
 * @param regions the share of each in it
 * @param anomalies how many above the population's first size the component is expected to hold
 */
public record RiskResult(
        Probability failure,
        Optional<Probability> withoutInspections,
        List<Point> curve,
        Map<String, Double> regions,
        Figure volume,
        double anomalies,
        long seed,
        long evaluations) {

    /** The probability of failure before a life. */
    public record Point(Figure life, Probability failure) {}
}
