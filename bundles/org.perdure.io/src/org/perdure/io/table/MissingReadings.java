package org.perdure.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.perdure.numerics.units.Figures;

/** Finds the values that loggers write for a missing reading, where they stand out from a channel's others. */
final class MissingReadings {
    /** Nines, the ends of a converter's range, and catman's overflow. They are sorted, and in single precision, as a logger may store them. */
    private static final float[] MARKS = {
        -2_147_483_648f,
        -9_999_999,
        -1_000_000,
        -999_999,
        -99_999,
        -32_768,
        -32_767,
        -9999.99f,
        -9999.9f,
        -9999,
        -7999,
        -6999,
        -999.99f,
        -999.9f,
        -999.25f,
        -999,
        999,
        999.9f,
        999.99f,
        6999,
        7999,
        9999,
        9999.9f,
        9999.99f,
        32_767,
        65_535,
        99_999,
        999_999,
        9_999_999,
        2_147_483_647f
    };
    /** No load is so large in any unit. Instruments write 9.9e37 for an overload. */
    private static final double BEYOND_ANY = 1e20;

    private static final int ENOUGH_STEPS = 20;

    private final TableFile table;
    private final int column;
    private final Map<Double, Sighting> sightings = new LinkedHashMap<>();
    // Of the other values.
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double longestStep;
    private long steps;
    private double last = Double.NaN;

    /** The longest jump to a mark from another value, and its row. */
    private record Sighting(int row, double jump) {}

    MissingReadings(TableFile table, int column) {
        this.table = table;
        this.column = column;
    }

    void add(int row, double value) {
        double step = Double.isNaN(last) ? 0 : Math.abs(value - last);
        if (Math.abs(value) >= BEYOND_ANY) {
            refuse(row, value);
        } else if (Math.abs(value) >= 999 && Arrays.binarySearch(MARKS, (float) value) >= 0) {
            sightings.merge(
                    value,
                    new Sighting(row, step),
                    (first, later) -> new Sighting(first.row(), Math.max(first.jump(), later.jump())));
        } else {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            longestStep = Math.max(longestStep, step);
            steps++;
            last = value;
        }
    }

    /** A mark lies well outside the other values, or the channel jumps to it as to no other. Negative nines need to stand out less. */
    void check() {
        double size = Math.max(greatest - least, Math.max(Math.abs(least), Math.abs(greatest)));
        sightings.forEach((mark, seen) -> {
            double outside = Math.max(least - mark, mark - greatest);
            double share = mark > 0 ? 0.5 : Double.compare(mark, -1e6) == 0 ? 10 : 0.1;
            if (size > 0 && outside > share * size
                    || steps > ENOUGH_STEPS && longestStep > 0 && seen.jump() > 2 * longestStep) {
                refuse(seen.row(), mark);
            }
        });
    }

    private void refuse(int row, double mark) {
        String text = Math.abs(mark) < BEYOND_ANY
                ? new BigDecimal(Math.abs(mark) < 1e4 ? Float.toString((float) mark) : Double.toString(mark))
                        .stripTrailingZeros()
                        .toPlainString()
                : Figures.of(mark, 8);
        if (!table.filter().keeps(text)) {
            throw table.refusal(
                    row,
                    "column " + table.label(column) + ": " + text
                            + " looks like a logger's mark for a missing reading; skip the rows with " + text + " "
                            + TableSource.where(TableSource.SKIP) + ", or keep it as a true reading "
                            + TableSource.where(TableSource.KEEP));
        }
    }
}
