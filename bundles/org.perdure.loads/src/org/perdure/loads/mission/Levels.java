package org.perdure.loads.mission;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Cycles;
import org.perdure.api.batch.Loops;

/** Steps through a mission's blocks or cycles for a whole batch. The arrays are used again at each step. */
public final class Levels {
    private final Batch batch;
    private final List<Block> blocks;
    private final Cycles cycles;
    private final double[] scatter;
    private final double[] fullLoad;
    private final double[] count;
    private final double[] start;
    private final double[] end;
    private int index = -1;

    /** The cycles are null if there are blocks. The array of the full load is taken over. */
    Levels(Batch batch, List<Block> blocks, Cycles cycles, double[] scatter, double[] fullLoad) {
        this.batch = batch;
        this.blocks = blocks;
        this.cycles = cycles;
        this.scatter = scatter;
        this.fullLoad = fullLoad;
        Loops.multiply(fullLoad, scatter, batch.size());
        count = batch.scratch();
        start = batch.scratch();
        end = batch.scratch();
    }

    public int size() {
        return cycles == null ? blocks.size() : cycles.size();
    }

    public boolean next() {
        if (++index == size()) {
            return false;
        }
        int size = batch.size();
        if (cycles == null) {
            Block block = blocks.get(index);
            block.count().values(batch, count);
            Loops.multiply(block.min().values(batch, start), block.factor() ? fullLoad : scatter, size);
            Loops.multiply(block.max().values(batch, end), block.factor() ? fullLoad : scatter, size);
        } else {
            Arrays.fill(count, 0, size, cycles.count(index));
            Loops.scale(cycles.start(index), perLoad(), start, size);
            Loops.scale(cycles.end(index), perLoad(), end, size);
        }
        return true;
    }

    /** The place among the {@linkplain Loading#scopes scopes}. */
    public int scope() {
        return cycles == null ? index : 0;
    }

    /** Whether this level's scope differs from that of the one before. */
    public boolean entersScope() {
        return cycles == null || index == 0;
    }

    public double[] count() {
        return count;
    }

    /** The stress at one end of the cycle: a block's min, which is the higher stress under a negative full load. */
    public double[] start() {
        return start;
    }

    public double[] end() {
        return end;
    }

    /** Where the cycle starts, if that is known. */
    public Optional<Cycles.Reversal> reversal() {
        return cycles == null ? Optional.empty() : cycles.reversal(index);
    }

    /** The stress for a load of 1 in the history. */
    public double[] perLoad() {
        return cycles.isFactor() ? fullLoad : scatter;
    }
}
