package org.perdure.fe.geometry;

import org.perdure.numerics.tensor.Vector;

/**
 * A plane on which a model ends and the part does not.
 *
 * @param normal of unit length, in the file's axes
 * @param offset its distance from the origin along the normal, in metres
 * @param mirrors whether the part goes on as its mirror image
 */
public record Cut(Vector normal, double offset, boolean mirrors) {}
