package org.perdure.montecarlo.internal.evaluation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.perdure.montecarlo.checkpoint.CheckpointStore;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.checkpoint.RoundKeys;
import org.perdure.montecarlo.checkpoint.Share;
import org.perdure.montecarlo.checkpoint.Tape;
import org.perdure.montecarlo.checkpoint.WaitingForParts;

/**
 * One round of a job that keeps its work. Kept and new blocks are merged in the blocks' order, so the result does not depend
 * on who computed which. A part computes only its share of the missing blocks, and then defers.
 */
final class CheckpointedRound<R> {

    private final WorkerThreads workers;
    private final RoundKeys roundKeys;
    private final RoundFormat<R> format;
    private final WorkerThreads.Round<R> round;
    private final String key;
    private final StoredBlocks stored;
    private final Share share;
    private final long started = System.nanoTime();
    private final ProgressMeter meter;
    private final long missing;
    private final List<CheckpointStore.Stride> strides = new ArrayList<>();
    private Tape tape;
    private long next;
    private long computed;

    CheckpointedRound(WorkerThreads workers, RoundKeys roundKeys, RoundFormat<R> format, WorkerThreads.Round<R> round) {
        this.workers = workers;
        this.roundKeys = roundKeys;
        this.format = format;
        this.round = round;
        key = roundKeys.nextKey(format.description() + " " + round.first() + " " + round.end());
        stored = new StoredBlocks(roundKeys.store().find(key), round.first());
        share = format.isDealt() && stored.gapFrom(round.first()) < round.end() ? roundKeys.share() : Share.WHOLE;
        meter = new ProgressMeter(workers.job());
        next = ownFrom(round.first());
        missing = LongStream.iterate(next, block -> block < round.end(), block -> ownFrom(block + 1))
                .count();
    }

    private long ownFrom(long block) {
        long found = stored.gapFrom(block);
        while (found < round.end() && !share.holds(found)) {
            found = stored.gapFrom(found + Math.floorMod(share.index() - found, share.count()));
        }
        return found;
    }

    void run() {
        while (next < round.end() && !workers.job().isCancelled()) {
            workers.work(missing - computed, this::claim, round.task(), this::deliver);
            handIn();
        }
        if (share.count() > 1) {
            throw new WaitingForParts();
        }
        // A tally belongs to all of its piece's blocks, so those are read even past a gap.
        stored.readTo(round.tally().isPresent() ? round.end() : next, this::read);
    }

    /** A tally can only be taken while no block is under way, so the threads then stop for it. */
    private long claim() {
        if (next >= round.end()
                || round.tally().isPresent()
                        && tape != null
                        && roundKeys.store().isDue()) {
            return -1;
        }
        long block = next;
        next = ownFrom(block + 1);
        return block;
    }

    private void deliver(long block, R result) {
        computed++;
        // A cancellation may cut a block short, but never one with a tally.
        if (round.tally().isPresent() || !workers.job().isCancelled()) {
            note(block, result);
        }
        if (round.tally().isEmpty() && roundKeys.store().isDue()) {
            handIn();
        }
        if (share.count() > 1) {
            meter.update(computed, missing, () -> null);
            return;
        }
        stored.readTo(block, this::read);
        round.merge().add(block, result);
        long spent = System.nanoTime() - started;
        if (format.isDealt()) {
            roundKeys.watcher().expect(key, Duration.ofNanos(spent), Duration.ofNanos((long)
                    (spent * ((double) missing / computed - 1))));
        }
    }

    private void note(long block, R result) {
        tape = tape == null ? new Tape() : tape;
        format.codec().write(result, tape);
        CheckpointStore.Stride last = strides.isEmpty() ? null : strides.get(strides.size() - 1);
        if (last != null && (last.count() == 1 || block == last.first() + last.count() * last.step())) {
            strides.set(
                    strides.size() - 1,
                    new CheckpointStore.Stride(last.first(), (block - last.first()) / last.count(), last.count() + 1));
        } else {
            strides.add(new CheckpointStore.Stride(block, 1, 1));
        }
    }

    private void handIn() {
        if (tape == null) {
            return;
        }
        round.tally().ifPresent(tally -> tally.writeNew(tape));
        byte[] bytes = tape.finish();
        CheckpointStore.Piece piece = new CheckpointStore.Piece(key, List.copyOf(strides), () -> bytes);
        tape = null;
        strides.clear();
        roundKeys.store().add(piece);
    }

    private void read(long block, Tape.Reader kept, boolean isLast) {
        round.merge().add(block, format.codec().read(kept));
        if (isLast) {
            round.tally().ifPresent(tally -> tally.addKept(kept));
        }
    }
}
