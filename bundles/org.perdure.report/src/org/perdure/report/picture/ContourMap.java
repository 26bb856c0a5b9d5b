package org.perdure.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/** A value at every node, in bands of colour, with a legend and the hot spots. */
public record ContourMap(
        String key, String title, String caption, Scene scene, String quantity, double[] values, Bands bands)
        implements Picture {
    private static final int ABOVE = 46;
    private static final int FOR_AXIS = 44;
    private static final int FOR_LEGEND = 62;
    private static final int BESIDE = 100;
    private static final int SHIFT = 15;
    private static final int LEAST_ROOM = 60;
    private static final double RING = 5.5;
    private static final double HIDDEN = 0.01;

    @Override
    public int height() {
        return (int) (scene.raster().height() / scene.density()) + ABOVE + FOR_AXIS + FOR_LEGEND;
    }

    public ContourMap in(Scene other) {
        return new ContourMap(key, title, caption, other, quantity, values, bands);
    }

    /** Where the model has room in a picture of any size. */
    public static Rectangle2D room(int width, int height) {
        int wide = Math.max(width - BESIDE, LEAST_ROOM);
        return new Rectangle2D.Double(
                (width - wide) / 2.0 + SHIFT,
                ABOVE,
                wide,
                Math.max(height - ABOVE - FOR_AXIS - FOR_LEGEND, LEAST_ROOM));
    }

    private Rectangle2D frame(Rectangle2D area) {
        double width = scene.raster().width() / scene.density();
        return new Rectangle2D.Double(
                area.getCenterX() - width / 2 + SHIFT,
                area.getY() + ABOVE,
                width,
                scene.raster().height() / scene.density());
    }

    /** The node at a position of the picture as it is drawn in an area; −1 if there is none. */
    public int pointAt(Rectangle2D area, double x, double y) {
        return scene.raster()
                .pointAt(
                        (x - frame(area).getX()) * scene.density(),
                        (y - frame(area).getY()) * scene.density());
    }

    /** Empty if the point is out of the frame. */
    public Optional<Point2D> positionOf(Rectangle2D area, int point) {
        Vector at = scene.raster().project(point);
        Rectangle2D frame = frame(area);
        return Optional.<Point2D>of(new Point2D.Double(
                        frame.getX() + at.x() / scene.density(), frame.getY() + at.y() / scene.density()))
                .filter(frame::contains);
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        Rectangle2D frame = frame(area);
        graphics.setPaint(Color.WHITE);
        graphics.fill(area);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(
                new Shading(scene, values, bands).image(),
                new AffineTransform(1 / scene.density(), 0, 0, 1 / scene.density(), frame.getX(), frame.getY()),
                null);
        graphics.setPaint(Ink.TEXT);
        graphics.setStroke(new BasicStroke(0.7f));
        Lettering.draw(
                graphics,
                Typeface.BOLD.at(Ink.TITLE_SIZE),
                Lettering.shortened(title, 85),
                area.getCenterX(),
                area.getY() + 13,
                0.5);
        if (!scene.isFlat()) {
            drawTriad(graphics, area, frame);
        } else {
            drawAxes(graphics, frame);
        }
        drawLegend(graphics, area, frame.getMaxY() + FOR_AXIS + 8);
        drawHotSpots(graphics, area);
    }

    private void drawAxes(Graphics2D graphics, Rectangle2D frame) {
        double[] ends = Arrays.stream(scene.raster().bounds())
                .map(scene.length()::fromSi)
                .toArray();
        double perUnit = frame.getWidth() / (ends[1] - ends[0]);
        Font font = Typeface.REGULAR.at(Ink.TICK_SIZE);
        Ruler even = Ruler.of("", Scale.LINEAR);
        graphics.draw(frame);
        for (Ticks.Tick tick : new Ticks(even, ends[0], ends[1], 45 / frame.getWidth()).all()) {
            double x = frame.getX() + (tick.place() - ends[0]) * perUnit;
            graphics.draw(new Line2D.Double(x, frame.getMaxY(), x, frame.getMaxY() + 3.5));
            Lettering.draw(graphics, font, tick.label(), x, frame.getMaxY() + 12, 0.5);
        }
        for (Ticks.Tick tick : new Ticks(even, ends[2], ends[3], 22 / frame.getHeight()).all()) {
            double y = frame.getMaxY() - (tick.place() - ends[2]) * perUnit;
            graphics.draw(new Line2D.Double(frame.getX() - 3.5, y, frame.getX(), y));
            Lettering.draw(graphics, font, tick.label(), frame.getX() - 7, y, 1);
        }
        Font larger = Typeface.REGULAR.at(Ink.LABEL_SIZE);
        Lettering.draw(
                graphics,
                larger,
                Lettering.withUnit(scene.axisName(scene.view().rightAxis()), scene.length()),
                frame.getCenterX(),
                frame.getMaxY() + 29,
                0.5);
        AffineTransform upright = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, frame.getX() - 48, frame.getCenterY());
        Lettering.draw(
                graphics,
                larger,
                Lettering.withUnit(scene.axisName(scene.view().upAxis()), scene.length()),
                frame.getX() - 48,
                frame.getCenterY(),
                0.5);
        graphics.setTransform(upright);
    }

    /** With a bar for the scale. */
    private void drawTriad(Graphics2D graphics, Rectangle2D area, Rectangle2D frame) {
        Font font = Typeface.REGULAR.at(Ink.TICK_SIZE);
        double x = area.getX() + 38;
        double y = frame.getMaxY() + 12;
        for (int axis = 0; axis < 3; axis++) {
            double right = scene.view().right().get(axis);
            double down = -scene.view().up().get(axis);
            graphics.draw(new Line2D.Double(x, y, x + 24 * right, y + 24 * down));
            Lettering.draw(graphics, font, scene.axisName(axis), x + 33 * right, y + 33 * down, 0.5);
        }
        double perUnit = frame.getWidth()
                / scene.length()
                        .fromSi(scene.raster().bounds()[1] - scene.raster().bounds()[0]);
        double bar = Ticks.roundStep(50 / perUnit);
        double end = area.getMaxX() - 25;
        graphics.fill(new Rectangle2D.Double(end - bar * perUnit, y, bar * perUnit, 2));
        Lettering.draw(
                graphics, font, Figures.of(bar) + " " + scene.length().symbol(), end - bar * perUnit / 2, y + 12, 0.5);
    }

    private void drawLegend(Graphics2D graphics, Rectangle2D area, double top) {
        double middle = area.getCenterX();
        int count = bands.colours().size();
        double each = Math.min(
                Math.min(Scene.MOST_WIDTH, area.getWidth() - 20) / count,
                bands.names().isEmpty() ? 60 : 130);
        double left = middle - each * count / 2;
        Font font = Typeface.REGULAR.at(Ink.TICK_SIZE);
        for (int k = 0; k < count; k++) {
            Rectangle2D swatch = new Rectangle2D.Double(left + k * each, top, each, 12);
            graphics.setPaint(bands.colours().get(k));
            graphics.fill(swatch);
            graphics.setPaint(Ink.TEXT);
            graphics.draw(swatch);
            if (!bands.names().isEmpty()) {
                Lettering.draw(
                        graphics,
                        font,
                        Lettering.shortened(bands.names().get(k), Math.max((int) each / 6, 2)),
                        swatch.getCenterX(),
                        top + 23,
                        0.5);
            } else if (k > 0) {
                Lettering.draw(graphics, font, Ticks.number(bands.edges()[k - 1]), swatch.getX(), top + 23, 0.5);
            }
        }
        Lettering.draw(
                graphics,
                Typeface.REGULAR.at(Ink.LABEL_SIZE),
                Lettering.shortened(quantity, 95),
                middle,
                top + 41,
                0.5);
    }

    /** The worst ring is drawn last and labelled first. */
    private void drawHotSpots(Graphics2D graphics, Rectangle2D area) {
        List<Integer> points = scene.hotSpots().keySet().stream()
                .filter(point -> positionOf(area, point).isPresent())
                .toList();
        IntFunction<Color> ink =
                k -> points.get(k).equals(scene.hotSpots().keySet().iterator().next()) ? Ink.BLUE : Ink.TEXT;
        List<Rectangle2D> taken = new ArrayList<>();
        for (int point : points) {
            Point2D at = positionOf(area, point).orElseThrow();
            taken.add(new Rectangle2D.Double(at.getX() - RING, at.getY() - RING, 2 * RING, 2 * RING));
        }
        for (int k = 0; k < points.size(); k++) {
            drawLabel(graphics, scene.hotSpots().get(points.get(k)), ink.apply(k), taken.get(k), taken, frame(area));
        }
        for (int k = points.size() - 1; k >= 0; k--) {
            Ellipse2D ring =
                    new Ellipse2D.Double(taken.get(k).getX(), taken.get(k).getY(), 2 * RING, 2 * RING);
            graphics.setPaint(Color.WHITE);
            graphics.setStroke(new BasicStroke(3.4f));
            graphics.draw(ring);
            graphics.setPaint(ink.apply(k));
            graphics.setStroke(new BasicStroke(
                    1.4f,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    scene.raster().cover(points.get(k)) > HIDDEN ? new float[] {2.5f, 1.8f} : null,
                    0));
            graphics.draw(ring);
        }
    }

    /** At the nearest free place, of eight directions at each of a few distances. */
    private static void drawLabel(
            Graphics2D graphics,
            String label,
            Color colour,
            Rectangle2D ring,
            List<Rectangle2D> taken,
            Rectangle2D frame) {
        Font font = Typeface.BOLD.at(Ink.TICK_SIZE);
        double wide = Lettering.width(graphics, font, label) + 6;
        Rectangle2D room =
                new Rectangle2D.Double(frame.getX(), frame.getY() - 20, frame.getWidth() + 25, frame.getHeight() + 20);
        IntStream.range(0, 32)
                .mapToObj(k -> {
                    double angle = Math.PI / 4 * (k % 8 + 1);
                    double distance = 16 + 2 * (k - k % 8);
                    return new Rectangle2D.Double(
                            ring.getCenterX() + (distance + wide / 2) * Math.cos(angle) - wide / 2,
                            ring.getCenterY() - (distance + 7) * Math.sin(angle) - 7,
                            wide,
                            14);
                })
                .filter(box -> room.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    double share = RING
                            / Math.hypot(box.getCenterX() - ring.getCenterX(), box.getCenterY() - ring.getCenterY());
                    graphics.setPaint(colour);
                    graphics.setStroke(new BasicStroke(0.9f));
                    graphics.draw(new Line2D.Double(
                            ring.getCenterX() + share * (box.getCenterX() - ring.getCenterX()),
                            ring.getCenterY() + share * (box.getCenterY() - ring.getCenterY()),
                            box.getCenterX(),
                            box.getCenterY()));
                    graphics.fill(box);
                    graphics.setPaint(Color.WHITE);
                    Lettering.draw(graphics, font, label, box.getCenterX(), box.getCenterY(), 0.5);
                });
    }
}
