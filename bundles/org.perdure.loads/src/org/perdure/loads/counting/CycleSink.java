package org.perdure.loads.counting;

/** Takes counted cycles, one at a time. */
@FunctionalInterface
public interface CycleSink {
    /** The cycle goes from its start to its end and back, so many times. */
    void cycle(double start, double end, double count);
}
