package org.perdure.montecarlo.internal.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;

class WorkerThreadsTest {
    private final Job job = new Job(7, progress -> {});
    private final WorkerThreads workers = new WorkerThreads(task -> new Thread(task).start(), job);
    private final List<Long> merged = new ArrayList<>();

    private void run(long first, long end, WorkerThreads.BlockTask<Long> task, Consumer<Long> merge) {
        workers.run(
                new WorkerThreads.Round<>(first, end, task, merge),
                () -> new RoundFormat<>("", Codec.of(Long.class), false));
    }

    @Test
    void mergesInOrderBehindASlowBlock() {
        run(
                5,
                2000,
                (worker, block) -> {
                    LockSupport.parkNanos(block % 500 == 7 ? 20_000_000 : 0);
                    return block;
                },
                merged::add);
        assertEquals(LongStream.range(5, 2000).boxed().toList(), merged);
    }

    @Test
    void aCancelledJobLeavesNoGap() {
        run(
                0,
                Long.MAX_VALUE,
                (worker, block) -> {
                    if (block == 300) {
                        job.cancel();
                    }
                    return block;
                },
                merged::add);
        assertTrue(merged.size() > 300);
        assertEquals(LongStream.range(0, merged.size()).boxed().toList(), merged);
    }

    @Test
    void aFaultOnAnyThreadReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> run(0, Long.MAX_VALUE, (worker, block) -> 1 / (block - 99), merged::add));
    }
}
