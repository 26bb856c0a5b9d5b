package org.perdure.loads.mission;

import static org.perdure.loads.mission.LoadInputs.MAX_FACTOR;
import static org.perdure.loads.mission.LoadInputs.MAX_STRESS;
import static org.perdure.loads.mission.LoadInputs.MIN_FACTOR;
import static org.perdure.loads.mission.LoadInputs.MIN_STRESS;

import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;

/**
 * Some equal cycles.
 *
 * @param scope answers at the block's own temperature, during preparation
 * @param count how many there are in one mission
 * @param min the least load
 * @param max the greatest load
 * @param factor whether the loads are shares of the full load, and not stresses
 * @param hold the time at the greatest load in each cycle, if that is given and wanted
 */
public record Block(
        Inputs scope, LinearSum count, LinearSum min, LinearSum max, boolean factor, Optional<LinearSum> hold) {
    /**
     * Makes a block with no hold.
     *
     * @param scope answers at its temperature
     * @param count how many cycles there are
     * @param min the least load
     * @param max the greatest load
     * @param factor whether the loads are shares of the full load
     */
    public Block(Inputs scope, LinearSum count, LinearSum min, LinearSum max, boolean factor) {
        this(scope, count, min, max, factor, Optional.empty());
    }

    /**
     * Tells whether a block has a greatest load, as one that gives only a strain has not.
     *
     * @param item an item of {@link LoadInputs#BLOCKS}
     * @return whether it has a max or a hold
     */
    public static boolean hasPeak(Inputs item) {
        return item.has(MAX_STRESS) || item.has(MAX_FACTOR) || item.has(LoadInputs.HOLD_TIME);
    }

    /**
     * Reads a block. One that gives only a hold time rests at full load.
     *
     * @param item an item of {@link LoadInputs#BLOCKS}
     * @param holdsOnly whether only its greatest load matters, as in creep; it then needs no min
     * @return the block
     */
    public static Block read(Inputs item, boolean holdsOnly) {
        LinearSum count = LinearSum.of(item.column(LoadInputs.CYCLES));
        Optional<LinearSum> hold = holdsOnly && item.has(LoadInputs.HOLD_TIME)
                ? Optional.of(LinearSum.of(item.column(LoadInputs.HOLD_TIME)))
                : Optional.empty();
        boolean byStress = item.has(MIN_STRESS) || item.has(MAX_STRESS);
        boolean byFactor = item.has(MIN_FACTOR) || item.has(MAX_FACTOR);
        if (byStress && byFactor) {
            item.refuse(
                    item.has(MIN_FACTOR) ? MIN_FACTOR : MAX_FACTOR,
                    "a block has min_stress and max_stress, or min_factor and max_factor; do not mix them");
            return new Block(item, count, LinearSum.of(0), LinearSum.of(0), false);
        }
        if (!byStress && !byFactor && item.has(LoadInputs.HOLD_TIME)) {
            if (!holdsOnly && count.nominal() > 1) {
                item.warn(
                        Diagnostic.invalid(
                                "hold-without-cycle",
                                "A block with only a hold_time rests at full load, so its cycles do no fatigue damage; for cycles, give its min and max."));
            }
            return new Block(item, count, LinearSum.of(1), LinearSum.of(1), true, hold);
        }
        Input least = byStress ? MIN_STRESS : MIN_FACTOR;
        Input most = byStress ? MAX_STRESS : MAX_FACTOR;
        LinearSum max = LinearSum.of(item.column(most));
        LinearSum min = holdsOnly && !item.has(least) ? max : LinearSum.of(item.column(least));
        if (min.nominal() > max.nominal()) {
            item.refuse(least, "it is above " + (byStress ? "max_stress" : "max_factor") + "; swap them");
        }
        // The greatest load of a block that never rises above zero is its min.
        return holdsOnly && max.nominal() <= 0
                ? new Block(item, count, max, min, !byStress, hold)
                : new Block(item, count, min, max, !byStress, hold);
    }

    /**
     * Makes one cycle from zero to full load.
     *
     * @param inputs what the study gives
     * @return the block
     */
    public static Block zeroToFull(Inputs inputs) {
        return new Block(inputs, LinearSum.of(1), LinearSum.of(0), LinearSum.of(1), true);
    }

    /** {@return this block with its hold, if the study gives it one} */
    public Block withHold() {
        return scope.has(LoadInputs.HOLD_TIME)
                ? new Block(
                        scope, count, min, max, factor, Optional.of(LinearSum.of(scope.column(LoadInputs.HOLD_TIME))))
                : this;
    }
}
