package org.perdure.montecarlo.internal.evaluation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.perdure.montecarlo.checkpoint.CheckpointStore;
import org.perdure.montecarlo.checkpoint.Tape;

/** The kept blocks of one round, read in the blocks' order. Of pieces that overlap, the oldest is used. */
final class StoredBlocks {
    /** Reads one block's result. After a piece's last block, its tape holds the piece's tally. */
    interface Reader {
        void read(long block, Tape.Reader tape, boolean isLast);
    }

    private final long first;
    /** A round has at most 1e12/480 blocks, which an int can count. */
    private final BitSet kept = new BitSet();

    private final Queue<Cursor> cursors = new PriorityQueue<>(Comparator.comparingLong(cursor -> cursor.block));

    StoredBlocks(List<CheckpointStore.Piece> pieces, long first) {
        this.first = first;
        for (CheckpointStore.Piece piece : pieces) {
            if (piece.blocks().noneMatch(this::holds)) {
                piece.blocks().forEach(block -> kept.set(Math.toIntExact(block - first)));
                cursors.add(new Cursor(piece));
            }
        }
    }

    private boolean holds(long block) {
        return kept.get(Math.toIntExact(block - first));
    }

    /** The first block from this one on that is not kept. */
    long gapFrom(long block) {
        return first + kept.nextClearBit(Math.toIntExact(block - first));
    }

    /** Reads on, up to before a block. */
    void readTo(long end, Reader reader) {
        while (!cursors.isEmpty() && cursors.element().block < end) {
            Cursor cursor = cursors.remove();
            long block = cursor.block;
            boolean goesOn = cursor.advance();
            reader.read(block, cursor.tape(), !goesOn);
            if (goesOn) {
                cursors.add(cursor);
            }
        }
    }

    private static final class Cursor {
        private final CheckpointStore.Piece piece;
        private Tape.Reader tape;
        private int stride;
        private long taken;
        private long block;

        Cursor(CheckpointStore.Piece piece) {
            this.piece = piece;
            block = piece.strides().get(0).first();
        }

        Tape.Reader tape() {
            if (tape == null) {
                tape = new Tape.Reader(piece.bytes().get());
            }
            return tape;
        }

        boolean advance() {
            CheckpointStore.Stride own = piece.strides().get(stride);
            taken++;
            block += own.step();
            if (taken < own.count()) {
                return true;
            }
            taken = 0;
            stride++;
            if (stride < piece.strides().size()) {
                block = piece.strides().get(stride).first();
            }
            return stride < piece.strides().size();
        }
    }
}
