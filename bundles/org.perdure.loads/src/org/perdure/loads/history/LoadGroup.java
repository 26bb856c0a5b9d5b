package org.perdure.loads.history;

import org.perdure.api.Inputs;

/**
 * Instants at one temperature, of which the worst must be borne once: a step, or blocks alike, or the points of
 * channels in a band of temperature. Together the groups hold every instant of the history.
 */
public final class LoadGroup {
    private final String name;
    private final Inputs scope;
    private final Kind kind;
    private final int[] instants;

    private enum Kind {
        BLOCKS,
        STEP,
        CHANNELS,
        VIBRATION
    }

    LoadGroup(String name, Inputs scope, boolean step, int[] instants) {
        this(name, scope, step ? Kind.STEP : Kind.BLOCKS, instants);
    }

    static LoadGroup ofChannels(String name, Inputs scope, int[] instants) {
        return new LoadGroup(name, scope, Kind.CHANNELS, instants);
    }

    /** Its instants follow each other. */
    static LoadGroup ofVibration(String name, Inputs scope, int[] instants) {
        return new LoadGroup(name, scope, Kind.VIBRATION, instants);
    }

    private LoadGroup(String name, Inputs scope, Kind kind, int[] instants) {
        this.kind = kind;
        this.name = name;
        this.scope = scope;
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
        return kind == Kind.STEP;
    }

    /** {@return whether its instants are points of channels, and not all multiples of one load} */
    public boolean isOfChannels() {
        return kind == Kind.CHANNELS;
    }

    /** {@return whether its instants are the phases of the modes that vibrate at one speed} */
    public boolean isOfVibration() {
        return kind == Kind.VIBRATION;
    }

    boolean vibratesAt(int instant) {
        return isOfVibration() && instant >= instants[0] && instant <= instants[instants.length - 1];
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
