package org.perdure.montecarlo;

import org.apache.commons.math3.special.Gamma;

/**
 * What is known of the one real part. Every probability of a problem that has evidence is conditional on it, and the
 * samples give their {@linkplain Trials#logLikelihoods likelihoods}.
 *
 * @param age the life that the part has reached; an endurance below it is a failure at once
 * @param measurements how many of the likelihood's factors are densities, each scaled to 1 at its peak
 */
public record Evidence(double age, int measurements) {
    /** The chance of a misfit at least so great. The squares of the variables' shifts and of the measurements' errors sum to it. */
    public double plausibility(double misfit) {
        return Double.isFinite(misfit) ? Gamma.regularizedGammaQ((measurements + 1) / 2.0, misfit / 2) : 0;
    }
}
