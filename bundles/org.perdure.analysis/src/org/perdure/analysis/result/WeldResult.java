package org.perdure.analysis.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.study.reading.Figure;

/**
 * The nominal results along one weld.
 *
 * @param judged the figure by which its points are compared; a lower one is worse
 */
public record WeldResult(String name, Output judged, List<Line> lines, Line worstLine, Point worst) {
    private static final Comparator<Point> WORST_POINT =
            Comparator.comparingDouble(Point::endurance).thenComparingDouble(Point::margin);
    public static final Comparator<WeldResult> WORST_FIRST = Comparator.comparing(WeldResult::worst, WORST_POINT);

    /**
     * The toe on one face of one plate.
     *
     * @param seam which of the weld's separate seams it belongs to, from 0
     */
    public record Line(int seam, String name, List<Point> points) {}

    /**
     * One point of a toe.
     *
     * @param point its node's point of the model
     * @param distance along its seam
     * @param thickness of its plate; NaN if that is not known
     * @param endurance its life, or zero if it fails at once
     * @param margin tells apart two points that last alike
     */
    public record Point(
            int point,
            Figure distance,
            Figure thickness,
            Map<Output, Figure> figures,
            double endurance,
            double margin) {}

    public static WeldResult of(String name, Output judged, List<Line> lines) {
        Line worst = Collections.min(
                lines, Comparator.comparing(line -> Collections.min(line.points(), WORST_POINT), WORST_POINT));
        return new WeldResult(name, judged, lines, worst, Collections.min(worst.points(), WORST_POINT));
    }

    public Stream<Point> points() {
        return lines.stream().flatMap(line -> line.points().stream());
    }

    /** Of all its seams. */
    public double length() {
        return lines.stream()
                .map(Line::seam)
                .distinct()
                .mapToDouble(seam -> lines.stream()
                        .filter(line -> line.seam() == seam)
                        .flatMap(line -> line.points().stream())
                        .mapToDouble(point -> point.distance().si())
                        .max()
                        .orElse(0))
                .sum();
    }
}
