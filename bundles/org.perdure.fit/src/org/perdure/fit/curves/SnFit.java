package org.perdure.fit.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.PointValuePair;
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
import org.perdure.fit.statistics.Regression;
import org.perdure.fit.statistics.Simplex;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Basquin's line through fatigue tests with run-outs, with or without a random fatigue limit. */
public final class SnFit {
    /** Loads within this ratio are one level. */
    static final double SAME_LEVEL = 1.02;

    private static final Fit.Method METHOD = new Fit.Method(
            "S-N curve",
            "log N is normal about a line in log stress, with one standard deviation at all stresses. By maximum likelihood, a run-out counts with its chance to have lasted so long."
                    + " With a fatigue limit, a specimen whose own lognormal limit lies above its amplitude never fails.",
            "Spindel and Haibach 1979");

    /** Chi-squared with two degrees of freedom, at 95 %, halved. */
    private static final double SIGNIFICANT = 3;

    private final TestTable tests;
    private final Unit unit;
    private final double[] amplitudes;
    private final double[] cycles;
    private final Outcomes outcomes;

    /** Decimal logarithms: of the amplitude in its unit, and of the life. */
    private final double[] x;

    private final double[] y;

    /** log N = intercept − slope·log S; the limit's median and standard deviation are logarithms too, and NaN if there is none. */
    private record Curve(
            double intercept, double slope, double sd, double limit, double limitSd, double logLikelihood) {}

    private SnFit(TestFile file) {
        tests = TestTable.of(
                file,
                ColumnRole.STRESS_AMPLITUDE,
                ColumnRole.STRESS_RANGE,
                ColumnRole.STRESS,
                ColumnRole.CYCLES,
                ColumnRole.REVERSALS,
                ColumnRole.OUTCOME);
        ColumnRole load = tests.require(ColumnRole.STRESS_AMPLITUDE, ColumnRole.STRESS_RANGE, ColumnRole.STRESS);
        if (load.equals(ColumnRole.STRESS)) {
            int column = tests.column(load);
            throw tests.refusal("column " + tests.table().label(column)
                    + " may be an amplitude or a range, which differ twofold; say which in its heading, or give --column stress_amplitude="
                    + (column + 1) + " or --column stress_range=" + (column + 1));
        }
        amplitudes = Arrays.stream(tests.values(load))
                .map(stress -> load.equals(ColumnRole.STRESS_RANGE) ? stress / 2 : stress)
                .toArray();

        Lives lives = Lives.of(tests);
        cycles = lives.cycles();
        outcomes = lives.outcomes();
        unit = Measure.STRESS.unit(tests.units());
        x = Arrays.stream(amplitudes)
                .map(stress -> Math.log10(unit.fromSi(stress)))
                .toArray();
        y = Arrays.stream(cycles).map(Math::log10).toArray();
    }

    public static Fit of(TestFile file, boolean withLimit) {
        return new SnFit(file).fit(withLimit);
    }

    private Fit fit(boolean withLimit) {
        Regression line = Regression.line(x, y, outcomes.runOuts())
                .filter(any -> outcomes.levels(amplitudes, SAME_LEVEL) > 1)
                .orElseThrow(
                        () -> tests.refusal(
                                "the failures are at " + (outcomes.failures() == 0 ? "no" : "one")
                                        + " stress level, which gives no slope; add tests that fail at another, or fit their lives with 'perdure fit distribution'"));
        Curve straight = new Curve(line.at(1), -line.at(0, 1), line.sd(), Double.NaN, Double.NaN, line.logLikelihood());
        Optional<Curve> limited = withFatigueLimit();
        Curve curve = !withLimit
                ? straight
                : limited.orElseThrow(
                        () -> tests.refusal(
                                "a fatigue limit and its scatter need four failures, and a run-out at a higher stress than the lowest failure"));
        if (!(curve.slope() >= 0.5 && curve.slope() <= 1000)) {
            throw tests.refusal("the lives do not fall with the stress as fatigue lives do: the slope is "
                    + Figures.of(curve.slope(), 3));
        }
        if (!withLimit
                && limited.filter(other -> other.logLikelihood() > straight.logLikelihood() + SIGNIFICANT)
                        .isPresent()) {
            tests.warn(
                    "poor-fit",
                    "The run-outs point to a fatigue limit. One line through them has a false slope and too much scatter; try --fatigue-limit.");
        }
        if (!withLimit && line.estimate(0, -1).halfWidth() > straight.slope() / 2) {
            tests.warn("poorly-known", "The slope is poorly known; do not use the line beyond the tested stresses.");
        }
        tests.warnIfFew(outcomes.failures(), 2);
        tests.note("The block is for hcf, which takes the curve as one at zero mean stress.");
        return result(
                curve,
                withLimit
                        ? List.of(
                                Fit.Parameter.of("slope", curve.slope(), Unit.ONE),
                                Fit.Parameter.of("sd_log10_life", curve.sd(), Unit.ONE))
                        : List.of(Fit.Parameter.of("slope", Unit.ONE, line.estimate(0, -1)), line.scatter()));
    }

