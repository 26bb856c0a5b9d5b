package org.perdure.fit.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.fit.data.Lives;
import org.perdure.fit.data.Outcomes;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.data.YamlSnippet;
import org.perdure.fit.result.Fit;
import org.perdure.fit.statistics.ErrorDistribution;
import org.perdure.fit.statistics.Regression;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Larson and Miller's master curve and its constant, from rupture tests. */
public final class CreepFit {
    private static final Fit.Method METHOD = new Fit.Method(
            "Creep rupture master curve",
            "log t = P/T - C, with t in hours and P a polynomial in log stress. log t is normal about that, and the coefficients and C are found by maximum likelihood,"
                    + " in which a test that has not ruptured counts with its chance to have lasted so long.",
            "Larson and Miller 1952");

    private static final double HOUR = 3600;
    private static final double USUAL_CONSTANT = 20;

    /** Temperatures within this ratio are one. */
    private static final double SAME_TEMPERATURE = 1.005;

    /** Keeps the columns of the regression of one size. */
    private static final double KELVINS = 1000;

    /** In log-likelihood, what one more coefficient must gain (Akaike 1974). */
    private static final double WORTHWHILE = 1;

    private static final int MOST_ISOTHERMS = 7;

    private final TestTable tests;
    private final double[] stresses;
    private final double[] temperatures;
    private final double[] times;
    private final Outcomes outcomes;
    private final Unit unit;
    private final DoubleSummaryStatistics logs;

    /** The polynomial gives P in K from the decimal logarithm of the stress in its unit. */
    private record Curve(PolynomialFunction polynomial, Fit.Parameter constant, Regression regression) {}

    private CreepFit(TestFile file) {
        tests = TestTable.of(file, ColumnRole.STRESS, ColumnRole.TEMPERATURE, ColumnRole.TIME, ColumnRole.OUTCOME);
        stresses = tests.values(ColumnRole.STRESS);
        temperatures = tests.values(ColumnRole.TEMPERATURE);
        int column = tests.column(ColumnRole.TIME);
        times = tests.values(ColumnRole.TIME);
        outcomes = Outcomes.of(tests, column, times, tests.unit(ColumnRole.TIME, column));
        unit = Measure.STRESS.unit(tests.units());
        logs = Arrays.stream(outcomes.failed(stresses)).map(this::log).summaryStatistics();
    }

    public static Fit of(TestFile file, OptionalInt degree, OptionalDouble constant) {
        return new CreepFit(file).fit(degree, constant);
    }

    private double log(double stress) {
        return Math.log10(unit.fromSi(stress));
    }

    private Fit fit(OptionalInt degree, OptionalDouble given) {
        int levels = outcomes.levels(stresses, SnFit.SAME_LEVEL);
        if (levels <= degree.orElse(1)) {
            throw tests.refusal("a curve of degree " + degree.orElse(1) + " needs ruptures at " + (degree.orElse(1) + 1)
                    + " stress levels or more");
        }
        OptionalDouble constant = given;
        if (given.isEmpty()
                && (outcomes.levels(temperatures, SAME_TEMPERATURE) < 2
                        || curve(degree.orElse(1), given).isEmpty())) {
            tests.warn(
                    "poorly-known",
                    "These tests do not determine the constant, so it is taken as 20. Other temperatures rest on that guess.");
            constant = OptionalDouble.of(USUAL_CONSTANT);
        }
        Curve curve = curve(degree.orElse(1), constant)
                .filter(this::falls)
                .orElseThrow(
                        () -> tests.refusal(
                                "the fitted parameter does not fall throughout as the stress rises; lower the degree, give --constant, or check the tests"));
        if (degree.isEmpty() && levels > 3) {
            double toBeat = curve.regression().logLikelihood() + WORTHWHILE;
            curve = curve(2, constant)
                    .filter(other -> falls(other)
                            && other.regression().freedom() > 1
                            && (other.regression().sd() <= 0 && !Double.isNaN(toBeat)
                                    || other.regression().logLikelihood() > toBeat))
                    .orElse(curve);
        }
        Fit.Parameter found = curve.constant();
        if (found.value() <= 0) {
            throw tests.refusal(
                    "the fitted constant is not above zero; give --constant, usually 20, or check the temperatures");
        }
        if (constant.isEmpty() && (found.value() < 10 || found.value() > 40 || !(found.high() - found.low() < 10))) {
            tests.warn(
                    "poorly-known",
                    "The constant is unusual or poorly known, so extrapolation in temperature is unsafe; consider --constant.");
        }
        tests.warnIfFew(outcomes.failures(), curve.regression().coefficients().length);
        return result(curve);
    }

    private Optional<Curve> curve(int degree, OptionalDouble constant) {
        int count = degree + (constant.isEmpty() ? 2 : 1);
        double[][] design = IntStream.range(0, times.length)
                .mapToObj(k -> IntStream.range(0, count)
                        .mapToDouble(power -> power > degree
                                ? -1
                                : Math.pow(log(stresses[k]) - logs.getAverage(), power) * KELVINS / temperatures[k])
                        .toArray())
                .toArray(double[][]::new);
        return Regression.of(
                        design,
                        Arrays.stream(times)
                                .map(time -> Math.log10(time / HOUR) + constant.orElse(0))
                                .toArray(),
                        outcomes.runOuts(),
                        ErrorDistribution.NORMAL)
                .map(found -> {
                    double[] centred = Arrays.stream(found.coefficients(), 0, degree + 1)
                            .map(each -> each * KELVINS)
                            .toArray();
                    double[] last = new double[count];
                    last[count - 1] = 1;
                    return new Curve(
                            new PolynomialFunction(PolynomialsUtils.shift(centred, -logs.getAverage())),
                            constant.isPresent()
                                    ? Fit.Parameter.of("constant", constant.getAsDouble(), Unit.ONE)
                                    : Fit.Parameter.of("constant", Unit.ONE, found.estimate(last)),
                            found);
                });
    }

