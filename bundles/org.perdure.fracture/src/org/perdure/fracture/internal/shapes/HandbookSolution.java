package org.perdure.fracture.internal.shapes;

/**
 * A closed form for tension and bending, which people check by hand. Under a stress profile it is scaled as the
 * influence coefficients say.
 */
interface HandbookSolution {
    /** It knows the first so many points of the front. */
    int points();

    void moveTo(double[] depth, double[] length);

    /** The values must not be changed. */
    double[] tension(int point);

    void bending(int point, double[] result);

    /** Warns of a crack outside its range. */
    default void check(int sample, double depth, double length) {}
}
