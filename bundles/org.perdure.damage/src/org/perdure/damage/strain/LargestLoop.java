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
 */
public record LargestLoop(double[] strainRange, double[] stressRange, double[] meanStress, double[] maxStress) {
    static LargestLoop none(Batch batch) {
        return new LargestLoop(batch.filled(-1), batch.scratch(), batch.scratch(), batch.filled(-Double.MAX_VALUE));
    }

    void consider(Hysteresis loop, double[] mean, int size) {
        double[] strain = loop.strainRange();
        double[] stress = loop.stressRange();
        for (int i = 0; i < size; i++) {
            if (strain[i] > strainRange[i]) {
                strainRange[i] = strain[i];
                stressRange[i] = stress[i];
                meanStress[i] = mean[i];
            }
        }
        BatchMath.keepGreater(maxStress, loop.peak(), size);
    }
}
