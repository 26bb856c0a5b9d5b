package org.perdure.report.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** The directions from which a model is seen, in parallel projection. A flat model is seen from its front only. */
record View(Vector right, Vector up, Vector toward, boolean isFlat) {
    private static final int TRIAL_PIXELS = 120;

    /** A solid is seen from that corner which hides a point least. */
    static View of(SurfaceMesh model, int point) {
        double[] extents = IntStream.range(0, 3)
                .mapToDouble(axis -> model.size(Vector.along(axis)))
                .toArray();
        for (int axis = 2; axis >= 0; axis--) {
            if (extents[axis] <= 1e-6 * (extents[0] + extents[1] + extents[2])) {
                return new View(
                        Vector.along(axis == 0 ? 1 : 0), Vector.along(axis == 2 ? 1 : 2), Vector.along(axis), true);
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
                    return new View(right, toward.cross(right), toward, false);
                })
                .toList();
        double[] cover = corners.stream()
                .mapToDouble(view ->
                        Raster.about(model, view, TRIAL_PIXELS, TRIAL_PIXELS).cover(point))
                .toArray();
        return corners.get(IntStream.range(0, cover.length).reduce(0, (best, k) -> cover[k] < cover[best] ? k : best));
    }

    /** As if the model's near side were pushed to the right and downwards, by angles in radians. */
    View turned(double across, double down) {
        Vector swung = toward.times(Math.cos(across)).plus(-Math.sin(across), right);
        Vector newRight = up.cross(swung).unit();
        Vector newToward = swung.times(Math.cos(down)).plus(Math.sin(down), up).unit();
        return isFlat ? this : new View(newRight, newToward.cross(newRight), newToward, false);
    }

    /** In a flat view, the axis that runs to the right. */
    int rightAxis() {
        return right.x() > 0.5 ? 0 : 1;
    }

    int upAxis() {
        return up.y() > 0.5 ? 1 : 2;
    }
}
