package org.perdure.study.part;

/** How a body's load steps reach a mechanism. */
public enum Course {
    /** Only the full load does. */
    FULL_LOAD,
    /** Each is assessed alone, as the full load. */
    EACH_ALONE,
    /** As blocks of the cycles that they make. */
    BLOCKS,
    /** As start-up steps, beside the mission's own cycles. */
    STARTUP,
    /** As start-up steps that make the cycles. */
    COUNTED_STARTUP
}
