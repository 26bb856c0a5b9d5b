package org.perdure.montecarlo;

/** The OSGi service that runs every sampling job, for every mechanism and application. */
public interface JobService {
    /**
     * Estimates a probability of failure, and waits for it. The estimate depends on the problem and the plan alone,
     * never on the number of threads. A cancelled job returns what it has, marked as partial.
     */
    Estimate estimate(Problem problem, Plan plan, Job job);

    /** Answers an inverse question, with the plan's seed, precision and budget. */
    Inversion.Answer solve(Inversion question, Plan plan, Job job);
}
