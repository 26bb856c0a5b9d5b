package org.perdure.fracture;

/**
 * One load cycle at one point of the front, for each sample of a batch. The arrays must not be changed.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Cycle {
    /** {@return the range of K, above zero; with its compressive part, unless the study says that the law ignores that} */
    double[] range();

    /** {@return the greatest K, with the residual stress; above zero, and it may pass the toughness} */
    double[] peak();

    /** {@return the least K, with the residual stress} */
    double[] trough();

    /** {@return the crack's depth} */
    double[] depth();

    /** {@return the growth threshold, or zero} */
    double[] threshold();

    /** {@return the fracture toughness} */
    double[] toughness();
}
