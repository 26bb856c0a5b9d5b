package org.perdure.fe.results;

import java.io.IOException;
import java.util.Optional;

/**
 * What a file's index says of a step, and how to read it.
 *
 * @param time NaN if the file does not say
 * @param nodalForces reads those alone, since few studies need them
 */
public record StoredStep(
        String name,
        double time,
        boolean hasStresses,
        boolean hasTemperatures,
        Content content,
        Optional<Content> nodalForces) {
    public StoredStep(String name, double time, boolean hasStresses, boolean hasTemperatures, Content content) {
        this(name, time, hasStresses, hasTemperatures, content, Optional.empty());
    }

    /** Opens the file again, and gives the step's values to the collector. */
    public interface Content {
        void read() throws IOException;
    }
}
