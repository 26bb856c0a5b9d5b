package org.perdure.fe.results;

import java.util.Arrays;
import org.perdure.numerics.tensor.Tensor;

/** The stresses and temperatures of one step, by point. Single precision holds all the digits that solvers write. */
public final class LoadStep {
    private static final int WIDTH = 6;

    private final String name;
    private double time = Double.NaN;
    private float[] stresses = new float[0];
    private float[] temperatures = new float[0];

    LoadStep(String name) {
        this.name = name;
    }

    private static float[] withRoom(float[] values, int needed, int likely) {
        if (needed <= values.length) {
            return values;
        }
        float[] longer = Arrays.copyOf(values, needed <= likely && values.length == 0 ? likely : needed + needed / 2);
        Arrays.fill(longer, values.length, longer.length, Float.NaN);
        return longer;
    }

    /** Tells whether it agrees with any stress that the point had. */
    boolean putStress(int point, int points, double[] tensor) {
        boolean had = hasStress(point);
        stresses = withRoom(stresses, WIDTH * (point + 1), WIDTH * points);
        boolean agrees = true;
        for (int k = 0; k < WIDTH; k++) {
            agrees &= !had || Float.compare(stresses[WIDTH * point + k], (float) tensor[k]) == 0;
            stresses[WIDTH * point + k] = (float) tensor[k];
        }
        return agrees;
    }

    /** Of several, the highest counts. */
    void putTemperature(int point, int points, double value) {
        temperatures = withRoom(temperatures, point + 1, points);
        temperatures[point] = temperatures[point] > value ? temperatures[point] : (float) value;
    }

    void setTime(double own) {
        time = own;
    }

    /** In the file's own unit; NaN if the file does not say. */
    public double time() {
        return time;
    }

    public String name() {
        return name;
    }

    public boolean hasStress(int point) {
        return WIDTH * (point + 1) <= stresses.length && !Float.isNaN(stresses[WIDTH * point]);
    }

    /** Of a point that has a stress, in the order of {@link Tensor#COMPONENTS}. */
    public double component(int point, int index) {
        return stresses[WIDTH * point + index];
    }

    public Tensor stress(int point) {
        int k = WIDTH * point;
        return new Tensor(
                stresses[k], stresses[k + 1], stresses[k + 2], stresses[k + 3], stresses[k + 4], stresses[k + 5]);
    }

    /** NaN if the point has none. */
    public double temperature(int point) {
        return point < temperatures.length ? temperatures[point] : Double.NaN;
    }
}
