package org.perdure.core.result;

import java.util.Locale;

/** Whether an assessment meets its acceptance criterion. */
public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** The interval of the probability holds the limit. */
    UNDECIDED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
