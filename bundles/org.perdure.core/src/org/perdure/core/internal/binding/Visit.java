package org.perdure.core.internal.binding;

import org.perdure.core.internal.reading.Detection;

/** One inspection of a part, at a time in the measure of its life. */
record Visit(String name, double time, Detection detection, Reach reach) {
    /** Where an inspection can find a crack. */
    enum Reach {
        SURFACE,
        VOLUME,
        UNSTATED
    }
}
