package org.perdure.fe.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.tensor.Tensor;

/** A stress at every point, in pascals and in the axes of a {@link Frame}. */
public final class StressField {
    private static final int WIDTH = 6;
    private final float[] values;

    /** A sum of steps, each times its factor. A point that lacks a stress in any has none. */
    public StressField(Frame frame, Map<StepValues, Double> terms) {
        values = new float[WIDTH * frame.points().count()];
        Arrays.fill(values, Float.NaN);
        List<Map.Entry<StepValues, Double>> all = List.copyOf(terms.entrySet());
        for (int point = 0; point < frame.points().count(); point++) {
            Tensor sum = frame.points().isInModel(point) ? Tensor.ZERO : null;
            for (Map.Entry<StepValues, Double> term : all) {
                sum = sum != null && term.getKey().hasStress(point)
                        ? sum.plus(term.getValue(), term.getKey().stress(point))
                        : null;
            }
            Tensor stress = sum == null ? null : frame.turned(point, sum);
            for (int k = 0; stress != null && k < WIDTH; k++) {
                values[WIDTH * point + k] = (float) stress.component(k);
            }
        }
    }

    /** Before it is shared. */
    public void fillMidSides(BodyPoints points) {
        points.fillMidSides(values, WIDTH);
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
