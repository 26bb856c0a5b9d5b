package org.perdure.api;

import java.util.Optional;

/**
 * The cycles of one mission's history, counted once by the platform, in the order in which they close. There is at
 * least one. Immutable, so a kernel may keep it.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Cycles {
    /**
     * A turning point of the history.
     *
     * @noimplement The platform implements this interface, and may add methods.
     */
    interface Reversal {
        /** {@return the load there} */
        double level();

        /** {@return the start of the open branch that it lies on; empty at the history's highest point} */
        Optional<Reversal> origin();
    }

    /** {@return whether the loads are factors on the full load, and not stresses in SI units} */
    boolean isFactor();

    /** {@return how many cycles there are} */
    int size();

    /**
     * Reads one end of a cycle.
     *
     * @param cycle from 0
     * @return the load at which it starts
     */
    double start(int cycle);

    /**
     * Reads the other end of a cycle.
     *
     * @param cycle from 0
     * @return the load at which it turns back
     */
    double end(int cycle);

    /**
     * Reads a cycle's weight.
     *
     * @param cycle from 0
     * @return how often it occurs in one mission
     */
    double count(int cycle);

    /**
     * Tells where a cycle hangs within the larger ones, which a material with memory needs.
     *
     * @param cycle from 0
     * @return its start; empty unless the cycles are those of a repeated history
     */
    Optional<Reversal> reversal(int cycle);

    /**
     * Gives fewer cycles that do nearly the same damage. They are real ones, with larger counts, and hold the extremes.
     *
     * @param most about how many to keep
     * @return these cycles themselves, if there are no more than that
     */
    Cycles thinned(int most);
}
