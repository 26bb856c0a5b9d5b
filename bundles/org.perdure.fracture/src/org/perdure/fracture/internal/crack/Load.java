package org.perdure.fracture.internal.crack;

import java.util.function.Supplier;

/**
 * The loads at one moment, for each lane. The residual stress is always there.
 *
 * @param stress the primary stress at the place
 * @param profile the weight of each pattern in that stress, or null for zero; none if it is uniform
 * @param share of the full bending stress and axial force; like the twist, null if the location has no such loads
 * @param twist the share of the full torque
 * @param thermal the weight of each pattern in the thermal stress; none if there is none
 * @param equivalent gives the primary equivalent stress over the magnitude of the stress; null unless a tensor counts
 */
public record Load(
        double[] stress,
        double[][] profile,
        double[] share,
        double[] twist,
        double[][] thermal,
        Supplier<double[]> equivalent) {
    public Load withPrimary(double[] newStress, double[] newShare, double[] newTwist) {
        return new Load(newStress, profile, newShare, newTwist, thermal, equivalent);
    }
}
