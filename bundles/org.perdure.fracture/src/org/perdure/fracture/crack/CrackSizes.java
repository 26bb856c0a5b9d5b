package org.perdure.fracture.crack;

import org.perdure.api.Batch;

/**
 * A crack's size in each sample of a batch.
 *
 * @param stage its place among the {@linkplain Crack#stages geometries} that the crack passes through
 */
public record CrackSizes(int[] stage, double[] depth, double[] length) {
    public static CrackSizes room(Batch batch) {
        return new CrackSizes(new int[batch.size()], batch.scratch(), batch.scratch());
    }

    /** For a batch of one sample. */
    public static CrackSizes single(int stage, double depth, double length) {
        return new CrackSizes(new int[] {stage}, new double[] {depth}, new double[] {length});
    }

    public void set(int sample, int newStage, double newDepth, double newLength) {
        stage[sample] = newStage;
        depth[sample] = newDepth;
        length[sample] = newLength;
    }
}
