package org.perdure.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.perdure.numerics.units.Figures;

/** Finds the values that loggers write for a missing reading, where they stand out from a channel's others. */
final class MissingReadings {

    /** Like digits, the ends of a converter's range, and catman's overflow. Each may have either sign, or be stored in single precision. */
    private static final float[] MARKS = {
        99,
        99.9f,
        99.99f,
        999,
        999.25f,
        999.9f,
        999.99f,
        6999,
        7777,
        7999,
        8888,
        9999,
        9999.9f,
        9999.99f,
        32_767,
        32_768,
        65_535,
        88_888,
        99_999,
        999_999,
        1e6f,
        8_388_607,
        8_388_608,
        9_999_999,
        16_777_215,
        1e9f,
        0x1p31f,
        0x1p32f,
        1e10f,
        1e12f,
        1e15f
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
        } else if ((value < 0 || value >= 999) && Arrays.binarySearch(MARKS, (float) Math.abs(value)) >= 0) {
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

    /** A mark lies well outside the other values, or the channel jumps to it as to no other. A negative one needs to stand out less. */
    void check() {
        double size = Math.max(greatest - least, Math.max(Math.abs(least), Math.abs(greatest)));
        sightings.forEach((mark, seen) -> {
            double outside = Math.max(least - mark, mark - greatest);
            // Powers of ten and two nines are ordinary loads too.
            boolean isRound = Math.log10(Math.abs(mark)) % 1 == 0 || Math.abs(mark) < 100;
            double share = isRound ? Math.abs(mark) < 100 ? 1.5 : 10 : mark > 0 ? 0.5 : least > -0.01 * size ? 0 : 0.1;
            boolean jumps = !isRound && steps > ENOUGH_STEPS && longestStep > 0 && seen.jump() > 2 * longestStep;
            if (size > 0 && outside > share * size || jumps) {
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
