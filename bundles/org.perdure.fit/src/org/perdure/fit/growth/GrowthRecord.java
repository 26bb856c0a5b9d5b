package org.perdure.fit.growth;

import java.util.List;

/** The growth of one specimen's crack, in SI units. */
record GrowthRecord(String name, List<Step> steps) {
    /**
     * One rate. If it is that between two measured lengths, it has them and the range of K at its start, middle and end.
     * Otherwise the lengths and the cycles are NaN, and the three ranges are one.
     */
    record Step(double rate, double from, double to, double cycles, double[] intensities) {
        static Step of(double intensity, double rate) {
            return new Step(rate, Double.NaN, Double.NaN, Double.NaN, new double[] {intensity, intensity, intensity});
        }

        /** The constant range of K that would take as many cycles under an exponent, by Simpson's rule. */
        double intensity(double exponent) {
            double middle = intensities[1];
            return middle
                    * Math.pow(
                            (Math.pow(intensities[0] / middle, -exponent)
                                            + 4
                                            + Math.pow(intensities[2] / middle, -exponent))
                                    / 6,
                            -1 / exponent);
        }
    }

    boolean hasLengths() {
        return !Double.isNaN(steps.get(0).cycles());
    }
}
