package org.perdure.montecarlo.internal.sampling;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.numerics.probability.RandomStream;

/** Sobol's sequence, randomised by a digital shift. Each group of blocks has its own shift, and runs on along the sequence. */
final class SobolDesign implements SamplingDesign {
    static final int MOST_DIMENSIONS = 1000;
    /** The points that the direction numbers reach, over all groups. */
    static final long MOST_POINTS = (1L << 31) * GROUPS;

    private static final int INDEX_BITS = 31;

    private final int blockSize;
    private final long[][] directions;
    private final long[][] shifts;

    SobolDesign(JobContext context, int blockSize) {
        this.blockSize = blockSize;
        int dimension = context.dimension();
        directions = new long[dimension][INDEX_BITS + 1];
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
        for (int bit = 0; bit < INDEX_BITS; bit++) {
            // In Gray-code order, the points at 2^b − 1 and 2^b differ by the b-th direction number.
            double[] before = sequence.skipTo((1 << bit) - 1);
            double[] after = sequence.nextVector();
            for (int k = 0; k < dimension; k++) {
                directions[k][bit] = (long) (before[k] * 0x1p52) ^ (long) (after[k] * 0x1p52);
            }
        }
        shifts = new long[GROUPS][dimension];
        RandomStream stream = context.stream(context.newStage(), 0);
        for (long[] shift : shifts) {
            for (int k = 0; k < dimension; k++) {
                shift[k] = stream.bits() >>> 12;
            }
        }
    }

    @Override
    public Block block(long number, int points, RandomStream stream) {
        return (coordinate, first, size, uniforms) -> {
            long[] direction = directions[coordinate];
            long index = number / GROUPS * blockSize + first;
            long digits = shifts[(int) (number % GROUPS)][coordinate];
            for (long gray = index ^ index >>> 1; gray != 0; gray &= gray - 1) {
                digits ^= direction[Long.numberOfTrailingZeros(gray)];
            }
            for (int i = 0; i < size; i++) {
                uniforms[i] = (digits + 0.5) * 0x1p-52;
                digits ^= direction[Long.numberOfTrailingZeros(++index)];
            }
        };
    }
}
