package org.perdure.report.plots;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.SweepResult;
import org.perdure.api.Output;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.data.SweepTable;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Chart.Area;
import org.perdure.report.picture.Chart.Pen;
import org.perdure.report.picture.Chart.Trace;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Ruler;
import org.perdure.report.text.Wording;
import org.perdure.study.reading.Figure;

/** What decides one assessment, against a sweep's first input. Each value of a second input has a line of its own. */
public final class SweepCharts {
    private static final int MOST_LINES = 7;

    /** Values that span more than this ratio get a logarithmic axis. */
    private static final double WIDE = 30;

    private final SweepResult sweep;
    private final int assessment;
    private final UnitSystem units;
    private final Map<String, List<SweepResult.Point>> lines = new LinkedHashMap<>();
    private final Map<String, Double> places = new HashMap<>();
    private final Ruler input;
    private final String caption;

    public SweepCharts(SweepResult sweep, int assessment) {
        this.sweep = sweep;
        this.assessment = assessment;
        units = sweep.points().get(0).result().units();
        input = input(sweep.points().stream()
                .map(point -> point.values().get(0))
                .distinct()
                .toList());
        Function<SweepResult.Point, String> second =
                point -> sweep.paths().size() == 1 ? "" : point.values().get(1);
        List<String> seconds = sweep.points().stream().map(second).distinct().toList();
        int count = Math.min(seconds.size(), MOST_LINES);
        for (int k = 0; k < count; k++) {
            String value = seconds.get(k * (seconds.size() - 1) / Math.max(count - 1, 1));
            lines.put(
                    value.isEmpty()
                            ? value
                            : SweepTable.shortName(sweep.paths().get(1)).replaceFirst(".*\\.(?!mean|median|sd|cv)", "")
                                    + " " + value,
                    sweep.points().stream()
                            .filter(point -> second.apply(point).equals(value))
                            .sorted(Comparator.comparing(
                                    point -> places.get(point.values().get(0))))
                            .toList());
        }
        caption = sweep.paths().size() == 1
                ? ""
                : "Each line is for one value of " + sweep.paths().get(1)
                        + (count < seconds.size() ? "; the table has all " + seconds.size() + "." : ".");
    }

    /** Values that are no quantities stand side by side. */
    private Ruler input(List<String> values) {
        String path = sweep.paths().get(0);
        try {
            Unit unit = Quantity.of(values.get(0)).unit();
            values.forEach(
                    value -> places.put(value, unit.fromSi(Quantity.of(value).si())));
            return Ruler.of(
                    Lettering.withUnit(path, unit),
                    scale(places.values().stream().mapToDouble(Double::doubleValue)));
        } catch (UnitException words) {
            values.forEach(value -> places.put(value, (double) values.indexOf(value)));
            return Ruler.named("", values);
        }
    }

    private static Scale scale(DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        return all.getMin() > 0 && all.getMax() > WIDE * all.getMin() ? Scale.LOG : Scale.LINEAR;
    }

    private AssessmentResult at(SweepResult.Point point) {
        return point.result().assessments().get(assessment);
    }

    private double[] xs(List<SweepResult.Point> points) {
        return points.stream()
                .mapToDouble(point -> places.get(point.values().get(0)))
                .toArray();
    }

    private Pen pen() {
        return input.names().isEmpty() ? Pen.JOINED : Pen.MARKS;
    }

