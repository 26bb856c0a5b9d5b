package org.perdure.numerics.probability;

import org.perdure.numerics.normal.StandardNormal;

/** A distribution that is a rising function of a standard normal variable, with both directions in closed form. */
interface NormalFamily extends Distribution {
    double toNormal(double x);

    @Override
    double fromNormal(double z);

    @Override
    default double cdf(double x) {
        return StandardNormal.cdf(toNormal(x));
    }

    @Override
    default double survival(double x) {
        return StandardNormal.cdf(-toNormal(x));
    }

    @Override
    default double quantile(double below) {
        return fromNormal(StandardNormal.quantile(below));
    }

    @Override
    default double upperQuantile(double above) {
        return fromNormal(-StandardNormal.quantile(above));
    }

    @Override
    default double logCdf(double x) {
        return StandardNormal.logCdf(toNormal(x));
    }

    @Override
    default double logSurvival(double x) {
        return StandardNormal.logCdf(-toNormal(x));
    }

    @Override
    default double atLogCdf(double logBelow) {
        return fromNormal(StandardNormal.atLogCdf(logBelow));
    }

    @Override
    default double atLogSurvival(double logAbove) {
        return fromNormal(-StandardNormal.atLogCdf(logAbove));
    }

    @Override
    default boolean drawsQuickly() {
        return true;
    }
}
