package org.perdure.fit.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.perdure.fit.statistics.Simplex;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** The lines of Basquin and of Coffin and Manson through strain-controlled tests. */
public final class StrainLifeFit {
    private static final Fit.Method METHOD = new Fit.Method(
            "Strain-life curve",
            "The stable stress splits each strain amplitude into its elastic and its plastic part. The logarithm of the life is regressed on that of each part, by maximum likelihood"
                    + " with run-outs, and the stress on the plastic part for the cyclic curve. With no stresses, the four constants are fitted to the total strain at once."
                    + " The scatter is that of log N about the sum of both lines.",
            "Life is the dependent variable, as in ASTM E739");

    /** A smaller plastic strain is lost in the error of the modulus. */
    private static final double LEAST_PLASTIC = 1e-4;

    private static final int LEVELS_WITHOUT_STRESS = 5;
    private static final double[] USUAL_ELASTIC = {-0.2, -0.04};
    private static final double[] USUAL_PLASTIC = {-1, -0.35};

    private final TestTable tests;
    private final double modulus;
    private final double[] strains;
    private final double[] logReversals;
    private final Lives lives;

    /** Null if the file has none. */
    private final double[] stresses;

    private record Lines(double modulus, double strength, double elasticSlope, double ductility, double plasticSlope) {
        double elastic(double cycles) {
            return strength / modulus * Math.pow(2 * cycles, elasticSlope);
        }

        double plastic(double cycles) {
            return ductility * Math.pow(2 * cycles, plasticSlope);
        }

        /** By Newton's method, which nears the root from one side, since the curve is convex in the logarithms. */
        double logReversals(double strain) {
            double log = Math.min(
                    Math.log(strain * modulus / strength) / elasticSlope, Math.log(strain / ductility) / plasticSlope);
            for (int step = 0; step < 15; step++) {
                double first = elastic(Math.exp(log) / 2);
                double second = plastic(Math.exp(log) / 2);
                log -= Math.log((first + second) / strain)
                        * (first + second)
                        / (elasticSlope * first + plasticSlope * second);
            }
            return log / Math.log(10);
        }
    }

    private StrainLifeFit(TestFile file, double modulus) {
        this.modulus = modulus;
        tests = TestTable.of(
                file,
                ColumnRole.STRAIN_AMPLITUDE,
                ColumnRole.STRAIN_RANGE,
                ColumnRole.STRESS_AMPLITUDE,
                ColumnRole.STRESS_RANGE,
                ColumnRole.CYCLES,
                ColumnRole.REVERSALS,
                ColumnRole.OUTCOME);
        strains = amplitudes(tests.require(ColumnRole.STRAIN_AMPLITUDE, ColumnRole.STRAIN_RANGE));
        stresses = tests.either(ColumnRole.STRESS_AMPLITUDE, ColumnRole.STRESS_RANGE)
                .map(this::amplitudes)
                .orElse(null);
        if (stresses == null && !tests.all(ColumnRole.STRESS).isEmpty()) {
            throw tests.refusal("say whether the stress is an amplitude or a range, as in --column stress_amplitude="
                    + (tests.all(ColumnRole.STRESS).get(0) + 1));
        }
        lives = Lives.of(tests);
        logReversals = Arrays.stream(lives.cycles())
                .map(cycles -> Math.log10(2 * cycles))
                .toArray();
    }

    /** The modulus is in Pa. */
    public static Fit of(TestFile file, double modulus) {
        return new StrainLifeFit(file, modulus).fit();
    }

    private double[] amplitudes(ColumnRole role) {
        return Arrays.stream(tests.values(role))
                .map(value -> role.key().endsWith("range") ? value / 2 : value)
                .toArray();
    }

