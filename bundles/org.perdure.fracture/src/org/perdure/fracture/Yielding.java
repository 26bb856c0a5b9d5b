package org.perdure.fracture;

import org.perdure.api.Batch;

/** How near a cracked section is to yielding: the reference stress, which over the yield strength is Lr. Keeps no state. */
@FunctionalInterface
public interface Yielding {
    /**
     * Gives the reference stress under a unit load.
     *
     * @param batch the samples' inputs
     * @param term one of the geometry's terms
     * @param depth a
     * @param length c
     * @param net whether the user wants the loss of section counted, in place of the stress averaged over the crack
     * @param result receives the reference stress for a load of 1
     */
    void reference(Batch batch, Term term, double[] depth, double[] length, boolean net, double[] result);

    /** {@return whether tension and bending interact as in a plate, b + √(b² + m²); otherwise their reference stresses add} */
    default boolean isPlate() {
        return false;
    }
}
