package org.perdure.analysis.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.perdure.montecarlo.Probability;

/** Whether an assessment meets its acceptance criterion. */
public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** The interval of the probability holds the limit, or a method does not hold. */
    UNDECIDED;

    public static Verdict of(Probability failure, double limit) {
        return failure.high() <= limit ? ACCEPTED : failure.low() > limit ? REJECTED : UNDECIDED;
    }

    /** What is left of the figures' verdict: an invalid diagnostic that is not waived makes it at best undecided. */
    public static Optional<Verdict> inViewOf(List<Diagnosis> diagnoses, Optional<Verdict> byFigures) {
        return !byFigures.equals(Optional.of(REJECTED)) && diagnoses.stream().anyMatch(Diagnosis::preventsAcceptance)
                ? Optional.of(UNDECIDED)
                : byFigures;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
