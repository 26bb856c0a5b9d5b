package org.perdure.fit.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Range;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.data.YamlSnippet;
import org.perdure.fit.result.Estimate;
import org.perdure.fit.result.Fit;
import org.perdure.fit.statistics.Regression;
import org.perdure.io.YamlScalar;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/** Paris's law, with the scatter and the correlation of its two constants. */
public final class GrowthFit {
    private static final Fit.Method METHOD = new Fit.Method(
            "Crack growth law",
            "m is the slope of log da/dN on log dK, by least squares, with the rates between neighbouring lengths if lengths are given. C then makes the integrated law take the measured cycles."
                    + " Three specimens or more are fitted one by one, and log C and m are jointly normal over them. Otherwise all rates make one fit, the scatter of a rate is given to C,"
                    + " and the uncertainty of the line adds to both.",
            "Paris and Erdogan 1963; Virkler, Hillberry and Goel 1979 for the scatter between specimens");

    private static final int LEAST_STEPS = 3;
    private static final int LEAST_SPECIMENS = 3;
    private static final int FEW_SPECIMENS = 10;
    private static final double LEAST_SPAN = 1.1;
    private static final double MOST_CORRELATION = 0.999999;

    /** In log10 of the rate. */
    private static final double BENT = 0.15;

    private final TestTable tests;
    private final List<GrowthRecord> records;
    private final GrowthCycle cycle;
    private final Unit rateUnit;
    private final Unit intensityUnit;

    /** In the units of the block. */
    private record Law(double logCoefficient, double exponent, Regression line) {}

    /** Two jointly normal variables. */
    private record Scatter(
            Estimate logCoefficient,
            Estimate exponent,
            double sdLogCoefficient,
            double sdExponent,
            double correlation) {}

    private GrowthFit(
            TestFile file, Optional<Specimen> specimen, GrowthCycle given, Range intensities, Optional<Unit> ofLoad) {
        tests = TestTable.of(
                file, ColumnRole.K_RANGE, ColumnRole.RATE, ColumnRole.LENGTH, ColumnRole.CYCLES, ColumnRole.SPECIMEN);
        ofLoad.ifPresent(tests::takeUnitsOf);
        records = new GrowthRecords(tests, specimen)
                .read().stream()
                        .map(each -> new GrowthRecord(
                                each.name(),
                                each.steps().stream()
                                        .filter(step -> intensities.contains(step.intensities()[1]))
                                        .toList()))
                        .filter(each -> !each.steps().isEmpty())
                        .toList();
        cycle = given.in(tests);
        rateUnit = Unit.of(tests.units() == UnitSystem.SI ? "m" : "in");
        intensityUnit = Measure.STRESS_INTENSITY.unit(tests.units());
    }

    /** Only rates within the range of K are used. The unit is that in which the load was given. */
    public static Fit of(
            TestFile file, Optional<Specimen> specimen, GrowthCycle given, Range intensities, Optional<Unit> ofLoad) {
        return new GrowthFit(file, specimen, given, intensities, ofLoad).fit();
    }

    private double logIntensity(GrowthRecord.Step step, double exponent) {
        return Math.log10(intensityUnit.fromSi(step.intensity(exponent)));
    }

    private double logRate(GrowthRecord.Step step) {
        return Math.log10(rateUnit.fromSi(step.rate()));
    }

    /** Empty if the steps are too few, span too little, or give no rising line. */
    private Optional<Law> law(List<GrowthRecord.Step> steps) {
        DoubleSummaryStatistics span =
                steps.stream().mapToDouble(step -> step.intensities()[1]).summaryStatistics();
        if (steps.size() < LEAST_STEPS || span.getMax() < LEAST_SPAN * span.getMin()) {
            return Optional.empty();
        }
        Optional<Regression> line = Optional.empty();
        for (int round = 0; round < 3; round++) {
            double exponent = line.map(found -> found.at(0, 1)).orElse(3.0);
            line = Regression.line(
                            steps.stream()
                                    .mapToDouble(step -> logIntensity(step, exponent))
                                    .toArray(),
                            steps.stream().mapToDouble(this::logRate).toArray(),
                            new boolean[steps.size()])
                    .filter(found -> found.at(0, 1) > 0.1);
        }
        return line.map(found -> {
            double exponent = found.at(0, 1);
            double cycles =
                    steps.stream().mapToDouble(GrowthRecord.Step::cycles).sum();
            double atUnitCoefficient = steps.stream()
                    .mapToDouble(step -> rateUnit.fromSi(step.to() - step.from())
                            * Math.pow(10, -exponent * logIntensity(step, exponent)))
                    .sum();
            return new Law(
                    Double.isNaN(cycles) ? found.at(1) : Math.log10(atUnitCoefficient / cycles), exponent, found);
        });
    }

