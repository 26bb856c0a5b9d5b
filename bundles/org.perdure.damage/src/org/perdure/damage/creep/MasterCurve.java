package org.perdure.damage.creep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Range;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/**
 * Larson and Miller's parameter, in K, against the natural logarithm of the stress.
 *
 * @param stresses the logarithms that the data cover
 * @param longestTest in seconds; infinite if it is not known
 */
record MasterCurve(
        Shape shape,
        Range stresses,
        Range temperatures,
        double longestTest,
        double[] testStresses,
        double[] testTemperatures,
        double[] testParameters) {
    private static final int STEPS = 60;

    /** In K, about the temperatures of a plot. */
    private static final double MARGIN = 15;

    /** Replaces logarithms of stress by the parameter. */
    @FunctionalInterface
    interface Shape {
        void read(double[] values, int size);
    }

    /** Beyond the data it goes on along its tangent, since a polynomial may turn. Empty unless it falls throughout. */
    static Optional<Shape> polynomial(PolynomialFunction curve, double origin, double scale, Range stresses) {
        PolynomialFunction slope = curve.polynomialDerivative();
        double least = (stresses.min() - origin) * scale;
        double most = (stresses.max() - origin) * scale;
        if (!IntStream.rangeClosed(0, 200).allMatch(k -> slope.value(least + (most - least) * k / 200) < 0)) {
            return Optional.empty();
        }
        double below = slope.value(least);
        double above = slope.value(most);
        return Optional.of((values, size) -> {
            for (int i = 0; i < size; i++) {
                double x = (values[i] - origin) * scale;
                double inside = Math.min(Math.max(x, least), most);
                values[i] = curve.value(inside) + (x - inside) * (x < inside ? below : above);
            }
        });
    }

    boolean hasOneStress() {
        return stresses.max() - stresses.min() < 1e-9;
    }

    /** Tests at one stress give one parameter, and so a curve of time against temperature. */
    Plot atOneStress(double[] held, double constant) {
        double[] parameter = {stresses.min()};
        shape.read(parameter, 1);
        DoubleBinaryOperator time = (own, temperature) -> 3600 * Math.pow(10, own / temperature - constant);
        DoubleSummaryStatistics all = DoubleStream.concat(Arrays.stream(held), Arrays.stream(testTemperatures))
                .summaryStatistics();
        return Plot.of(
                        "larson_miller_curve",
                        "Larson-Miller curve at the tested stress",
                        Axis.of("Temperature", Measure.TEMPERATURE, Scale.LINEAR),
                        Axis.of("Time to rupture", Measure.TIME, Scale.LOG))
                .curve(
                        "Curve",
                        Style.LINE,
                        all.getMin() - MARGIN,
                        all.getMax() + MARGIN,
                        temperature -> time.applyAsDouble(parameter[0], temperature))
                .with(
                        "Tests",
                        Style.POINTS,
                        testTemperatures,
                        IntStream.range(0, testParameters.length)
                                .mapToDouble(k -> time.applyAsDouble(testParameters[k], testTemperatures[k]))
                                .toArray())
                .with(
                        held.length > 1 ? "Working points" : "Working point",
                        Style.MARKS,
                        held,
                        Arrays.stream(held)
                                .map(temperature -> time.applyAsDouble(parameter[0], temperature))
                                .toArray());
    }

    /** With the stresses that are held, each above zero. */
    Plot plot(double[] held, double constant) {
        double[] logs = Arrays.stream(held).map(Math::log).toArray();
        Plot plot = Plot.of(
                "larson_miller_curve",
                "Larson-Miller master curve",
                Axis.of(
                        "Parameter T·(" + Figures.of(constant, 4) + " + log hours)",
                        Measure.TEMPERATURE_DIFFERENCE,
                        Scale.LINEAR),
                Axis.of("Stress", Measure.STRESS, Scale.LOG));
        plot = between(plot, "Master curve", Style.LINE, stresses.min(), stresses.max());
        plot = between(
                plot,
                "Extrapolated below the data",
                Style.GUIDE,
                Arrays.stream(logs).min().orElse(stresses.min()),
                stresses.min());
        plot = between(
                plot,
                "Extrapolated above the data",
                Style.GUIDE,
                stresses.max(),
                Arrays.stream(logs).max().orElse(stresses.max()));
        shape.read(logs, logs.length);
        return plot.with("Tests", Style.POINTS, testParameters, testStresses)
                .with(held.length > 1 ? "Working points" : "Working point", Style.MARKS, logs, held);
    }

    private Plot between(Plot plot, String label, Style style, double from, double to) {
        double[] values = IntStream.rangeClosed(0, to > from + 1e-3 ? STEPS : -1)
                .mapToDouble(k -> from + (to - from) * k / STEPS)
                .toArray();
        double[] loads = Arrays.stream(values).map(Math::exp).toArray();
        shape.read(values, values.length);
        return plot.with(label, style, values, loads);
    }
}
