package org.perdure.montecarlo.internal.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.checkpoint.Tape;

/** The threads of one job. They take numbered blocks in turn, and the results are merged in the blocks' order. */
public final class WorkerThreads {
    /** How far, in blocks for each thread, the others may run ahead of a slow one. This bounds the memory. */
    private static final int LEAD = 64;

    /** Computes one block. No two calls with the same worker number overlap. */
    public interface BlockTask<R> {
        R compute(int worker, long block);
    }

    /** Takes in the results, one at a time. */
    public interface Merge<R> {
        void add(long block, R result);
    }

    /** What the workers add up beside the blocks' results, in any order. */
    public interface Tally {
        /** Writes what has been computed since the last call. */
        void writeNew(Tape tape);

        void addKept(Tape.Reader tape);
    }

    /** The blocks from first to before end. */
    public record Round<R>(long first, long end, BlockTask<R> task, Merge<R> merge, Optional<Tally> tally) {
        public Round(long first, long end, BlockTask<R> task, Consumer<R> merge) {
            this(first, end, task, (block, result) -> merge.accept(result), Optional.empty());
        }
    }

    private final Executor pool;
    private final Job job;

    public WorkerThreads(Executor pool, Job job) {
        this.pool = pool;
        this.job = job;
    }

    public Job job() {
        return job;
    }

    /**
     * The format is asked for only if the job keeps its work. After a cancellation, the blocks merged are an unbroken run
     * from the first, unless the round has a tally.
     */
    public <R> void run(Round<R> round, Supplier<RoundFormat<R>> format) {
        if (job.roundKeys().isPresent()) {
            new CheckpointedRound<>(this, job.roundKeys().get(), format.get(), round).run();
            return;
        }
        runUnkept(round);
    }

    /** For work that is done again when a job is resumed. */
    public <R> void runUnkept(Round<R> round) {
        long[] next = {round.first()};
        work(round.end() - round.first(), () -> next[0] < round.end() ? next[0]++ : -1, round.task(), round.merge());
    }

    /** Computes blocks, at most so many, until the source gives -1. The source and the merge are never called at once. */
    <R> void work(long most, LongSupplier source, BlockTask<R> task, Merge<R> merge) {
        Shift<R> shift = new Shift<>(source, task, merge);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int worker = 1; worker < Math.min(job.threads(), most); worker++) {
            int number = worker;
            helpers.add(CompletableFuture.runAsync(() -> shift.work(number), pool));
        }
        shift.work(0);
        helpers.forEach(CompletableFuture::join);
        shift.rethrow();
    }

    private final class Shift<R> {
        private final LongSupplier source;
        private final BlockTask<R> task;
        private final Merge<R> merge;
        /** Those not yet merged, in order. */
        private final Queue<Long> claimed = new ArrayDeque<>();

        private final Map<Long, R> waiting = new HashMap<>();
        private Throwable fault;

        Shift(LongSupplier source, BlockTask<R> task, Merge<R> merge) {
            this.source = source;
            this.task = task;
            this.merge = merge;
        }

        void work(int worker) {
            try {
                for (long block = claim(); block >= 0; block = claim()) {
                    deliver(block, task.compute(worker, block));
                }
            } catch (InterruptedException interrupted) {
                job.cancel();
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error thrown) {
                fail(thrown);
            }
        }

        private synchronized long claim() throws InterruptedException {
            while (fault == null && claimed.size() >= LEAD * job.threads()) {
                wait();
            }
            long block = fault != null || job.isCancelled() ? -1 : source.getAsLong();
            if (block >= 0) {
                claimed.add(block);
            }
            return block;
        }

        private synchronized void deliver(long block, R result) {
            waiting.put(block, result);
            while (fault == null && waiting.containsKey(claimed.peek())) {
                long first = claimed.remove();
                try {
                    merge.add(first, waiting.remove(first));
                } catch (RuntimeException | Error thrown) {
                    // Under the lock, so that no other block is added to a merge that broke half way.
                    fail(thrown);
                }
            }
            notifyAll();
        }

        private synchronized void fail(Throwable thrown) {
            fault = fault == null ? thrown : fault;
            notifyAll();
        }

        synchronized void rethrow() {
            if (fault instanceof RuntimeException exception) {
                throw exception;
            }
            if (fault instanceof Error error) {
                throw error;
            }
        }
    }
}
