package org.perdure.study.request;

import java.util.Optional;

/**
 * One inspection of a part, at a time in the measure of its life.
 *
 * @param isRecord whether it has been made
 * @param measured what a record has found, unless that is nothing
 * @param monitored the depth up to which a crack that is found stays in service; 0 if every one is retired
 */
public record ScheduledInspection(
        String name,
        double time,
        Detection detection,
        Reach reach,
        Method method,
        boolean isRecord,
        Optional<MeasuredCrack> measured,
        double monitored) {
    /** Where an inspection can find a crack. */
    public enum Reach {
        SURFACE,
        VOLUME,
        UNSTATED
    }

    /** A share of the cracks hides from all inspections of one method. */
    public record Method(String name, double hiddenShare) {}
}
