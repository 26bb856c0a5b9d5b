package org.perdure.montecarlo;

import java.util.List;

/** A function of random variables, as the job service sees it. */
public interface Problem {
    RandomVector variables();

    /** How many outputs {@link Trials#output} has. */
    int outputCount();

    /** A workspace for one thread, for up to this many samples at a time. */
    Trials newTrials(int capacity);

    /** Where there are several ways to fail, this problem again for each, with the margin of that way alone. */
    List<Problem> modes();

    /** The lives at which the rate of failure may jump. */
    default List<Double> breaks() {
        return List.of();
    }
}