    private Fit fit() {
        List<GrowthRecord.Step> all =
                records.stream().flatMap(each -> each.steps().stream()).toList();
        Law pooled = law(all).orElseThrow(() -> tests.refusal(
                "a growth law needs three rates or more, which rise with K over a span of at least 10 %"));
        Map<String, Law> laws = new LinkedHashMap<>();
        records.forEach(each -> law(each.steps()).ifPresent(law -> laws.put(each.name(), law)));
        boolean bySpecimen = laws.size() >= LEAST_SPECIMENS && laws.size() == records.size();
        Scatter scatter = bySpecimen ? between(laws) : about(pooled, all.size());
        DoubleSummaryStatistics span = all.stream()
                .flatMapToDouble(step -> Arrays.stream(step.intensities()))
                .summaryStatistics();
        String range = "dK from " + Figures.of(intensityUnit.fromSi(span.getMin()), 3) + " to "
                + Figures.of(intensityUnit.fromSi(span.getMax()), 3) + " " + intensityUnit;
        tests.note(Figures.count(all.size()) + " rates of " + records.size()
                + (records.size() == 1 ? " specimen" : " specimens")
                + " were fitted. The law holds for " + range + ".");
        tests.note(cycle.account());
        warnIfBent(all, pooled);
        GrowthPlots plots = new GrowthPlots(
                records, scatter.exponent().value(), (intensity, score) -> rate(scatter, intensity, score));
        List<Plot> drawn = new ArrayList<>(plots.all());
        if (bySpecimen) {
            drawn.add(Plot.of(
                            "constants",
                            "The constants of each specimen",
                            Axis.of("Exponent m", Measure.NUMBER, Scale.LINEAR),
                            Axis.of("Coefficient C", Measure.NUMBER, Scale.LOG))
                    .captioned("C is for " + rateUnit + " in a cycle, and " + intensityUnit + ".")
                    .with(
                            "Specimens",
                            Style.POINTS,
                            laws.values().stream().mapToDouble(Law::exponent).toArray(),
                            laws.values().stream()
                                    .mapToDouble(law -> Math.pow(10, law.logCoefficient()))
                                    .toArray())
                    .mark(
                            "Median",
                            scatter.exponent().value(),
                            Math.pow(10, scatter.logCoefficient().value())));
        }
        List<Fit.Parameter> parameters = List.of(
                Fit.Parameter.of("coefficient", Unit.ONE, scatter.logCoefficient(), log -> Math.pow(10, log)),
                Fit.Parameter.of("exponent", Unit.ONE, scatter.exponent()),
                Fit.Parameter.of("sd_log10_coefficient", scatter.sdLogCoefficient(), Unit.ONE),
                Fit.Parameter.of("sd_exponent", scatter.sdExponent(), Unit.ONE),
                Fit.Parameter.of("correlation", scatter.correlation(), Unit.ONE));
        return tests.fit(
                "crack-growth",
                METHOD,
                List.of(new Fit.Model(
                        "paris",
                        parameters,
                        Map.of("sd_log10_rate", pooled.line().sd()))),
                block(scatter, span),
                drawn);
    }

    private Scatter between(Map<String, Law> laws) {
        double[] logs = laws.values().stream().mapToDouble(Law::logCoefficient).toArray();
        double[] exponents = laws.values().stream().mapToDouble(Law::exponent).toArray();
        tests.keepOnly(List.of(
                Map.entry("specimen", List.copyOf(laws.keySet())),
                Map.entry(
                        "coefficient",
                        Arrays.stream(logs)
                                .mapToObj(log -> YamlSnippet.number(Math.pow(10, log)))
                                .toList()),
                Map.entry(
                        "exponent",
                        Arrays.stream(exponents).mapToObj(YamlSnippet::number).toList())));
        if (logs.length < FEW_SPECIMENS) {
            tests.warn("few-tests", "With only " + logs.length + " specimens the scatter is uncertain.");
        }
        double first = Math.sqrt(StatUtils.variance(logs));
        double second = Math.sqrt(StatUtils.variance(exponents));
        double factor = Estimate.factor(logs.length - 1) / Math.sqrt(logs.length);
        return new Scatter(
                new Estimate(StatUtils.mean(logs), factor * first),
                new Estimate(StatUtils.mean(exponents), factor * second),
                first,
                second,
                new PearsonsCorrelation().correlation(logs, exponents));
    }

