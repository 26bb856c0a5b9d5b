package org.perdure.fe.welds;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How the structural stress at a toe is found.
 *
 * @param distances at which the stress is read; none for those of the IIW
 * @param thickness in metres, in place of the mesh's
 * @param countsFarFaces whether the back of a plate counts too, where a shell stands on its other face only
 */
public record ToeMethod(Kind kind, List<Distance> distances, OptionalDouble thickness, boolean countsFarFaces) {
    /** The farthest of the IIW's places, in thicknesses. */
    private static final double USUAL_REACH = 1.5;

    /** The three ways. */
    public enum Kind {
        EXTRAPOLATION,
        LINEARISATION,
        NODAL_FORCES
    }

    /** The sum of a length in metres and a multiple of the thickness. */
    public record Distance(double length, double thicknesses) {
        double at(double thickness) {
            return thicknesses > 0 ? length + thicknesses * thickness : length;
        }
    }

    /** How far from the toe it reads. */
    double reach(double plate) {
        return distances.stream()
                .mapToDouble(each -> each.at(plate))
                .max()
                .orElse(Double.isNaN(plate) ? 0 : USUAL_REACH * plate);
    }
}
