package org.perdure.report.plots;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.analysis.result.Illustration;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Chart.Area;
import org.perdure.report.picture.Chart.Pen;
import org.perdure.report.picture.Chart.Trace;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Ruler;
import org.perdure.study.request.Criterion;

/** Turns the plots of mechanisms and fits into charts, in one system of units. A life's ruler also has the unit of the criterion's target. */
public record Charts(UnitSystem units, Optional<Criterion> criterion) {
    static final Color BAND = Ink.faded(Ink.BLUE, 0.18);

    /** More points than this are drawn small, and thinned beyond the second number. */
    private static final int CROWD = 300;

    private static final int MOST_POINTS = 3000;
    private static final int MOST_BARS = 14;

    public Charts(UnitSystem units) {
        this(units, Optional.empty());
    }

    Ruler ruler(String label, Measure measure, Scale scale) {
        Unit unit = measure.unit(units);
        return Ruler.of(Lettering.withUnit(label, unit), scale)
                .beside(criterion
                        .flatMap(asked -> asked.clock(measure, units))
                        .map(clock ->
                                new Ruler.Twin(Lettering.withUnit(label, clock.unit()), clock.number(unit.toSi(1)))));
    }

    double[] shown(Measure measure, DoubleStream si) {
        return si.map(measure.unit(units)::fromSi).toArray();
    }

    private Ruler ruler(Axis axis) {
        Unit unit = axis.measure().unit(units);
        return ruler(axis.label(), axis.measure(), axis.scale())
                .within(unit.fromSi(axis.from()), unit.fromSi(axis.to()));
    }

    public Chart of(Illustration.Drawing drawing) {
        Plot plot = drawing.plot();
        List<Trace> traces = new ArrayList<>();
        boolean hasMarks = plot.series().stream().anyMatch(series -> series.style() == Style.MARKS);
        Map<Style, Integer> counts = new EnumMap<>(Style.class);
        for (Plot.Series series : plot.series()) {
            if (!isFilled(series) && Arrays.stream(series.ys()).anyMatch(y -> !Double.isNaN(y))) {
                int number = counts.merge(series.style(), 1, Integer::sum) - 1;
                boolean crowded = series.style() == Style.POINTS && series.xs().length > CROWD;
                Color colour = traces.stream()
                        .filter(earlier ->
                                !series.label().isEmpty() && earlier.label().equals(series.label()))
                        .map(Trace::colour)
                        .findFirst()
                        .orElse(colour(
                                series.style(), series.style() == Style.POINTS && hasMarks ? number + 1 : number));
                traces.add(new Trace(
                        series.label(),
                        crowded ? Pen.CLOUD : Pen.valueOf(series.style().name()),
                        crowded ? Ink.faded(colour, 0.35) : colour,
                        shown(plot.x().measure(), thinned(series.xs())),
                        shown(plot.y().measure(), thinned(series.ys()))));
            }
        }
        for (boolean fails : new boolean[] {false, true}) {
            List<Illustration.Dot> dots =
                    drawing.cloud().stream().filter(dot -> dot.fails() == fails).toList();
            traces.add(new Trace(
                    Figures.count(dots.size())
                            + (dots.size() == 1 ? " sample" : " samples")
                            + (fails ? " failing" : " passing"),
                    Pen.CLOUD,
                    fails ? Ink.faded(Ink.series(3).darker(), 0.8) : Ink.faded(Ink.series(5), 0.45),
                    shown(plot.x().measure(), dots.stream().mapToDouble(Illustration.Dot::x)),
                    shown(plot.y().measure(), dots.stream().mapToDouble(Illustration.Dot::y))));
        }
        List<Area> areas = new ArrayList<>(cells(plot));
        String caption = drawing.percentiles().isEmpty()
                ? plot.caption()
                : (plot.caption() + " " + addPercentiles(drawing, traces, areas)).strip();
        Ruler x = ruler(plot.x());
        Ruler y = ruler(plot.y());
        if (!drawing.percentiles().isEmpty() && Double.isNaN(x.to())) {
            x = x.within(x.from(), lifeShown(drawing));
        }
        return new Chart(plot.key(), plot.title(), caption, x, y, areas, traces, plot.isToScale());
    }

    private static boolean isFilled(Plot.Series series) {
        return series.style() == Style.CELLS || series.style() == Style.SHADING;
    }

    private List<Area> cells(Plot plot) {
        List<Plot.Series> classes =
                plot.series().stream().filter(Charts::isFilled).toList();
        List<Area> boxes = new ArrayList<>();
        for (int rank = 0; rank < classes.size(); rank++) {
            double[] xs =
                    shown(plot.x().measure(), Arrays.stream(classes.get(rank).xs()));
            double[] ys =
                    shown(plot.y().measure(), Arrays.stream(classes.get(rank).ys()));
            double share = (rank + 0.5) / classes.size();
            Color shade = classes.get(rank).style() == Style.CELLS
                    ? Ink.faded(Ink.BLUE, 0.12 + 0.88 * share)
                    : Ink.severity(0.55 * share);
            for (int k = 0; k + 1 < xs.length; k += 2) {
                boxes.add(Area.box(classes.get(rank).label(), shade, xs[k], xs[k + 1], ys[k], ys[k + 1]));
            }
        }
        return boxes;
    }

    /** The slowest samples may live so long that nothing else could be seen. */
    private double lifeShown(Illustration.Drawing drawing) {
        double nominal = drawing.plot().series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.xs()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double slowest = Arrays.stream(drawing.percentiles().get(0).xs()).max().orElse(0);
        return drawing.plot()
                .x()
                .measure()
                .unit(units)
                .fromSi(1.04 * Math.max(nominal, Math.min(slowest, 4 * nominal)));
    }

