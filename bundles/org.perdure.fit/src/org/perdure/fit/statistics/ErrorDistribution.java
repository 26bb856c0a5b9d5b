package org.perdure.fit.statistics;

import org.perdure.numerics.normal.StandardNormal;

/** The standard distribution of a regression's errors. */
public enum ErrorDistribution {
    NORMAL,
    /** Of minima: that of the logarithm of a Weibull variable. */
    EXTREME;

    /** The logarithm of the density, or for a run-out of the chance to lie above z, with its first two derivatives. */
    public double[] logLikelihood(double z, boolean runOut) {
        if (this == EXTREME) {
            double power = Math.exp(z);
            return runOut ? new double[] {-power, -power, -power} : new double[] {z - power, 1 - power, -power};
        }
        if (!runOut) {
            return new double[] {StandardNormal.logDensity(z), -z, -1};
        }
        double survival = StandardNormal.logCdf(-z);
        double hazard = Math.exp(StandardNormal.logDensity(z) - survival);
        return new double[] {survival, -hazard, -hazard * (hazard - z)};
    }

    double logBelow(double z) {
        return this == NORMAL ? StandardNormal.logCdf(z) : z < -30 ? z : Math.log(-Math.expm1(-Math.exp(z)));
    }

    double logAbove(double z) {
        return logLikelihood(z, true)[0];
    }

    public double quantile(double probability) {
        return this == NORMAL ? StandardNormal.quantile(probability) : Math.log(-Math.log1p(-probability));
    }
}
