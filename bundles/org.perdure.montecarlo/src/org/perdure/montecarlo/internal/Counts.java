package org.perdure.montecarlo.internal;

import org.perdure.montecarlo.Probability;

/** Failures among plain samples, kept by group so that an even design's error can be read from the groups' scatter. */
final class Counts {
    /** With fewer failures or survivals, the scatter of the groups is itself too uncertain. */
    private static final int LEAST_FOR_GROUPS = 100;

    private final boolean independent;
    private final long[] groupFailures = new long[Design.GROUPS];
    private final long[] groupSamples = new long[Design.GROUPS];
    private final Trail trail = new Trail();
    private long failures;
    private long samples;

    Counts(boolean independent) {
        this.independent = independent;
    }

    void add(long block, int failed, int size) {
        groupFailures[(int) (block % Design.GROUPS)] += failed;
        groupSamples[(int) (block % Design.GROUPS)] += size;
        failures += failed;
        samples += size;
        trail.note(samples, share(), variation());
    }

    Trail trail() {
        return trail;
    }

    long failures() {
        return failures;
    }

    double share() {
        return failures / (double) samples;
    }

    private boolean isBinomial() {
        return independent
                || Math.min(failures, samples - failures) < LEAST_FOR_GROUPS
                || groupSamples[Design.GROUPS - 1] == 0;
    }

    /** The coefficient of variation of the estimate. */
    double variation() {
        if (isBinomial()) {
            return failures == 0 ? Double.POSITIVE_INFINITY : Math.sqrt((1 - share()) / failures);
        }
        // Starting from 1 allows for groups that all happen to have the same count.
        double squares = 1;
        for (int group = 0; group < Design.GROUPS; group++) {
            double excess = groupFailures[group] - share() * groupSamples[group];
            squares += excess * excess;
        }
        return Math.sqrt(squares * Design.GROUPS / (Design.GROUPS - 1)) / failures;
    }

    Probability probability() {
        return isBinomial()
                ? Probability.ofCount(failures, samples)
                : Intervals.ofAverage(share(), variation(), Design.GROUPS - 1);
    }
}
