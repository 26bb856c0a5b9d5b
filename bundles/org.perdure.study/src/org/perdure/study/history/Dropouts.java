package org.perdure.study.history;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Figures;

/** Finds a history's extreme that looks like a logger's mark for a missing reading. */
final class Dropouts {
    /** Nines, or the ends of a converter's range. */
    private static final String MARKS = "[679]?9{3,}(\\.9+)?|3276[78]|65535";

    private final Extreme highest = new Extreme(1);
    private final Extreme lowest = new Extreme(-1);

    /** The farthest value in one direction, and the next. */
    private static final class Extreme {
        private final int sense;
        private double first = Double.NEGATIVE_INFINITY;
        private double second = Double.NEGATIVE_INFINITY;
        private int row;

        Extreme(int sense) {
            this.sense = sense;
        }

        void add(int at, double value) {
            double far = sense * value;
            if (far > first) {
                second = first;
                first = far;
                row = at;
            } else if (far < first && far > second) {
                second = far;
            }
        }
    }

    void add(int row, double value) {
        highest.add(row, value);
        lowest.add(row, value);
    }

    List<Diagnostic> cautions() {
        double others = highest.second + lowest.second;
        return Stream.of(highest, lowest)
                .filter(end -> others > 0
                        && end.first - end.second > others / 2
                        && Figures.of(Math.abs(end.first), 9).matches(MARKS))
                .map(end -> Diagnostic.caution(
                        "missing-reading",
                        "The history's value of " + Figures.of(end.sense * end.first, 9) + ", first in row " + end.row
                                + ", may mark a missing reading, but counts as a load."))
                .toList();
    }
}
