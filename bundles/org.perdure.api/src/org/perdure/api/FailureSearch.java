package org.perdure.api;

/**
 * The part of a {@link Batch} that tells what the platform is looking for, so that a kernel can guide the search and skip
 * needless work.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface FailureSearch {
    /** {@return the life below which a sample fails; the least positive double if the assessment has no target} */
    double targetLife();

    /**
     * Lets a slow kernel stop early. A sample that outlasts this life may be given any greater one, and any values that
     * pass for its other outputs.
     *
     * @return the longest life that matters; endless unless only failures are counted
     */
    default double horizon() {
        return Double.POSITIVE_INFINITY;
    }

    /** {@return whether anything is read but the life, the outputs with a limit and the margin; if not, the rest and all diagnostics may be left out} */
    default boolean wantsDetails() {
        return true;
    }

    /** {@return whether a life may be off by a few per cent, as where it only steers a search} */
    default boolean mayBeRough() {
        return false;
    }

    /** {@return whether the platform is searching for failures, and would use {@link #margin}} */
    default boolean wantsMargin() {
        return false;
    }

    /**
     * Opens the margin: a continuous function of the inputs that is negative where a sample fails and positive where it
     * does not. It only guides searches for rare failures. Give it when the life can be zero or endless; otherwise the
     * platform derives one from the outputs.
     *
     * @return the array to fill
     */
    double[] margin();

    /** {@return the one {@linkplain Kernel#modes way to fail} whose margin is wanted, or -1 for all; whether a sample fails never depends on it} */
    default int mode() {
        return -1;
    }
}
