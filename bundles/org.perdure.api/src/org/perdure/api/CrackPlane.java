package org.perdure.api;

import java.util.List;
import java.util.function.Supplier;

/**
 * A plane through a place of finite-element results: the rectangle that stands for the part's section in it, and the
 * stress across it. Coordinates are in metres from the place. The axis x leads away from the rectangle's nearest face,
 * and y away from the nearer of its two sides. Many threads share it.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface CrackPlane {
    /** A stress of the results, as {@link LoadSources.Stress#field} names it. */
    interface Field {
        /** {@return what tells it from the others of the same results} */
        String name();
    }

    /** Some stresses across the plane. */
    interface Stresses {
        /**
         * Reads them at one point. Outside the part, the nearest stress within it counts.
         *
         * @param x the first coordinate
         * @param y the second
         * @param result receives each stress, less its value at the place
         */
        void rises(double x, double y, double[] result);
    }

    /**
     * Gives the rectangle's size.
     *
     * @param axis 0 for x, or 1 for y
     * @return the distance between its two faces, which may be endless
     */
    double span(int axis);

    /**
     * Places the rectangle.
     *
     * @param axis 0 or 1
     * @return how far behind the place its nearer face lies
     */
    double distance(int axis);

    /**
     * Tells whether the nearer face is the wall of a hole or a bore whose axis lies in the plane.
     *
     * @param axis 0 or 1
     * @return the hole's radius; endless if there is none
     */
    double holeRadius(int axis);

    /**
     * Tells whether the way between the two faces crosses the wall of a tube.
     *
     * @param axis 0 or 1
     * @return the tube's inner radius; endless if there is none
     */
    double tubeRadius(int axis);

    /**
     * Gives the part's true outline.
     *
     * @param x the first coordinate
     * @param y the second
     * @return whether the point lies in the part
     */
    boolean holds(double x, double y);

    /**
     * Prepares to read stresses.
     *
     * @param fields which ones
     * @return their reader, which keeps what it has read
     */
    Stresses stresses(List<Field> fields);

    /**
     * Keeps a result for as long as the plane is kept, so that other samples and other trial values need not find it
     * again.
     *
     * @param <T> the result's type
     * @param key equal for equal results
     * @param type the result's class
     * @param maker finds the result
     * @return the result
     */
    <T> T remember(Object key, Class<T> type, Supplier<T> maker);
}
