package org.perdure.fracture.internal.section;

/**
 * The stress intensities of one form of crack in one section, at any size. They are scaled so that they change little
 * with the size: K is over {@link #scale}, and the powers of x are those of the distance from the {@link #origin} over the {@link #length}.
 */
public interface CrackIntensities {
    /** Gives K at each point of the front under each pattern, and after the last point each pattern's mean over the crack. Only the first so many values are wanted. */
    void at(double sizeX, double sizeY, int wanted, float[] result);

    /** A crack with a straight front has its one size along both axes. */
    static double scale(double sizeX, double sizeY) {
        return Math.sqrt(sizeX * sizeY / (sizeX + sizeY));
    }

    /** The depth x from which a crack's size along x is measured. */
    static double origin(Section.Axis x, CrackForm form) {
        return form.reach(0) == CrackForm.Reach.INSIDE ? x.distance() : 0;
    }

    /** From there to the crack's deepest point. */
    static double length(Section.Axis x, CrackForm form, double sizeX) {
        return form.reach(0) == CrackForm.Reach.ACROSS ? x.span() : sizeX;
    }

    /** The depth x of that point. */
    static double reach(Section.Axis x, CrackForm form, double sizeX) {
        return origin(x, form) + length(x, form, sizeX);
    }
}
