package org.perdure.montecarlo.checkpoint;

/** Ends a line of work that cannot go on until other parts are in. It is no fault. */
public final class WaitingForParts extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WaitingForParts() {
        super("this work waits for other parts", null, false, false);
    }
}
