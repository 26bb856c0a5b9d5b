package org.perdure.fe.geometry;

import java.util.Arrays;
import org.perdure.fe.results.LoadStep;
import org.perdure.numerics.tensor.Tensor;

/** A stress at every point, in pascals and in the axes of a {@link Frame}. */
public final class StressField {
    private static final int WIDTH = 6;
    private final float[] values;

    /** A step less another, which may be null, times a factor. */
    public StressField(Frame frame, LoadStep step, LoadStep less, double factor) {
        values = new float[WIDTH * frame.points().count()];
        Arrays.fill(values, Float.NaN);
        for (int point = 0; point < frame.points().count(); point++) {
            if (frame.points().isInModel(point) && step.hasStress(point) && (less == null || less.hasStress(point))) {
                Tensor stress = frame.turned(
                        point,
                        less == null ? step.stress(point) : step.stress(point).plus(-1, less.stress(point)));
                for (int k = 0; k < WIDTH; k++) {
                    values[WIDTH * point + k] = (float) (factor * stress.component(k));
                }
            }
        }
    }

    public boolean has(int point) {
        return !Float.isNaN(values[WIDTH * point]);
    }

    /** NaN where there is no result. */
    public Tensor at(Stencil place) {
        return new Tensor(
                place.value(values, WIDTH, 0),
                place.value(values, WIDTH, 1),
                place.value(values, WIDTH, 2),
                place.value(values, WIDTH, 3),
                place.value(values, WIDTH, 4),
                place.value(values, WIDTH, 5));
    }

    /** In the order of {@link Tensor#COMPONENTS}. */
    public double component(Stencil place, int index) {
        return place.value(values, WIDTH, index);
    }
}
