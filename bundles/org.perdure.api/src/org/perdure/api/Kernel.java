package org.perdure.api;

import java.util.function.Consumer;

/**
 * A mechanism's function, prepared for one assessment. Many threads call it at once, so it keeps no state, and a
 * sample's result depends on that sample alone. Every value lies within its input's range. A NaN counts as a failure.
 */
@FunctionalInterface
public interface Kernel {
    /**
     * Evaluates a batch. An output that it asks for, it writes for every sample and in every batch. Only one that
     * {@linkplain Batch#explains explains} may give further outputs, and let those depend on the target life.
     *
     * @param batch the inputs, and room for the outputs
     */
    void evaluate(Batch batch);

    /**
     * Tells of separate ways to fail. Searches for rare failures follow each one's margin, since the least of several
     * margins hides those that happen to have larger numbers.
     *
     * @return how many values, from 0, {@link Batch#mode} may take
     */
    default int modes() {
        return 1;
    }

    /**
     * Makes a kernel from a function of one sample, which is simpler to write and slower to run.
     *
     * @param function reads and writes one sample
     * @return the kernel
     */
    static Kernel eachSample(Consumer<Sample> function) {
        return batch -> {
            Sample sample = new Sample(batch);
            while (sample.advance()) {
                function.accept(sample);
            }
        };
    }
}
