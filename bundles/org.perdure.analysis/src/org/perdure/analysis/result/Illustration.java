package org.perdure.analysis.result;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Output;
import org.perdure.api.Plot;

/**
 * What an assessment's pictures need beyond its result.
 *
 * @param tornado absent if nothing is random
 * @param problems why a picture is missing
 */
public record Illustration(List<Drawing> drawings, Optional<Tornado> tornado, List<String> problems) {
    public static final Illustration NONE = new Illustration(List.of(), Optional.empty(), List.of());

    /** A mechanism's plot, with a cloud of samples or the percentiles of their curves. Values are in SI units. */
    public record Drawing(Plot plot, List<Dot> cloud, List<Percentile> percentiles, int samples) {
        public static Drawing of(Plot plot) {
            return new Drawing(plot, List.of(), List.of(), 0);
        }
    }

    /** One sample of a cloud. */
    public record Dot(double x, double y, boolean fails) {}

    /** The curve that this share of the samples stays below. It ends where the rest have failed. */
    public record Percentile(double share, double[] xs, double[] ys) {}

    /** An output with every variable at its median, and with each in turn at a tail. The widest swing comes first. */
    public record Tornado(Output output, double tail, double atMedians, List<Swing> swings) {}

    /** The output with one variable low, and with it high. */
    public record Swing(String variable, double low, double high) {}
}
