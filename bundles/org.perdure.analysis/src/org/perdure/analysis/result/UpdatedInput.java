package org.perdure.analysis.result;

import java.util.List;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Figure;

/**
 * A random input before and after the part's past is taken into account.
 *
 * @param before its values at the {@link #SHARES}, in SI units
 */
public record UpdatedInput(String path, Measure measure, List<Double> before, List<Double> after) {
    public static final List<Double> SHARES = List.of(
            0.001, 0.003, 0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.975, 0.99, 0.997,
            0.999);
    /** Those that a table shows. */
    public static final List<Double> SHOWN = List.of(0.05, 0.5, 0.95);

    public Figure before(double share) {
        return new Figure(before.get(SHARES.indexOf(share)), measure);
    }

    public Figure after(double share) {
        return new Figure(after.get(SHARES.indexOf(share)), measure);
    }
}
