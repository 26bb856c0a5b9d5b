package org.perdure.analysis.result;

import java.util.List;
import org.perdure.numerics.units.UnitSystem;

/**
 * The outcome of a sweep. It has at least one point.
 *
 * @param settings each PATH=VALUE that overrode the study at every point
 */
public record SweepResult(List<String> paths, List<Point> points, List<String> settings, boolean partial)
        implements Result {
    /** The values are as typed, one for each path. */
    public record Point(List<String> values, StudyResult result) {}

    @Override
    public UnitSystem units() {
        return points.get(0).result().units();
    }

    @Override
    public SweepResult shownIn(UnitSystem other) {
        return new SweepResult(
                paths,
                points.stream()
                        .map(point -> new Point(point.values(), point.result().shownIn(other)))
                        .toList(),
                settings,
                partial);
    }

    @Override
    public List<String> inputNames() {
        return points.stream()
                .flatMap(point -> point.result().inputNames().stream())
                .distinct()
                .toList();
    }
}
