package org.perdure.api;

/**
 * The part of a {@link Batch} that takes the reasons for a nominal result, and its tables.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Explanation {
    /** {@return whether this is the nominal run of one sample, the only one in which {@link #row} is recorded} */
    boolean isNominal();

    /** {@return whether {@link #endedBy} and {@link #governedBy} are recorded: in the nominal run, and at the nodes of a nominal map} */
    default boolean explains() {
        return isNominal();
    }

    /**
     * Says under which of several loads a sample fails, or comes nearest to it.
     *
     * @param sample the sample's index
     * @param load its name, such as {@code overspeed}
     */
    default void governedBy(int sample, String load) {}

    /**
     * Says what ended a sample's life.
     *
     * @param sample the sample's index
     * @param cause a word or two, such as {@code fracture}
     */
    default void endedBy(int sample, String cause) {}

    /**
     * Adds a row to a table of the nominal run. In any other run it does nothing.
     *
     * @param table a declared table
     * @param label the row's name, or an empty text
     * @param values one for each column; NaN for a column that does not apply
     */
    default void row(Table table, String label, double... values) {}
}
