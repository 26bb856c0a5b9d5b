package org.perdure.montecarlo;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.checkpoint.RoundKeys;

/** A caller's hold on running work: how many threads it may use, where progress goes, and the means to stop it. */
public final class Job {
    /** What every result of a cancelled job says. */
    public static final Diagnostic INTERRUPTED =
            Diagnostic.caution("interrupted", "The run was interrupted, so this result is partial.");

    private final int threads;
    private final Consumer<Progress> listener;
    private final AtomicBoolean cancelled;
    private final Optional<RoundKeys> roundKeys;

    /** The listener is called a few times a second, on a worker thread, and never twice at once. */
    public Job(int threads, Consumer<Progress> listener) {
        this(threads, listener, new AtomicBoolean(), Optional.empty());
        if (threads < 1) {
            throw new IllegalArgumentException("a job needs at least one thread");
        }
    }

    private Job(int threads, Consumer<Progress> listener, AtomicBoolean cancelled, Optional<RoundKeys> roundKeys) {
        this.threads = threads;
        this.listener = listener;
        this.cancelled = cancelled;
        this.roundKeys = roundKeys;
    }

    /** On all cores, with no listener. */
    public static Job silent() {
        return new Job(Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    /** This job, keeping its work and taking up what is kept. Each run needs keys of its own. */
    public Job keeping(RoundKeys own) {
        return new Job(threads, listener, cancelled, Optional.of(own));
    }

    /** For a search, whose estimates are those of trial values and would be taken for the result's. */
    public Job withoutEstimates() {
        return new Job(
                threads,
                now -> listener.accept(new Progress(now.evaluations(), now.expected(), now.left(), null)),
                cancelled,
                roundKeys);
    }

    /** For work within one of this job's blocks: one silent thread, which is cancelled with it. */
    public Job inner() {
        return new Job(1, progress -> {}, cancelled, Optional.empty());
    }

    public Optional<RoundKeys> roundKeys() {
        return roundKeys;
    }

    /** Does work now. If it must wait for other parts, the caller can still start other work before it asks for the result. */
    public <T> Supplier<T> apart(Supplier<T> work) {
        return roundKeys.isPresent() ? roundKeys.get().apart(work) : done(work.get());
    }

    /** The same for one of several tasks, which are dealt among the parts. */
    public <T> Supplier<T> dealt(int task, int tasks, Supplier<T> work) {
        return roundKeys.isPresent() ? roundKeys.get().dealt(task, tasks, work) : done(work.get());
    }

    /** Does work that every part needs in full. */
    public <T> T unshared(Supplier<T> work) {
        return roundKeys.isPresent() ? roundKeys.get().unshared(work) : work.get();
    }

    private static <T> Supplier<T> done(T result) {
        return () -> result;
    }

    public int threads() {
        return threads;
    }

    public void report(Progress progress) {
        listener.accept(progress);
    }

    /** Lets the blocks under way finish, and starts no more. */
    public void cancel() {
        cancelled.set(true);
    }

    public boolean isCancelled() {
        return cancelled.get();
    }
}
