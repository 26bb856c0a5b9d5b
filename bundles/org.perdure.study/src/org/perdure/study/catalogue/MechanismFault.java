package org.perdure.study.catalogue;

import java.util.Optional;

/** A mechanism threw, or broke its contract. The fault is a plug-in's, not the study's. */
public final class MechanismFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MechanismFault(Catalogue.Entry entry, Throwable cause) {
        super(
                Plugins.culprit(cause)
                                .filter(bundle -> !bundle.equals(entry.bundle()))
                                .map(bundle ->
                                        "the plug-in " + bundle + " failed within the mechanism '" + entry.id() + "': ")
                                .orElse("the mechanism '" + entry.id() + "' of the plug-in " + entry.bundle()
                                        + " failed: ")
                        + cause,
                cause);
    }

    /** What to tell the user of any fault that is a plug-in's; empty for one of the platform. */
    public static Optional<String> blame(Throwable fault) {
        return fault instanceof MechanismFault
                ? Optional.of(fault.getMessage())
                : Plugins.culprit(fault).map(bundle -> "the plug-in " + bundle + " failed: " + fault);
    }
}
