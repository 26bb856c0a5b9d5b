package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;

/**
 * Which variables matter. A list is empty when it was not computed.
 *
 * @param importance for each variable, its share in the failure; these sum to 1
 * @param ofLife whether the Sobol indices are those of the logarithm of life, and not of the margin
 * @param shifts one for each variable
 */
public record Sensitivity(List<Double> importance, boolean ofLife, List<SobolIndex> sobol, List<Shift> shifts) {
    /** The share of the variance due to some variables alone, and with all their interactions. */
    public record SobolIndex(List<Integer> variables, Bounded first, Bounded total) {}

    /** The probability of failure with a mean moved by one standard deviation, where the distribution allows that. */
    public record Shift(Optional<Probability> down, Optional<Probability> up) {}
}
