package org.perdure.api;

import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/**
 * The values that an input can take, in SI units. A written value outside it is refused, and a random draw outside it
 * counts as a failure.
 *
 * @param min the least possible value
 * @param max the greatest possible value
 */
public record Range(double min, double max) {
    /** Every finite value. */
    public static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
    /** Above zero. */
    public static final Range POSITIVE = new Range(Double.MIN_VALUE, Double.MAX_VALUE);
    /** Zero or above. */
    public static final Range NOT_NEGATIVE = new Range(0, Double.MAX_VALUE);

    /** Enough to tell a probability just below 1 from 1. */
    private static final int FULL_DIGITS = 12;

    /**
     * Tests a value.
     *
     * @param value a value in SI units
     * @return whether it is possible; false for NaN
     */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /**
     * Puts the range in words.
     *
     * @param unit the unit in which to show its ends
     * @return text such as "above 0 mm"
     */
    public String describe(Unit unit) {
        String least = min == Double.MIN_VALUE ? "above " + Figures.of(0, unit) : "at least " + Figures.of(min, unit);
        String most = "at most " + (unit.symbol().isEmpty() ? Figures.of(max, FULL_DIGITS) : Figures.of(max, unit));
        if (max >= Double.MAX_VALUE) {
            return min <= -Double.MAX_VALUE ? "finite" : least;
        }
        return min <= -Double.MAX_VALUE ? most : least + " and " + most;
    }
}