    private Scatter about(Law law, int rates) {
        tests.warn(
                "few-tests",
                "The scatter is that of single rates about one line. That between specimens, which sets the scatter of lives, needs three or more, each with three rates that rise with K.");
        Regression line = law.line();
        double unbiased = rates / (rates - 2.0);
        double first = Math.sqrt(unbiased * (line.covariance().getEntry(0, 0) + line.sd() * line.sd()));
        double second = Math.sqrt(unbiased * line.covariance().getEntry(1, 1));
        return new Scatter(
                new Estimate(law.logCoefficient(), line.estimate(1).halfWidth()),
                line.estimate(0, 1),
                first,
                second,
                unbiased * line.covariance().getEntry(0, 1) / (first * second));
    }

    private double rate(Scatter scatter, double intensity, double score) {
        double log = Math.log10(intensityUnit.fromSi(intensity));
        double first = scatter.sdLogCoefficient();
        double second = scatter.sdExponent() * log;
        double sd = Math.sqrt(first * first + second * second + 2 * scatter.correlation() * first * second);
        return rateUnit.toSi(Math.pow(
                10, scatter.logCoefficient().value() + scatter.exponent().value() * log + (sd > 0 ? score * sd : 0)));
    }

    /** Compares the lowest and the highest tenth of the rates with the line. */
    private void warnIfBent(List<GrowthRecord.Step> steps, Law law) {
        double[] residuals = steps.stream()
                .sorted(Comparator.comparingDouble(step -> step.intensities()[1]))
                .mapToDouble(step -> logRate(step) - law.line().at(1, logIntensity(step, law.exponent())))
                .toArray();
        int count = (residuals.length + 9) / 10;
        for (int from : new int[] {0, residuals.length - count}) {
            double miss = StatUtils.mean(residuals, from, count);
            if (Math.abs(miss) > Math.max(BENT, 2 * law.line().sd() / Math.sqrt(count))) {
                tests.warn(
                        "poor-fit",
                        "The data bend: at the " + (from == 0 ? "lowest" : "highest") + " K the rates are "
                                + Figures.of(Math.pow(10, miss), 2) + " times the line's. Narrow the fit with "
                                + (from == 0 ? "--min-k." : "--max-k."));
            }
        }
    }

    private YamlSnippet block(Scatter scatter, DoubleSummaryStatistics span) {
        String name = tests.given().name();
        String coefficient =
                YamlSnippet.number(Math.pow(10, scatter.logCoefficient().value()));
        String exponent = YamlSnippet.number(scatter.exponent().value());
        YamlSnippet block = new YamlSnippet();
        if (scatter.sdExponent() > 1e-4 && scatter.sdLogCoefficient() > 1e-4) {
            String first = YamlScalar.of(name + "-coefficient");
            String second = YamlScalar.of(name + "-exponent");
            block.line(0, "variables:")
                    .line(1, first + ": " + YamlSnippet.lognormal(coefficient, scatter.sdLogCoefficient()))
                    .line(
                            1,
                            second + ": {distribution: normal, mean: " + exponent + ", sd: "
                                    + YamlSnippet.number(scatter.sdExponent()) + "}")
                    .line(0, "correlations:")
                    .line(
                            1,
                            "- {between: [" + first + ", " + second + "], coefficient: "
                                    + YamlSnippet.number(Math.min(
                                            Math.max(scatter.correlation(), -MOST_CORRELATION), MOST_CORRELATION))
                                    + "}");
            coefficient = YamlScalar.of("$" + name + "-coefficient");
            exponent = YamlScalar.of("$" + name + "-exponent");
        } else {
            coefficient = YamlSnippet.lognormal(coefficient, scatter.sdLogCoefficient());
        }
        block.material(name, tests)
                .line(2, "crack_growth:")
                .line(3, "law: paris")
                .line(3, "coefficient: " + coefficient)
                .line(3, "exponent: " + exponent)
                .line(3, "rate_unit: " + rateUnit)
                .line(3, "k_unit: " + intensityUnit)
                .line(
                        3,
                        DoubleStream.of(span.getMin(), span.getMax())
                                .mapToObj(each -> Figures.of(intensityUnit.fromSi(each), 4) + " " + intensityUnit)
                                .collect(Collectors.joining(", ", "tested_range: [", "]")));
        cycle.write(block, 3);
        return block.caution();
    }
}
