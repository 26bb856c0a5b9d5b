package org.perdure.montecarlo.internal.sampling;

import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;

/** A way to spread points evenly over the unit cube. Blocks with different numbers modulo {@link #GROUPS} are independent. */
interface SamplingDesign {
    int GROUPS = 32;

    /** The points of one block, handed out one coordinate and one batch at a time. */
    interface Block {
        void fill(int coordinate, int first, int size, double[] uniforms);

        default void fillNormal(double[][] u, int first, int size, double[] scratch) {
            for (int k = 0; k < u.length; k++) {
                fill(k, first, size, scratch);
                StandardNormal.quantiles(scratch, u[k], size);
            }
        }
    }

    Block block(long number, int size, RandomStream stream);

    static SamplingDesign of(Method method, JobContext context, int blockSize) {
        return method == Method.SOBOL
                ? new SobolDesign(context, blockSize)
                : (number, size, stream) -> latinHypercube(context.dimension(), size, stream);
    }

    /** Each coordinate has one point in each of its equal strata (McKay et al. 1979). */
    private static Block latinHypercube(int dimension, int points, RandomStream stream) {
        int[][] strata = new int[dimension][points];
        for (int[] order : strata) {
            for (int i = 0; i < points; i++) {
                int other = stream.below(i + 1);
                order[i] = order[other];
                order[other] = i;
            }
        }
        return (coordinate, first, size, uniforms) -> {
            for (int i = 0; i < size; i++) {
                uniforms[i] = Math.min((strata[coordinate][first + i] + stream.uniform()) / points, Math.nextDown(1.0));
            }
        };
    }
}
