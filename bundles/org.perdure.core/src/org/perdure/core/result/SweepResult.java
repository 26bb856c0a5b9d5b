package org.perdure.core.result;

import java.util.List;

/**
 * The outcome of a sweep. It has at least one point.
 *
 * @param settings each PATH=VALUE that overrode the study at every point
 */
public record SweepResult(List<String> paths, List<Point> points, List<String> settings, boolean partial) {
    /** The values are as typed, one for each path. */
    public record Point(List<String> values, StudyResult result) {}
}
