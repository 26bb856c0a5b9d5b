package org.perdure.montecarlo.internal.regions;

import org.perdure.montecarlo.internal.evaluation.Points;

/**
 * A normal density about distance · direction, with one standard deviation along that direction and another across it.
 *
 * @param share its weight in a mixture
 */
public record MixtureComponent(double[] direction, double distance, double along, double across, double share) {
    /** In more dimensions, a single sample is mostly noise. */
    static final int FEW_DIMENSIONS = 6;

    public static MixtureComponent at(double[] centre, double across, double share) {
        return new MixtureComponent(Points.direction(centre), Points.norm(centre), 1, across, share);
    }

    /** About the origin, with the same spread in every direction. */
    public static MixtureComponent round(int dimension, double spread, double share) {
        return new MixtureComponent(Points.direction(new double[dimension]), 0, spread, spread, share);
    }

    public double[] centre() {
        return Points.times(distance, direction);
    }

    public MixtureComponent withShare(double other) {
        return new MixtureComponent(direction, distance, along, across, other);
    }

    /** The part of {@link #exponent} that is the same at every point. */
    double logScale() {
        return Math.log(share / along) - (direction.length - 1) * Math.log(across);
    }

    /**
     * With {@link #logScale}, the logarithm of share · density over the standard normal density, at a point with the
     * projection t on the direction and the given squared length.
     */
    double exponent(double t, double squaredLength) {
        double offset = (t - distance) / along;
        return 0.5 * (squaredLength - offset * offset - (squaredLength - t * t) / (across * across));
    }

    /**
     * A spread across for failures with the observed variance. A density that is a little too wide costs little, and
     * one too narrow much. In few dimensions the mixture's wide parts bound the weights. In many they seldom meet a
     * failure, so the variance stays above ½, below which that of the weights is infinite.
     */
    static double safeAcross(double fitted, double observed, int dimension) {
        double variance = Math.max(fitted, Math.min(observed * (1 + 0.8 / Math.sqrt(dimension)), 1));
        return Math.max(Math.sqrt(variance), dimension > FEW_DIMENSIONS ? 0.72 : dimension > 2 ? 0.45 : 1);
    }
}
