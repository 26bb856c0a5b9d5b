package org.perdure.montecarlo;

/** An estimated value with its two-sided 95 % interval. */
public record IntervalEstimate(double value, double low, double high) {
    public static IntervalEstimate exactly(double value) {
        return new IntervalEstimate(value, value, value);
    }
}
