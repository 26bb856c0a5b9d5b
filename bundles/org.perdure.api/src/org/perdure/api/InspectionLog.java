package org.perdure.api;

/**
 * The part of a {@link Batch} that takes a crack's size at each inspection.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface InspectionLog {
    /** {@return the lives at which the part is inspected, in rising order; see {@link Inputs#followsCrack}} */
    default double[] inspections() {
        return new double[0];
    }

    /**
     * Reports an open crack's size at an inspection. Do so for each inspection that comes before the end of the sample's life,
     * and for any at a life of zero.
     *
     * @param sample the sample's index
     * @param inspection a place in {@link #inspections}
     * @param depth the crack's size then
     * @param area its area then, or NaN if it has none
     */
    default void inspected(int sample, int inspection, double depth, double area) {
        inspected(sample, inspection, depth, area, false);
    }

    /**
     * Reports a crack that may lie below the surface, where only an inspection that reaches the volume finds it.
     *
     * @param sample its place in the batch
     * @param inspection its place among the {@link #inspections}
     * @param depth the crack's size
     * @param area its area, or NaN
     * @param buried whether it has yet to reach a surface
     */
    default void inspected(int sample, int inspection, double depth, double area, boolean buried) {}
}
