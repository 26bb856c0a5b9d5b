package org.perdure.loads.counting;

import java.util.stream.IntStream;

/** The different cycles of a history with their counts, by rising range and then mean. */
public final class CycleTable {
    private final DoublePages ranges = new DoublePages();
    private final DoublePages means = new DoublePages();
    private final DoublePages counts = new DoublePages();

    /** Gathers cycles in batches. Each is sorted and merged into the table, so memory grows only with the different cycles. */
    public static final class Builder implements CycleSink {
        private static final int LEAST_BATCH = 1 << 18;
        /** The table over a batch, which bounds how often it is merged. */
        private static final int BATCHES = 12;

        private CycleTable table = new CycleTable();
        private CycleTable batch = new CycleTable();

        @Override
        public void cycle(double start, double end, double count) {
            double largest = Math.max(Math.abs(start), Math.abs(end));
            batch.add(rounded(Math.abs(start - end), largest), rounded((start + end) / 2, largest), count);
            if (batch.size() >= Math.max(LEAST_BATCH, table.size() / BATCHES)) {
                build();
            }
        }

        public CycleTable build() {
            CycleTable merged = new CycleTable();
            int old = 0;
            for (int row : IndexSort.of(IndexSort.of(batch.size(), batch::mean), batch::range)) {
                for (;
                        old < table.size()
                                && (table.range(old) < batch.range(row)
                                        || table.range(old) <= batch.range(row) && table.mean(old) <= batch.mean(row));
                        old++) {
                    table.moveTo(merged, old);
                }
                merged.add(batch.range(row), batch.mean(row), batch.count(row));
            }
            for (; old < table.size(); old++) {
                table.moveTo(merged, old);
            }
            table = merged;
            batch = new CycleTable();
            return table;
        }

        /** To 14 digits of the loads, so that 100.3 − 100.1 is 0.2. */
        private static double rounded(double value, double load) {
            double scale = Math.pow(10, 13 - Math.floor(Math.log10(load)));
            return (scale >= 1 && scale <= 1e22 ? Math.rint(value * scale) / scale : value) + 0.0;
        }
    }

    private CycleTable() {}

    /** A cycle like the last one adds to its count. */
    private void add(double range, double mean, double count) {
        int last = size() - 1;
        if (last >= 0 && Double.compare(range(last), range) == 0 && Double.compare(mean(last), mean) == 0) {
            counts.set(last, count(last) + count);
        } else {
            ranges.add(range);
            means.add(mean);
            counts.add(count);
        }
    }

    /** The rows before it are then lost. */
    private void moveTo(CycleTable other, int row) {
        other.add(range(row), mean(row), count(row));
        ranges.releaseBefore(row);
        means.releaseBefore(row);
        counts.releaseBefore(row);
    }

    public int size() {
        return counts.size();
    }

    public double range(int row) {
        return ranges.get(row);
    }

    public double mean(int row) {
        return means.get(row);
    }

    public double count(int row) {
        return counts.get(row);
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
