package org.perdure.report.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A ruler as JFreeChart's axis, whose values are the ruler's places. It letters its own ticks, to raise their exponents. */
final class RulerAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double ROOM_ACROSS = 62;
    private static final double ROOM_UP = 30;
    private static final double GAP = 7;

    private final transient Ruler ruler;
    private boolean lettering;

    RulerAxis(Ruler ruler, double[] span) {
        super(ruler.label().isEmpty() ? null : Lettering.shortened(ruler.label(), 90));
        this.ruler = ruler;
        setRange(span[0], span[1]);
        setLabelFont(Typeface.REGULAR.at(Ink.LABEL_SIZE));
        setLabelPaint(Ink.TEXT);
        setTickLabelFont(Typeface.REGULAR.at(Ink.TICK_SIZE));
        setAxisLineVisible(false);
        setTickMarkPaint(Ink.GREY);
        setTickMarkOutsideLength(3.5f);
        setMinorTickMarksVisible(true);
        setMinorTickMarkOutsideLength(2);
    }

    Optional<RulerAxis> twin() {
        return ruler.twin()
                .map(twin -> new RulerAxis(
                        Ruler.of(twin.label(), ruler.scale()),
                        DoubleStream.of(getLowerBound(), getUpperBound())
                                .map(place -> ruler.place(twin.factor() * ruler.value(place)))
                                .toArray()));
    }

    private List<Ticks.Tick> ticks(Rectangle2D data, RectangleEdge edge) {
        double room = RectangleEdge.isTopOrBottom(edge)
                ? ROOM_ACROSS / Math.max(data.getWidth(), 100)
                : ROOM_UP / Math.max(data.getHeight(), 100);
        return new Ticks(ruler, getLowerBound(), getUpperBound(), room).all();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D data, RectangleEdge edge) {
        return ticks(data, edge).stream()
                .map(tick -> new NumberTick(
                        tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                        tick.place(),
                        lettering ? "" : tick.label().replace(Lettering.RAISED, ""),
                        TextAnchor.CENTER,
                        TextAnchor.CENTER,
                        0))
                .toList();
    }

    @Override
    protected AxisState drawTickMarksAndLabels(
            Graphics2D graphics, double cursor, Rectangle2D plot, Rectangle2D data, RectangleEdge edge) {
        lettering = true;
        AxisState state = super.drawTickMarksAndLabels(graphics, cursor, plot, data, edge);
        lettering = false;
        boolean across = RectangleEdge.isTopOrBottom(edge);
        int outward = edge == RectangleEdge.TOP || edge == RectangleEdge.LEFT ? -1 : 1;
        double widest = 0;
        graphics.setPaint(Ink.TEXT);
        for (Ticks.Tick tick : ticks(data, edge)) {
            double at = valueToJava2D(tick.place(), data, edge);
            if (!tick.label().isEmpty()) {
                Lettering.draw(
                        graphics,
                        getTickLabelFont(),
                        tick.label(),
                        across ? at : cursor + outward * GAP,
                        across ? cursor + outward * (GAP + 5) : at,
                        across ? 0.5 : outward < 0 ? 1 : 0);
                widest = Math.max(widest, Lettering.width(graphics, getTickLabelFont(), tick.label()));
            }
        }
        state.setCursor(across ? state.getCursor() + outward * 2 : cursor + outward * (GAP + widest + 2));
        return state;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RulerAxis axis && ruler.equals(axis.ruler) && super.equals(other);
    }

    @Override
    public int hashCode() {
        return ruler.hashCode();
    }
}
