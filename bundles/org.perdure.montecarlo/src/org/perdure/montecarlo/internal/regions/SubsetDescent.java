package org.perdure.montecarlo.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.perdure.montecarlo.internal.evaluation.JobContext;

/**
 * One adaptive run of subset simulation (Au and Beck 2001). It needs no gradient, and gives a rough probability, some
 * failing points, and levels for further runs.
 *
 * @param probability of failure; if no failure was reached, of the last level
 */
public record SubsetDescent(List<Level> levels, double probability, List<double[]> failures) {
    private static final int CHAINS = 96;
    private static final int MOST_LEVELS = 60;
    private static final double FIRST_SPREAD = 0.6;
    /** Bounded variables run out of digits not far below this. */
    private static final double DEEP = 1e-14;

    static final double FLOOR = DEEP / 10;

    /** A threshold on the margin, and the spread of the chains that stay below it. */
    public record Level(double threshold, double spread) {}

    /** With no failure reached, it stops at the floor. */
    public static SubsetDescent run(JobContext context, double target, double floor) {
        SubsetLevel population =
                new SubsetLevel(context.guide(0), target, context.stream(context.newStage(), 0), CHAINS);
        List<Level> levels = new ArrayList<>();
        double probability = 1;
        double spread = FIRST_SPREAD;
        double threshold = population.nextThreshold();
        while (threshold > 0 && probability > floor && levels.size() < MOST_LEVELS && !context.isCancelled()) {
            probability *= population.shareBelow(threshold);
            spread = population.descend(threshold, spread, true);
            levels.add(new Level(threshold, spread));
            threshold = population.nextThreshold();
        }
        List<double[]> failures = population.failures(CHAINS);
        return new SubsetDescent(
                levels, failures.isEmpty() ? probability : probability * population.shareBelow(0), failures);
    }

    public static SubsetDescent run(JobContext context, double target) {
        return run(context, target, FLOOR);
    }

    public boolean reachedFailure() {
        return !failures.isEmpty();
    }

    /** Whether the margin led the search to a tiny probability, and still no failure came. */
    public boolean rulesOutFailure() {
        return failures.isEmpty() && probability <= DEEP;
    }
}
