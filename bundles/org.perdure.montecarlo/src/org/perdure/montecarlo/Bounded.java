package org.perdure.montecarlo;

/** An estimated value with its two-sided 95 % interval. */
public record Bounded(double value, double low, double high) {
    public static Bounded exactly(double value) {
        return new Bounded(value, value, value);
    }
}
