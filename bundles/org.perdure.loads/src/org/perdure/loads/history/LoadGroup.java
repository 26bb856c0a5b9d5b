package org.perdure.loads.history;

import org.perdure.api.Inputs;

/**
 * Instants at one temperature, of which the worst must be borne once: a step, or blocks alike, or the points of
 * channels in a band of temperature. Together the groups hold every instant of the history.
 */
public final class LoadGroup {
    private final String name;
    private final Inputs scope;
    private final boolean step;
    private final boolean ofChannels;
    private final int[] instants;

    LoadGroup(String name, Inputs scope, boolean step, int[] instants) {
        this(name, scope, step, false, instants);
    }

    static LoadGroup ofChannels(String name, Inputs scope, int[] instants) {
        return new LoadGroup(name, scope, false, true, instants);
    }

    private LoadGroup(String name, Inputs scope, boolean step, boolean ofChannels, int[] instants) {
        this.ofChannels = ofChannels;
        this.name = name;
        this.scope = scope;
        this.step = step;
        this.instants = instants;
    }

    /** {@return a step's name; or what tells other groups apart, such as "like block 2", which is empty if there is only one} */
    public String name() {
        return name;
    }

    /** {@return where to read the material at its temperature, during preparation} */
    public Inputs scope() {
        return scope;
    }

    /** {@return whether it is one step of a start-up or of the results} */
    public boolean isStep() {
        return step;
    }

    /** {@return whether its instants are points of channels, and not all multiples of one load} */
    public boolean isOfChannels() {
        return ofChannels;
    }

    /** {@return whether it is the state of rest, before steps that are the whole load} */
    public boolean isRest() {
        return Instants.REST.equals(name);
    }

    /** {@return how many instants it has} */
    public int size() {
        return instants.length;
    }

    int[] instants() {
        return instants;
    }
}
