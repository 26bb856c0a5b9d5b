package org.perdure.loads.history;

import java.util.Arrays;
import org.perdure.loads.counting.CycleList;

/**
 * The temperatures at which one cycle after another is evaluated: the lowest and the highest that it passes, and each
 * row of the material's tables between them. Between two rows a property is monotonic, so one of these is its worst.
 */
final class PassedTemperatures {
    /** How many of the largest cycles keep their own readings of the material, as a crack meets them at every size. */
    private static final int KEPT_CYCLES = 4;

    private final LoadPath path;
    private final Temperatures temperatures;
    private final boolean matter;
    private final int size;
    private final double[][] byMoment;
    private final double[] rows;
    private final double[] lowest;
    private final double[] highest;
    private final double[] present;
    private int row;
    private int shelves;
    private boolean changed;
    private boolean entered;

    PassedTemperatures(LoadPath path) {
        this.path = path;
        temperatures = path.history().temperatures();
        matter = temperatures.matter();
        size = path.batch().size();
        byMoment = matter ? path.temperatures() : null;
        rows = matter ? temperatures.span().rows() : null;
        lowest = matter ? path.batch().scratch() : null;
        highest = matter ? path.batch().scratch() : null;
        present = matter ? path.batch().scratch() : null;
    }

    /** The rank is the cycle's place from the largest, or below zero. */
    void enter(Levels levels, int rank) {
        changed = !entered;
        entered = true;
        if (matter) {
            if (!isSpanOfAll(levels)) {
                for (int i = 0; i < size; i++) {
                    span(levels.cycle(i), i);
                }
            }
            row = -1;
            shelves = (rank < 0 ? KEPT_CYCLES : Math.min(rank, KEPT_CYCLES)) * (rows.length + 2);
            changed |= path.material().heat(shelves, lowest);
        }
    }

    /** The largest cycle passes all instants in every sample, so its span is found only once. */
    private boolean isSpanOfAll(Levels levels) {
        int[] whole = path.history().counting().whole();
        for (int i = 0; i < size; i++) {
            if (!levels.isCounted() || levels.cycle(i).passed().length != whole.length) {
                return false;
            }
        }
        if (path.wholeSpan() == null) {
            for (int i = 0; i < size; i++) {
                span(new CycleList.Cycle(whole[0], whole[0], 0, whole, CycleList.NONE, null), i);
            }
            path.keepWholeSpan(new double[][] {Arrays.copyOf(lowest, size), Arrays.copyOf(highest, size)});
        }
        System.arraycopy(path.wholeSpan()[0], 0, lowest, 0, size);
        System.arraycopy(path.wholeSpan()[1], 0, highest, 0, size);
        return true;
    }

    private void span(CycleList.Cycle cycle, int sample) {
        lowest[sample] = Double.POSITIVE_INFINITY;
        highest[sample] = Double.NEGATIVE_INFINITY;
        for (int instant : cycle.passed()) {
            include(temperatures.at(byMoment, sample, instant), sample);
        }
        if (cycle.closing() != null) {
            double before = temperatures.at(byMoment, sample, cycle.closing().before());
            double after = temperatures.at(byMoment, sample, cycle.closing().after());
            include(before + cycle.closing().share() * (after - before), sample);
        }
        if (lowest[sample] > highest[sample]) {
            include(byMoment[0][sample], sample);
        }
    }

    /** Rest has NaN, and so leaves both as they are. */
    private void include(double temperature, int sample) {
        lowest[sample] = temperature < lowest[sample] ? temperature : lowest[sample];
        highest[sample] = temperature > highest[sample] ? temperature : highest[sample];
    }

    boolean changed() {
        return changed;
    }

    boolean next() {
        while (matter && ++row <= rows.length) {
            double wanted = row == rows.length ? Double.POSITIVE_INFINITY : rows[row];
            int first = 0;
            while (first < size
                    && !(lowest[first] < Math.min(wanted, highest[first])
                            && (row == rows.length || wanted < highest[first]))) {
                first++;
            }
            if (first < size) {
                for (int i = 0; i < size; i++) {
                    present[i] = Math.min(Math.max(wanted, lowest[i]), highest[i]);
                }
                changed = path.material().heat(shelves + row + 1, present);
                return true;
            }
        }
        return false;
    }
}
