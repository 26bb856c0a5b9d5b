package org.perdure.montecarlo;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.perdure.montecarlo.checkpoint.RoundFormat;

/** The OSGi service that runs every sampling job, for every mechanism and application. */
public interface JobService {
    /**
     * Estimates a probability of failure, and waits for it. The estimate depends on the problem and the plan alone,
     * never on the number of threads. A cancelled job returns what it has, marked as partial.
     */
    Estimate estimate(Problem problem, SamplingPlan plan, Job job);

    /** Answers an inverse question, with the plan's seed, precision and budget. */
    InverseProblem.Answer solve(InverseProblem question, SamplingPlan plan, Job job);

    /** Estimates the probability of failure at each place. A cancelled job returns those of the first places. */
    List<ProblemField.Finding> map(ProblemField field, ProblemField.Question question, Job job);

    /** Searches a few of the places for the directions in which they fail, which then serve many like questions. */
    List<List<Double>> directions(ProblemField field, ProblemField.Question question, Job job);

    /** Estimates the expected sum over the draws that fail. The problem evaluates each sample at its own site. */
    WeightedSites.Sum sum(Problem problem, WeightedSites sampler, SamplingPlan plan, Job job);

    /** Does numbered blocks of other work on the job's threads, and gives their results in order, as far as it got. */
    <R> List<R> inBlocks(int blocks, IntFunction<R> task, Supplier<RoundFormat<R>> format, Job job);
}
