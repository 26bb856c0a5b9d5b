package org.perdure.report.plots;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.RiskResult;
import org.perdure.analysis.result.Scatter;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.api.Output;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Chart.Area;
import org.perdure.report.picture.Chart.Pen;
import org.perdure.report.picture.Chart.Trace;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Ruler;
import org.perdure.report.text.Wording;
import org.perdure.study.reading.Figure;

/** The charts that any random assessment gets. */
record ProbabilityCharts(AssessmentResult result, Charts charts) {
    static final String FAILURE = "Probability of failure";
    private static final int MOST_INSPECTIONS = 30;

    /** A lesser share outside a histogram gets no bar of its own. */
    private static final double NOTABLE = 0.005;

    private static final double LEAST_SHOWN = 1e-15;

    private static final double WIDEST_STEP = 1000;
    private static final String INTERVAL = "95 % interval";

    /** On logarithmic and on Weibull axes; none with fewer than two points. */
    List<Chart> failureCurves() {
        List<RiskResult.Point> points = result
                .risk()
                .map(RiskResult::curve)
                .or(() -> result.probability()
                        .map(found -> found.fullCurve().stream()
                                .map(point -> new RiskResult.Point(found.life(point.life()), point.failure()))
                                .toList()))
                .orElse(List.of())
                .stream()
                .filter(point -> point.life().si() > 0)
                .sorted(Comparator.comparingDouble(point -> point.life().si()))
                .toList();
        if (points.size() < 2
                || points.stream().noneMatch(point -> point.failure().isSeen())) {
            return List.of();
        }
        points = withBreaks(points);
        Measure measure = points.get(0).life().measure();
        double[] lives = charts.shown(
                measure, points.stream().mapToDouble(point -> point.life().si()));
        List<Trace> traces = new ArrayList<>(estimates(
                "Estimate",
                Ink.BLUE,
                lives,
                points.stream().map(RiskResult.Point::failure).toList()));
        traces.addAll(landmarks(measure, points.get(points.size() - 1).life().si()));
        List<Area> band =
                bands(lives, points.stream().map(RiskResult.Point::failure).toList());
        Ruler life = charts.ruler("Life", measure, Scale.LOG);
        String where =
                result.risk().isPresent() ? ", whole component" : result.map().isPresent() ? ", worst place" : "";
        return List.of(
                new Chart(
                        "failure_curve",
                        FAILURE + " against life" + where,
                        "Straight lines join the estimated points, unless they lie far apart; ask for more with 'lives'. The band is that of the sampling alone, and may be thinner than the line.",
                        life,
                        failureRuler(band),
                        band,
                        traces),
                new Chart(
                        "failure_curve_weibull",
                        FAILURE + " on Weibull axes" + where,
                        "A Weibull distribution would be a straight line.",
                        life,
                        Ruler.of(FAILURE, Scale.WEIBULL),
                        band,
                        traces));
    }

    /** The true curve bulges, so a straight line across a wide gap would lie far on the unsafe side. */
    private static List<RiskResult.Point> withBreaks(List<RiskResult.Point> points) {
        List<RiskResult.Point> broken = new ArrayList<>();
        for (RiskResult.Point point : points) {
            if (!broken.isEmpty()
                    && point.failure().value()
                            > WIDEST_STEP
                                    * broken.get(broken.size() - 1).failure().value()) {
                broken.add(new RiskResult.Point(point.life(), new Probability(Double.NaN, Double.NaN, Double.NaN)));
            }
            broken.add(point);
        }
        return broken;
    }

    /** The target, the limit and the inspections up to the longest life shown. */
    private List<Trace> landmarks(Measure measure, double longest) {
        List<Trace> traces = new ArrayList<>();
        result.criterion().targetLife().ifPresent(target -> {
            double life = target.number(charts.units());
            traces.add(Trace.vertical("Target life", Ink.GREY, life));
            result.failure()
                    .ifPresent(failure -> traces.add(new Trace(
                            "At the target life", Pen.MARKS, Ink.RED, new double[] {life}, new double[] {failure.value()
                            })));
            result.withoutInspections()
                    .ifPresent(other -> traces.add(new Trace(
                            "Without inspections", Pen.MARKS, Ink.TEXT, new double[] {life}, new double[] {other.value()
                            })));
        });
        limit().ifPresent(traces::add);
        result.probability().stream()
                .flatMap(found -> found.inspections().stream()
                        .filter(life -> life > 0 && life <= longest)
                        .limit(MOST_INSPECTIONS))
                .forEach(life -> traces.add(Trace.vertical(
                        "Inspections", Ink.GREEN, measure.unit(charts.units()).fromSi(life))));
        return traces;
    }

