package org.perdure.report.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.perdure.fe.geometry.Surface;
import org.perdure.numerics.tensor.Vector;

/** A model's surface in plain arrays, which many views share. */
final class SurfaceMesh {
    /** The nodes. */
    final int[] points;
    /** Three points for each triangle. */
    final int[] corners;
    /** By point: x, y and z in metres. */
    final double[] places;
    /** At each triangle's first corner, the three parts of its unit normal. */
    final float[] normals;

    SurfaceMesh(Surface surface, int[] points) {
        this.points = points;
        corners = surface.corners();
        places = new double[3 * (Arrays.stream(points).max().orElse(0) + 1)];
        for (int point : points) {
            Vector place = surface.frame().place(point);
            for (int axis = 0; axis < 3; axis++) {
                places[3 * point + axis] = place.get(axis);
            }
        }
        normals = new float[corners.length];
        for (int first = 0; first < corners.length; first += 3) {
            Vector origin = place(corners[first]);
            Vector normal = place(corners[first + 1])
                    .minus(origin)
                    .cross(place(corners[first + 2]).minus(origin))
                    .unit();
            for (int axis = 0; axis < 3; axis++) {
                normals[first + axis] = (float) normal.get(axis);
            }
        }
    }

    Vector place(int point) {
        return new Vector(places[3 * point], places[3 * point + 1], places[3 * point + 2]);
    }

    double along(int point, Vector direction) {
        return places[3 * point] * direction.x()
                + places[3 * point + 1] * direction.y()
                + places[3 * point + 2] * direction.z();
    }

    DoubleSummaryStatistics extent(Vector direction) {
        return Arrays.stream(points)
                .mapToDouble(point -> along(point, direction))
                .summaryStatistics();
    }

    double size(Vector direction) {
        DoubleSummaryStatistics extent = extent(direction);
        return extent.getMax() - extent.getMin();
    }

    /** Of the box about it whose sides face a view. */
    Vector centre(View view) {
        Vector centre = Vector.ZERO;
        for (Vector direction : List.of(view.right(), view.up(), view.toward())) {
            DoubleSummaryStatistics extent = extent(direction);
            centre = centre.plus((extent.getMin() + extent.getMax()) / 2, direction);
        }
        return centre;
    }
}
