package org.perdure.study.part;

import java.util.function.ToDoubleFunction;
import org.perdure.numerics.units.Measure;

/**
 * One value that the results give to a mechanism.
 *
 * @param name tells it from the others, and names it in results
 */
public record Slot(String name, Measure measure, Need need, ToDoubleFunction<Section> value) {
    /** What a value depends on besides the place. */
    public enum Need {
        NOTHING,
        /** Which state is the full load. */
        FULL_LOAD,
        /** The plane, and the full load. */
        PLANE,
        /** The section in the plane. */
        GEOMETRY,
        /** The stress along that section's depth. */
        PROFILE,
        /** Those and the full load. */
        PROFILE_OF_FULL_LOAD;

        boolean onPlane() {
            return compareTo(PLANE) >= 0;
        }

        boolean isProfile() {
            return compareTo(PROFILE) >= 0;
        }

        boolean takesFullLoad() {
            return this == FULL_LOAD || this == PLANE || this == PROFILE_OF_FULL_LOAD;
        }
    }
}
