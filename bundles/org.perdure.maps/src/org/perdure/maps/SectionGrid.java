package org.perdure.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.numerics.tensor.Vector;

/** Places in a section that lie closer together towards its nearest face and its corners, so as to suit a crack of any size. */
final class SectionGrid {
    /** The distances from a face rise by this ratio. */
    private static final double RUNG = 2.2;

    /** The least of them, over the thickness. */
    private static final double NEAREST = 1e-3;

    /** In a corner, the distances from its two faces differ by at most so many rungs. */
    private static final int BAND = 2;

    private final CrackSection section;
    private final double extent;

    /** Where the part ends beside the plane, a deeper place must also lie farther from that end. */
    private final Vector offEnd;

    private final double[] distances;

    /**
     * One of the places.
     *
     * @param side -1 or 1 in a corner, and 0 on the line through the section's own place
     */
    record Point(Vector position, int side, int fromFace, int fromSide) {
        boolean isBeside(Point other) {
            return side == other.side && Math.abs(fromFace - other.fromFace) + Math.abs(fromSide - other.fromSide) <= 1;
        }
    }

    /** The inward direction is that of the nearest free surface. */
    SectionGrid(CrackSection section, Vector inward, double extent) {
        offEnd = section.normal().times(Math.min(Math.max(2 * inward.dot(section.normal()), -1), 1));
        this.section = section;
        this.extent = extent;
        double thickness = Math.min(section.depthwise().span(), extent);
        distances = DoubleStream.iterate(NEAREST * thickness, each -> each < 0.7 * thickness, each -> each * RUNG)
                .toArray();
    }

    CrackSection section() {
        return section;
    }

    double leastDistance() {
        return distances[0];
    }

    /** For a crack of any shape. */
    List<Point> whole() {
        List<Point> all = new ArrayList<>();
        for (int k = 0; k < distances.length; k++) {
            double x = distances[k] - section.depthwise().behind();
            all.add(new Point(section.at(x, 0).plus(x, offEnd), 0, k, 0));
            for (int side = -1; side <= 1; side += 2) {
                double reach = side < 0
                        ? section.lengthwise().behind()
                        : section.lengthwise().ahead();
                for (int j = Math.max(k - BAND, 0); reach < extent && j <= k + BAND; j++) {
                    double fromSide = distances[0] * Math.pow(RUNG, j);
                    if (fromSide < section.lengthwise().span() / 2) {
                        all.add(new Point(
                                section.at(x, side * (reach - fromSide)).plus(x, offEnd), side, k, j));
                    }
                }
            }
        }
        return all;
    }

    /** For a larger or smaller crack than that which is worst at the section's own place: deeper, and farther from the corner. */
    List<Vector> scaled() {
        double depth = section.depthwise().behind();
        double slope = section.lengthwise().behind() / depth;
        List<Vector> all = new ArrayList<>();
        for (double distance : distances) {
            all.add(section.at(distance - depth, 0).plus(distance - depth, offEnd));
            if (slope < Math.pow(RUNG, BAND + 1)) {
                all.add(section.at(distance - depth, slope * (distance - depth)).plus(distance - depth, offEnd));
            }
        }
        return all;
    }
}
