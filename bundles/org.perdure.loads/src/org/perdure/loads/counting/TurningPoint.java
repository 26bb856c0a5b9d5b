package org.perdure.loads.counting;

import java.util.Optional;
import org.perdure.api.Cycles;

/** A reversal on the stack of those still open. Not a record, whose equality would walk the whole stack. */
final class TurningPoint implements Cycles.Reversal {
    private final double level;
    private final TurningPoint below;

    TurningPoint(double level, TurningPoint below) {
        this.level = level;
        this.below = below;
    }

    @Override
    public double level() {
        return level;
    }

    /** Null at the bottom. */
    TurningPoint below() {
        return below;
    }

    @Override
    public Optional<Cycles.Reversal> origin() {
        return Optional.ofNullable(below);
    }
}
