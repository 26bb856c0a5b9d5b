package org.perdure.report.picture;

import java.awt.geom.Rectangle2D;
import org.perdure.numerics.units.Figures;

/** Where a chart was drawn, by which a viewer reads it and moves about in it. Positions are in pixels. */
public final class ChartFrame {
    private static final double NEAR = 14;
    /** Below this share of its place, an axis' ticks could not be told apart. */
    private static final double NARROWEST = 1e-6;

    private final Chart chart;
    private final Rectangle2D box;
    // The places of the left, right, bottom and top edges along the rulers.
    private final double left;
    private final double right;
    private final double bottom;
    private final double top;

    /** A point in the chart's own units. The label is that of its series, or empty if it lies on none. */
    public record Reading(String label, String x, String y, double across, double down) {}

    ChartFrame(Chart chart, Rectangle2D box, double[] xSpan, double[] ySpan) {
        this.chart = chart;
        this.box = box;
        boolean inverted = !chart.y().names().isEmpty();
        left = xSpan[0];
        right = xSpan[1];
        bottom = ySpan[inverted ? 1 : 0];
        top = ySpan[inverted ? 0 : 1];
    }

    /** Whether it is that chart, however zoomed. */
    public boolean shows(Chart other) {
        return other != null && other.traces() == chart.traces() && other.areas() == chart.areas();
    }

    public Rectangle2D box() {
        return box;
    }

    private double xPlace(double across) {
        return left + (across - box.getMinX()) / box.getWidth() * (right - left);
    }

    private double yPlace(double down) {
        return top + (down - box.getMinY()) / box.getHeight() * (bottom - top);
    }

    /** The chart of what now lies in a rectangle, which may reach beyond the frame. */
    public Chart showing(Rectangle2D part) {
        return new Chart(
                chart.key(),
                chart.title(),
                chart.caption(),
                between(chart.x(), xPlace(part.getMinX()), xPlace(part.getMaxX())),
                between(chart.y(), yPlace(part.getMinY()), yPlace(part.getMaxY())),
                chart.areas(),
                chart.traces());
    }

    private static Ruler between(Ruler ruler, double one, double other) {
        double from = ruler.value(Math.min(one, other));
        double to = ruler.value(Math.max(one, other));
        double length = ruler.place(to) - ruler.place(from);
        return length > NARROWEST * Math.abs(one) && Math.abs(to) + Math.abs(from) < 1e140 && length < 1e140
                ? ruler.within(from, to)
                : ruler;
    }

    /** The nearest computed point if one is near, and else the position itself. */
    public Reading read(double across, double down) {
        Reading best = new Reading(
                "",
                text(chart.x(), chart.x().value(xPlace(across))),
                text(chart.y(), chart.y().value(yPlace(down))),
                across,
                down);
        double least = NEAR;
        for (Chart.Trace trace : chart.traces()) {
            for (int k = 0; k < trace.xs().length; k++) {
                double x = box.getMinX() + (chart.x().place(trace.xs()[k]) - left) / (right - left) * box.getWidth();
                double y = box.getMinY() + (chart.y().place(trace.ys()[k]) - top) / (bottom - top) * box.getHeight();
                double distance = Math.hypot(x - across, y - down);
                if (distance < least) {
                    least = distance;
                    best = new Reading(
                            trace.label(), text(chart.x(), trace.xs()[k]), text(chart.y(), trace.ys()[k]), x, y);
                }
            }
        }
        return best;
    }

    private static String text(Ruler ruler, double value) {
        if (ruler.names().isEmpty()) {
            return ruler.label() + ": " + Figures.of(value, 4)
                    + ruler.twin()
                            .map(twin -> "\n" + twin.label() + ": " + Figures.of(value * twin.factor(), 4))
                            .orElse("");
        }
        return ruler.names().get((int)
                Math.min(Math.max(Math.round(value), 0), ruler.names().size() - 1));
    }
}
