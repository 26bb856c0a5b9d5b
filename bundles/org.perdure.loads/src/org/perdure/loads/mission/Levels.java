package org.perdure.loads.mission;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Cycles;
import org.perdure.api.Samples;
import org.perdure.numerics.batch.BatchMath;

/**
 * A pass through a mission's blocks or cycles for a whole batch. Each array has one element for each sample, and is used
 * again at the next level.
 */
public final class Levels {
    private final Samples batch;
    private final List<Block> blocks;
    private final Cycles cycles;
    private final double[] scatter;
    private final double[] fullLoad;
    private final double[] count;
    private final double[] start;
    private final double[] end;
    private int index = -1;

    /** The cycles are null if there are blocks. The array of the full load is taken over. */
    Levels(Samples batch, List<Block> blocks, Cycles cycles, double[] scatter, double[] fullLoad) {
        this.batch = batch;
        this.blocks = blocks;
        this.cycles = cycles;
        this.scatter = scatter;
        this.fullLoad = fullLoad;
        BatchMath.multiply(fullLoad, scatter, batch.size());
        count = batch.scratch();
        start = batch.scratch();
        end = batch.scratch();
    }

    /** {@return how many levels the pass has} */
    public int size() {
        return cycles == null ? blocks.size() : cycles.size();
    }

    /** {@return whether there is a further level, to which the pass has now moved} */
    public boolean next() {
        if (++index == size()) {
            return false;
        }
        int size = batch.size();
        if (cycles == null) {
            Block block = blocks.get(index);
            block.count().values(batch, count);
            BatchMath.multiply(block.min().values(batch, start), block.factor() ? fullLoad : scatter, size);
            BatchMath.multiply(block.max().values(batch, end), block.factor() ? fullLoad : scatter, size);
        } else {
            Arrays.fill(count, 0, size, cycles.count(index));
            BatchMath.scale(cycles.start(index), perLoad(), start, size);
            BatchMath.scale(cycles.end(index), perLoad(), end, size);
        }
        return true;
    }

    /** {@return the level's place among the {@linkplain Loading#scopes scopes}} */
    public int scope() {
        return cycles == null ? index : 0;
    }

    /** {@return whether its scope differs from that of the level before} */
    public boolean entersScope() {
        return cycles == null || index == 0;
    }

    /** {@return its cycles in one mission} */
    public double[] count() {
        return count;
    }

    /** {@return the stress at one end of the cycle: a block's min, which is the higher under a negative full load} */
    public double[] start() {
        return start;
    }

    /** {@return the stress at the other end} */
    public double[] end() {
        return end;
    }

    /** {@return where in its history the cycle starts, if that is known} */
    public Optional<Cycles.Reversal> reversal() {
        return cycles == null ? Optional.empty() : cycles.reversal(index);
    }

    /** {@return the stress for a load of 1 in the history, which the mission must have} */
    public double[] perLoad() {
        return cycles.isFactor() ? fullLoad : scatter;
    }
}
