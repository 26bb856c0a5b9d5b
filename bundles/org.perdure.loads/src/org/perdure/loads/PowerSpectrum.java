package org.perdure.loads;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.VibrationLoad;

/** A one-sided power spectral density of a Gaussian load, which goes straight from each of its points to the next. Immutable. */
public final class PowerSpectrum {
    /** The classes of amplitude, each a quarter of the root mean square wide. */
    private static final int CLASSES = 24;

    private static final double WIDTH = 0.25;

    /** Greater amplitudes, up to so many classes, join the last class with the same damage on an S-N curve of this slope. */
    private static final int FARTHEST = 200;

    private static final double TAIL_SLOPE = 10;

    /** Above this irregularity the other methods' constants are lost in rounding, and all methods agree. */
    private static final double NARROW = 0.999;

    /** Gauss's rule of three points on [0, 1], which is exact for the moments up to the fourth. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    private final double[] frequencies;
    private final double[] densities;

    /** How the amplitudes of the cycles are distributed. Later releases may add methods. */
    public enum Method {
        /** Rayleigh's distribution at the rate of upward crossings. It bounds the rainflow damage (Rychlik 1993). */
        NARROW_BAND,
        /** Dirlik 1985. */
        DIRLIK,
        /** Benasciutti and Tovo 2005. */
        TOVO_BENASCIUTTI
    }

    /** Makes a spectrum.
     * @param frequencies at least two, in hertz, rising
     * @param densities as many, in the square of the load for each hertz */
    public PowerSpectrum(double[] frequencies, double[] densities) {
        this.frequencies = frequencies.clone();
        this.densities = densities.clone();
    }

    /** Cuts out a band.
     * @param from its least frequency
     * @param to its greatest
     * @return the spectrum within it, which may have no power */
    public PowerSpectrum within(double from, double to) {
        double first = Math.max(from, frequencies[0]);
        double last = Math.min(to, frequencies[frequencies.length - 1]);
        double[] kept = first >= last
                ? new double[0]
                : DoubleStream.concat(
                                DoubleStream.of(first, last),
                                DoubleStream.of(frequencies).filter(each -> each > first && each < last))
                        .sorted()
                        .toArray();
        return new PowerSpectrum(
                kept, DoubleStream.of(kept).map(this::densityAt).toArray());
    }

    private double densityAt(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency);
        if (found >= 0) {
            return densities[found];
        }
        int above = -found - 1;
        double share = (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
        return densities[above - 1] + share * (densities[above] - densities[above - 1]);
    }

    /** Integrates the density times a power of the frequency in hertz.
     * @param order the power, up to 4
     * @return the moment; that of the order 0 is the load's variance */
    public double moment(int order) {
        double sum = 0;
        for (int k = 1; k < frequencies.length; k++) {
            double step = frequencies[k] - frequencies[k - 1];
            for (int node = 0; node < NODES.length; node++) {
                sum += WEIGHTS[node]
                        * step
                        * Math.pow(frequencies[k - 1] + NODES[node] * step, order)
                        * (densities[k - 1] + NODES[node] * (densities[k] - densities[k - 1]));
            }
        }
        return sum;
    }

    /** Counts the cycles of a spectrum that has some power.
     * @param method how they are distributed
     * @return classes up to six times the root mean square, with their amplitudes as multiples of that */
    public List<VibrationLoad.CycleClass> cycles(Method method) {
        DoubleUnaryOperator rate = rates(method);
        double[] amplitudes =
                IntStream.rangeClosed(1, FARTHEST).mapToDouble(k -> k * WIDTH).toArray();
        double greatest = amplitudes[CLASSES - 1];
        double beyond = DoubleStream.of(amplitudes)
                .skip(CLASSES)
                .map(z -> rate.applyAsDouble(z) * Math.pow(z / greatest, TAIL_SLOPE))
                .sum();
        return IntStream.range(0, CLASSES)
                .mapToObj(k -> new VibrationLoad.CycleClass(
                        amplitudes[k], WIDTH * (rate.applyAsDouble(amplitudes[k]) + (k == CLASSES - 1 ? beyond : 0))))
                .toList();
    }

    /** The cycles in a second, for each unit of amplitude over the root mean square. */
    private DoubleUnaryOperator rates(Method method) {
        double crossings = Math.sqrt(moment(2) / moment(0));
        double peaks = Math.sqrt(moment(4) / moment(2));
        double a1 = moment(1) / moment(0) / crossings;
        double a2 = crossings / peaks;
        if (method == Method.NARROW_BAND || a2 > NARROW) {
            return z -> crossings * rayleigh(z, 1);
        } else if (method == Method.TOVO_BENASCIUTTI) {
            double b = (a1 - a2)
                    * (1.112 * (1 + a1 * a2 - a1 - a2) * Math.exp(2.11 * a2) + a1 - a2)
                    / ((a2 - 1) * (a2 - 1));
            return z -> b * crossings * rayleigh(z, 1) + (1 - b) * peaks * rayleigh(z, a2);
        }
        double g1 = 2 * (a1 * a2 - a2 * a2) / (1 + a2 * a2);
        double rest = 1 - a2 - g1 + g1 * g1;
        double r = (a2 - a1 * a2 - g1 * g1) / rest;
        double g2 = rest / (1 - r);
        double g3 = 1 - g1 - g2;
        double q = 1.25 * (a2 - g3 - g2 * r) / g1;
        return z -> peaks * (g1 / q * Math.exp(-z / q) + g2 * rayleigh(z, r) + g3 * rayleigh(z, 1));
    }

    private static double rayleigh(double z, double scale) {
        return z / (scale * scale) * Math.exp(-z * z / (2 * scale * scale));
    }
}
