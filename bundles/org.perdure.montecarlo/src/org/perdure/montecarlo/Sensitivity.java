package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;

/**
 * Which variables matter. A list is empty when it was not computed.
 *
 * @param importance for each variable, its share in the failure; these sum to 1
 * @param subject what the Sobol indices are of
 * @param shifts one for each variable
 */
public record Sensitivity(List<Double> importance, Subject subject, List<SobolIndex> sobol, List<Shift> shifts) {
    /** A quantity with a finite variance. */
    public enum Subject {
        MARGIN,
        LOG_LIFE,
        /** Where a life can be zero or endless: life/(life + target). */
        BOUNDED_LIFE
    }

    /** The share of the variance due to some variables alone, and with all their interactions. */
    public record SobolIndex(List<Integer> variables, IntervalEstimate first, IntervalEstimate total) {}

    /** The probability of failure with a mean moved by one standard deviation, where the distribution allows that. */
    public record Shift(Optional<Probability> down, Optional<Probability> up) {}
}
