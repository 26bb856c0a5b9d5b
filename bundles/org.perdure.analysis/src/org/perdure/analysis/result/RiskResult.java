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
 * @param anomalies how many above the population's first size the component's volume is expected to hold
 */
public record RiskResult(
        Probability failure,
        Optional<Probability> withoutInspections,
        List<Point> curve,
        Map<String, Double> regions,
        Figure volume,
        double anomalies,
        Optional<Surface> surface,
        long seed,
        long evaluations) {

    /**
     * The anomalies in the surface.
     *
     * @param anomalies how many above their first size it is expected to hold
     * @param share theirs in the risk
     */
    public record Surface(Figure area, double anomalies, double share) {}

    /** The probability of failure before a life. */
    public record Point(Figure life, Probability failure) {}
}
