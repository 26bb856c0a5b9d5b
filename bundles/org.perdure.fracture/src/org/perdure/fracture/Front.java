package org.perdure.fracture;

/**
 * The crack's front in each sample of one batch. Arrays have one element for each sample, in SI units. A crack with no
 * half length has its depth in both arrays of sizes.
 */
public interface Front {
    /** What grows by the stress intensity at a point of the front. Later releases may add kinds. */
    enum Drive {
        /** The depth. */
        DEPTH,
        /** The half length. */
        LENGTH,
        /** Neither: the point is only checked for failure. */
        NOTHING
    }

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
     * Counts the points that are assessed.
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

    /**
     * Tells what a point drives, apart from point 0, which drives the depth, and point 1, which drives the half length. Each size grows by the worst of its points, and a crack with no half length by the
     * worst of all.
     *
     * @param point a point of the front, from 2
     * @return by default, the depth
     */
    default Drive drives(int point) {
        return Drive.DEPTH;
    }

    /**
     * Takes one crack out of this geometry, at the end of its section or when its ligament snaps.
     *
     * @param sample the sample's index
     * @param depth the sizes a; it may change this crack's to that of the geometry that follows
     * @param length the half lengths c, likewise
     * @return how many times {@link Geometry#next} leads to that geometry, by default once; 0 if the life ends here
     */
    default int leave(int sample, double[] depth, double[] length) {
        return 1;
    }

    /**
     * Tells whether only a thin ligament keeps a crack from the geometry that follows. If the crack fails then, it
     * {@linkplain #leave leaves}, and its life goes on if the larger crack holds.
     *
     * @param sample the sample's index
     * @param depth a
     * @param length c
     * @return by default, false
     */
    default boolean hasThinLigament(int sample, double depth, double length) {
        return false;
    }
}
