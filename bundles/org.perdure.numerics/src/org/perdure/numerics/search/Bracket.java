package org.perdure.numerics.search;

/** The two values of an input between which a search looks. */
public record Bracket(double low, double high) {
    /** The value at a fraction from 0 to 1: geometric if both ends are above zero, since they may be powers of ten apart. */
    public double at(double fraction) {
        return Math.min(low > 0 ? low * Math.pow(high / low, fraction) : low + fraction * (high - low), high);
    }
}
