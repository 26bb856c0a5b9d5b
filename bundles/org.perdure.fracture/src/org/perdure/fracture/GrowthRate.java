package org.perdure.fracture;

import org.perdure.api.Batch;

/** The growth in one cycle, for each sample of a batch, in SI units. Many threads call it at once, so it keeps no state. */
@FunctionalInterface
public interface GrowthRate {
    /**
     * Gives the growth.
     *
     * @param batch the inputs; only its size, values, scratch arrays and warnings may be used
     * @param cycle the stress intensities
     * @param driving the result of {@link #driving}
     * @param result receives da/dN, which is finite and not negative; the platform makes it zero below the threshold
     */
    void rate(Batch batch, Cycle cycle, double[] driving, double[] result);

    /**
     * Gives the range of K that is compared with the threshold: that of a cycle from zero which is as harmful.
     *
     * @param batch the inputs
     * @param cycle the stress intensities
     * @return by default the cycle's range; otherwise a scratch array of the batch
     */
    default double[] driving(Batch batch, Cycle cycle) {
        return cycle.range();
    }
}