    private boolean falls(Curve curve) {
        PolynomialFunction slope = curve.polynomial().polynomialDerivative();
        return IntStream.rangeClosed(0, 200)
                .allMatch(k -> slope.value(logs.getMin() + (logs.getMax() - logs.getMin()) * k / 200) < 0);
    }

    private static String ends(double[] values, Unit unit) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        // A study wants two different ends.
        return "[" + Figures.of(all.getMin(), unit) + ", "
                + Figures.of(Math.max(all.getMax(), 1.001 * all.getMin()), unit) + "]";
    }

    private Fit result(Curve curve) {
        double[] coefficients = curve.polynomial().getCoefficients();
        List<Fit.Parameter> parameters = new ArrayList<>(List.of(curve.constant()));
        IntStream.range(0, coefficients.length)
                .forEach(k -> parameters.add(Fit.Parameter.of("a" + k, coefficients[k], Unit.of("K"))));
        parameters.add(curve.regression().scatter());
        YamlSnippet block = new YamlSnippet()
                .material(tests.given().name(), tests)
                .line(2, "creep_rupture:")
                .caution()
                .line(3, "law: larson-miller")
                .parameters(3, List.of(curve.constant()))
                .line(
                        3,
                        Arrays.stream(coefficients)
                                .mapToObj(each -> Figures.of(each, 9))
                                .collect(Collectors.joining(", ", "polynomial: [", "]")))
                .line(3, "stress_unit: " + unit)
                .line(3, "temperature_unit: K")
                .line(3, "stresses: " + ends(outcomes.failed(stresses), unit))
                .line(
                        3,
                        "temperatures: " + ends(outcomes.failed(temperatures), Measure.TEMPERATURE.unit(tests.units())))
                .line(
                        3,
                        "longest_test: "
                                + Figures.of(
                                        Arrays.stream(outcomes.failed(times))
                                                .max()
                                                .orElseThrow(),
                                        Unit.of("h")))
                .scatter(3, "scatter", 1, curve.regression().sd());
        return tests.fit(
                "creep",
                METHOD,
                List.of(new Fit.Model(
                        "larson-miller",
                        parameters,
                        Map.of("log_likelihood", curve.regression().logLikelihood()))),
                block,
                plots(curve));
    }

    private List<Plot> plots(Curve curve) {
        double constant = curve.constant().value();
        double[] along = IntStream.rangeClosed(0, 60)
                .mapToDouble(k -> unit.toSi(Math.pow(10, logs.getMin() + (logs.getMax() - logs.getMin()) * k / 60)))
                .toArray();
        double[] parameters = Arrays.stream(along)
                .map(stress -> curve.polynomial().value(log(stress)))
                .toArray();
        Axis stress = Axis.of("Stress", Measure.STRESS, Scale.LOG);
        Plot master = Plot.of(
                        "larson_miller_curve",
                        "Master curve over the tests",
                        Axis.of(
                                "Parameter T·(" + Figures.of(constant, 4) + " + log hours)",
                                Measure.TEMPERATURE_DIFFERENCE,
                                Scale.LINEAR),
                        stress)
                .with("Median", Style.LINE, parameters, along);
        double mean = Arrays.stream(temperatures).average().orElseThrow();
        for (int score : new int[] {-2, 2}) {
            master = master.with(
                    Lives.label(score),
                    Style.GUIDE,
                    Arrays.stream(parameters)
                            .map(each ->
                                    each + score * mean * curve.regression().sd())
                            .toArray(),
                    along);
        }
        return List.of(
                outcomes.on(
                                master,
                                IntStream.range(0, times.length)
                                        .mapToDouble(k -> temperatures[k] * (constant + Math.log10(times[k] / HOUR)))
                                        .toArray(),
                                stresses)
                        .captioned("The scatter is shown at the tests' mean temperature."),
                isotherms(constant, parameters, along, stress));
    }

    private Plot isotherms(double constant, double[] parameters, double[] along, Axis stress) {
        DoubleSummaryStatistics lasted = Arrays.stream(times).summaryStatistics();
        Plot isotherms = Plot.of(
                "rupture_curves",
                "Rupture curves over the tests",
                Axis.of("Time", Measure.TIME, Scale.LOG).within(lasted.getMin() / 3, 3 * lasted.getMax()),
                stress);
        double[] tested = Arrays.stream(temperatures).sorted().distinct().toArray();
        int shown = Math.min(tested.length, MOST_ISOTHERMS);
        for (int k = 0; k < shown; k++) {
            double temperature = tested[k * (tested.length - 1) / Math.max(shown - 1, 1)];
            String label = Figures.of(temperature, Measure.TEMPERATURE.unit(tests.units()))
                    .replace("deg", "°");
            isotherms = isotherms.with(
                    label,
                    Style.LINE,
                    Arrays.stream(parameters)
                            .map(each -> HOUR * Math.pow(10, each / temperature - constant))
                            .toArray(),
                    along);
            if (shown == tested.length) {
                double[] own = IntStream.range(0, times.length)
                        .mapToDouble(test ->
                                Double.compare(temperatures[test], temperature) == 0 ? stresses[test] : Double.NaN)
                        .toArray();
                isotherms = isotherms
                        .with(label, Style.POINTS, outcomes.failed(times), outcomes.failed(own))
                        .with(label, Style.RUN_OUTS, outcomes.ranOut(times), outcomes.ranOut(own));
            }
        }
        return shown == tested.length
                ? isotherms.captioned("A triangle is a test that had not ruptured.")
                : outcomes.on(isotherms, times, stresses);
    }
}
