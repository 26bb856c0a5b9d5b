package org.perdure.loads.creep;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.perdure.api.Range;

/**
 * Larson and Miller's parameter, in K, against the natural logarithm of the stress.
 *
 * @param stresses the logarithms that the data cover
 * @param longestTest in seconds; infinite if it is not known
 */
record MasterCurve(Shape shape, Range stresses, Range temperatures, double longestTest) {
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
}
