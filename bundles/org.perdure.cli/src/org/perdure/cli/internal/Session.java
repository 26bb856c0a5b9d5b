package org.perdure.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.perdure.cluster.JobArray;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Progress;
import org.perdure.numerics.units.Figures;

/** A command's use of the job service: it shows progress, and on Ctrl-C holds the process until the result is out. */
final class Session implements AutoCloseable, JobArray.Console {
    private static final long GRACE_SECONDS = 30;
    /** In a log, progress is a line now and then. */
    private static final long LOG_PERIOD_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Terminal terminal;
    private final Job job;
    private final BundleContext context =
            FrameworkUtil.getBundle(JobService.class).getBundleContext();
    private final ServiceReference<JobService> reference = context.getServiceReference(JobService.class);
    private final JobService service = context.getService(reference);
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::interrupt, "perdure-interrupt");
    private volatile String name = "";
    private volatile long lastLogged = System.nanoTime();

    Session(Terminal terminal, int threads) {
        this.terminal = terminal;
        job = new Job(threads, this::show);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    JobService service() {
        return service;
    }

    Job job() {
        return job;
    }

    void starting(String what) {
        name = what.replaceAll("\\p{Cc}", " ");
    }

    void clearProgress() {
        if (terminal.interactive()) {
            terminal.err().print("\r\033[K");
            terminal.err().flush();
        }
    }

    @Override
    public void say(String line) {
        clearProgress();
        terminal.err().println("perdure: " + line.replaceAll("\\p{Cc}", " "));
    }

    private void show(Progress progress) {
        progress(name + ": " + 100 * progress.evaluations() / progress.expected() + " %, " + progress.timeLeft()
                + " left"
                + (progress.failure() == null
                        ? ""
                        : progress.failure().isSeen()
                                ? ", failure about "
                                        + Figures.of(progress.failure().value(), 3)
                                : ", no failure yet"));
    }

    @Override
    public void progress(String line) {
        if (terminal.interactive()) {
            terminal.err().print("\r" + line + "\033[K");
            terminal.err().flush();
        } else if (System.nanoTime() - lastLogged > LOG_PERIOD_NANOS) {
            lastLogged = System.nanoTime();
            terminal.err().println(line);
        }
    }

    private void interrupt() {
        job.cancel();
        try {
            if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                terminal.err().println("perdure: the run did not stop in time to give a partial result");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        context.ungetService(reference);
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and has just been released.
        }
    }
}
