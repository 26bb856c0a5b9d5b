package org.perdure.numerics.probability;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.perdure.numerics.lanes.BatchRandom;

/** The random numbers of one block of samples: a function of the seed and the block's address alone. */
public final class RandomStream {
    private final UniformRandomProvider source;
    private final BatchRandom batches;

    /** The stage tells apart the steps of one estimate, each of which numbers its blocks from zero. */
    public RandomStream(long seed, long stage, long block) {
        long family = new SplitMix64(new SplitMix64(seed).nextLong() + stage).nextLong();
        SplitMix64 state = new SplitMix64(new SplitMix64(family + block).nextLong());
        source = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong() ^ family);
        batches = new BatchRandom(state::nextLong);
    }

    /** Strictly between 0 and 1. */
    public double uniform() {
        return ((source.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    public int below(int bound) {
        return source.nextInt(bound);
    }

    public long bits() {
        return source.nextLong();
    }

    public void uniforms(double[] result, int size) {
        batches.uniforms(result, size);
    }

    public void normals(double[] result, int size) {
        batches.normals(result, size);
    }
}
