package org.perdure.fracture.growth;

import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;

/** The logarithm of the worse of a criterion's utilisation and the crack's extent: zero where the life ends. */
final class FailureExcess {
    /** Keeps the logarithm finite for a closed crack, and for a material with no strength. */
    private static final double WIDEST_RATIO = 1e12;

    private final StressIntensities gauge;
    private final FailureCriterion.Meter meter;
    private final double[] extent;

    FailureExcess(StressIntensities gauge, FailureCriterion.Meter meter) {
        this.gauge = gauge;
        this.meter = meter;
        extent = gauge.view().scratch();
    }

    void measure(double[] result) {
        int size = gauge.view().size();
        meter.utilisation(result);
        gauge.extent(extent);
        BatchMath.keepGreater(result, extent, size);
        for (int i = BatchMath.firstOutside(result, 1 / WIDEST_RATIO, WIDEST_RATIO, 0, size); i < size; i++) {
            result[i] = Math.min(Math.max(result[i], 1 / WIDEST_RATIO), WIDEST_RATIO);
        }
        Rough.log(result, result, size);
    }

    /** As last measured. */
    double extent(int lane) {
        return extent[lane];
    }
}
