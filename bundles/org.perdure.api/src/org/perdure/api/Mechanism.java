package org.perdure.api;

/**
 * A damage mechanism: a pure function from inputs to a life or a margin. It knows nothing of randomness, units, files
 * or threads. One instance serves every study, so it keeps no state.
 */
public interface Mechanism {
    /** {@return what the mechanism reads, gives and rests on} */
    Declaration declaration();

    /**
     * Sets the mechanism up for one assessment. An input is required exactly when this method asks for it. After a
     * missing or refused input, carry on, so that every problem is reported at once; the kernel is then never run.
     *
     * @param inputs what the study gives
     * @return the function to evaluate
     */
    Kernel prepare(Inputs inputs);
}
