package org.perdure.api;

/** The part of a study in which an input is written. */
public enum Source {
    /** The material of the assessed component. */
    MATERIAL,
    /** The location that the assessment is {@code at}. */
    LOCATION,
    /** The assessment's {@code defect}. */
    DEFECT,
    /** The assessment's {@code mission}. */
    MISSION,
    /** The assessment itself. */
    ASSESSMENT
}
