package org.perdure.damage.strain;

import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;

/** For each sample, the loop with the largest strain range, and the highest stress of any loop. */
public record LargestLoop(double[] strainRange, double[] stressRange, double[] meanStress, double[] maxStress) {
    static LargestLoop none(Batch batch) {
        return new LargestLoop(
                Loops.filled(batch, -1), batch.scratch(), batch.scratch(), Loops.filled(batch, -Double.MAX_VALUE));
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
        Loops.keepGreater(maxStress, loop.peak(), size);
    }
}
