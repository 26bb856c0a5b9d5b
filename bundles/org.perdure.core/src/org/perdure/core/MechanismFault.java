package org.perdure.core;

/** A mechanism threw, or broke its contract. The fault is the plug-in's, not the study's. */
public final class MechanismFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MechanismFault(Catalogue.Entry entry, Throwable cause) {
        super("the mechanism '" + entry.id() + "' of the plug-in " + entry.bundle() + " failed: " + cause, cause);
    }
}