    public List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        if (sweep.points().stream().allMatch(point -> at(point).failure().isPresent())) {
            charts.add(failure());
        }
        figure("solution", "Solution", result -> result.solution().flatMap(Solution::value), result -> Optional.empty())
                .ifPresent(charts::add);
        for (Output output : at(sweep.points().get(0)).nominal().keySet()) {
            if (output.isLife() || output.limit().isPresent()) {
                figure(
                                output.key(),
                                "Nominal " + Wording.label(output),
                                result -> result.nominal().entrySet().stream()
                                        .filter(each -> each.getKey().key().equals(output.key()))
                                        .map(Map.Entry::getValue)
                                        .findFirst(),
                                result -> output.isLife()
                                        ? result.criterion().targetLife().map(target -> target.number(units))
                                        : Optional.of(output.measure()
                                                .unit(units)
                                                .fromSi(output.limit().orElseThrow())))
                        .ifPresent(charts::add);
            }
        }
        return charts.stream().map(Chart::withNamesUpright).toList();
    }

    /** A limit is drawn if it is the same at every point. */
    private Optional<Trace> limit(Function<AssessmentResult, Optional<Double>> limit) {
        List<Optional<Double>> all =
                sweep.points().stream().map(this::at).map(limit).distinct().toList();
        return all.get(0).filter(any -> all.size() == 1).map(value -> Trace.horizontal("Limit", Ink.GREY, value));
    }

    private Chart failure() {
        List<Trace> traces = new ArrayList<>();
        List<Area> bands = new ArrayList<>();
        lines.forEach((label, points) -> {
            List<Probability> failures = points.stream()
                    .map(point -> at(point).failure().orElseThrow())
                    .toList();
            Color colour = Ink.series(traces.size() / 2);
            ProbabilityCharts.estimates(label.isEmpty() ? "Estimate" : label, colour, xs(points), failures)
                    .forEach(trace -> traces.add(
                            trace.pen() == Pen.JOINED
                                    ? new Trace(trace.label(), pen(), colour, trace.xs(), trace.ys())
                                    : trace));
            if (input.names().isEmpty()) {
                bands.add(ProbabilityCharts.band(xs(points), failures));
            }
        });
        limit(result -> result.criterion().maxFailureProbability().stream()
                        .boxed()
                        .findFirst())
                .ifPresent(traces::add);
        return new Chart(
                "sweep_failure",
                ProbabilityCharts.FAILURE + " over the sweep",
                caption,
                input,
                ProbabilityCharts.failureRuler(bands),
                bands,
                traces);
    }

    /** Crosses for a trace's values that the scale cannot show; the selector gives NaN for the others. */
    private static Trace offScale(String label, Trace trace, DoubleUnaryOperator selector) {
        return new Trace(
                label,
                Pen.OFF_SCALE,
                trace.colour(),
                trace.xs(),
                Arrays.stream(trace.ys()).map(selector).toArray());
    }

    private Optional<Chart> figure(
            String key,
            String title,
            Function<AssessmentResult, Optional<Figure>> figure,
            Function<AssessmentResult, Optional<Double>> limit) {
        List<Trace> traces = new ArrayList<>();
        lines.forEach((label, points) -> traces.add(new Trace(
                label,
                pen(),
                Ink.series(traces.size()),
                xs(points),
                points.stream()
                        .mapToDouble(point -> figure.apply(at(point))
                                .map(each -> each.number(units))
                                .orElse(Double.NaN))
                        .toArray())));
        Scale scale = scale(traces.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.ys()))
                .filter(value -> Math.abs(value) > 0));
        if (traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())).noneMatch(Double::isFinite)) {
            return Optional.empty();
        }
        for (Trace trace : List.copyOf(traces)) {
            traces.add(offScale("Unbounded", trace, value -> value > Double.MAX_VALUE ? value : Double.NaN));
            traces.add(offScale("Zero", trace, value -> scale == Scale.LOG && value <= 0 ? 0 : Double.NaN));
        }
        limit(limit).ifPresent(traces::add);
        return sweep.points().stream()
                .flatMap(point -> figure.apply(at(point)).stream())
                .findFirst()
                .map(first -> new Chart(
                        "sweep_" + key,
                        title + " over the sweep",
                        caption,
                        input,
                        ruler(title, first.measure(), scale),
                        List.of(),
                        traces));
    }

    /** It has the target's unit too, unless the sweep changes a mission's duration. */
    private Ruler ruler(String title, Measure measure, Scale scale) {
        List<Ruler> all = sweep.points().stream()
                .map(point -> new Charts(units, Optional.of(at(point).criterion())).ruler(title, measure, scale))
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : all.get(0).beside(Optional.empty());
    }
}
