package org.perdure.loads.creep;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Range;
import org.perdure.numerics.text.Figures;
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
        double[] testParameters) {
    private static final int STEPS = 60;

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
