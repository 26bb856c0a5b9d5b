package org.perdure.fe.results;

import java.io.IOException;

/**
 * What a file's index says of a step, and how to read it.
 *
 * @param time NaN if the file does not say
 */
public record StoredStep(String name, double time, boolean hasStresses, boolean hasTemperatures, Content content) {
    /** Opens the file again, and gives the step's values to the collector. */
    public interface Content {
        void read() throws IOException;
    }
}
