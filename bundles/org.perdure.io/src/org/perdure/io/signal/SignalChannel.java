package org.perdure.io.signal;

import java.io.IOException;

/**
 * One channel of a logger's file.
 *
 * @param unit as the file writes it
 * @param abscissa what its points follow each other in
 * @param step from one point to the next, in seconds if that is time; NaN if it is uneven or not known
 * @param values opens them
 */
public record SignalChannel(String name, String unit, long points, Abscissa abscissa, double step, Values values) {
    /** Only a channel over time is a history. */
    public enum Abscissa {
        TIME,
        FREQUENCY,
        OTHER
    }

    /** Reads a channel from its first point on. */
    public interface Points {
        double next() throws IOException;

        /** The abscissa of the point that was read last, if the file lists it; otherwise NaN. */
        default double listedAt() {
            return Double.NaN;
        }
    }

    /** Opens a channel. It raises an IllegalArgumentException that says why one cannot be read. */
    public interface Values {
        Points open(ByteSource bytes) throws IOException;
    }
}
