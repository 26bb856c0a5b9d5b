package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.perdure.montecarlo.Job;

/** The threads of one job. They take numbered blocks in turn, and the results are merged in the blocks' order. */
final class Crew {
    /** How far, in blocks for each thread, the others may run ahead of a slow one. This bounds the memory. */
    private static final int LEAD = 64;

    /** Computes one block. No two calls with the same worker number overlap. */
    interface BlockTask<R> {
        R compute(int worker, long block);
    }

    private final Executor pool;
    private final Job job;

    Crew(Executor pool, Job job) {
        this.pool = pool;
        this.job = job;
    }

    Job job() {
        return job;
    }

    /** Runs the blocks from first to before end. After a cancellation, those merged are an unbroken run from the first. */
    <R> void run(long first, long end, BlockTask<R> task, Consumer<R> merge) {
        Shift<R> shift = new Shift<>(first, end, task, merge);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int worker = 1; worker < Math.min(job.threads(), end - first); worker++) {
            int number = worker;
            helpers.add(CompletableFuture.runAsync(() -> shift.work(number), pool));
        }
        shift.work(0);
        helpers.forEach(CompletableFuture::join);
        shift.rethrow();
    }

    private final class Shift<R> {
        private final long end;
        private final BlockTask<R> task;
        private final Consumer<R> merge;
        private final Map<Long, R> waiting = new HashMap<>();
        private long claimed;
        private long merged;
        private Throwable fault;

        Shift(long first, long end, BlockTask<R> task, Consumer<R> merge) {
            this.end = end;
            this.task = task;
            this.merge = merge;
            claimed = first;
            merged = first;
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
            while (fault == null && claimed - merged >= (long) LEAD * job.threads()) {
                wait();
            }
            return fault != null || claimed >= end || job.isCancelled() ? -1 : claimed++;
        }

        private synchronized void deliver(long block, R result) {
            waiting.put(block, result);
            while (waiting.containsKey(merged)) {
                merge.accept(waiting.remove(merged++));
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
