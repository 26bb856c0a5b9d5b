package org.perdure.fracture.growth;

import java.util.List;
import java.util.function.IntFunction;

/** When a crack fails. The integrator holds the crack against it in every load case. Many threads may share it. */
@FunctionalInterface
public interface FailureCriterion {
    /** Measures some cracks, again at each size that they pass. */
    @FunctionalInterface
    interface Meter {
        /**
         * Tells how near they are to failure.
         *
         * @param result receives a ratio that is 1 at failure, and less where the crack holds
         */
        void utilisation(double[] result);
    }

    /**
     * Starts to measure. Take scratch arrays here, and not in each measurement.
     *
     * @param crack the cracks, in one load case
     * @return their meter
     */
    Meter meter(LoadedCrack crack);

    /**
     * Names the way in which some cracks would fail at their present size.
     *
     * @param crack the cracks, in one load case
     * @return a word or two for each lane; by default {@code fracture}
     */
    default IntFunction<String> cause(LoadedCrack crack) {
        return lane -> "fracture";
    }

    /**
     * Prepares the criterion of linear elastic fracture, which does not check yielding.
     *
     * @param crack the crack, during preparation
     * @return the greatest K over the toughness at each load case's temperature
     */
    static FailureCriterion fracture(Crack crack) {
        List<Toughness> byCase = crack.loadCases().stream()
                .map(each -> new Toughness(each.scope()))
                .toList();
        return loaded -> byCase.get(loaded.loadCase()).meter(loaded);
    }
}
