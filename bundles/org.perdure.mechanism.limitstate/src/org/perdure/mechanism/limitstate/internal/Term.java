package org.perdure.mechanism.limitstate.internal;

import org.perdure.api.Column;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;

/**
 * A part of a formula: a number, a variable, or an intermediate result.
 *
 * @param column the variable, or null
 * @param register where an intermediate result is kept, or -1
 * @param constant the value of a number; otherwise unused
 * @param level the net count of Celsius or Fahrenheit temperatures summed in it: 0 for a difference of two
 * @param modes the ways in which it can become small, or large
 */
record Term(Dimension dimension, Column column, int register, double constant, double level, Modes modes) {
    static Term number(double value) {
        return new Term(Dimension.NONE, null, -1, value, 0, Modes.ONE);
    }

    static Term variable(Column column) {
        return new Term(
                column.measure().dimension().withAngleAsArc(),
                column,
                -1,
                0,
                column.measure() == Measure.TEMPERATURE ? 1 : 0,
                Modes.ONE);
    }

    Term with(double otherLevel, Modes otherModes) {
        return new Term(dimension, column, register, constant, otherLevel, isNumber() ? Modes.ONE : otherModes);
    }

    boolean isNumber() {
        return column == null && register < 0;
    }

    /** Zero is the same in every unit. */
    boolean isZero() {
        return isNumber() && constant == 0;
    }
}