    /** It ends just above 1, and leaves out probabilities too small to mean anything. */
    static Ruler failureRuler(List<Area> bands) {
        DoubleSummaryStatistics all = bands.stream()
                .flatMapToDouble(band -> Arrays.stream(band.ys()))
                .filter(value -> value > 0)
                .summaryStatistics();
        return Ruler.of(FAILURE, Scale.LOG)
                .within(
                        all.getMin() < LEAST_SHOWN && all.getMax() > 1e3 * LEAST_SHOWN
                                ? LEAST_SHOWN
                                : all.getMin() > 0.9 && all.getCount() > 0 ? 0.9 : Double.NaN,
                        all.getMax() > 0.9
                                ? Math.pow(Math.min(Math.max(all.getMin(), LEAST_SHOWN), 0.9), -0.02)
                                : Double.NaN);
    }

    private String uninspected() {
        return result.withoutInspections().isPresent() ? ", with no inspection" : "";
    }

    /** Where no failure was seen, the upper bound stands apart from the line. */
    static List<Trace> estimates(String label, Color colour, double[] xs, List<Probability> failures) {
        return List.of(
                new Trace(
                        label,
                        Pen.JOINED,
                        colour,
                        xs,
                        failures.stream().mapToDouble(Probability::value).toArray()),
                new Trace(
                        "Upper bound; no failure seen",
                        Pen.POINTS,
                        colour,
                        xs,
                        failures.stream()
                                .mapToDouble(each -> each.isSeen() ? Double.NaN : each.high())
                                .toArray()));
    }

