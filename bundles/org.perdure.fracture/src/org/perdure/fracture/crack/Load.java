package org.perdure.fracture.crack;

/**
 * The loads at one moment, for each lane. The residual stress is always there.
 *
 * @param stress the primary stress at the surface
 * @param share of the full bending stress and axial force
 * @param twist the share of the full torque
 * @param thermal the thermal stress at the surface
 */
public record Load(double[] stress, double[] share, double[] twist, double[] thermal) {}
