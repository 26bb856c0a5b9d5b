package org.perdure.fit.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.perdure.api.Diagnostic;
import org.perdure.api.Plot;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/**
 * A curve or a distribution that was fitted to tests.
 *
 * @param models the one that the block holds comes first
 * @param block YAML for a study
 * @param data the tests as they were read, in the first row their headings
 * @param notes how the file was read, and what was assumed
 */
public record Fit(
        String kind,
        Method method,
        Path file,
        UnitSystem units,
        List<Model> models,
        String block,
        List<Plot> plots,
        List<List<String>> data,
        List<String> notes,
        List<Diagnostic> diagnostics) {
    /** Of the figures in a block. */
    public static final int DIGITS = 7;

    public List<String> warnings() {
        return diagnostics.stream().map(Diagnostic::text).toList();
    }

    /** What a kind of fit does, in words. */
    public record Method(String title, String account, String source) {}

    /** The statistics are pure numbers. */
    public record Model(String name, List<Parameter> parameters, Map<String, Double> statistics) {}

    /** In its unit, with the ends of its 95 % interval, which are NaN where none is known. */
    public record Parameter(String key, double value, Unit unit, double low, double high) {
        public static Parameter of(String key, double value, Unit unit) {
            return new Parameter(key, value, unit, Double.NaN, Double.NaN);
        }

        /** From an estimate of which the parameter is a monotonic function. */
        public static Parameter of(String key, Unit unit, Estimate estimate, DoubleUnaryOperator function) {
            double one = function.applyAsDouble(estimate.value() - estimate.halfWidth());
            double other = function.applyAsDouble(estimate.value() + estimate.halfWidth());
            return new Parameter(
                    key, function.applyAsDouble(estimate.value()), unit, Math.min(one, other), Math.max(one, other));
        }

        public static Parameter of(String key, Unit unit, Estimate estimate) {
            return of(key, unit, estimate, value -> value);
        }

        /** As a study writes it. */
        public String text() {
            return (Figures.of(value, DIGITS) + " " + unit.symbol()).strip();
        }
    }
}
