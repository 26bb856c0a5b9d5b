package org.perdure.study.request;

/** One inspection of a part, at a time in the measure of its life. */
public record ScheduledInspection(String name, double time, Detection detection, Reach reach) {
    /** Where an inspection can find a crack. */
    public enum Reach {
        SURFACE,
        VOLUME,
        UNSTATED
    }
}
