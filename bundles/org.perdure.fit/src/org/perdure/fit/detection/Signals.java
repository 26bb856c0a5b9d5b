package org.perdure.fit.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.api.Plot;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.detection.DetectionCurve.Scale;
import org.perdure.fit.statistics.Peak;
import org.perdure.io.BadInputException;
import org.perdure.io.OptionValues;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * Trials that give each crack's signal, which is straight in its size with a normal scatter.
 *
 * @param threshold the signal from which a crack counts as found
 * @param noise a signal up to it is only known to be no higher
 * @param saturation one from it on is only known to be no lower
 */
record Signals(double[] sizes, double[] signals, double threshold, double noise, double saturation) {
    private static final double ONE_SIDED = StandardNormal.quantile(0.95);

    static Signals read(TestTable tests, double[] sizes, int column, UnaryOperator<String> typed) {
        double[] signals = tests.numbers(column);
        IntStream.range(0, signals.length)
                .filter(row -> !Double.isFinite(signals[row]))
                .findFirst()
                .ifPresent(row -> {
                    throw tests.refusal(
                            row,
                            column,
                            "the signal is missing; for a crack that gave none, write the level of the noise, and give that as --noise");
                });
        tests.account(DetectionFit.SIGNAL, column, Unit.ONE);
        if (typed.apply("threshold") == null) {
            throw new BadInputException(
                    "--threshold", 0, "is missing; give the signal from which a crack counts as found");
        }
        ToDoubleFunction<String> level =
                option -> typed.apply(option) == null ? Double.NaN : level(option, typed.apply(option));
        Signals read = new Signals(
                sizes,
                signals,
                level.applyAsDouble("threshold"),
                level.applyAsDouble("noise"),
                level.applyAsDouble("saturation"));
        double greatest = StatUtils.max(signals);
        if (Double.isNaN(read.saturation)
                && Arrays.stream(signals).filter(signal -> signal >= greatest).count() > 1) {
            tests.warn(
                    "possible-run-outs",
                    "Several signals have the same greatest value. If the instrument reads no more, give --saturation "
                            + Figures.of(greatest) + ".");
        }
        return read;
    }

    List<DetectionCurve> curves(UnaryOperator<String> typed) {
        return Scale.chosen("signal-scale", typed).stream()
                .filter(scale -> scale == Scale.LINEAR
                        || threshold > 0
                                && !(noise <= 0)
                                && Arrays.stream(signals).allMatch(signal -> signal > 0 || signal <= noise))
                .flatMap(ofSignal ->
                        Scale.chosen("size-scale", typed).stream().flatMap(ofSize -> curve(ofSignal, ofSize).stream()))
                .toList();
    }

    /** The parameters are the line's height, its slope and the logarithm of the scatter, on standardised scales. */
    private Optional<DetectionCurve> curve(Scale ofSignal, Scale ofSize) {
        double[] x = Arrays.stream(sizes).map(ofSize::forward).toArray();
        double[] y = Arrays.stream(signals)
                .map(signal -> ofSignal.forward(signal <= noise ? noise : signal >= saturation ? saturation : signal))
                .toArray();
        double signalSpread = Math.sqrt(StatUtils.variance(y));
        if (!(signalSpread > 0 && StatUtils.variance(x) > 0)) {
            return Optional.empty();
        }
        double[] xs = StatUtils.normalize(x);
        double[] ys = StatUtils.normalize(y);
        Peak peak = Peak.of(
                line -> IntStream.range(0, x.length)
                        .mapToDouble(k -> {
                            double z = (ys[k] - line[0] - line[1] * xs[k]) * Math.exp(-line[2]);
                            return signals[k] <= noise
                                    ? StandardNormal.logCdf(z)
                                    : signals[k] >= saturation
                                            ? StandardNormal.logCdf(-z)
                                            : StandardNormal.logDensity(z)
                                                    - line[2]
                                                    - Math.log(signalSpread)
                                                    - (ofSignal == Scale.LOG ? y[k] : 0);
                        })
                        .sum(),
                0,
                1,
                -1);
        double decision = (ofSignal.forward(threshold) - StatUtils.mean(y)) / signalSpread;
        DoubleFunction<MultivariateFunction> size = chance -> line -> StatUtils.mean(x)
                + Math.sqrt(StatUtils.variance(x))
                        * (decision - line[0] + StandardNormal.quantile(chance) * Math.exp(line[2]))
                        / line[1];
        return Optional.of(new DetectionCurve(
                        ofSignal.word() + "-signal-on-" + ofSize.word() + "-size",
                        peak.value(),
                        chance -> ofSize.back(size.apply(chance).value(peak.at())),
                        chance -> ofSize.back(size.apply(chance).value(peak.at())
                                + ONE_SIDED * peak.standardError(size.apply(chance)))))
                .filter(any -> peak.at()[1] > ONE_SIDED * peak.standardError(line -> line[1]));
    }

    Plot plot(Unit unit) {
        return Plot.of(
                        "signals",
                        "The signal of each crack",
                        Plot.Axis.of("Crack size", Measure.LENGTH, Plot.Axis.Scale.LOG),
                        Plot.Axis.of("Signal", Measure.NUMBER, Plot.Axis.Scale.LINEAR))
                .with(
                        "Trials",
                        Plot.Style.POINTS,
                        Arrays.stream(sizes).map(unit::toSi).toArray(),
                        signals)
                .with(
                        "Threshold",
                        Plot.Style.GUIDE,
                        new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY},
                        new double[] {threshold, threshold});
    }

    /** One in decibels may be below zero. */
    private static double level(String option, String typed) {
        return typed.strip().startsWith("-")
                ? -OptionValues.positive("--" + option, typed.strip().substring(1), Measure.NUMBER)
                : typed.matches("0+(\\.0*)?") ? 0 : OptionValues.positive("--" + option, typed, Measure.NUMBER);
    }
}
