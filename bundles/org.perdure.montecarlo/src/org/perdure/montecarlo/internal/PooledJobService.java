package org.perdure.montecarlo.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Plan;
import org.perdure.montecarlo.Problem;

/** The job service on this machine's cores. */
public final class PooledJobService implements JobService, AutoCloseable {
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "perdure-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public Estimate estimate(Problem problem, Plan plan, Job job) {
        return new MonteCarlo(problem, plan, new Crew(pool, job)).run();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
