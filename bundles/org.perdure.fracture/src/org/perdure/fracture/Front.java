package org.perdure.fracture;

/**
 * The crack's front in each sample of one batch. Arrays have one element for each sample, in SI units. A crack with no
 * half length has its depth in both arrays of sizes.
 */
public interface Front {
    /**
     * Gives the sizes at which growth starts. For a {@linkplain Geometry#next next} geometry, the arrays come with the
     * last sizes of the one before.
     *
     * @param depth receives a
     * @param length receives c, if there is one
     */
    void start(double[] depth, double[] length);

    /**
     * Sets the sizes for {@link #intensity}. They may lie a little beyond the end of the section.
     *
     * @param depth a, which stays unchanged until the next call
     * @param length c, likewise
     */
    void moveTo(double[] depth, double[] length);

    /**
     * Gives the stress intensity under a unit load.
     *
     * @param point a point of the front, from 0
     * @param term one of the geometry's terms
     * @param result receives K for a load of 1
     */
    void intensity(int point, Term term, double[] result);

    /**
     * Counts the points that are assessed. Point 1 drives the half length if there is one, and the worst of the others
     * drives the depth.
     *
     * @param uniform whether the stress is the same over the whole crack
     * @return at least 1
     */
    default int points(boolean uniform) {
        return 1;
    }

    /**
     * Tells how much of its section the crack has used.
     *
     * @param depth a
     * @param length c
     * @param result comes as zeros, which mean an endless section; receives a ratio that grows with the crack and is 1
     *     at the section's end
     */
    default void extent(double[] depth, double[] length, double[] result) {}

    /**
     * Gives one crack's area.
     *
     * @param sample the sample's index
     * @param depth a
     * @param length c
     * @return the area, or NaN
     */
    default double area(int sample, double depth, double length) {
        return Double.NaN;
    }

    /**
     * Tells how far below the surface one crack reaches, to be held against the range of a stress profile.
     *
     * @param sample the sample's index
     * @param depth a
     * @return by default, a
     */
    default double reach(int sample, double depth) {
        return depth;
    }

    /**
     * Warns the batch of a crack outside the solution's validity. It is called at the start, near the end and at the end of a life.
     * What is met only in the last tenth of the life, or after the target, counts as a caution.
     *
     * @param sample the sample's index
     * @param depth a
     * @param length c
     */
    default void check(int sample, double depth, double length) {}

    /**
     * Gives the length of the front, by which a toughness from a correlation is scaled.
     *
     * @param depth the sizes a
     * @param length the half lengths c
     * @param result takes the lengths
     */
    default void frontLength(double[] depth, double[] length, double[] result) {}
}
