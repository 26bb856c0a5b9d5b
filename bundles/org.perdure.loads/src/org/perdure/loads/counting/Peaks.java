package org.perdure.loads.counting;

/**
 * Rainflow counting of a few loads that repeat, by their places: each peak pairs with the higher of the lowest points on
 * its two sides, before a higher load comes (Rychlik 1987).
 */
public final class Peaks {
    private Peaks() {}

    /** The place of the trough that makes a cycle with a load; the load's own, if it is no peak. */
    public static int troughOf(double[] loads, int peak) {
        int before = peak;
        int after = peak;
        // Of two equal peaks, the later one closes the smaller cycle.
        for (int k = previous(peak, loads); loads[k] < loads[peak]; k = previous(k, loads)) {
            before = loads[k] < loads[before] ? k : before;
        }
        for (int k = (peak + 1) % loads.length; k != peak && loads[k] <= loads[peak]; k = (k + 1) % loads.length) {
            after = loads[k] < loads[after] ? k : after;
        }
        return loads[before] > loads[after] ? before : after;
    }

    private static int previous(int place, double[] loads) {
        return (place == 0 ? loads.length : place) - 1;
    }
}
