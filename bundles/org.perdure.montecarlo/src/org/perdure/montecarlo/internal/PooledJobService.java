package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.WeightedSites;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.field.FieldEstimator;
import org.perdure.montecarlo.internal.field.WeightedSiteSum;
import org.perdure.numerics.lanes.VectorPath;

/** The job service on this machine's cores. */
public final class PooledJobService implements JobService, AutoCloseable {
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "perdure-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public Estimate estimate(Problem problem, SamplingPlan plan, Job job) {
        VectorPath.await();
        JobContext context = new JobContext(problem, new WorkerThreads(pool, job), plan.seed());
        return whole(
                Estimate.class,
                plan,
                job,
                () -> problem.evidence().isPresent()
                        ? new ConditionalPlanRunner(context, plan).run()
                        : new PlanRunner(context, plan).run());
    }

    @Override
    public InverseProblem.Answer solve(InverseProblem question, SamplingPlan plan, Job job) {
        VectorPath.await();
        WorkerThreads workers = new WorkerThreads(pool, job.withoutEstimates());
        JobContext context =
                new JobContext(question.family().apply(question.bracket().low()).problem(), workers, plan.seed());
        return whole(InverseProblem.Answer.class, plan, job, new InverseSearch(context, question, plan.effort())::run);
    }

    @Override
    public List<ProblemField.Finding> map(ProblemField field, ProblemField.Question question, Job job) {
        return estimator(field, question, job).run();
    }

    @Override
    public List<List<Double>> directions(ProblemField field, ProblemField.Question question, Job job) {
        return estimator(field, question, job).directions();
    }

    private FieldEstimator estimator(ProblemField field, ProblemField.Question question, Job job) {
        VectorPath.await();
        return new FieldEstimator(
                new JobContext(
                        field.problem(),
                        new WorkerThreads(pool, job),
                        question.plan().seed()),
                field,
                question);
    }

    @Override
    public WeightedSites.Sum sum(Problem problem, WeightedSites sampler, SamplingPlan plan, Job job) {
        VectorPath.await();
        return whole(
                WeightedSites.Sum.class,
                plan,
                job,
                new WeightedSiteSum(new JobContext(problem, new WorkerThreads(pool, job), plan.seed()), sampler, plan)
                        ::run);
    }

    @Override
    public <R> List<R> inBlocks(int blocks, IntFunction<R> task, Supplier<RoundFormat<R>> format, Job job) {
        VectorPath.await();
        List<R> results = new ArrayList<>();
        ProgressMeter meter = new ProgressMeter(job);
        new WorkerThreads(pool, job)
                .run(
                        new WorkerThreads.Round<R>(0, blocks, (worker, block) -> task.apply((int) block), result -> {
                            results.add(result);
                            meter.update(results.size(), blocks, () -> null);
                        }),
                        format);
        return results;
    }

    /** A job that keeps its work keeps whole answers too, so that their searches are not made again. */
    private static <T> T whole(Class<T> type, SamplingPlan plan, Job job, Supplier<T> work) {
        return job.roundKeys()
                .map(roundKeys -> roundKeys.recall(type.getName() + plan, Codec.of(type), work, job::isCancelled))
                .orElseGet(work);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