    private Fit fit() {
        Unit unit = Measure.STRESS.unit(tests.units());
        List<Fit.Parameter> cyclic = new ArrayList<>();
        Lines lines = stresses == null ? fromTotals() : fromParts(cyclic, unit);
        if (!(lines.elasticSlope() < -0.001
                && lines.plasticSlope() < lines.elasticSlope()
                && lines.plasticSlope() >= -2)) {
            throw tests.refusal(
                    "the lines do not fall as a metal's do: their exponents are " + Figures.of(lines.elasticSlope(), 3)
                            + " and " + Figures.of(lines.plasticSlope(), 3) + "; check the modulus and the units");
        }
        Regression scatter = Regression.level(residuals(lines), lives.outcomes().runOuts(), ErrorDistribution.NORMAL)
                .orElseThrow();
        tests.warnIfFew(lives.outcomes().failures(), 4);
        List<Fit.Parameter> constants = List.of(
                Fit.Parameter.of("strength_coefficient", unit.fromSi(lines.strength()), unit),
                Fit.Parameter.of("strength_exponent", lines.elasticSlope(), Unit.ONE),
                Fit.Parameter.of("ductility_coefficient", lines.ductility(), Unit.ONE),
                Fit.Parameter.of("ductility_exponent", lines.plasticSlope(), Unit.ONE));
        YamlSnippet block = new YamlSnippet()
                .material(tests.given().name(), tests)
                .line(2, "elastic_modulus: " + Figures.of(modulus, unit))
                .line(2, "strain_life:")
                .parameters(3, constants)
                .caution();
        if (!cyclic.isEmpty()) {
            block.line(2, "cyclic_curve:")
                    .line(3, "strength_coefficient: " + cyclic.get(0).text())
                    .parameters(3, cyclic.subList(1, 2));
        }
        double median = Math.pow(10, scatter.at(1));
        block.scatter(2, "fatigue_scatter", median, scatter.sd());
        List<Fit.Parameter> all = Stream.of(
                        constants,
                        cyclic,
                        List.of(Fit.Parameter.of("median_life_factor", median, Unit.ONE), scatter.scatter()))
                .flatMap(List::stream)
                .toList();
        tests.note("The block is for lcf, which takes the curve as one at zero mean stress.");
        return tests.fit(
                "strain-life",
                METHOD,
                List.of(new Fit.Model("coffin-manson", all, Map.of())),
                block,
                List.of(plot(lines, median, scatter.sd())));
    }

    private double[] residuals(Lines lines) {
        return IntStream.range(0, strains.length)
                .mapToDouble(k -> logReversals[k] - lines.logReversals(strains[k]))
                .toArray();
    }

    private double[] plasticStrains() {
        return IntStream.range(0, strains.length)
                .mapToDouble(k -> strains[k] - stresses[k] / modulus)
                .toArray();
    }

    private Lines fromParts(List<Fit.Parameter> cyclic, Unit unit) {
        double[] plastic = plasticStrains();
        if (IntStream.range(0, strains.length).anyMatch(k -> plastic[k] < -0.15 * strains[k])) {
            throw tests.refusal(
                    "a stress is well above the modulus times its strain; check the modulus, the units, and which columns are ranges");
        }
        int[] yielded = IntStream.range(0, strains.length)
                .filter(k -> plastic[k] >= LEAST_PLASTIC)
                .toArray();
        if (yielded.length < strains.length) {
            tests.note("The plastic strain is under 0.01 % in " + (strains.length - yielded.length)
                    + " of the tests, which count only for the elastic line.");
        }
        boolean[] runOuts = new boolean[yielded.length];
        IntStream.range(0, yielded.length)
                .forEach(k -> runOuts[k] = lives.outcomes().runOuts()[yielded[k]]);
        if (new Outcomes(runOuts)
                        .levels(
                                Arrays.stream(yielded)
                                        .mapToDouble(k -> strains[k])
                                        .toArray(),
                                SnFit.SAME_LEVEL)
                < 2) {
            throw tests.refusal(
                    "the failures with plastic strain are at fewer than two strain levels, which gives no slope");
        }
        double[] logPlastic =
                Arrays.stream(yielded).mapToDouble(k -> Math.log10(plastic[k])).toArray();
        Supplier<BadInputException> level =
                () -> tests.refusal("the failures are all at one stress, which gives no slope");
        Regression first = Regression.line(
                        Arrays.stream(stresses).map(Math::log10).toArray(),
                        logReversals,
                        lives.outcomes().runOuts())
                .orElseThrow(level);
        Regression second = Regression.line(
                        logPlastic,
                        Arrays.stream(yielded).mapToDouble(k -> logReversals[k]).toArray(),
                        runOuts)
                .orElseThrow(level);
        Regression curve = Regression.line(
                        logPlastic,
                        Arrays.stream(yielded)
                                .mapToDouble(k -> Math.log10(unit.fromSi(stresses[k])))
                                .toArray(),
                        new boolean[yielded.length])
                .orElseThrow(level);
        cyclic.add(Fit.Parameter.of("cyclic_strength_coefficient", unit, curve.estimate(1), log -> Math.pow(10, log)));
        cyclic.add(Fit.Parameter.of("hardening_exponent", Unit.ONE, curve.estimate(0, 1)));
        return new Lines(
                modulus,
                Math.pow(10, -first.at(1) / first.at(0, 1)),
                1 / first.at(0, 1),
                Math.pow(10, -second.at(1) / second.at(0, 1)),
                1 / second.at(0, 1));
    }