    private Optional<Curve> withFatigueLimit() {
        double lowestFailure = Arrays.stream(outcomes.failed(x)).min().orElseThrow();
        double highestRunOut = Arrays.stream(outcomes.ranOut(x)).max().orElse(Double.NEGATIVE_INFINITY);
        double overlap = highestRunOut - lowestFailure;
        double middle = Arrays.stream(outcomes.failed(x)).average().orElseThrow();
        return Regression.line(outcomes.failed(x), outcomes.failed(y), new boolean[outcomes.failures()])
                .filter(line -> overlap > Math.log10(SAME_LEVEL) && line.freedom() > 1 && line.sd() > 0)
                .map(line -> {
                    Function<double[], Curve> curve = p -> {
                        double slope = -line.at(0, 1) + 3 * p[1];
                        return new Curve(
                                line.at(1, middle) + p[0] + slope * middle,
                                slope,
                                line.sd() * Math.exp(p[2]),
                                lowestFailure + overlap * (0.5 + p[3]),
                                overlap / 2 * Math.exp(p[4]),
                                Double.NaN);
                    };
                    PointValuePair best = Simplex.maximum(p -> logLikelihood(curve.apply(p)), new double[5]);
                    Curve found = curve.apply(best.getPoint());
                    return new Curve(
                            found.intercept(),
                            found.slope(),
                            found.sd(),
                            found.limit(),
                            found.limitSd(),
                            best.getValue());
                });
    }

    private double logLikelihood(Curve curve) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> {
                    double z = (y[k] - curve.intercept() + curve.slope() * x[k]) / curve.sd();
                    double aboveLimit = StandardNormal.logCdf((x[k] - curve.limit()) / curve.limitSd());
                    return outcomes.runOuts()[k]
                            ? Math.log(-Math.expm1(aboveLimit + StandardNormal.logCdf(z)))
                            : aboveLimit + StandardNormal.logDensity(z) - Math.log(curve.sd());
                })
                .sum();
    }

    private Fit result(Curve curve, List<Fit.Parameter> first) {
        List<Fit.Parameter> basquin = List.of(
                Fit.Parameter.of(
                        "strength_coefficient",
                        Math.pow(10, (curve.intercept() + Math.log10(2)) / curve.slope()),
                        unit),
                Fit.Parameter.of("strength_exponent", -1 / curve.slope(), Unit.ONE));
        List<Fit.Parameter> parameters = new ArrayList<>(first);
        parameters.add(Fit.Parameter.of("log10_intercept", curve.intercept(), Unit.ONE));
        parameters.addAll(basquin);
        YamlSnippet block = new YamlSnippet()
                .material(tests.given().name(), tests)
                .line(2, "strain_life:")
                .parameters(3, basquin)
                .caution()
                .scatter(2, "fatigue_scatter", 1, curve.sd());
        boolean limited = !Double.isNaN(curve.limit());
        if (limited) {
            Fit.Parameter limit = Fit.Parameter.of("fatigue_strength", Math.pow(10, curve.limit()), unit);
            parameters.addAll(List.of(limit, Fit.Parameter.of("sd_log10_strength", curve.limitSd(), Unit.ONE)));
            block.line(2, "fatigue_strength: " + YamlSnippet.lognormal(limit.text(), curve.limitSd()));
        }
        return tests.fit(
                "sn",
                METHOD,
                List.of(new Fit.Model(
                        limited ? "basquin-with-limit" : "basquin",
                        parameters,
                        Map.of("log_likelihood", curve.logLikelihood()))),
                block,
                List.of(plot(curve)));
    }

    private Plot plot(Curve curve) {
        DoubleSummaryStatistics loads = Arrays.stream(amplitudes).summaryStatistics();
        Axis life = Lives.axis(cycles);
        Plot plot = Plot.of(
                "sn_curve",
                "S-N curve over the tests",
                life,
                Axis.of("Stress amplitude", Measure.STRESS, Scale.LOG)
                        .within(loads.getMin() / 1.15, loads.getMax() * 1.15));
        for (int score : new int[] {0, -2, 2}) {
            double limit =
                    Double.isNaN(curve.limit()) ? Double.NEGATIVE_INFINITY : curve.limit() + score * curve.limitSd();
            plot = plot.curve(
                    Lives.label(score),
                    score == 0 ? Style.LINE : Style.GUIDE,
                    life.from(),
                    life.to(),
                    n -> unit.toSi(Math.pow(
                            10,
                            Math.max(
                                    (curve.intercept() + score * curve.sd() - Math.log10(n)) / curve.slope(), limit))));
        }
        return outcomes.on(plot, cycles, amplitudes);
    }
}
