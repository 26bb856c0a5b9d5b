package org.perdure.api;

import java.util.List;

/**
 * Reads a material for all the temperatures that a mission passes. A kernel may keep it.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
@FunctionalInterface
public interface TemperatureSpan {
    /** {@return where to read the material during preparation; each table must cover the whole span} */
    Inputs inputs();

    /** {@return the temperature of each moment; none if all that was read is the same at each of them} */
    default List<Column> temperatures() {
        return List.of();
    }

    /** {@return the temperatures of the rows of all tables that were read, in rising order} */
    default double[] rows() {
        return new double[0];
    }

    /**
     * Reads a quantity at other temperatures than its own.
     *
     * @param column a handle from {@link #inputs}
     * @param samples the samples
     * @param temperatures one for each sample
     * @param result receives the values, if they depend on the temperature
     * @return whether they do
     */
    default boolean read(Column column, Samples samples, double[] temperatures, double[] result) {
        return false;
    }

    /** {@return the temperature of each moment, to be shown, whether or not it matters; none unless all are known and not random. Ask during preparation} */
    default List<Column> shown() {
        return List.of();
    }
}
