package org.perdure.fe.geometry;

import org.perdure.numerics.tensor.Vector;

/**
 * Finds the holes and bores at a section's faces. The material about a hole keeps the section from bending as a crack
 * opens. An open notch does not, so a hole must be closed all round by a wall that is not thin.
 */
public record Holes(WholePart part, CrackSection section) {
    private static final int RAYS = 16;
    /** The cosine within which an axis counts as radial, and a plane as one through the hole's axis. */
    private static final double SQUARE = 0.9;
    /** All round, over the radius or the crack's own ligament. */
    private static final double LEAST_WALL = 0.5;

    /** At the nearer face of an axis, or at the farther; endless if there is none. */
    public double radius(int number, boolean nearer) {
        CrackSection.Axis axis = section.axis(number);
        double distance = nearer ? axis.behind() : axis.ahead();
        Vector outward = axis.direction().times(nearer ? -1 : 1);
        Frame frame = part.boundary().mesh().frame();
        if (Double.isInfinite(distance)) {
            return distance;
        } else if (frame.isAxisymmetric()) {
            double radius = section.place().plus(distance, outward).x();
            return outward.x() < -SQUARE && Math.abs(section.normal().z()) > SQUARE && radius > 0
                    ? radius
                    : Double.POSITIVE_INFINITY;
        }
        double clearance = WholePart.CLEARANCE * frame.tolerance();
        Vector inside = section.place().plus(clearance, section.axis(1 - number).direction());
        Vector face = inside.plus(distance + clearance, outward);
        double across = part.cast(face, outward, WholePart.Aim.ENTRY).distance();
        double widest = across / 2;
        for (int k = 0; k < RAYS && Double.isFinite(widest); k++) {
            double angle = 2 * Math.PI * k / RAYS;
            Vector ray = outward.times(Math.cos(angle)).plus(Math.sin(angle), section.normal());
            Vector centre = face.plus(across / 2, outward);
            double toWall = part.cast(centre, ray, WholePart.Aim.ENTRY).distance();
            boolean isRinged = Double.isFinite(toWall)
                    && part.cast(centre.plus(toWall + clearance, ray), ray, WholePart.Aim.EXIT)
                                    .distance()
                            >= LEAST_WALL * Math.min(across / 2, axis.span());
            widest = isRinged ? Math.max(widest, toWall) : Double.POSITIVE_INFINITY;
        }
        return widest;
    }
}
