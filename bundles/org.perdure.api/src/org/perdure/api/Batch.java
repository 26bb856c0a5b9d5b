package org.perdure.api;

/**
 * What a kernel works on: the inputs of some {@link Samples}, and room for their outputs. A simple kernel needs no more.
 * The other parts serve the search for rare failures, explanations, plots and inspections. Valid only during {@link
 * Kernel#evaluate}.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Batch extends Samples, FailureSearch, Explanation, Plotting, InspectionLog {

    /**
     * Opens an output for writing. One that is never opened is left out of the result.
     *
     * @param output a declared output
     * @return the array to fill
     */
    double[] output(Output output);
}
