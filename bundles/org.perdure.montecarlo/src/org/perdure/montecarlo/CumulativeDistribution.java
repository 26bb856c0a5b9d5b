package org.perdure.montecarlo;

import java.util.Arrays;

/**
 * A finished {@link Histogram}, for reading: its occupied bins in rising order, each taken as evenly filled.
 *
 * @param counts the count up to and including each bin
 */
public record CumulativeDistribution(double[] from, double[] to, long[] counts) {

    public long count() {
        return before(counts.length);
    }

    private long before(int bin) {
        return bin == 0 ? 0 : counts[bin - 1];
    }

    /** The value with this share of all values below it. There must be a value. */
    public double quantile(double share) {
        double wanted = share * count();
        int found = Arrays.binarySearch(counts, (long) Math.ceil(wanted));
        int bin = Math.min(found >= 0 ? found : -found - 1, counts.length - 1);
        double fraction = (wanted - before(bin)) / (counts[bin] - before(bin));
        return to[bin] > from[bin] ? from[bin] + fraction * (to[bin] - from[bin]) : from[bin];
    }

    /** How many values lie strictly below this one. */
    public double countBelow(double value) {
        int bin = binReaching(value);
        if (bin == counts.length || value <= from[bin]) {
            return before(bin);
        }
        return before(bin) + (counts[bin] - before(bin)) * (value - from[bin]) / (to[bin] - from[bin]);
    }

    /** The lower edge of the occupied bin that holds this value; the value itself if there is none. */
    public double edgeUpTo(double value) {
        int bin = binReaching(value);
        return bin < counts.length ? Math.min(from[bin], value) : value;
    }

    /** How many values share a bin with this one. */
    public long countInBinAt(double value) {
        int bin = binReaching(value);
        return bin < counts.length && from[bin] <= value ? counts[bin] - before(bin) : 0;
    }

    private int binReaching(double value) {
        int found = Arrays.binarySearch(to, value + 0.0);
        return found >= 0 ? found : -found - 1;
    }
}
