package org.perdure.loads.mission;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.numerics.batch.BatchMath;

/** Arithmetic on the first elements of arrays. Each loop is short enough for the compiler to vectorise. */
public final class Loops {
    private Loops() {}

    public static double[] filled(Batch batch, double value) {
        double[] values = batch.scratch();
        Arrays.fill(values, 0, batch.size(), value);
        return values;
    }

    public static void multiply(double[] values, double[] factors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] *= factors[i];
        }
    }

    public static void divide(double[] values, double[] divisors, int size) {
        for (int i = 0; i < size; i++) {
            values[i] /= divisors[i];
        }
    }

    public static void scale(double factor, double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = factor * values[i];
        }
    }

    public static void distance(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.abs(to[i] - from[i]);
        }
    }

    public static void keepGreater(double[] greatest, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            greatest[i] = Math.max(greatest[i], values[i]);
        }
    }

    public static void keepLesser(double[] least, double[] values, int size) {
        for (int i = 0; i < size; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    /** Warns of each sample whose value is outside an interval. */
    public static void warnOutside(Batch batch, double[] values, double min, double max, String warning) {
        int size = batch.size();
        for (int i = BatchMath.firstOutside(values, min, max, 0, size);
                i < size;
                i = BatchMath.firstOutside(values, min, max, i + 1, size)) {
            batch.warn(i, warning);
        }
    }

    public static void reciprocal(double[] values, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = 1 / values[i];
        }
    }
}
