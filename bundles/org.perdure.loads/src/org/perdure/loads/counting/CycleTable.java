package org.perdure.loads.counting;

import java.util.stream.IntStream;

/** The different cycles of a history with their counts, by rising range and then mean. */
public final class CycleTable {
    private static final int FIELDS = 3;

    private final double[] rows;
    private final int[] order;

    /** Merges equal cycles as they come, in an open hash table of low, high and count. */
    public static final class Builder implements CycleSink {
        private double[] slots = new double[FIELDS << 10];
        private int size;

        @Override
        public void cycle(double start, double end, double count) {
            if (2 * size > slots.length / FIELDS) {
                double[] old = slots;
                slots = new double[2 * old.length];
                size = 0;
                filled(old).forEach(at -> cycle(old[at], old[at + 1], old[at + 2]));
            }
            double low = Math.min(start, end) + 0.0;
            double high = Math.max(start, end) + 0.0;
            long hash = (Double.hashCode(low) * 0x9e3779b97f4a7c15L + Double.hashCode(high)) * 0xbf58476d1ce4e5b9L;
            int at = FIELDS * ((int) (hash >>> 32) & (slots.length / FIELDS - 1));
            while (slots[at + 2] > 0
                    && (Double.compare(slots[at], low) != 0 || Double.compare(slots[at + 1], high) != 0)) {
                at = (at + FIELDS) % slots.length;
            }
            size += slots[at + 2] > 0 ? 0 : 1;
            slots[at] = low;
            slots[at + 1] = high;
            slots[at + 2] += count;
        }

        private static IntStream filled(double[] table) {
            return IntStream.range(0, table.length / FIELDS)
                    .map(slot -> FIELDS * slot)
                    .filter(at -> table[at + 2] > 0);
        }

        public CycleTable build() {
            double[] rows = new double[FIELDS * size];
            int[] places = filled(slots).toArray();
            for (int k = 0; k < size; k++) {
                double low = slots[places[k]];
                double high = slots[places[k] + 1];
                double largest = Math.max(Math.abs(low), Math.abs(high));
                rows[FIELDS * k] = rounded(high - low, largest);
                rows[FIELDS * k + 1] = rounded((high + low) / 2, largest);
                rows[FIELDS * k + 2] = slots[places[k] + 2];
            }
            return new CycleTable(rows);
        }

        /** To 14 digits of the loads, so that 100.3 − 100.1 is 0.2. */
        private static double rounded(double value, double load) {
            double scale = Math.pow(10, 13 - Math.floor(Math.log10(load)));
            return scale >= 1 && scale <= 1e22 ? Math.rint(value * scale) / scale + 0.0 : value;
        }
    }

    private CycleTable(double[] rows) {
        this.rows = rows;
        order = IndexSort.of(
                IndexSort.of(rows.length / FIELDS, row -> rows[FIELDS * row + 1]), row -> rows[FIELDS * row]);
    }

    public int size() {
        return order.length;
    }

    public double range(int row) {
        return rows[FIELDS * order[row]];
    }

    public double mean(int row) {
        return rows[FIELDS * order[row] + 1];
    }

    public double count(int row) {
        return rows[FIELDS * order[row] + 2];
    }

    public double total() {
        return IntStream.range(0, size()).mapToDouble(this::count).sum();
    }

    public double largestRange() {
        return size() == 0 ? 0 : range(size() - 1);
    }

    /** The range of which so many cycles do the same damage, on an S-N line of this slope: (Σ n·range^m / cycles)^(1/m). */
    public double equivalentRange(double exponent, double cycles) {
        double largest = largestRange();
        double sum = IntStream.range(0, size())
                .mapToDouble(row -> count(row) * Math.pow(range(row) / largest, exponent))
                .sum();
        return largest > 0 ? largest * Math.pow(sum / cycles, 1 / exponent) : 0;
    }
}
