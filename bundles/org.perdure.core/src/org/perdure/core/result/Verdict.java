package org.perdure.core.result;

import java.util.Locale;
import org.perdure.montecarlo.Probability;

/** Whether an assessment meets its acceptance criterion. */
public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** The interval of the probability holds the limit. */
    UNDECIDED;

    public static Verdict of(Probability failure, double limit) {
        return failure.high() <= limit ? ACCEPTED : failure.low() > limit ? REJECTED : UNDECIDED;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
