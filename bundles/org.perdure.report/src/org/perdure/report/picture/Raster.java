package org.perdure.report.picture;

import java.util.Arrays;
import org.perdure.numerics.tensor.Vector;

/** Which triangle of a model's surface each pixel shows, by a depth buffer. */
final class Raster {
    static final int MARGIN = 14;

    private static final double SLACK = 1e-9;

    final SurfaceMesh model;
    /** By pixel: the first corner of the triangle that is seen, or −1; its height; and the shares of its first two corners. */
    final int[] seen;

    final float[] heights;
    final float[] shares;
    /** By point: across, down and towards the eye, in pixels. */
    final double[] projected;

    private final View view;
    private final int width;
    private final int height;
    private final double scale;
    private final double left;
    private final double top;

    /** The scale is in pixels to the metre. */
    Raster(SurfaceMesh model, View view, Vector centre, double scale, int width, int height) {
        this.model = model;
        this.view = view;
        this.scale = scale;
        this.width = width;
        this.height = height;
        left = centre.dot(view.right()) - width / scale / 2;
        top = centre.dot(view.up()) + height / scale / 2;
        double depth = centre.dot(view.toward());
        projected = new double[model.places.length];
        for (int point : model.points) {
            projected[3 * point] = (model.along(point, view.right()) - left) * scale;
            projected[3 * point + 1] = (top - model.along(point, view.up())) * scale;
            projected[3 * point + 2] = (model.along(point, view.toward()) - depth) * scale;
        }
        seen = new int[width * height];
        heights = new float[seen.length];
        shares = new float[2 * seen.length];
        Arrays.fill(seen, -1);
        Arrays.fill(heights, Float.NEGATIVE_INFINITY);
        for (int first = 0; first < model.corners.length; first += 3) {
            fill(first);
        }
    }

    /** The whole model, in at most this size and in its own proportions. */
    static Raster about(SurfaceMesh model, View view, int mostWidth, int mostHeight) {
        double wide = model.size(view.right());
        double tall = model.size(view.up());
        double scale = scale(wide, tall, mostWidth, mostHeight);
        return new Raster(
                model,
                view,
                model.centre(view),
                scale,
                Math.max((int) Math.ceil(wide * scale) + 2 * MARGIN, mostWidth / 5),
                Math.max((int) Math.ceil(tall * scale) + 2 * MARGIN, mostHeight / 6));
    }

    static double scale(double wide, double tall, int width, int height) {
        return wide + tall > 0 ? Math.min((width - 2 * MARGIN) / wide, (height - 2 * MARGIN) / tall) : 1e3;
    }

    Vector project(int point) {
        return new Vector(projected[3 * point], projected[3 * point + 1], projected[3 * point + 2]);
    }

    View view() {
        return view;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** In metres: left, right, bottom and top. */
    double[] bounds() {
        return new double[] {left, left + width / scale, top - height / scale, top};
    }

    private void fill(int first) {
        int a = 3 * model.corners[first];
        int b = 3 * model.corners[first + 1];
        int c = 3 * model.corners[first + 2];
        double[] p = projected;
        // Pixels have their centres at half numbers.
        int fromX = (int) Math.max(Math.ceil(Math.min(p[a], Math.min(p[b], p[c])) - 0.5), 0);
        int toX = (int) Math.min(Math.floor(Math.max(p[a], Math.max(p[b], p[c])) - 0.5), width - 1);
        int fromY = (int) Math.max(Math.ceil(Math.min(p[a + 1], Math.min(p[b + 1], p[c + 1])) - 0.5), 0);
        int toY = (int) Math.min(Math.floor(Math.max(p[a + 1], Math.max(p[b + 1], p[c + 1])) - 0.5), height - 1);
        double perArea = 1 / ((p[a] - p[c]) * (p[b + 1] - p[c + 1]) - (p[b] - p[c]) * (p[a + 1] - p[c + 1]));
        for (int y = fromY; y <= toY; y++) {
            double dy = y + 0.5 - p[c + 1];
            for (int x = fromX; x <= toX; x++) {
                double dx = x + 0.5 - p[c];
                double u = (dx * (p[b + 1] - p[c + 1]) - dy * (p[b] - p[c])) * perArea;
                double v = (dy * (p[a] - p[c]) - dx * (p[a + 1] - p[c + 1])) * perArea;
                float z = (float) (u * p[a + 2] + v * p[b + 2] + (1 - u - v) * p[c + 2]);
                int pixel = y * width + x;
                if (u >= -SLACK && v >= -SLACK && u + v <= 1 + SLACK && z > heights[pixel]) {
                    heights[pixel] = z;
                    seen[pixel] = first;
                    shares[2 * pixel] = (float) u;
                    shares[2 * pixel + 1] = (float) v;
                }
            }
        }
    }

    /** The corner that has the greatest share of a pixel which shows a triangle. */
    int heaviest(int pixel) {
        float u = shares[2 * pixel];
        float v = shares[2 * pixel + 1];
        return model.corners[seen[pixel] + (u >= v && u >= 1 - u - v ? 0 : v >= 1 - u - v ? 1 : 2)];
    }

    /** The node that is seen at a place, or else the nearest within reach; −1 if there is none. */
    int pointAt(double x, double y) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            return -1;
        }
        int pixel = (int) y * width + (int) x;
        if (seen[pixel] >= 0) {
            return heaviest(pixel);
        }
        int nearest = -1;
        double least = MARGIN * MARGIN;
        for (int point : model.points) {
            double dx = projected[3 * point] - x;
            double dy = projected[3 * point + 1] - y;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = point;
            }
        }
        return nearest;
    }

    /** How much lies between a point and the eye, as a share of the image's size; zero if it can be seen. */
    double cover(int point) {
        Vector at = project(point);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 9; k++) {
            int x = Math.min(Math.max((int) at.x() + k % 3 - 1, 0), width - 1);
            int y = Math.min(Math.max((int) at.y() + k / 3 - 1, 0), height - 1);
            least = Math.min(
                    least, seen[y * width + x] < 0 ? Double.POSITIVE_INFINITY : heights[y * width + x] - at.z());
        }
        return Double.isFinite(least) ? Math.max(least - 2, 0) / Math.max(width, height) : 0;
    }
}
