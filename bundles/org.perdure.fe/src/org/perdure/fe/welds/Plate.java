package org.perdure.fe.welds;

import java.util.Optional;

/** The plate in front of one station of a weld. */
interface Plate {
    /** A place of the plate, and how much the weld's own nodes count there, whose stresses cannot be trusted. */
    record Spot(double distance, double shareOfWeld) {}

    /**
     * The stresses at one place.
     *
     * @param surface on the face that the station's outward normal points to
     * @param bending on that face, of the linear stress that has the section's moment
     */
    record Section(PlateGauge surface, PlateGauge membrane, PlateGauge bending) {}

    /** In metres; NaN if it is no plate, or if that is not known. */
    double thickness();

    /** Whether the toe lies on the narrow edge of a plate, where the stress does not scale with the thickness. */
    boolean isEdge();

    /** How many linear solids like that at the toe would fill its thickness; endless for any other elements. */
    default double layers() {
        return Double.POSITIVE_INFINITY;
    }

    /** At a distance from the toe, or as near to it as the plate allows; empty if there is no such place. */
    Optional<Spot> spot(double distance);

    /** At a distance that has a spot, or at the toe itself. */
    Section section(double distance);
}
