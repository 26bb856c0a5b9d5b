package org.perdure.loads.history;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;

/**
 * A stress that the history multiplies by a factor at each instant. A uniaxial one acts across whichever plane is
 * assessed.
 *
 * @param kind what causes it
 * @param components one for a uniaxial stress, or the six of a tensor
 * @param scatter a factor on it at all instants
 * @param source the results' or the location's own account of a tensor; during preparation only
 * @param step the start-up step that it belongs to; during preparation only
 */
public record UnitLoad(
        Kind kind,
        List<LinearSum> components,
        LinearSum scatter,
        Optional<LoadSources.Stress> source,
        Optional<Inputs> step) {
    /** What causes a stress. */
    public enum Kind {
        /** An outer load. */
        PRIMARY,
        /** An outer load that bends the section. A shaft's force and torque rise and fall with it. */
        BENDING,
        /** A temperature field. */
        THERMAL,
        /** The making of the part. It is the same at every instant. */
        RESIDUAL
    }

    static UnitLoad of(Kind kind, List<LinearSum> components) {
        return new UnitLoad(kind, components, LinearSum.of(1), Optional.empty(), Optional.empty());
    }

    static UnitLoad of(Kind kind, LoadSources.Stress tensor) {
        return new UnitLoad(kind, tensor.components(), tensor.scatter(), Optional.of(tensor), Optional.empty());
    }

    UnitLoad times(LinearSum ownScatter) {
        return new UnitLoad(kind, components, ownScatter, source, step);
    }

    UnitLoad in(Inputs ownStep) {
        return new UnitLoad(kind, components, scatter, source, Optional.of(ownStep));
    }

    /** {@return whether it has six components} */
    public boolean isTensor() {
        return components.size() > 1;
    }

    /** {@return whether an outer load causes it} */
    public boolean isPrimary() {
        return kind == Kind.PRIMARY || kind == Kind.BENDING;
    }

    /** {@return whether it only stands in for a stress that the study leaves out} */
    public boolean isNothing() {
        return !isTensor() && !components.get(0).isGiven() && components.get(0).nominal() == 0;
    }
}
