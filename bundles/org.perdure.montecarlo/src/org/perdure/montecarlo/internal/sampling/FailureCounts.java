package org.perdure.montecarlo.internal.sampling;

import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.statistics.ConvergenceHistory;
import org.perdure.montecarlo.internal.statistics.Intervals;

/** Failures among plain samples, kept by group so that an even design's error can be read from the groups' scatter. */
public final class FailureCounts {
    /** With fewer failures or survivals, the scatter of the groups is itself too uncertain. */
    private static final int LEAST_FOR_GROUPS = 100;

    private final boolean independent;
    private final long[] groupFailures = new long[SamplingDesign.GROUPS];
    private final long[] groupSamples = new long[SamplingDesign.GROUPS];
    private final ConvergenceHistory history = new ConvergenceHistory();
    private long failures;
    private long samples;

    FailureCounts(boolean independent) {
        this.independent = independent;
    }

    void add(long block, int failed, int size) {
        groupFailures[(int) (block % SamplingDesign.GROUPS)] += failed;
        groupSamples[(int) (block % SamplingDesign.GROUPS)] += size;
        failures += failed;
        samples += size;
        history.note(samples, share(), variation());
    }

    ConvergenceHistory history() {
        return history;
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
                || groupSamples[SamplingDesign.GROUPS - 1] == 0;
    }

    /** The coefficient of variation of the estimate. */
    double variation() {
        if (isBinomial()) {
            return failures == 0 ? Double.POSITIVE_INFINITY : Math.sqrt((1 - share()) / failures);
        }
        // Starting from 1 allows for groups that all happen to have the same count.
        double squares = 1;
        for (int group = 0; group < SamplingDesign.GROUPS; group++) {
            double excess = groupFailures[group] - share() * groupSamples[group];
            squares += excess * excess;
        }
        return Math.sqrt(squares * SamplingDesign.GROUPS / (SamplingDesign.GROUPS - 1)) / failures;
    }

    public Probability probability() {
        return isBinomial()
                ? Probability.ofCount(failures, samples)
                : Intervals.ofAverage(share(), variation(), SamplingDesign.GROUPS - 1);
    }
}
