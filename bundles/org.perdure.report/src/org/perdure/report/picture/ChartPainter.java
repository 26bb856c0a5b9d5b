package org.perdure.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Sets a chart up in JFreeChart. Series differ in their dashes and markers too, so that none depends on colour alone. */
final class ChartPainter {
    private static final float[][] DASHES = {{7, 4}, {2, 3}, {9, 3, 2, 3}, {4, 4}, {13, 4}};

    /** In lengths of the axis. Drawing surfaces cannot take coordinates far outside. */
    private static final double FARTHEST = 30;

    static {
        // Otherwise an upright label is drawn as outlines, and is no longer text in an SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        TextUtils.setUseFontMetricsGetStringBounds(true);
    }

    private final Chart chart;
    private final RulerAxis across;
    private final RulerAxis up;
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final DefaultXYDataset dataset = new DefaultXYDataset();
    private final Map<String, LegendItem> legend = new LinkedHashMap<>();

    ChartPainter(Chart chart) {
        this.chart = chart;
        double[] xSpan = chart.x()
                .span(DoubleStream.concat(
                        chart.traces().stream().flatMapToDouble(trace -> Arrays.stream(trace.xs())),
                        chart.areas().stream().flatMapToDouble(area -> Arrays.stream(area.xs()))));
        across = new RulerAxis(chart.x(), xSpan);
        up = new RulerAxis(
                chart.y(),
                chart.y()
                        .span(DoubleStream.concat(
                                chart.traces().stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())),
                                chart.areas().stream().flatMapToDouble(area -> Arrays.stream(area.ys())))));
        up.setInverted(!chart.y().names().isEmpty());
    }

    ChartFrame draw(Graphics2D graphics, Rectangle2D area) {
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        JFreeChart whole = chart();
        if (chart.isToScale()) {
            Graphics2D unseen = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            whole.draw(unseen, area, layout);
            unseen.dispose();
            giveOneScale(layout.getPlotInfo().getDataArea());
        }
        whole.draw(graphics, area, layout);
        return new ChartFrame(
                chart,
                layout.getPlotInfo().getDataArea(),
                new double[] {across.getLowerBound(), across.getUpperBound()},
                new double[] {up.getLowerBound(), up.getUpperBound()});
    }

    private void giveOneScale(Rectangle2D box) {
        double excess =
                across.getRange().getLength() / box.getWidth() / (up.getRange().getLength() / box.getHeight());
        (excess > 1 ? up : across).resizeRange(Math.max(excess, 1 / excess));
    }

    private JFreeChart chart() {
        Map<Chart.Pen, Map<String, Integer>> numbers = new EnumMap<>(Chart.Pen.class);
        chart.traces().stream()
                .filter(trace -> IntStream.range(0, trace.xs().length)
                        .anyMatch(k -> !Double.isNaN(trace.xs()[k]) && !Double.isNaN(trace.ys()[k])))
                .sorted(Comparator.comparing(Chart.Trace::pen))
                .forEach(trace -> {
                    Map<String, Integer> byLabel = numbers.computeIfAbsent(trace.pen(), pen -> new HashMap<>());
                    byLabel.putIfAbsent(trace.label(), byLabel.size());
                    add(trace, byLabel.get(trace.label()));
                });
        chart.areas().forEach(this::add);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseOutlinePaint(true);
        XYPlot plot = new XYPlot(dataset, across, up, renderer);
        across.twin().ifPresent(twin -> plot.setDomainAxis(1, twin));
        up.twin().ifPresent(twin -> plot.setRangeAxis(1, twin));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setOutlinePaint(Ink.GREY);
        grid(plot);
        LegendItemCollection items = new LegendItemCollection();
        Stream.concat(
                        chart.traces().stream().map(Chart.Trace::label),
                        chart.areas().stream().map(Chart.Area::label))
                .distinct()
                .filter(label -> !label.isEmpty() && legend.containsKey(label))
                .forEach(label -> items.add(legend.get(label)));
        plot.setFixedLegendItems(items);
        JFreeChart whole = new JFreeChart(
                Lettering.plain(chart.title()), Typeface.BOLD.at(Ink.TITLE_SIZE), plot, items.getItemCount() > 0);
        whole.setBackgroundPaint(Color.WHITE);
        whole.setPadding(new RectangleInsets(4, 6, 2, 18));
        whole.getTitle().setPaint(Ink.TEXT);
        whole.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (whole.getLegend() != null) {
            whole.getLegend().setItemFont(Typeface.REGULAR.at(Ink.TICK_SIZE));
            whole.getLegend().setItemPaint(Ink.TEXT);
            whole.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
        }
        return whole;
    }

    private void grid(XYPlot plot) {
        BasicStroke thin = new BasicStroke(0.6f);
        plot.setDomainGridlineStroke(thin);
        plot.setRangeGridlineStroke(thin);
        plot.setDomainMinorGridlineStroke(thin);
        plot.setRangeMinorGridlineStroke(thin);
        plot.setDomainGridlinePaint(Ink.GRID);
        plot.setRangeGridlinePaint(Ink.GRID);
        plot.setDomainMinorGridlinePaint(Ink.FAINT);
        plot.setRangeMinorGridlinePaint(Ink.FAINT);
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
        plot.setRangeGridlinesVisible(chart.y().names().isEmpty());
    }

    /** The reach is how far outside the axis they may lie, in its lengths. */
    private static double[] places(double[] values, Ruler ruler, RulerAxis axis, double lengths) {
        double reach = lengths * axis.getRange().getLength();
        return Arrays.stream(values)
                .map(ruler::place)
                .map(place -> Math.min(Math.max(place, axis.getLowerBound() - reach), axis.getUpperBound() + reach))
                .toArray();
    }

    private void add(Chart.Area area) {
        double[] xs = places(area.xs(), chart.x(), across, FARTHEST);
        double[] ys = places(area.ys(), chart.y(), up, FARTHEST);
        double[] polygon = IntStream.range(0, xs.length)
                .filter(k -> !Double.isNaN(xs[k] + ys[k]))
                .mapToObj(k -> DoubleStream.of(xs[k], ys[k]))
                .flatMapToDouble(pair -> pair)
                .toArray();
        renderer.addAnnotation(
                new XYPolygonAnnotation(
                        polygon, chart.isToScale() ? new BasicStroke(1) : null, area.colour(), area.colour()),
                Layer.BACKGROUND);
        legend.put(
                area.label(),
                new LegendItem(
                        Lettering.shortened(area.label(), 70),
                        null,
                        null,
                        null,
                        new Rectangle2D.Double(-8, -4.5, 16, 9),
                        area.colour()));
    }

    private void add(Chart.Trace trace, int ofItsPen) {
        Chart.Pen pen = trace.pen();
        int series = dataset.getSeriesCount();
        double reach = pen == Chart.Pen.OFF_SCALE ? -0.02 : FARTHEST;
        dataset.addSeries(series, new double[][] {
            places(trace.xs(), chart.x(), across, reach), places(trace.ys(), chart.y(), up, reach)
        });
        boolean marked = pen != Chart.Pen.LINE && pen != Chart.Pen.GUIDE && pen != Chart.Pen.OUTLINE;
        boolean lined = !marked || pen == Chart.Pen.JOINED;
        BasicStroke stroke = pen == Chart.Pen.GUIDE
                ? new BasicStroke(
                        1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[ofItsPen % DASHES.length], 0)
                : new BasicStroke(pen == Chart.Pen.OUTLINE ? 1.2f : 1.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        BasicStroke outline = new BasicStroke(pen == Chart.Pen.CLOUD ? 0.1f : 1.1f);
        Color edge = pen == Chart.Pen.MARKS ? Color.WHITE : trace.colour();
        Shape marker = marker(pen, ofItsPen, pen == Chart.Pen.CLOUD ? 1.5 : pen == Chart.Pen.MARKS ? 5.5 : 2.6);
        renderer.setSeriesPaint(series, trace.colour());
        renderer.setSeriesStroke(series, stroke);
        renderer.setSeriesLinesVisible(series, lined);
        renderer.setSeriesShapesVisible(series, marked);
        renderer.setSeriesShape(series, marker);
        renderer.setSeriesShapesFilled(series, pen != Chart.Pen.RUN_OUTS);
        renderer.setSeriesOutlinePaint(series, edge);
        renderer.setSeriesOutlineStroke(series, outline);
        legend.putIfAbsent(
                trace.label(),
                new LegendItem(
                        Lettering.shortened(trace.label(), 70),
                        null,
                        null,
                        null,
                        marked,
                        pen == Chart.Pen.CLOUD ? marker(pen, ofItsPen, 2.6) : marker,
                        pen != Chart.Pen.RUN_OUTS,
                        trace.colour(),
                        marked,
                        edge,
                        outline,
                        lined,
                        new Line2D.Double(-11, 0, 11, 0),
                        stroke,
                        trace.colour()));
    }

    private static Shape marker(Chart.Pen pen, int number, double radius) {
        if (pen == Chart.Pen.OFF_SCALE) {
            return ShapeUtils.createDiagonalCross(3, 0.3f);
        }
        if (pen == Chart.Pen.RUN_OUTS) {
            return AffineTransform.getQuadrantRotateInstance(1).createTransformedShape(ShapeUtils.createUpTriangle(4));
        }
        return switch (number % 4) {
            case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> ShapeUtils.createDiamond((float) (1.3 * radius));
            case 2 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            default -> ShapeUtils.createRegularCross((float) (1.2 * radius), (float) (0.4 * radius));
        };
    }
}
