package org.perdure.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Output;
import org.perdure.montecarlo.Probability;
import org.perdure.study.reading.Figure;

/**
 * An assessment at characteristic values with partial safety factors.
 *
 * @param life the least of the points' lives
 * @param failureByThen the full probability of failure before that life, by which the factors are calibrated
 */
public record PartialFactorResult(List<Point> points, Optional<Figure> life, Optional<Probability> failureByThen) {
    /** One set of design values, each by its path, with the mechanism's outputs there. */
    public record Point(
            String name,
            Map<String, Figure> values,
            Map<Output, Figure> outputs,
            Optional<String> endedBy,
            boolean passes) {}

    public boolean passes() {
        return points.stream().allMatch(Point::passes);
    }
}
