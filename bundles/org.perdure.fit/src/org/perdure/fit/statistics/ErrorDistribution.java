package org.perdure.fit.statistics;

import org.perdure.numerics.normal.StandardNormal;

/** The standard distribution of a regression's errors. */
public enum ErrorDistribution {
    NORMAL,
    LOGISTIC,
    /** Of minima: that of the logarithm of a Weibull variable. */
    EXTREME;

    /** The logarithm of the density, or for a run-out of the chance to lie above z, with its first two derivatives. */
    public double[] logLikelihood(double z, boolean runOut) {
        if (this == EXTREME) {
            double power = Math.exp(z);
            return runOut ? new double[] {-power, -power, -power} : new double[] {z - power, 1 - power, -power};
        }
        if (this == LOGISTIC) {
            double below = Math.exp(logBelow(z));
            return runOut
                    ? new double[] {logBelow(-z), -below, -below * (1 - below)}
                    : new double[] {logBelow(z) + logBelow(-z), 1 - 2 * below, -2 * below * (1 - below)};
        }
        if (!runOut) {
            return new double[] {StandardNormal.logDensity(z), -z, -1};
        }
        double survival = StandardNormal.logCdf(-z);
        double hazard = Math.exp(StandardNormal.logDensity(z) - survival);
        return new double[] {survival, -hazard, -hazard * (hazard - z)};
    }

    public double logBelow(double z) {
        return switch (this) {
            case NORMAL -> StandardNormal.logCdf(z);
            case LOGISTIC -> Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
            case EXTREME -> z < -30 ? z : Math.log(-Math.expm1(-Math.exp(z)));
        };
    }

    double logAbove(double z) {
        return logLikelihood(z, true)[0];
    }

    public double quantile(double probability) {
        return switch (this) {
            case NORMAL -> StandardNormal.quantile(probability);
            case LOGISTIC -> Math.log(probability / (1 - probability));
            case EXTREME -> Math.log(-Math.log1p(-probability));
        };
    }
}
