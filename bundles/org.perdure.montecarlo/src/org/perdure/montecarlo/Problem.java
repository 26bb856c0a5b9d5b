package org.perdure.montecarlo;

import java.util.List;
import java.util.Optional;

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

    default Optional<Evidence> evidence() {
        return Optional.empty();
    }

    /** The same problem, with the same variables, for a part that is known to have reached a life. */
    default Problem havingSurvived(double life) {
        throw new UnsupportedOperationException("this problem has no life");
    }
}
