package org.perdure.loads.counting;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses the cycles that stand for a long history, by systematic sampling in proportion to their damage. A kept
 * cycle's count is divided by its chance of being kept, so that no damage law is favoured.
 */
public final class Thinning {
    /** Damage goes about as the range to these powers: in a weld or a yielding notch, and in elastic fatigue. */
    private static final double[] EXPONENTS = {3, 12};

    private static final int MEAN_BANDS = 16;

    /** Means that differ by less than this share of the greatest count as equal, which bounds the cycles kept. */
    private static final double FRONT_STEP = 1e-3;

    private Thinning() {}

    /** The new count of each cycle; zero for one that is dropped. */
    public static double[] counts(CountedCycles cycles, int most) {
        int[] extremes = cycles.extremeIndexes();
        double[] chances = chances(
                cycles,
                most,
                IntStream.of(extremes).mapToDouble(cycles::range).max().orElseThrow());
        IntStream.of(extremes).forEach(cycle -> chances[cycle] = 1);
        keepFront(cycles, 1, chances);
        keepFront(cycles, -1, chances);
        return drawn(cycles, chances, byLikeness(cycles, chances));
    }

    /**
     * Keeps each cycle whose mean no larger cycle reaches, since any of them may be the worst under a mean stress rule.
     * The sign is that of the stress for a load of 1.
     */
    private static void keepFront(CountedCycles cycles, int sign, double[] chances) {
        double step = FRONT_STEP
                * IntStream.range(0, cycles.size())
                        .mapToDouble(cycle -> Math.abs(cycles.mean(cycle)))
                        .max()
                        .orElseThrow();
        int[] byRange = cycles.byRange();
        double reached = Double.NEGATIVE_INFINITY;
        for (int k = byRange.length - 1; k >= 0; k--) {
            if (sign * cycles.mean(byRange[k]) > reached + step) {
                reached = sign * cycles.mean(byRange[k]);
                chances[byRange[k]] = 1;
            }
        }
    }

    /** The same by a quicker and rougher choice, in the cycles' own order, for a first cut of a very long list. */
    public static double[] roughCounts(CountedCycles cycles, int most) {
        int[] extremes = cycles.extremeIndexes();
        double[] chances = chances(cycles, most, cycles.range(extremes[extremes.length - 1]));
        IntStream.of(extremes).forEach(cycle -> chances[cycle] = 1);
        return drawn(cycles, chances, IntStream.range(0, cycles.size()).toArray());
    }

    private static double[] drawn(CountedCycles cycles, double[] chances, int[] order) {
        double[] counts = new double[cycles.size()];
        double due = 0.5;
        for (int cycle : order) {
            due += chances[cycle];
            if (due >= 1) {
                due--;
                counts[cycle] = cycles.count(cycle) / chances[cycle];
            }
        }
        return counts;
    }

    private static double[] chances(CountedCycles cycles, int most, double largest) {
        double[] chances = new double[cycles.size()];
        double[] damage = new double[cycles.size()];
        for (double exponent : EXPONENTS) {
            Arrays.setAll(damage, k -> cycles.count(k) * Math.pow(cycles.range(k) / largest, exponent));
            double scale = most / DoubleStream.of(damage).sum() / EXPONENTS.length;
            Arrays.setAll(chances, k -> largest > 0 ? Math.min(chances[k] + scale * damage[k], 1) : 0);
        }
        return chances;
    }

    /** By bands of the mean, and within them by range, up and down in turn, so that neighbours do like damage. */
    private static int[] byLikeness(CountedCycles cycles, double[] chances) {
        double total = DoubleStream.of(chances).sum();
        int[] bands = new int[cycles.size()];
        double passed = 0;
        for (int cycle : IndexSort.of(cycles.size(), cycles::mean)) {
            bands[cycle] = (int) Math.min(MEAN_BANDS * passed / total, MEAN_BANDS - 1);
            passed += chances[cycle];
        }
        int[] byRange = cycles.byRange();
        int last = byRange.length - 1;
        return IntStream.range(0, MEAN_BANDS)
                .flatMap(band -> IntStream.rangeClosed(0, last)
                        .map(k -> byRange[band % 2 == 0 ? k : last - k])
                        .filter(cycle -> bands[cycle] == band))
                .toArray();
    }
}
