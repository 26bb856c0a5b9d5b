package org.perdure.fe.geometry;

import org.perdure.numerics.tensor.Vector;

/**
 * The rectangle that stands for a part's section in a plane through a place.
 *
 * @param depthwise leads away from the nearest face; in a corner, along the shorter face
 * @param lengthwise leads away from the nearer of the other two
 */
public record CrackSection(Vector place, Vector normal, Axis depthwise, Axis lengthwise) {
    /**
     * One of the rectangle's directions.
     *
     * @param behind from the place to the nearer face
     * @param ahead to the other, which may be endless
     */
    public record Axis(Vector direction, double behind, double ahead) {
        public double span() {
            return behind + ahead;
        }

        Axis fromNearerFace() {
            return behind <= ahead ? this : new Axis(direction.times(-1), ahead, behind);
        }
    }

    public static CrackSection through(WholePart part, Vector place, Vector normal) {
        return new SectionSurvey(part, place, normal).section();
    }

    public Axis axis(int number) {
        return number == 0 ? depthwise : lengthwise;
    }

    /** From the place, along the two axes. */
    public Vector at(double x, double y) {
        return place.plus(x, depthwise.direction()).plus(y, lengthwise.direction());
    }
}