    private static DoubleStream thinned(double[] values) {
        int count = Math.min(values.length, MOST_POINTS);
        return IntStream.range(0, count)
                .mapToDouble(k -> values[count == 1 ? 0 : (int) ((long) k * (values.length - 1) / (count - 1))]);
    }

    private static Color colour(Style style, int number) {
        return switch (style) {
            case LINE -> Ink.series(new int[] {0, 2, 3, 4, 5, 6, 1}[number % 7]);
            case GUIDE ->
                List.of(Ink.GREY, Ink.TEXT, Ink.GREEN.darker(), Ink.series(3)).get(number % 4);
            case POINTS -> List.of(Ink.RED, Ink.GREEN.darker(), Ink.series(3)).get(number % 3);
            case RUN_OUTS, CELLS, SHADING, OUTLINE -> Ink.TEXT;
            case MARKS -> number % 2 == 0 ? Ink.RED : Ink.TEXT;
        };
    }

    private String addPercentiles(Illustration.Drawing drawing, List<Trace> traces, List<Area> areas) {
        Function<Illustration.Percentile, double[]> xs =
                curve -> shown(drawing.plot().x().measure(), Arrays.stream(curve.xs()));
        Function<Illustration.Percentile, double[]> ys =
                curve -> shown(drawing.plot().y().measure(), Arrays.stream(curve.ys()));
        for (Illustration.Percentile low : drawing.percentiles()) {
            Optional<Illustration.Percentile> high = drawing.percentiles().stream()
                    .filter(other -> Math.abs(other.share() + low.share() - 1) < 1e-9)
                    .findFirst();
            if (low.share() < 0.5) {
                // The band's top joins the ends of the curves within it. Where the upper one's share fails at once,
                // that starts at zero.
                List<Illustration.Percentile> within = drawing.percentiles().stream()
                        .filter(other -> other.share() > low.share() && other.share() < 1 - low.share() - 1e-9)
                        .sorted(Comparator.comparingDouble(other -> -other.share()))
                        .toList();
                double[] topXs = within.stream()
                        .map(xs)
                        .mapToDouble(each -> each[each.length - 1])
                        .toArray();
                double[] topYs = within.stream()
                        .map(ys)
                        .mapToDouble(each -> each[each.length - 1])
                        .toArray();
                double[] highXs = high.map(xs).orElse(new double[] {0});
                double[] highYs = high.map(ys).orElse(new double[] {
                    topYs.length > 0
                            ? topYs[0]
                            : Arrays.stream(ys.apply(low)).max().orElseThrow()
                });
                double[] ownXs = xs.apply(low);
                double[] tops = joined(joined(highYs, topYs), new double[] {ys.apply(low)[ownXs.length - 1]});
                Arrays.parallelPrefix(tops, Math::max);
                areas.add(Area.between(
                        Figures.of(100 * low.share()) + " to " + Figures.percent(1 - low.share()),
                        Ink.faded(Ink.series(5), 0.15 + low.share()),
                        ownXs,
                        ys.apply(low),
                        joined(joined(highXs, topXs), new double[] {ownXs[ownXs.length - 1]}),
                        tops));
            } else if (high.equals(Optional.of(low))) {
                traces.add(new Trace("Median", Pen.GUIDE, Ink.BLUE.darker(), xs.apply(low), ys.apply(low)));
            }
        }
        return "The bands are percentiles of " + Figures.count(drawing.samples())
                + " samples, with no credit for inspections. A sample that has failed counts as above all others, so the top of a band is near where its samples fail.";
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Shares of a whole, the largest first. */
    static Chart shares(String key, String title, String caption, Map<String, Double> shares) {
        List<Map.Entry<String, Double>> largest = shares.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_BARS)
                .toList();
        return new Chart(
                key,
                title,
                caption + leftOut(shares.size()),
                Ruler.of("Share [%]", Scale.LINEAR).within(0, Double.NaN),
                Ruler.named("", largest.stream().map(Map.Entry::getKey).toList()),
                IntStream.range(0, largest.size())
                        .mapToObj(k ->
                                Area.box("", Ink.BLUE, 0, 100 * largest.get(k).getValue(), k - 0.33, k + 0.33))
                        .toList(),
                List.of());
    }

    private static String leftOut(int count) {
        return count > MOST_BARS ? " The " + (count - MOST_BARS) + " smallest are left out." : "";
    }

    /** The swings are in the ruler's unit, the widest first. */
    static Chart tornado(Chart frame, double base, List<Illustration.Swing> swings, String low, String high) {
        List<Illustration.Swing> widest = swings.stream().limit(MOST_BARS).toList();
        List<Area> bars = new ArrayList<>();
        for (int k = 0; k < widest.size(); k++) {
            Illustration.Swing swing = widest.get(k);
            // Two bars on one side would hide each other.
            double split = (swing.low() - base) * (swing.high() - base) > 0 ? 0 : 0.33;
            bars.add(Area.box(low, Ink.BLUE, base, swing.low(), k - 0.33, k + split));
            bars.add(Area.box(high, Ink.series(4), base, swing.high(), k - split, k + 0.33));
        }
        return new Chart(
                frame.key(),
                frame.title(),
                frame.caption() + leftOut(swings.size()),
                frame.x(),
                Ruler.named(
                        "", widest.stream().map(Illustration.Swing::variable).toList()),
                bars,
                frame.traces());
    }
}
