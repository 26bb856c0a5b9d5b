package org.perdure.montecarlo.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Inversion;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Plan;
import org.perdure.montecarlo.Problem;
import org.perdure.numerics.lanes.VectorPath;

/** The job service on this machine's cores. */
public final class PooledJobService implements JobService, AutoCloseable {
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "perdure-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public Estimate estimate(Problem problem, Plan plan, Job job) {
        VectorPath.await();
        return new Analysis(new Work(problem, new Crew(pool, job), plan.seed()), plan).run();
    }

    @Override
    public Inversion.Answer solve(Inversion question, Plan plan, Job job) {
        VectorPath.await();
        Work work = new Work(question.family().apply(question.low()).problem(), new Crew(pool, job), plan.seed());
        return new InverseSearch(work, question, plan.effort()).run();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
