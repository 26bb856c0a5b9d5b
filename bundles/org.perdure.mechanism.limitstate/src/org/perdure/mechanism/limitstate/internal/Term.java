package org.perdure.mechanism.limitstate.internal;

import org.perdure.api.Column;
import org.perdure.numerics.units.Dimension;

/**
 * A part of a formula: a number, a variable, or an intermediate result.
 *
 * @param column the variable, or null
 * @param register where an intermediate result is kept, or -1
 * @param constant the value of a number; otherwise unused
 */
record Term(Dimension dimension, Column column, int register, double constant) {
    static Term number(double value) {
        return new Term(Dimension.NONE, null, -1, value);
    }

    static Term variable(Column column) {
        return new Term(column.measure().dimension(), column, -1, 0);
    }

    boolean isNumber() {
        return column == null && register < 0;
    }

    /** Zero is the same in every unit. */
    boolean isZero() {
        return isNumber() && constant == 0;
    }
}