    /** Each line turns about the tests at its own end, within the exponents of metals. */
    private Lines fromTotals() {
        Outcomes outcomes = lives.outcomes();
        if (outcomes.levels(strains, SnFit.SAME_LEVEL) < LEVELS_WITHOUT_STRESS) {
            throw tests.refusal("with no stresses, four constants need failures at " + LEVELS_WITHOUT_STRESS
                    + " strain levels or more; add a column of the stable stress amplitude");
        }
        DoubleSummaryStatistics logs =
                Arrays.stream(outcomes.failed(logReversals)).summaryStatistics();
        DoubleSummaryStatistics loads = Arrays.stream(outcomes.failed(strains)).summaryStatistics();
        Function<double[], Lines> lines = p -> {
            double b = between(USUAL_ELASTIC, p[1]);
            double c = between(USUAL_PLASTIC, p[3]);
            return new Lines(
                    modulus,
                    modulus * loads.getMin() * Math.exp(p[0]) * Math.pow(10, -b * logs.getMax()),
                    b,
                    loads.getMax() * Math.exp(p[2]) * Math.pow(10, -c * logs.getMin()),
                    c);
        };
        double[] best = Simplex.maximum(
                        p -> {
                            double[] residuals = residuals(lines.apply(p));
                            double sd = 1e-5 + Math.exp(p[4]);
                            return IntStream.range(0, residuals.length)
                                            .mapToDouble(k -> ErrorDistribution.NORMAL
                                                    .logLikelihood(residuals[k] / sd, outcomes.runOuts()[k])[0])
                                            .sum()
                                    - outcomes.failures() * Math.log(sd);
                        },
                        -0.2,
                        0.5,
                        -0.4,
                        0.3,
                        -1.5)
                .getPoint();
        tests.warn(
                "poorly-known",
                "With no stresses the split into two lines is uncertain"
                        + (Math.max(Math.abs(Math.sin(best[1])), Math.abs(Math.sin(best[3]))) > 0.999
                                ? ", and an exponent was held at the end of its usual range"
                                : "")
                        + ". Their sum holds over the tests, but lcf also derives the cyclic curve from them; give that if you can.");
        return lines.apply(best);
    }

    private static double between(double[] ends, double angle) {
        return ends[0] + (ends[1] - ends[0]) * (1 + Math.sin(angle)) / 2;
    }

    private Plot plot(Lines lines, double median, double sd) {
        Axis life = Lives.axis(lives.cycles());
        Plot plot = Plot.of(
                "strain_life_curve",
                "Strain-life curve over the tests",
                life,
                Axis.of("Strain amplitude", Measure.STRAIN, Scale.LOG)
                        .within(Arrays.stream(strains).min().orElseThrow() / 4, Double.NaN));
        for (int score : new int[] {0, -2, 2}) {
            double factor = median * Math.pow(10, score * sd);
            plot = plot.curve(
                    Lives.label(score),
                    score == 0 ? Style.LINE : Style.GUIDE,
                    life.from(),
                    life.to(),
                    n -> lines.elastic(n / factor) + lines.plastic(n / factor));
        }
        plot = lives.outcomes()
                .on(
                        plot.curve("Elastic line", Style.GUIDE, life.from(), life.to(), lines::elastic)
                                .curve("Plastic line", Style.GUIDE, life.from(), life.to(), lines::plastic),
                        lives.cycles(),
                        strains);
        return stresses == null
                ? plot
                : plot.with(
                                "Elastic parts",
                                Style.POINTS,
                                lives.cycles(),
                                Arrays.stream(stresses)
                                        .map(stress -> stress / modulus)
                                        .toArray())
                        .with("Plastic parts", Style.POINTS, lives.cycles(), plasticStrains());
    }
}
