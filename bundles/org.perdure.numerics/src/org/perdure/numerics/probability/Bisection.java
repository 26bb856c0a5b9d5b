package org.perdure.numerics.probability;

import java.util.function.DoublePredicate;

/** Bisection over the bit patterns of doubles: 63 steps give full relative precision at any magnitude. */
final class Bisection {
    private Bisection() {}

    /** The least x from 0 to the limit at which a condition holds; once true, it must stay true as x rises. */
    static double firstPositive(DoublePredicate holds, double limit) {
        long low = 0;
        long high = Double.doubleToLongBits(limit);
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (holds.test(Double.longBitsToDouble(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return Double.longBitsToDouble(low);
    }
}
