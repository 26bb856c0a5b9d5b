package org.perdure.report.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.Vector;

/** The directions from which a model is seen, in parallel projection. */
record View(Vector right, Vector up, Vector toward) {
    private static final int TRIAL_PIXELS = 120;

    /** A flat model from its front; a solid from that corner which hides a point least. */
    static View of(Surface surface, int[] points, int point) {
        double[] extents = extents(surface, points);
        for (int axis = 2; axis >= 0; axis--) {
            if (extents[axis] <= 1e-6 * (extents[0] + extents[1] + extents[2])) {
                return new View(Vector.along(axis == 0 ? 1 : 0), Vector.along(axis == 2 ? 1 : 2), Vector.along(axis));
            }
        }
        // With its shortest side upright, a part fills a wide picture best.
        int upright = IntStream.of(2, 1, 0)
                .reduce((best, axis) -> extents[axis] < 0.9 * extents[best] ? axis : best)
                .orElseThrow();
        List<View> corners = IntStream.range(0, 8)
                .mapToObj(k -> Vector.along((upright + 1) % 3)
                        .times((k & 1) == 0 ? 0.8 : -0.8)
                        .plus((k & 2) == 0 ? 1 : -1, Vector.along((upright + 2) % 3))
                        .plus((k & 4) == 0 ? 0.65 : -0.65, Vector.along(upright))
                        .unit())
                .map(toward -> {
                    Vector right = Vector.along(upright).cross(toward).unit();
                    return new View(right, toward.cross(right), toward);
                })
                .toList();
        double[] cover = corners.stream()
                .mapToDouble(view -> new Raster(surface, points, view, TRIAL_PIXELS, TRIAL_PIXELS).cover(point))
                .toArray();
        return corners.get(IntStream.range(0, cover.length).reduce(0, (best, k) -> cover[k] < cover[best] ? k : best));
    }

    private static double[] extents(Surface surface, int[] points) {
        return IntStream.range(0, 3)
                .mapToDouble(along -> {
                    DoubleSummaryStatistics all = Arrays.stream(points)
                            .mapToDouble(point -> surface.frame().place(point).get(along))
                            .summaryStatistics();
                    return all.getMax() - all.getMin();
                })
                .toArray();
    }

    /** The axis that runs to the right, or −1 in an oblique view. */
    int rightAxis() {
        return axisOf(right);
    }

    int upAxis() {
        return axisOf(up);
    }

    private static int axisOf(Vector direction) {
        return IntStream.range(0, 3)
                .filter(axis -> direction.get(axis) > 1 - 1e-9)
                .findFirst()
                .orElse(-1);
    }
}
