package org.perdure.loads.history;

/**
 * The instants that come from channels or from a counted history. Their numbers follow those of the written instants.
 *
 * @param factors by channel and point
 * @param units by channel, the written instant that is its load at a factor of 1
 * @param base the written instant that lies under all points, or −1
 * @param temperatures by point, or none
 */
record Points(double[][] factors, int[] units, int base, double[] temperatures) {
    static final Points NONE = new Points(new double[0][], new int[0], -1, new double[0]);

    int size() {
        return factors.length == 0 ? 0 : factors[0].length;
    }
}
