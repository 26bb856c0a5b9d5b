package org.perdure.fit.growth;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.fit.data.Lives;
import org.perdure.numerics.units.Measure;

/** A growth law over its tests. The law gives the rate from a range of K and a number of standard deviations. */
record GrowthPlots(List<GrowthRecord> records, double exponent, DoubleBinaryOperator law) {
    private static final Measure RATE = Measure.of("growth rate", "mm/cycle", "in/cycle");
    private static final int[] SCORES = {0, -2, 2};

    List<Plot> all() {
        return records.get(0).hasLengths() ? List.of(rates(), lengths()) : List.of(rates());
    }

    private Plot rates() {
        List<GrowthRecord.Step> steps =
                records.stream().flatMap(each -> each.steps().stream()).toList();
        double[] intensities =
                steps.stream().mapToDouble(step -> step.intensity(exponent)).toArray();
        Plot plot = Plot.of(
                "growth_rates",
                "Growth law over the tests",
                Axis.of("Range of K", Measure.STRESS_INTENSITY, Scale.LOG),
                Axis.of("da/dN", RATE, Scale.LOG));
        for (int score : SCORES) {
            plot = plot.curve(
                    Lives.label(score),
                    score == 0 ? Style.LINE : Style.GUIDE,
                    StatUtils.min(intensities),
                    StatUtils.max(intensities),
                    intensity -> law.applyAsDouble(intensity, score));
        }
        return plot.with(
                "Measured rates",
                Style.POINTS,
                intensities,
                steps.stream().mapToDouble(GrowthRecord.Step::rate).toArray());
    }

    /** The law is integrated along the longest record. */
    private Plot lengths() {
        List<GrowthRecord.Step> longest = Collections.max(
                        records, Comparator.comparingInt(each -> each.steps().size()))
                .steps();
        double[] median =
                cycles(longest, step -> (step.to() - step.from()) / law.applyAsDouble(step.intensity(exponent), 0));
        return Plot.of(
                        "crack_lengths",
                        "Integrated law over the tests",
                        Axis.of("Life from the first length", Measure.CYCLES, Scale.LINEAR)
                                .within(0, Double.NaN),
                        Axis.of("Crack length", Measure.LENGTH, Scale.LINEAR))
                .with("Median law", Style.LINE, median, lengths(longest))
                .with(
                        "Measured lengths",
                        Style.POINTS,
                        records.stream()
                                .flatMapToDouble(each -> Arrays.stream(cycles(each.steps(), GrowthRecord.Step::cycles)))
                                .toArray(),
                        records.stream()
                                .flatMapToDouble(each -> Arrays.stream(lengths(each.steps())))
                                .toArray());
    }

    private static double[] cycles(List<GrowthRecord.Step> steps, ToDoubleFunction<GrowthRecord.Step> each) {
        double[] sums = DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(each))
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    private static double[] lengths(List<GrowthRecord.Step> steps) {
        return DoubleStream.concat(
                        DoubleStream.of(steps.get(0).from()), steps.stream().mapToDouble(GrowthRecord.Step::to))
                .toArray();
    }
}