    /** One for each stretch between two breaks. */
    private static List<Area> bands(double[] xs, List<Probability> failures) {
        List<Area> bands = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= xs.length; to++) {
            if (to == xs.length || Double.isNaN(failures.get(to).high())) {
                bands.add(band(Arrays.copyOfRange(xs, from, to), failures.subList(from, to)));
                from = to + 1;
            }
        }
        return bands;
    }

    static Area band(double[] xs, List<Probability> failures) {
        return Area.between(
                INTERVAL,
                Charts.BAND,
                xs,
                failures.stream()
                        .mapToDouble(each -> each.isSeen() ? each.low() : Double.NaN)
                        .toArray(),
                xs,
                failures.stream()
                        .mapToDouble(each -> each.isSeen() ? each.high() : Double.NaN)
                        .toArray());
    }

    private Optional<Trace> limit() {
        return result.criterion().maxFailureProbability().stream()
                .mapToObj(limit -> Trace.horizontal("Limit", Ink.RED, limit))
                .findFirst();
    }

    Chart updated(UpdatedInput input, int number) {
        double[] shares =
                UpdatedInput.SHARES.stream().mapToDouble(Double::doubleValue).toArray();
        Function<List<Double>, double[]> shown =
                values -> charts.shown(input.measure(), values.stream().mapToDouble(Double::doubleValue));
        boolean wide = input.before().get(0) > 0
                && input.before().get(shares.length - 1) > 10 * input.before().get(0);
        return new Chart(
                "updated_" + number,
                "What the part's past says of an input",
                "The steeper a line, the better the input is known.",
                charts.ruler(input.path(), input.measure(), wide ? Scale.LOG : Scale.LINEAR),
                Ruler.of("Probability of a lower value", Scale.NORMAL),
                List.of(),
                List.of(
                        new Trace("Before", Pen.GUIDE, Ink.GREY, shown.apply(input.before()), shares),
                        new Trace("After", Pen.LINE, Ink.BLUE, shown.apply(input.after()), shares)));
    }

    /** What an output must reach, if anything. */
    Optional<Trace> least(Output output) {
        Optional<Figure> least = output.isLife()
                ? result.criterion().targetLife()
                : output.limit().stream()
                        .mapToObj(limit -> new Figure(limit, output.measure()))
                        .findFirst();
        return least.map(figure ->
                Trace.vertical(output.isLife() ? "Target life" : "Limit", Ink.RED, figure.number(charts.units())));
    }

    Chart histogram(Output output, Scatter scatter) {
        double[] edges =
                charts.shown(scatter.measure(), scatter.edges().stream().mapToDouble(Double::doubleValue));
        boolean logarithmic = edges[edges.length - 1] - edges[edges.length - 2] > 1.5 * (edges[1] - edges[0]);
        List<Area> bars = IntStream.range(1, edges.length)
                .mapToObj(k -> {
                    double gap = 0.04 * (edges[k] - edges[k - 1]);
                    return Area.box(
                            "",
                            Ink.series(5),
                            edges[k - 1] + gap,
                            edges[k] - gap,
                            0,
                            100 * scatter.shares().get(k));
                })
                .collect(Collectors.toList());
        for (int side = 0; side < 2; side++) {
            double share = scatter.shares().get(side * edges.length);
            double end = edges[side * (edges.length - 1)];
            double inner = edges[side == 0 ? 1 : edges.length - 2];
            DoubleUnaryOperator beyond =
                    bins -> logarithmic ? end * Math.pow(end / inner, bins) : end + bins * (end - inner);
            String what = side == 0
                    ? output.isLife() ? "No life at all" : "All below"
                    : output.isLife() ? "Endless" : "All above";
            if (share > NOTABLE) {
                bars.add(Area.box(
                        what + ": " + Figures.percent(share) + ", off the scale",
                        side == 0 ? Ink.series(4) : Ink.GREY,
                        beyond.applyAsDouble(1.5),
                        beyond.applyAsDouble(2.5),
                        0,
                        100 * share));
            }
        }
        List<Trace> traces = new ArrayList<>();
        Optional.ofNullable(result.nominal().get(output))
                .filter(figure -> Double.isFinite(figure.si()))
                .ifPresent(figure -> traces.add(Trace.vertical("Nominal", Ink.TEXT, figure.number(charts.units()))));
        least(output).ifPresent(traces::add);
        String caption = "Of the samples "
                + Figures.of(100 * scatter.shares().get(0), 2) + " % lie below the blue bars, and "
                + Figures.of(100 * scatter.shares().get(edges.length), 2) + " % above"
                + (output.isLife() ? ", with any that have no life or an endless one." : ".");
        return new Chart(
                "histogram_" + output.key(),
                "Scatter of the " + Wording.label(output) + (output.isLife() ? uninspected() : ""),
                caption,
                charts.ruler(Wording.title(output.key()), scatter.measure(), logarithmic ? Scale.LOG : Scale.LINEAR),
                Ruler.of("Share of the samples [%]", Scale.LINEAR).within(0, Double.NaN),
                bars,
                traces);
    }

    Optional<Chart> tornado(Illustration.Tornado tornado) {
        if (tornado.swings().isEmpty()) {
            return Optional.empty();
        }
        Output output = tornado.output();
        Unit unit = output.measure().unit(charts.units());
        double base = unit.fromSi(tornado.atMedians());
        List<Trace> lines = Stream.concat(
                        Stream.of(Trace.vertical("All at their medians", Ink.TEXT, base)), least(output).stream())
                .toList();
        Chart frame = new Chart(
                "tornado",
                "Sensitivity of the " + Wording.label(output) + uninspected(),
                "One variable at a time, whatever its correlations."
                        + (output.isLife()
                                ? " A bar that reaches the edge stands for no life, or an endless one."
                                : ""),
                charts.ruler(Wording.title(output.key()), output.measure(), output.isLife() ? Scale.LOG : Scale.LINEAR),
                null,
                List.of(),
                lines);
        return Optional.of(Charts.tornado(
                frame,
                base,
                tornado.swings().stream()
                        .map(swing -> new Illustration.Swing(
                                swing.variable(), unit.fromSi(swing.low()), unit.fromSi(swing.high())))
                        .toList(),
                "Variable at its " + Figures.percent(tornado.tail()) + " point",
                "At its " + Figures.percent(1 - tornado.tail()) + " point"));
    }

    Optional<Chart> shifts(ProbabilityResult found) {
        List<Sensitivity.Shift> shifts = found.estimate().sensitivity().shifts();
        double base = found.estimate().failure().value();
        ToDoubleFunction<Optional<Probability>> value = shifted ->
                shifted.map(each -> each.isSeen() ? each.value() : each.high()).orElse(base);
        List<Illustration.Swing> swings = IntStream.range(0, shifts.size())
                .mapToObj(k -> new Illustration.Swing(
                        found.variables().get(k),
                        value.applyAsDouble(shifts.get(k).down()),
                        value.applyAsDouble(shifts.get(k).up())))
                .sorted(Comparator.comparingDouble(swing -> -Math.abs(Math.log(swing.high() / swing.low()))))
                .toList();
        Chart frame = new Chart(
                "tornado_failure",
                "Sensitivity of the probability of failure",
                "Each mean in turn is moved by one standard deviation.",
                Ruler.of(FAILURE, Scale.LOG),
                null,
                List.of(),
                List.of(Trace.vertical("As given", Ink.TEXT, base)));
        return swings.isEmpty() || Double.isNaN(base)
                ? Optional.empty()
                : Optional.of(Charts.tornado(frame, base, swings, "Mean lower", "Mean higher"));
    }

    Optional<Chart> convergence(Estimate estimate) {
        List<Estimate.Stage> stages = estimate.convergence();
        if (stages.size() < 2) {
            return Optional.empty();
        }
        double[] samples = stages.stream().mapToDouble(Estimate.Stage::samples).toArray();
        List<Probability> failures = stages.stream()
                .map(stage -> {
                    double factor = Math.exp(StandardNormal.Z_95 * stage.variation());
                    return new Probability(
                            stage.failure(), stage.failure() / factor, Math.min(stage.failure() * factor, 1));
                })
                .toList();
        List<Area> band = List.of(band(samples, failures));
        return Optional.of(new Chart(
                "convergence",
                "Convergence of the estimate",
                "The samples are those of the final method, "
                        + estimate.method().word() + ". The band is from each stage's own standard error.",
                Ruler.of("Samples", Scale.LOG),
                failureRuler(band),
                band,
                estimates("Estimate", Ink.BLUE, samples, failures)));
    }
}
