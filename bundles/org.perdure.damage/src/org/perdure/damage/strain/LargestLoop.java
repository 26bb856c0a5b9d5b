package org.perdure.damage.strain;

import org.perdure.api.Batch;
import org.perdure.numerics.batch.BatchMath;

/**
 * For each sample, the loop of local stress and strain that has the largest strain range.
 *
 * @param strainRange its total strain range
 * @param stressRange its stress range
 * @param meanStress its mean stress
 * @param maxStress the highest stress of any loop
 * @param minerSum the cycle ratios of all loops in one mission
 */
public record LargestLoop(
        double[] strainRange, double[] stressRange, double[] meanStress, double[] maxStress, double[] minerSum) {
    static LargestLoop none(Batch batch, double[] minerSum) {
        return new LargestLoop(
                batch.filled(-1), batch.scratch(), batch.scratch(), batch.filled(-Double.MAX_VALUE), minerSum);
    }

    void consider(LocalCycle cycle, double[] mean, int size) {
        double[] strain = cycle.loop().strainRange();
        double[] stress = cycle.loop().stressRange();
        for (int i = 0; i < size; i++) {
            if (strain[i] > strainRange[i]) {
                strainRange[i] = strain[i];
                stressRange[i] = stress[i];
                meanStress[i] = mean[i];
            }
        }
        BatchMath.keepGreater(maxStress, cycle.peak(), size);
    }
}
