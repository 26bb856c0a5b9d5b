package org.perdure.montecarlo;

import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Figures;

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

    /** What to say where the budget ran out. The interval shows the error that remains. */
    public Diagnostic unsettled() {
        return Diagnostic.caution(
                "precision-not-reached",
                "The precision of " + Figures.percent(precision) + " was not reached within the budget of "
                        + Figures.count(budget) + " samples.");
    }
}
