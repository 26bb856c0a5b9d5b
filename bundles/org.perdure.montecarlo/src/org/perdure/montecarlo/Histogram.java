package org.perdure.montecarlo;

import org.perdure.numerics.batch.BatchMath;

/**
 * The distribution of a stream of values, in bounded memory. A bin is the set of doubles that share their sign,
 * exponent and first ten bits, so quantiles hold to 0.1 % of their value at any magnitude. Counts are whole numbers:
 * the order in which values arrive, or histograms are merged, cannot matter.
 */
public final class Histogram {
    private static final int BIN_BITS = 10;
    private static final int BINS_IN_PAGE = 1 << BIN_BITS;
    private static final int BIN_SHIFT = 52 - BIN_BITS;
    private static final int PAGES = 1 << 12;
    private static final int BINS = PAGES * BINS_IN_PAGE;

    /** One page for each sign and exponent, made when first needed. */
    private final long[][] pages = new long[PAGES][];

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** NaN is left out. */
    public void add(double[] values, int size) {
        int from = 0;
        while (from < size) {
            // Most values set no record and need no new page.
            int to = addToPages(values, from, BatchMath.firstOutside(values, min, max, from, size));

            if (to < size) {
                add(values[to]);
            }
            from = to + 1;
        }
    }

    /** Stops at a value whose page is missing, and returns its index. */
    private int addToPages(double[] values, int from, int to) {
        long[][] all = pages;
        for (int i = from; i < to; i++) {
            int bin = binOf(values[i]);
            long[] page = all[bin >>> BIN_BITS];
            if (page == null) {
                return i;
            }
            page[bin & BINS_IN_PAGE - 1]++;
        }
        return to;
    }

    private void add(double value) {
        if (!Double.isNaN(value)) {
            page(binOf(value) >>> BIN_BITS)[binOf(value) & BINS_IN_PAGE - 1]++;

            min = Math.min(min, value);
            max = Math.max(max, value);
        }
    }

    private static int binOf(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> BIN_SHIFT);
    }

    public void add(Histogram other) {
        for (int index = 0; index < PAGES; index++) {
            if (other.pages[index] != null) {
                long[] page = page(index);
                for (int bin = 0; bin < BINS_IN_PAGE; bin++) {
                    page[bin] += other.pages[index][bin];
                }
            }
        }

        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    private long[] page(int index) {
        long[] page = pages[index];
        if (page == null) {
            page = new long[BINS_IN_PAGE];
            pages[index] = page;
        }
        return page;
    }

    public CumulativeDistribution cumulative() {
        int occupied = 0;
        for (long[] page : pages) {
            for (int bin = 0; page != null && bin < BINS_IN_PAGE; bin++) {
                occupied += Long.signum(page[bin]);
            }
        }
        double[] from = new double[occupied];
        double[] to = new double[occupied];
        long[] counts = new long[occupied];
        int filled = 0;
        for (int rank = 0; filled < occupied; rank++) {
            int bin = binAt(rank);
            long[] page = pages[bin >>> BIN_BITS];
            if (page == null) {
                rank += BINS_IN_PAGE - 1;
            } else if (page[bin & BINS_IN_PAGE - 1] > 0) {
                double inner = Double.longBitsToDouble((long) bin << BIN_SHIFT) + 0.0;
                double outer = inner == 0 || Double.isInfinite(inner)
                        ? inner
                        : Double.longBitsToDouble(((long) bin + 1 << BIN_SHIFT) - 1);
                from[filled] = Math.max(Math.min(inner, outer), min);
                to[filled] = Math.min(Math.max(inner, outer), max);
                counts[filled] = page[bin & BINS_IN_PAGE - 1] + (filled == 0 ? 0 : counts[filled - 1]);
                filled++;
            }
        }
        return new CumulativeDistribution(from, to, counts);
    }

    /** Bins in rising order of value: the negative ones come first, and backwards. */
    private static int binAt(int rank) {
        return rank < BINS / 2 ? BINS - 1 - rank : rank - BINS / 2;
    }
}
