package org.perdure.fracture.growth;

import org.perdure.api.Batch;

/**
 * A crack's size in each sample of a batch. The arrays must not be changed.
 *
 * @param stage its place among the shapes that it passes through, such as buried and then open to the surface
 * @param depth the size a
 * @param length the half length c; the depth again if the shape has none
 */
public record CrackSizes(int[] stage, double[] depth, double[] length) {
    static CrackSizes room(Batch batch) {
        return new CrackSizes(new int[batch.size()], batch.scratch(), batch.scratch());
    }

    /** For a batch of one sample. */
    static CrackSizes single(int stage, double depth, double length) {
        return new CrackSizes(new int[] {stage}, new double[] {depth}, new double[] {length});
    }

    CrackSizes copy() {
        return new CrackSizes(stage.clone(), depth.clone(), length.clone());
    }

    void set(int sample, int newStage, double newDepth, double newLength) {
        stage[sample] = newStage;
        depth[sample] = newDepth;
        length[sample] = newLength;
    }

    /**
     * Changes the size of the nominal crack, and keeps its shape.
     *
     * @param factor the factor on its depth and its length
     * @return the sizes of that one crack
     */
    public CrackSizes scaled(double factor) {
        return single(stage[0], factor * depth[0], factor * length[0]);
    }
}
