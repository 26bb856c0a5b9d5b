package org.perdure.report.plots;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.analysis.result.Illustration;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.fe.geometry.BodyPoints;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Mesh;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Points;
import org.perdure.fit.result.Fit;
import org.perdure.io.BadInputException;
import org.perdure.loads.counting.HistoryOutline;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Progress;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Chart.Area;
import org.perdure.report.picture.Chart.Pen;
import org.perdure.report.picture.Chart.Trace;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Ruler;
import org.perdure.report.picture.Scene;
import org.perdure.study.form.DistributionPreview;
import org.perdure.study.history.CycleCount;

/** Pictures of what is being typed, imported or run. */
public final class Previews {
    private static final int BINS = 160;
    private static final int BINS_OF_FEW_VALUES = 20;
    private static final double TAIL = 1e-3;

    private Previews() {}

    /** The density is the share of each bin over its width, which serves for a list of values too. */
    public static Chart density(DistributionPreview spread, UnitSystem units) {
        Distribution law = spread.distribution();
        Unit unit = spread.measure().unit(units);
        double low = law.quantile(TAIL);
        double high = law.upperQuantile(TAIL);
        double margin = 0.08 * (high > low ? high - low : Math.max(Math.abs(high), 1));
        double median = law.quantile(0.5);
        boolean stepped = law.cdf(median) - law.cdf(median - 1e-9 * margin) > 1e-6;
        int bins = stepped ? BINS_OF_FEW_VALUES : BINS;
        double width = (high - low + 2 * margin) / bins;
        double[] xs = new double[stepped ? 2 * bins : bins];
        double[] ys = new double[xs.length];
        for (int k = 0; k < xs.length; k++) {
            double from = low - margin + (stepped ? k / 2 : k) * width;
            xs[k] = unit.fromSi(from + (stepped ? k % 2 : 0.5) * width);
            ys[k] = (law.cdf(from + width) - law.cdf(from)) / (width / unit.factor());
        }
        return new Chart(
                "density",
                "",
                "Mean " + Figures.of(law.mean(), unit) + "; 90 % lie between " + Figures.of(law.quantile(0.05), unit)
                        + " and " + Figures.of(law.upperQuantile(0.05), unit) + ".",
                Ruler.of(Lettering.withUnit("Value", unit), Scale.LINEAR),
                Ruler.of("Density", Scale.LINEAR).within(0, Double.NaN),
                List.of(Area.between("", Charts.BAND, xs, new double[xs.length], xs, ys)),
                List.of(
                        new Trace("", Pen.LINE, Ink.BLUE, xs, ys),
                        Trace.vertical("Nominal", Ink.GREY, unit.fromSi(spread.nominal()))));
    }

    /** Each report must have a failure that was seen. */
    public static Chart convergence(List<Progress> reports) {
        double[] xs = reports.stream().mapToDouble(Progress::evaluations).toArray();
        Function<ToDoubleFunction<Probability>, double[]> each = part ->
                reports.stream().map(Progress::failure).mapToDouble(part).toArray();
        return new Chart(
                "progress",
                "The estimate so far",
                "",
                Ruler.of("Evaluations", Scale.LOG),
                Ruler.of(ProbabilityCharts.FAILURE, Scale.LINEAR),
                List.of(Area.between(
                        "95 % interval",
                        Charts.BAND, xs, each.apply(Probability::low), xs, each.apply(Probability::high))),
                List.of(new Trace("Estimate", Pen.JOINED, Ink.BLUE, xs, each.apply(Probability::value))));
    }

    public static Chart history(CycleCount count) {
        return new Chart(
                "history",
                "",
                "",
                Ruler.of("Point", Scale.LINEAR),
                Ruler.of(
                        "Load as in the file" + (count.unit().isEmpty() ? "" : " [" + count.unit() + "]"),
                        Scale.LINEAR),
                List.of(),
                List.of(new Trace(
                        "",
                        Pen.LINE,
                        Ink.BLUE,
                        count.outline().stream()
                                .mapToDouble(point -> point.place() + 1)
                                .toArray(),
                        count.outline().stream()
                                .mapToDouble(HistoryOutline.Point::load)
                                .toArray())));
    }

    public static List<Chart> fit(Fit fit) {
        return fit.plots().stream()
                .map(plot -> new Charts(fit.units()).of(Illustration.Drawing.of(plot)))
                .toList();
    }

    /** Von Mises's stress in the file's own units; empty if it has no coordinates. The axis is 0, 1 or 2, or negative for what the file says. */
    public static Optional<ContourMap> results(FeResults model, int step, int axis) {
        Points points = model.points();
        if (!points.hasCoordinates() || step >= model.steps().size()) {
            return Optional.empty();
        }
        Frame frame = new Frame(points, 1, axis < 0 ? model.axis() : axis);
        if (axis >= 0 && !frame.isSection()) {
            throw new BadInputException("", 0, "the nodes do not lie in a half plane or a thin wedge about this axis");
        }
        Scene scene = new Scene(
                Surface.of(
                        new Mesh(frame, model.elements(), new BodyPoints(points, model.elements(), point -> 0)),
                        model.elements()),
                IntStream.range(0, points.count()).filter(points::isNode).toArray(),
                Map.of(),
                List.of(),
                Unit.ONE);
        return Optional.of(new StepPictures(model, scene).of(StepPictures.FIELDS.get(0), step, Unit.ONE, Unit.ONE));
    }
}
