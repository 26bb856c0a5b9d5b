package org.perdure.loads.history;

/** What a mechanism takes from the critical plane, where the stress is a tensor. */
public enum PlaneUse {
    /** The stress or strain across it. */
    NORMAL,
    /** The shear along it. */
    SHEAR,
    /** Only the instants at which its normal stress turns. The size of each cycle comes from the whole tensor. */
    COUNTING,
    /** Nothing, since the mechanism takes the whole tensor at each instant. */
    NONE
}
