package org.perdure.report.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.Vector;

/** A model's surface in pixels, with a depth buffer. An image stays small in a report however many nodes there are. */
final class Raster {
    private static final int MARGIN = 14;
    private static final int NO_VALUE = 0xD4D4D4;
    private static final int OUTLINE = 0x404040;

    /** Faces that meet at more than 35° have a line between them. */
    private static final double CREASE = 0.82;

    private final Surface surface;
    private final int[] points;
    private final View view;
    private final int width;
    private final int height;
    private final double scale;
    private final double left;
    private final double top;

    /** By point: across, down and towards the eye, in pixels. */
    private final Vector[] projected;

    /** By pixel: the first corner of the triangle that is seen, or −1, and its height. */
    private final int[] seen;

    private final float[] heights;

    /** The points are those to be framed. The image has at most this size, and the model's own proportions. */
    Raster(Surface surface, int[] points, View view, int mostWidth, int mostHeight) {
        this.surface = surface;
        this.points = points;
        this.view = view;
        DoubleSummaryStatistics across = extent(view.right());
        DoubleSummaryStatistics upward = extent(view.up());
        double wide = across.getMax() - across.getMin();
        double tall = upward.getMax() - upward.getMin();
        scale = wide + tall > 0 ? Math.min((mostWidth - 2 * MARGIN) / wide, (mostHeight - 2 * MARGIN) / tall) : 1e3;
        width = Math.max((int) Math.ceil(wide * scale) + 2 * MARGIN, mostWidth / 5);
        height = Math.max((int) Math.ceil(tall * scale) + 2 * MARGIN, mostHeight / 6);
        left = (across.getMin() + across.getMax() - width / scale) / 2;
        top = (upward.getMin() + upward.getMax() + height / scale) / 2;
        projected = new Vector[Arrays.stream(points).max().orElse(0) + 1];
        for (int point : points) {
            projected[point] = project(point);
        }
        seen = new int[width * height];
        heights = new float[seen.length];
        Arrays.fill(seen, -1);
        Arrays.fill(heights, Float.NEGATIVE_INFINITY);
        for (int first = 0; first < surface.corners().length; first += 3) {
            fill(first);
        }
    }

    private DoubleSummaryStatistics extent(Vector direction) {
        return Arrays.stream(points)
                .mapToDouble(point -> surface.frame().place(point).dot(direction))
                .summaryStatistics();
    }

