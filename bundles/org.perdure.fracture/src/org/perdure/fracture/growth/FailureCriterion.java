package org.perdure.fracture.growth;

import org.perdure.numerics.batch.BatchMath;
import org.perdure.fracture.crack.StressIntensities;

/** A criterion of failure. */
@FunctionalInterface
public interface FailureCriterion {
    /** Measures the crack at the gauge's present size. */
    @FunctionalInterface
    interface Meter {
        /** Gives a ratio that is 1 at failure, and less where the crack holds. */
        void utilisation(double[] result);
    }

    /** For one load case, by its place in the crack's list. */
    Meter meter(StressIntensities gauge, int loadCase);

    /** The worst of some load cases. */
    default Meter worst(StressIntensities gauge, int firstCase, int endCase) {
        Meter[] meters = new Meter[endCase - firstCase];
        for (int k = 0; k < meters.length; k++) {
            meters[k] = meter(gauge, firstCase + k);
        }
        double[] other = gauge.view().scratch();
        return result -> {
            meters[0].utilisation(result);
            for (int k = 1; k < meters.length; k++) {
                meters[k].utilisation(other);
                BatchMath.keepGreater(result, other, gauge.view().size());
            }
        };
    }
}
