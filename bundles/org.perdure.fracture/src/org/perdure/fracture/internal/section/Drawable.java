package org.perdure.fracture.internal.section;

/** A front whose first sample can be drawn in its plane. The coordinate x leads into the part. */
public interface Drawable {
    /** The x and the y of some points along the front; NaN parts two fronts. */
    double[][] curve(double depth, double length);

    boolean holds(double x, double y);

    /** Gives the value of each of the {@link StressPatterns} at a point. */
    void patterns(StressPatterns patterns, double x, double y, double[] result);
}
