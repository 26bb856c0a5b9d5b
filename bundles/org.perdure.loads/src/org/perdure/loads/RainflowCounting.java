package org.perdure.loads;

import org.perdure.api.Cycles;
import org.perdure.api.Inputs;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;

/**
 * Rainflow counting by the four-point rule. A study's own history needs none of this, since {@link Inputs#cycles} gives it
 * counted. A history with no cycle gives one of no range.
 */
public final class RainflowCounting {
    private RainflowCounting() {}

    /**
     * Counts a history that is one of many alike, so that every cycle closes.
     *
     * @param stresses at least one, in their order
     * @return the cycles of one pass
     */
    public static Cycles repeated(double... stresses) {
        return CountedCycles.of(stresses, Residue.REPEAT, false);
    }

    /**
     * Counts a history that stands alone. What stays open counts as half cycles, as in ASTM E1049.
     *
     * @param stresses at least one, in their order
     * @return the cycles
     */
    public static Cycles once(double... stresses) {
        return CountedCycles.of(stresses, Residue.HALF, false);
    }
}
