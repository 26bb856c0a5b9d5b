package org.perdure.montecarlo.checkpoint;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Where finished work is kept. All that it holds comes from one set of inputs. One thread calls it at a time. */
public interface CheckpointStore {
    /** The blocks first, first + step, and so on. */
    record Stride(long first, long step, long count) {
        public LongStream blocks() {
            return LongStream.range(0, count).map(k -> first + k * step);
        }
    }

    /** The results of some blocks of one round, which can only be used together. */
    record Piece(String key, List<Stride> strides, Supplier<byte[]> bytes) {
        public LongStream blocks() {
            return strides.stream().flatMapToLong(Stride::blocks);
        }
    }

    /** From the oldest. They may overlap. */
    List<Piece> find(String key);

    /** Saves all that is unsaved, if that is due. */
    void add(Piece piece);

    /** Drops the unsaved pieces whose keys start so. */
    void discard(String prefix);

    /** Whether the work under way should be handed in now. */
    boolean isDue();
}
