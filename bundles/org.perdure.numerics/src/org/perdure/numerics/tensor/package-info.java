/** Directions and stress tensors. */
package org.perdure.numerics.tensor;
