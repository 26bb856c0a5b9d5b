package org.perdure.montecarlo;

import org.perdure.api.Diagnostic;

/**
 * A diagnostic that a job met.
 *
 * @param place words that lead its text, such as "At point 2 of the curve: "; empty for the main question
 * @param ofSamples the share of the plain samples that have it; NaN if that was not counted
 * @param ofFailures the share of the failures that have it, likewise
 */
public record DiagnosticCount(Diagnostic diagnostic, String place, double ofSamples, double ofFailures) {
    /** One that concerns the estimate itself, and no share of its samples. */
    public static DiagnosticCount of(Diagnostic diagnostic) {
        return new DiagnosticCount(diagnostic, "", Double.NaN, Double.NaN);
    }

    public boolean concernsSamples() {
        return !Double.isNaN(ofSamples) || !Double.isNaN(ofFailures);
    }

    public DiagnosticCount at(String outer) {
        return new DiagnosticCount(diagnostic, outer + place, ofSamples, ofFailures);
    }
}
