package org.perdure.api;

import org.perdure.numerics.units.Measure;

/**
 * A handle on one quantity of an assessment: {@link Inputs} gives it, and a {@link Batch} holds its values.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Column {
    /** {@return the quantity's value in the nominal run, in SI units; NaN if it is missing or was refused} */
    double nominal();

    /** {@return what the quantity measures} */
    Measure measure();

    /** {@return whether it has its nominal value in every sample} */
    boolean isFixed();

    /** {@return whether chance moves it; a value from results differs between nodes, but is not random} */
    default boolean isRandom() {
        return !isFixed();
    }
}
