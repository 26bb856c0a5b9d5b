package org.perdure.study.part;

import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** The places in a site's row of what describes it. The slots that the mechanism reads follow. */
public final class Row {
    /** The three components of the plane's normal. */
    public static final int NORMAL = 0;

    /** The six weights that pick the stress across that plane from a tensor. */
    public static final int WEIGHTS = 3;

    /** The state that stands for the full load, where each is tried. */
    public static final int STEP = 9;

    /** 1 if the plane is one from which the search started. */
    public static final int IS_START = 10;

    /** The point of the results; NaN between them. */
    public static final int POINT = 11;

    /** The state that is shown, and its stresses and temperature. */
    public static final int STATE = 12;

    public static final int STRESS = 13;
    public static final int VON_MISES = 14;
    public static final int TEMPERATURE = 15;
    public static final int DEPTH = 16;
    public static final int PROFILE_REACH = 17;

    /** 1 if it can be the worst only at other values of the inputs than the study's. */
    public static final int IS_RIVAL = 18;

    /** The three coordinates of the place, in the body's frame. */
    public static final int POSITION = 19;
    /** 1 if a crack gets the place's stress throughout, in an endless section, as while its plane is sought. */
    public static final int IS_LEVEL = 22;

    public static final int HEAD = 23;

    private Row() {}

    public static Vector normal(double[] row) {
        return new Vector(row[NORMAL], row[NORMAL + 1], row[NORMAL + 2]);
    }

    /** Turns a row to a plane, and gives it back. */
    public static double[] turned(double[] row, Vector normal) {
        Tensor weights = Tensor.weights(normal, normal);
        for (int k = 0; k < Tensor.COMPONENTS.size(); k++) {
            row[WEIGHTS + k] = weights.component(k);
        }
        for (int axis = 0; axis < 3; axis++) {
            row[NORMAL + axis] = normal.get(axis);
        }
        return row;
    }
}
