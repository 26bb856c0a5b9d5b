package org.perdure.montecarlo;

/**
 * How hard to try for one probability.
 *
 * @param samples a fixed number of samples, or 0 to go on until the precision is reached
 * @param precision the wanted coefficient of variation of the estimate
 * @param budget the most samples to spend on reaching the precision
 */
public record Effort(Method method, long samples, double precision, long budget) {
    /** The automatic method, at another precision. */
    public Effort auto(double otherPrecision) {
        return new Effort(Method.AUTO, 0, otherPrecision, budget);
    }
}
