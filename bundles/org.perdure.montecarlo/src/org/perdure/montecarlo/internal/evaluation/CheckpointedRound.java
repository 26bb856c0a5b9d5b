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

    private final WorkerThreads crew;
    private final RoundKeys ledger;
    private final RoundFormat<R> series;
    private final WorkerThreads.Round<R> round;
    private final String key;
    private final StoredBlocks replay;
    private final Share share;
    private final long started = System.nanoTime();
    private final ProgressMeter meter;
    private final long missing;
    private final List<CheckpointStore.Stride> strides = new ArrayList<>();
    private Tape tape;
    private long next;
    private long computed;

    CheckpointedRound(WorkerThreads crew, RoundKeys ledger, RoundFormat<R> series, WorkerThreads.Round<R> round) {
        this.crew = crew;
        this.ledger = ledger;
        this.series = series;
        this.round = round;
        key = ledger.nextKey(series.description() + " " + round.first() + " " + round.end());
        replay = new StoredBlocks(ledger.archive().find(key), round.first());
        share = series.isDealt() && replay.gapFrom(round.first()) < round.end() ? ledger.share() : Share.WHOLE;
        meter = new ProgressMeter(crew.job());
        next = ownFrom(round.first());
        missing = LongStream.iterate(next, block -> block < round.end(), block -> ownFrom(block + 1))
                .count();
    }

    private long ownFrom(long block) {
        long found = replay.gapFrom(block);
        while (found < round.end() && !share.holds(found)) {
            found = replay.gapFrom(found + Math.floorMod(share.index() - found, share.count()));
        }
        return found;
    }

    void run() {
        while (next < round.end() && !crew.job().isCancelled()) {
            crew.work(missing - computed, this::claim, round.task(), this::deliver);
            handIn();
        }
        if (share.count() > 1) {
            throw new WaitingForParts();
        }
        // A tally belongs to all of its piece's blocks, so those are read even past a gap.
        replay.readTo(round.tally().isPresent() ? round.end() : next, this::read);
    }

    /** A tally can only be taken while no block is under way, so the threads then stop for it. */
    private long claim() {
        if (next >= round.end()
                || round.tally().isPresent() && tape != null && ledger.archive().isDue()) {
            return -1;
        }
        long block = next;
        next = ownFrom(block + 1);
        return block;
    }

    private void deliver(long block, R result) {
        computed++;
        // A cancellation may cut a block short, but never one with a tally.
        if (round.tally().isPresent() || !crew.job().isCancelled()) {
            note(block, result);
        }
        if (round.tally().isEmpty() && ledger.archive().isDue()) {
            handIn();
        }
        if (share.count() > 1) {
            meter.update(computed, missing, () -> null);
            return;
        }
        replay.readTo(block, this::read);
        round.merge().add(block, result);
        long spent = System.nanoTime() - started;
        if (series.isDealt()) {
            ledger.watcher().expect(key, Duration.ofNanos(spent), Duration.ofNanos((long)
                    (spent * ((double) missing / computed - 1))));
        }
    }

    private void note(long block, R result) {
        tape = tape == null ? new Tape() : tape;
        series.codec().write(result, tape);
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
        ledger.archive().add(piece);
    }

    private void read(long block, Tape.Reader kept, boolean isLast) {
        round.merge().add(block, series.codec().read(kept));
        if (isLast) {
            round.tally().ifPresent(tally -> tally.addKept(kept));
        }
    }
}
