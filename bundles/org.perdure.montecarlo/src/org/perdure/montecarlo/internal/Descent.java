package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * One adaptive run of subset simulation (Au and Beck 2001). It needs no gradient, and gives a rough probability, some
 * failing points, and levels for further runs.
 *
 * @param probability of failure; if no failure was reached, of the last level
 */
record Descent(List<Level> levels, double probability, List<double[]> failures) {
    private static final int CHAINS = 96;
    private static final int MOST_LEVELS = 60;
    private static final double FIRST_SPREAD = 0.6;
    /** Bounded variables run out of digits not far below this. */
    private static final double DEEP = 1e-14;

    static final double FLOOR = DEEP / 10;

    /** A threshold on the margin, and the spread of the chains that stay below it. */
    record Level(double threshold, double spread) {}

    /** With no failure reached, it stops at the floor. */
    static Descent run(Work work, double target, double floor) {
        Population population = new Population(work.station(0), target, work.stream(work.newStage(), 0), CHAINS);
        List<Level> levels = new ArrayList<>();
        double probability = 1;
        double spread = FIRST_SPREAD;
        double threshold = population.nextThreshold();
        while (threshold > 0 && probability > floor && levels.size() < MOST_LEVELS && !work.isCancelled()) {
            probability *= population.shareBelow(threshold);
            spread = population.descend(threshold, spread, true);
            levels.add(new Level(threshold, spread));
            threshold = population.nextThreshold();
        }
        List<double[]> failures = population.failures(CHAINS);
        return new Descent(levels, failures.isEmpty() ? probability : probability * population.shareBelow(0), failures);
    }

    static Descent run(Work work, double target) {
        return run(work, target, FLOOR);
    }

    boolean reachedFailure() {
        return !failures.isEmpty();
    }

    /** Whether the margin led the search to a tiny probability, and still no failure came. */
    boolean rulesOutFailure() {
        return failures.isEmpty() && probability <= DEEP;
    }
}
