package org.perdure.fracture;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Inputs;

/** A crack in its part, prepared for one assessment. It has a depth a, and may have a half length c. Many threads share it. */
@FunctionalInterface
public interface Geometry {
    /**
     * Starts work on some samples.
     *
     * @param batch their inputs; only its size, values, scratch arrays and warnings may be used
     * @return the front, which only one thread uses
     */
    Front front(Batch batch);

    /** {@return the loads for which the front has a stress intensity; they include {@link Term#TENSION}} */
    default Set<Term> terms() {
        return Set.of(Term.TENSION);
    }

    /** {@return whether the crack has a half length that grows on its own, driven by the front's point 1} */
    default boolean hasLength() {
        return false;
    }

    /** {@return whether {@link Front#area} is known} */
    default boolean hasArea() {
        return false;
    }

    /** {@return whether {@link Front#frontLength} is known} */
    default boolean hasFrontLength() {
        return false;
    }

    /** {@return whether {@link Front#extent} allows for the part's section; if not, the platform ends the crack's depth at the wall} */
    default boolean knowsItsSection() {
        return false;
    }

    /** {@return whether the crack lies below the surface, where only an inspection that reaches the volume finds it} */
    default boolean isBuried() {
        return false;
    }

    /** {@return a word for the end of the section, where {@link Front#extent} reaches 1} */
    default String ending() {
        return "break-through";
    }

    /**
     * Names the passage into a later geometry.
     *
     * @param later the geometry that a crack {@linkplain Front#leave leaves} this one for
     * @return by default, the {@link #ending}
     */
    default String passageTo(Geometry later) {
        return ending();
    }

    /** {@return what the crack becomes at the end of its section, if the life goes on} */
    default Optional<Geometry> next() {
        return Optional.empty();
    }

    /** {@return depths, in rising order, at which the stress intensity may have a sharp peak} */
    default double[] kinks() {
        return new double[0];
    }

    /**
     * Prepares the measure of yielding. It is asked for only where it is needed, so it may read further inputs.
     *
     * @param inputs answers at the temperature of one load
     * @return by default, the stress itself
     */
    default Yielding yielding(Inputs inputs) {
        return (batch, term, depth, length, net, result) -> Arrays.fill(result, 0, batch.size(), 1);
    }
}