    Vector project(int point) {
        Vector place = surface.frame().place(point);
        return new Vector(
                (place.dot(view.right()) - left) * scale,
                (top - place.dot(view.up())) * scale,
                place.dot(view.toward()) * scale);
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

    private Vector corner(int first, int k) {
        return projected[surface.corners()[first + k]];
    }

    /** The share of a triangle's k-th corner at a pixel's centre. */
    private double weight(int first, int k, int x, int y) {
        Vector own = corner(first, k);
        Vector next = corner(first, (k + 1) % 3);
        Vector last = corner(first, (k + 2) % 3);
        return ((next.x() - x - 0.5) * (last.y() - y - 0.5) - (last.x() - x - 0.5) * (next.y() - y - 0.5))
                / ((next.x() - own.x()) * (last.y() - own.y()) - (last.x() - own.x()) * (next.y() - own.y()));
    }

    private void fill(int first) {
        Vector a = corner(first, 0);
        Vector b = corner(first, 1);
        Vector c = corner(first, 2);
        int lastX = Math.min((int) Math.max(a.x(), Math.max(b.x(), c.x())), width - 1);
        int lastY = Math.min((int) Math.max(a.y(), Math.max(b.y(), c.y())), height - 1);
        for (int y = Math.max((int) Math.min(a.y(), Math.min(b.y(), c.y())), 0); y <= lastY; y++) {
            for (int x = Math.max((int) Math.min(a.x(), Math.min(b.x(), c.x())), 0); x <= lastX; x++) {
                double u = weight(first, 0, x, y);
                double v = weight(first, 1, x, y);
                float z = (float) (u * a.z() + v * b.z() + (1 - u - v) * c.z());
                if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && z > heights[y * width + x]) {
                    heights[y * width + x] = z;
                    seen[y * width + x] = first;
                }
            }
        }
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

    /** With no mesh, each node is a dot, and the darkest lie on top. */
    BufferedImage image(double[] values, Bands bands) {
        double[] places = Arrays.stream(values).map(bands::place).toArray();
        double[] edges = bands.edgePlaces();
        DoubleToIntFunction colour = place -> Double.isNaN(place)
                ? NO_VALUE
                : bands.colours()
                        .get(Math.abs(Arrays.binarySearch(edges, place) + 1))
                        .getRGB();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[seen.length];
        Arrays.setAll(
                pixels,
                pixel -> isOutline(pixel)
                        ? OUTLINE
                        : seen[pixel] < 0
                                ? 0xFFFFFF
                                : shaded(
                                        colour.applyAsInt(valueAt(
                                                pixel, places, !bands.names().isEmpty())),
                                        seen[pixel]));
        image.setRGB(0, 0, width, height, pixels, 0, width);
        if (surface.corners().length == 0) {
            dots(image, point -> new Color(colour.applyAsInt(places[point])));
        }
        return image;
    }

    private void dots(BufferedImage image, IntFunction<Color> colour) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        double radius = Math.min(Math.max(0.5 * Math.sqrt(seen.length / (double) points.length), 2), MARGIN - 4);
        Arrays.stream(points)
                .boxed()
                .sorted(Comparator.comparingInt(point -> -colour.apply(point).getGreen()))
                .forEach(point -> {
                    Ellipse2D dot = new Ellipse2D.Double(
                            projected[point].x() - radius, projected[point].y() - radius, 2 * radius, 2 * radius);
                    graphics.setPaint(colour.apply(point));
                    graphics.fill(dot);
                    graphics.setPaint(Ink.faded(Ink.GREY, radius > 2.5 ? 0.8 : 0.25));
                    graphics.draw(dot);
                });
        graphics.dispose();
    }

    /** Beside a node with no value, and for names, the nearest corner's holds. */
    private double valueAt(int pixel, double[] places, boolean nearest) {
        double sum = 0;
        double heaviest = Double.NEGATIVE_INFINITY;
        double atHeaviest = Double.NaN;
        for (int k = 0; k < 3; k++) {
            double weight = weight(seen[pixel], k, pixel % width, pixel / width);
            double value = places[surface.corners()[seen[pixel] + k]];
            sum += weight * value;
            atHeaviest = weight > heaviest ? value : atHeaviest;
            heaviest = Math.max(weight, heaviest);
        }
        return nearest || Double.isNaN(sum) ? atHeaviest : sum;
    }

    private Vector normal(int first) {
        return corner(first, 1)
                .minus(corner(first, 0))
                .cross(corner(first, 2).minus(corner(first, 0)))
                .unit();
    }

    /** The shade is slight, so that a colour can still be read off the legend. */
    private int shaded(int colour, int first) {
        return view.rightAxis() >= 0
                ? colour
                : Ink.mixed(
                                new Color(colour),
                                Color.BLACK,
                                0.2 * (1 - Math.abs(normal(first).z())))
                        .getRGB();
    }

    private boolean isOutline(int pixel) {
        for (int other : new int[] {pixel + 1, pixel + width}) {
            if (other < seen.length
                    && seen[other] != seen[pixel]
                    && (seen[other] < 0
                            || seen[pixel] < 0
                            || view.rightAxis() < 0
                                    && (Math.abs(normal(seen[other]).dot(normal(seen[pixel]))) < CREASE
                                            || Math.abs(heights[other] - heights[pixel]) > MARGIN))) {
                return true;
            }
        }
        return false;
    }
}
