package org.perdure.numerics.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The margins that are known at one place, in the order of the input's values. A margin is safe from zero up; NaN is not. */
final class MarginCurve {
    /** A lesser relative difference between two margins is rounding. */
    private static final double LEVEL = 1e-9;

    private double[] values = new double[40];
    private double[] margins = new double[values.length];
    private int size;

    /** A dip or a peak of the margin. Its sense is 1 for a dip and −1 for a peak. */
    record Turn(double value, int sense) {}

    /** The value must be new. */
    void add(double value, double margin) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            margins = Arrays.copyOf(margins, 2 * size);
        }
        int index = -indexOf(value) - 1;
        System.arraycopy(values, index, values, index + 1, size - index);
        System.arraycopy(margins, index, margins, index + 1, size - index);
        values[index] = value;
        margins[index] = margin;
        size++;
    }

    private int indexOf(double value) {
        return Arrays.binarySearch(values, 0, size, value);
    }

    double marginAt(double value) {
        return margins[indexOf(value)];
    }

    boolean isSafeAt(double value) {
        return marginAt(value) >= 0;
    }

    /** Each edge is interpolated. With no finite margins to go by, it lies at its safe value. */
    SafeSet safeSet() {
        List<SafeSet.Edge> edges = new ArrayList<>();
        for (int k = 1; k < size; k++) {
            if (margins[k - 1] >= 0 != margins[k] >= 0) {
                int safe = margins[k] >= 0 ? k : k - 1;
                int failing = 2 * k - 1 - safe;
                double fall = margins[safe] - margins[failing];
                double share = Double.isFinite(fall) ? margins[safe] / fall : 0;
                edges.add(new SafeSet.Edge(
                        values[safe], values[failing], values[safe] + share * (values[failing] - values[safe])));
            }
        }
        return new SafeSet(margins[0] >= 0, List.copyOf(edges));
    }

    /** In rising order. An end counts too, since the margin may turn just inside it. */
    List<Turn> turns() {
        List<Turn> turns = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            for (int sense = -1; sense <= 1; sense += 2) {
                double own = sense * margins[k];
                double rounding = LEVEL * Math.abs(own);
                if ((k == 0 || own < sense * margins[k - 1] - rounding)
                        && (k == size - 1 || own <= sense * margins[k + 1] + rounding)) {
                    turns.add(new Turn(values[k], sense));
                }
            }
        }
        return turns;
    }

    /** How much further a turn must go to cross zero. It is not above zero once it has. */
    double clearance(Turn turn) {
        return turn.sense() * marginAt(turn.value());
    }

    /** The middle of the wider of the gaps beside a known value. */
    double beside(double value) {
        int index = indexOf(value);
        double below = values[Math.max(index - 1, 0)];
        double above = values[Math.min(index + 1, size - 1)];
        return (value + (value - below > above - value ? below : above)) / 2;
    }
}
