package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Samples;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.CrackSizes;
import org.perdure.fracture.growth.LoadedCrack;
import org.perdure.fracture.growth.ReserveSearch;
import org.perdure.numerics.batch.BatchMath;

/** The factors on a load at which cracks reach the line. The secondary stresses stay as they are. */
record Reserves(CrackIntegrator cracks, Diagram diagram) {
    /** The values of Lr at which ρ or V fades, so that Kr can fall as the load rises. */
    private static final double[] FADING = {0.8, 0.825, 0.85, 0.875, 0.9, 0.925, 0.95, 0.975};

    /** What the factor applies to. */
    enum Rising {
        PRIMARY,
        TORQUE
    }

    /**
     * On the primary loads: the least over all load cases, for each of so many samples. A crack with a thin ligament
     * fails only if the larger crack does too.
     */
    void least(CrackSizes sizes, double[] result, int size) {
        leastAsItIs(sizes, result, size);
        cracks.opened(sizes).ifPresent(opened -> {
            double[] other = new double[size];
            leastAsItIs(opened, other, size);
            BatchMath.keepGreater(result, other, size);
        });
    }

    private void leastAsItIs(CrackSizes sizes, double[] result, int size) {
        Arrays.fill(result, 0, size, Double.POSITIVE_INFINITY);
        for (int k = 0; k < diagram.loadCases().size(); k++) {
            search(Rising.PRIMARY).lower(sizes, k, result);
        }
    }

    /** For the nominal sample. */
    double of(CrackSizes single, int loadCase, Rising rising) {
        double[] result = {Double.POSITIVE_INFINITY};
        search(rising).lower(single, loadCase, result);
        return result[0];
    }

    private ReserveSearch search(Rising rising) {
        boolean fades = rising == Rising.PRIMARY && diagram.rule() != SecondaryRule.ADD;
        return new ReserveSearch(cracks, crack -> new RisingLoad(crack, diagram.point(crack), rising, fades));
    }

    private record RisingLoad(LoadedCrack crack, AssessmentPoint point, Rising rising, boolean fades)
            implements ReserveSearch.Response {
        @Override
        public void utilisation(double[] factor, double[] result) {
            crack.scale(factor, rising == Rising.TORQUE);
            point.utilisation(result);
        }

        @Override
        public List<double[]> logFactorsToTry() {
            if (!fades) {
                return List.of();
            }
            Samples samples = crack.samples();
            double[] logLr = samples.scratch();
            BatchMath.log(point.lr(), logLr, samples.size());
            List<double[]> trials = new ArrayList<>();
            for (double lr : FADING) {
                double[] trial = samples.filled(StrictMath.log(lr));
                for (int lane = 0; lane < samples.size(); lane++) {
                    trial[lane] -= logLr[lane];
                }
                trials.add(trial);
            }
            return trials;
        }
    }
}
