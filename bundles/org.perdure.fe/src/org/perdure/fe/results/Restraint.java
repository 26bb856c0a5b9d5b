package org.perdure.fe.results;

import org.perdure.numerics.tensor.Vector;

/**
 * A node that may not move along a direction.
 *
 * @param point the node's own
 * @param direction of unit length
 */
public record Restraint(int point, Vector direction) {}
