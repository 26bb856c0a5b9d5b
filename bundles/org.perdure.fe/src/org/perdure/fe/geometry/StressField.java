package org.perdure.fe.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.tensor.Tensor;

/** A stress at every point, in pascals and in the axes of a {@link Frame}. */
public final class StressField {
    private static final int WIDTH = 6;
    private final float[] values;
    private final BitSet given = new BitSet();
    private final Map<LoadStep, Double> steps;

    /** A sum of steps, each times its factor and as the function gives it. A point that lacks a stress in any has none. */
    public StressField(Frame frame, Map<LoadStep, Double> steps, Function<LoadStep, StepValues> source) {
        this.steps = new LinkedHashMap<>(steps);
        values = new float[WIDTH * frame.points().count()];
        Arrays.fill(values, Float.NaN);
        List<Map.Entry<StepValues, Double>> all = steps.entrySet().stream()
                .map(step -> Map.entry(source.apply(step.getKey()), step.getValue()))
                .toList();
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
            given.set(point, stress != null);
        }
    }

    /** With the factors that turn their stresses into pascals. */
    public Map<LoadStep, Double> steps() {
        return Collections.unmodifiableMap(steps);
    }

    /** The same place without the mid-side values that were filled in, which may come from other elements. */
    public Stencil asGiven(Stencil place) {
        return place.points().allMatch(given::get) ? place : place.ofCorners();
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
        return place.tensor(values);
    }

    /** In the order of {@link Tensor#COMPONENTS}. */
    public double component(Stencil place, int index) {
        return place.value(values, WIDTH, index);
    }
}
