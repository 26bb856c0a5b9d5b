package org.perdure.loads.history;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;

/**
 * The load at one moment: a sum of unit loads, each times a factor.
 *
 * @param scope answers at its temperature, during preparation; null at rest, which has none of its own
 * @param multiple present if the whole instant is one factor on the full load, or one stress
 */
record Instant(String name, List<Term> terms, Inputs scope, Optional<Multiple> multiple) {
    /** The load is a place among the history's unit loads. */
    record Term(int load, LinearSum factor, double fixed) {
        /** The fixed value is NaN for a factor that differs between samples. */
        Term(int load, LinearSum factor) {
            this(load, factor, factor.isFixed() ? factor.nominal() : Double.NaN);
        }
    }

    /** A factor on the full load, or a stress. */
    record Multiple(LinearSum level, boolean ofFullLoad) {}
}
