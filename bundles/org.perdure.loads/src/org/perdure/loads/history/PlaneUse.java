package org.perdure.loads.history;

/** What a mechanism takes from the critical plane, where the stress is a tensor. */
public enum PlaneUse {
    /** The stress or strain across it. */
    NORMAL,
    /** The shear along it. */
    SHEAR,
    /**
     * Only the instants at which its {@linkplain Tensors#counted normal strain} turns. The size of each cycle comes from
     * the whole tensor, so the principal planes are tried, and there is no search between them.
     */
    COUNTING,
    /** Nothing, since the mechanism takes the whole tensor at each instant. */
    NONE
}
