package org.perdure.numerics.probability;

import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;

/** Makes distributions. Impossible parameters raise an IllegalArgumentException that is worded for the user. */
public final class Distributions {
    private Distributions() {}

    public static Distribution normal(double mean, double sd) {
        return new Normal(mean, positive("sd", sd));
    }

    /** From the variable's own mean and standard deviation. */
    public static Distribution lognormal(double mean, double sd) {
        double variation = positive("sd", sd) / positive("mean", mean);
        double variance = Math.log1p(variation * variation);
        return new Lognormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    /** From the median and the standard deviation of the natural logarithm. */
    public static Distribution lognormalByMedian(double median, double sdOfLog) {
        return new Lognormal(Math.log(positive("median", median)), positive("sd of the logarithm", sdOfLog));
    }

    public static Distribution weibull(double shape, double scale, double shift) {
        return new Weibull(positive("shape", shape), positive("scale", scale), shift);
    }

    public static Distribution weibullByMoments(double mean, double sd, double shift) {
        double excess = positive(shift == 0 ? "mean" : "mean less the shift", mean - shift);
        double variation = positive("sd", sd) / excess;
        require(variation > 1e-5 && variation < 1e3, "the cv of a Weibull distribution must be from 1e-5 to 1000");
        double shape = Bisection.firstPositive(k -> k > 0.01 && Weibull.variation(k) <= variation, 1e6);
        return new Weibull(shape, excess / Math.exp(LogGamma.value(1 + 1 / shape)), shift);
    }

    public static Distribution exponential(double mean) {
        return new Weibull(1, positive("mean", mean), 0);
    }

    /** Of maxima. */
    public static Distribution gumbel(double mean, double sd) {
        double scale = positive("sd", sd) / Gumbel.STANDARD_DEVIATION;
        return new Gumbel(mean - Gumbel.EULER_GAMMA * scale, scale);
    }

    public static Distribution gamma(double mean, double sd) {
        double ratio = positive("mean", mean) / positive("sd", sd);
        require(ratio > 0.01 && ratio < 1e4, "the cv of a gamma distribution must be from 1e-4 to 100");
        return new Gamma(ratio * ratio, sd / ratio);
    }

    public static Distribution beta(double mean, double sd, double min, double max) {
        require(min < mean && mean < max, "the mean must lie between min and max");
        double position = (mean - min) / (max - min);
        double spread = positive("sd", sd) / (max - min);
        double sum = position * (1 - position) / (spread * spread) - 1;
        require(sum > 1e-4, "the sd is too large: it must be below sqrt((mean - min)*(max - mean))");
        require(sum < 1e8, "the sd is too small for so wide a range; use a normal distribution");
        return new Beta(position * sum, (1 - position) * sum, min, max);
    }

    /** The beta distribution from 0 to 1, by its shape parameters. */
    public static Distribution standardBeta(double alpha, double beta) {
        return new Beta(positive("alpha", alpha), positive("beta", beta), 0, 1);
    }

    public static Distribution uniform(double min, double max) {
        ordered(min, max);
        return new Uniform(min, max);
    }

    public static Distribution triangular(double min, double mode, double max) {
        ordered(min, max);
        require(min <= mode && mode <= max, "the mode must lie between min and max");
        return new Triangular(min, mode, max);
    }

    public static Distribution empirical(double[] values) {
        require(values.length >= 2, "an empirical distribution needs at least two values");
        return new Empirical(values);
    }

    /** Either bound may be infinite. */
    public static Distribution truncated(Distribution parent, double min, double max) {
        ordered(min, max);
        if (parent instanceof Empirical empirical) {
            return empirical(empirical.between(min, max));
        }
        Truncated truncated = new Truncated(parent, min, max);
        require(!truncated.isEmpty(), "the distribution has no probability between min and max");
        return truncated;
    }

    /**
     * The distribution with its mean moved by one standard deviation, down for −1 and up for 1. It is shifted; but one
     * that would turn negative if shifted down is scaled, and has no lower version if its mean would not stay positive.
     */
    public static Optional<Distribution> moved(Distribution distribution, int sign) {
        if (distribution instanceof Truncated truncated) {
            return truncated.moved(sign);
        }
        double sd = distribution.standardDeviation();
        double least = distribution.quantile(0);
        if (distribution instanceof Normal) {
            return Optional.of(new Normal(distribution.mean() + sign * sd, sd));
        }
        if (least < 0 || least > sd) {
            return Optional.of(new Rescaled(distribution, sign * sd, 1));
        }
        double factor = 1 + sign * sd / distribution.mean();
        return factor > 1e-9 ? Optional.of(new Rescaled(distribution, 0, factor)) : Optional.empty();
    }

    private static void ordered(double min, double max) {
        require(min < max, "min must be below max");
    }

    private static double positive(String name, double value) {
        require(value > 0 && Double.isFinite(value), "the " + name + " must be above zero");
        return value;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
