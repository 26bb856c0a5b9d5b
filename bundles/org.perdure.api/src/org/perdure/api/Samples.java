package org.perdure.api;

import java.util.Arrays;
import org.perdure.numerics.batch.BatchMath;

/**
 * The inputs of some samples, one array for each quantity, in SI units. Only the first {@link #size} elements of an array
 * count. This is all that a crack shape or a growth law may use of a {@link Batch}.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Samples {
    /** {@return the number of samples} */
    int size();

    /**
     * Reads a quantity.
     *
     * @param column a handle from {@link Inputs#column}
     * @return its values, which must not be changed
     */
    double[] values(Column column);

    /** {@return an array for intermediate values, with arbitrary content; each call gives another} */
    double[] scratch();

    /**
     * Marks a sample with a diagnostic. The result gives the share of the samples and of the failures that have it. One
     * that is invalid stays so if the nominal sample or over a tenth of the failures have it.
     *
     * @param sample its place in the batch
     * @param diagnostic a constant, with no sample's value in its text
     */
    void warn(int sample, Diagnostic diagnostic);

    /**
     * Marks a sample as outside the method's validity, with an invalid diagnostic of the code {@code outside-validity}.
     *
     * @param sample its place in the batch
     * @param warning a constant sentence
     */
    void warn(int sample, String warning);

    /**
     * Gives a {@link #scratch} array that starts with one value.
     *
     * @param value the value for every sample
     * @return the array
     */
    default double[] filled(double value) {
        double[] values = scratch();
        Arrays.fill(values, 0, size(), value);
        return values;
    }

    /**
     * Marks each sample whose value is outside an interval.
     *
     * @param values one for each sample
     * @param min the least value inside
     * @param max the greatest value inside
     * @param diagnostic a constant
     */
    default void warnOutside(double[] values, double min, double max, Diagnostic diagnostic) {
        int size = size();
        for (int i = BatchMath.firstOutside(values, min, max, 0, size);
                i < size;
                i = BatchMath.firstOutside(values, min, max, i + 1, size)) {
            warn(i, diagnostic);
        }
    }
}
