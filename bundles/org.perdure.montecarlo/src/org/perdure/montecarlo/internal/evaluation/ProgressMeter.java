package org.perdure.montecarlo.internal.evaluation;

import java.time.Duration;
import java.util.function.Supplier;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Progress;

/** Reports a few times a second. The time left comes from the recent speed, since the JIT makes the start slow. */
public final class ProgressMeter {
    private static final long PERIOD_NANOS = 250_000_000;
    private static final double SMOOTHING = 0.25;

    private final Job job;
    private long lastTime = System.nanoTime();
    private long lastDone;
    private double perNano;

    public ProgressMeter(Job job) {
        this.job = job;
    }

    public void update(long done, long expected, Supplier<Probability> estimate) {
        long now = System.nanoTime();
        if (now - lastTime < PERIOD_NANOS || done <= lastDone) {
            return;
        }
        double speed = (done - lastDone) / (double) (now - lastTime);
        perNano = perNano == 0 ? speed : perNano + SMOOTHING * (speed - perNano);
        lastTime = now;
        lastDone = done;
        long total = Math.max(expected, done);
        job.report(new Progress(done, total, Duration.ofNanos((long) ((total - done) / perNano)), estimate.get()));
    }
}
