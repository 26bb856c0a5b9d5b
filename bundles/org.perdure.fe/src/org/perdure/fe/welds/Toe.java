package org.perdure.fe.welds;

import org.perdure.fe.geometry.StressGauge;

/**
 * One place of a weld's toe, on one face of a plate. Its stresses have x across the weld, and y along it.
 *
 * @param node its own point
 * @param distance along its seam, in metres
 * @param thickness of the plate, in metres; NaN if it is not known
 * @param structural the membrane and the bending stress together
 * @param peak as the results have it at the node
 * @param reading how the structural stress is found
 * @param remoteness how far from the toe the mesh first shows the stress, in thicknesses; 0 where that does not matter
 * @param layers how many linear solids lie through the thickness; endless where that does not matter
 */
public record Toe(
        int node,
        int element,
        double distance,
        double thickness,
        StressGauge structural,
        StressGauge bending,
        StressGauge peak,
        Reading reading,
        double remoteness,
        double layers) {
    /** The ways of {@link ToeMethod}, and what serves where none can. */
    public enum Reading {
        EXTRAPOLATED,
        LINEARISED,
        FROM_NODAL_FORCES,
        AT_THE_NODE
    }
}
