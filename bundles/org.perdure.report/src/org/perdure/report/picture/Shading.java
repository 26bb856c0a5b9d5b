package org.perdure.report.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Comparator;
import org.perdure.numerics.tensor.Vector;

/** Colours a raster by a value at every node. An image stays small in a report however many nodes there are. */
final class Shading {
    private static final int NO_VALUE = 0xD4D4D4;
    private static final int OUTLINE = 0x404040;
    /** Faces that meet at more than 35° have a line between them. */
    private static final double CREASE = 0.82;
    /** More dots than this are too small to show an edge. */
    private static final int MOST_ROUND_DOTS = 5000;

    private final Scene scene;
    private final Raster raster;
    private final SurfaceMesh model;
    private final double[] places;
    private final double[] edges;
    private final int[] colours;
    private final boolean named;

    Shading(Scene scene, double[] values, Bands bands) {
        this.scene = scene;
        raster = scene.raster();
        model = raster.model;
        places = bands.places(values);
        edges = bands.edgePlaces();
        colours = bands.colours().stream().mapToInt(Color::getRGB).toArray();
        named = !bands.names().isEmpty();
    }

    BufferedImage image() {
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            pixels[pixel] = differs(pixel, pixel + 1) && (pixel + 1) % raster.width() > 0
                            || differs(pixel, pixel + raster.width())
                    ? OUTLINE
                    : raster.seen[pixel] < 0
                            ? 0xFFFFFF
                            : shaded(scene.lines().isEmpty() ? colour(valueAt(pixel)) : NO_VALUE, raster.seen[pixel]);
        }
        if (model.corners.length == 0) {
            dots(image);
        }
        new WeldLines(scene, point -> new Color(colour(places[point]))).drawOn(image);
        return image;
    }

    private int colour(double place) {
        int band = 0;
        while (band < edges.length && place >= edges[band]) {
            band++;
        }
        return Double.isNaN(place) ? NO_VALUE : colours[band];
    }

    /** With no mesh, each node is a dot, and the darkest lie on top. */
    private void dots(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                model.points.length > MOST_ROUND_DOTS
                        ? RenderingHints.VALUE_ANTIALIAS_OFF
                        : RenderingHints.VALUE_ANTIALIAS_ON);
        double radius = Math.min(
                Math.max(0.5 * Math.sqrt(raster.seen.length / (double) model.points.length), 2), Raster.MARGIN - 4);
        int[] own =
                Arrays.stream(model.points).map(point -> colour(places[point])).toArray();
        Arrays.stream(own)
                .distinct()
                .mapToObj(Color::new)
                .sorted(Comparator.comparingInt(each -> -each.getGreen()))
                .forEach(colour -> {
                    for (int k = 0; k < own.length; k++) {
                        if (((own[k] ^ colour.getRGB()) & 0xFFFFFF) == 0) {
                            dot(graphics, raster.project(model.points[k]), radius, colour);
                        }
                    }
                });
        graphics.dispose();
    }

    private void dot(Graphics2D graphics, Vector at, double radius, Color colour) {
        graphics.setPaint(colour);
        if (model.points.length > MOST_ROUND_DOTS) {
            graphics.fillRect((int) (at.x() - radius), (int) (at.y() - radius), (int) (2 * radius), (int) (2 * radius));
            return;
        }
        Ellipse2D dot = new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
        graphics.fill(dot);
        graphics.setPaint(Ink.faded(Ink.GREY, radius > 2.5 ? 0.8 : 0.25));
        graphics.draw(dot);
    }

    /** Beside a node with no value, and for names, the nearest corner's holds. */
    private double valueAt(int pixel) {
        int first = raster.seen[pixel];
        double u = raster.shares[2 * pixel];
        double v = raster.shares[2 * pixel + 1];
        double sum = u * places[model.corners[first]]
                + v * places[model.corners[first + 1]]
                + (1 - u - v) * places[model.corners[first + 2]];
        return named || Double.isNaN(sum) ? places[raster.heaviest(pixel)] : sum;
    }

    /** The shade is slight, so that a colour can still be read off the legend. */
    private int shaded(int colour, int first) {
        if (raster.view().isFlat()) {
            return colour;
        }
        Vector toward = raster.view().toward();
        float[] n = model.normals;
        int light = (int) (256
                * (0.8
                        + 0.2
                                * Math.abs(n[first] * toward.x()
                                        + n[first + 1] * toward.y()
                                        + n[first + 2] * toward.z())));
        return ((colour & 0xFF00FF) * light >>> 8 & 0xFF00FF) | ((colour & 0xFF00) * light >>> 8 & 0xFF00);
    }

    /** Whether an edge of the model runs between two pixels. */
    private boolean differs(int pixel, int other) {
        if (other >= raster.seen.length || raster.seen[other] == raster.seen[pixel]) {
            return false;
        }
        int a = raster.seen[pixel];
        int b = raster.seen[other];
        float[] n = model.normals;
        return a < 0
                || b < 0
                || !raster.view().isFlat()
                        && (Math.abs(n[a] * n[b] + n[a + 1] * n[b + 1] + n[a + 2] * n[b + 2]) < CREASE
                                || Math.abs(raster.heights[other] - raster.heights[pixel]) > Raster.MARGIN);
    }
}
