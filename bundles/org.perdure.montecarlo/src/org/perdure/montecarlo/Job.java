package org.perdure.montecarlo;

import java.util.function.Consumer;

/** A caller's hold on running work: how many threads it may use, where progress goes, and the means to stop it. */
public final class Job {
    private final int threads;
    private final Consumer<Progress> listener;
    private volatile boolean cancelled;

    /** The listener is called a few times a second, on a worker thread, and never twice at once. */
    public Job(int threads, Consumer<Progress> listener) {
        if (threads < 1) {
            throw new IllegalArgumentException("a job needs at least one thread");
        }
        this.threads = threads;
        this.listener = listener;
    }

    /** On all cores, with no listener. */
    public static Job silent() {
        return new Job(Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    public int threads() {
        return threads;
    }

    public void report(Progress progress) {
        listener.accept(progress);
    }

    /** Lets the blocks under way finish, and starts no more. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
