package org.perdure.fracture.internal.crack;

/**
 * The loads at one moment, for each lane. The residual stress is always there.
 *
 * @param stress the primary stress at the surface
 * @param share of the full bending stress and axial force
 * @param twist the share of the full torque
 * @param thermal the thermal stress at the surface
 * @param primaryProfile like the thermal one, a place among the {@linkplain Stresses#profiles profiles}
 */
public record Load(
        double[] stress, double[] share, double[] twist, double[] thermal, int primaryProfile, int thermalProfile) {
    /** With the location's own profiles. */
    Load(double[] stress, double[] share, double[] twist, double[] thermal) {
        this(stress, share, twist, thermal, Stresses.PRIMARY, Stresses.THERMAL);
    }

    public Load withPrimary(double[] newStress, double[] newShare, double[] newTwist) {
        return new Load(newStress, newShare, newTwist, thermal, primaryProfile, thermalProfile);
    }
}
