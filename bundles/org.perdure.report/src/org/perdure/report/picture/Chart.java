package org.perdure.report.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lines, markers and areas over two rulers, in the units that those show. */
public record Chart(
        String key,
        String title,
        String caption,
        Ruler x,
        Ruler y,
        List<Area> areas,
        List<Trace> traces,
        boolean isToScale)
        implements Picture {
    private static final int USUAL_HEIGHT = 320;
    private static final int TWIN_HEIGHT = 36;

    public Chart(String key, String title, String caption, Ruler x, Ruler y, List<Area> areas, List<Trace> traces) {
        this(key, title, caption, x, y, areas, traces, false);
    }

    /** In the order of drawing. */
    public enum Pen {
        CLOUD,
        OUTLINE,
        GUIDE,
        LINE,
        JOINED,
        POINTS,
        RUN_OUTS,
        MARKS,
        /** Crosses at the edge, for values beyond any scale. */
        OFF_SCALE
    }

    /** One with no label is left out of the legend. An infinite coordinate of a line is the edge. */
    public record Trace(String label, Pen pen, Color colour, double[] xs, double[] ys) {
        public static Trace vertical(String label, Color colour, double x) {
            return new Trace(label, Pen.GUIDE, colour, new double[] {x, x}, new double[] {
                Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY
            });
        }

        public static Trace horizontal(String label, Color colour, double y) {
            return new Trace(
                    label,
                    Pen.GUIDE,
                    colour,
                    new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY},
                    new double[] {y, y});
        }
    }

    /** A filled polygon. Several with one label share their entry in the legend. */
    public record Area(String label, Color colour, double[] xs, double[] ys) {
        public static Area box(String label, Color colour, double left, double right, double bottom, double top) {
            return new Area(
                    label, colour, new double[] {left, right, right, left}, new double[] {bottom, bottom, top, top});
        }

        public static Area between(
                String label, Color colour, double[] lowXs, double[] lows, double[] highXs, double[] highs) {
            return new Area(label, colour, thereAndBack(lowXs, highXs), thereAndBack(lows, highs));
        }

        private static double[] thereAndBack(double[] there, double[] back) {
            return DoubleStream.concat(
                            Arrays.stream(there),
                            IntStream.range(0, back.length).mapToDouble(k -> back[back.length - 1 - k]))
                    .toArray();
        }
    }

    /** Names fit better one below the other than side by side. */
    public Chart withNamesUpright() {
        return x.names().isEmpty()
                ? this
                : new Chart(
                        key,
                        title,
                        caption,
                        y,
                        x,
                        areas.stream()
                                .map(each -> new Area(each.label(), each.colour(), each.ys(), each.xs()))
                                .toList(),
                        traces.stream()
                                .map(each -> new Trace(each.label(), each.pen(), each.colour(), each.ys(), each.xs()))
                                .toList());
    }

    public Chart titled(String other) {
        return new Chart(key, other, caption, x, y, areas, traces, isToScale);
    }

    @Override
    public int height() {
        return (x.twin().isPresent() ? TWIN_HEIGHT : 0)
                + (y.names().isEmpty()
                        ? USUAL_HEIGHT
                        : 115 + 24 * Math.min(y.names().size(), 36));
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        drawFramed(graphics, area);
    }

    public ChartFrame drawFramed(Graphics2D graphics, Rectangle2D area) {
        return new ChartPainter(this).draw(graphics, area);
    }
}
