package org.perdure.numerics.normal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.perdure.numerics.batch.BatchMath;

/** Φ and its inverse, accurate to rounding in the lower tail. For the upper tail use the symmetry Φ(−z) = 1 − Φ(z). */
public final class StandardNormal {
    /** Φ⁻¹(0.975): the half width of a 95 % interval, in standard errors. */
    public static final double Z_95 = 1.959963984540054;

    private static final double SQRT_2 = Math.sqrt(2);
    private static final double LOG_SQRT_2_PI = 0.9189385332046728;

    /** Chebyshev fit of z/x in w − 3.125, where x = 2p − 1 and w = −ln(1 − x²) is below 6.25 (after Giles 2010). */
    private static final double[] CENTRAL = {
        4.583048198098026e-21,
        -1.5747038487797289e-21,
        -4.949188055590375e-19,
        1.626377065902945e-18,
        2.2025414916964945e-17,
        -1.8408716141787847e-16,
        -5.69675689717853e-17,
        9.328729249848027e-15,
        -5.6586046712459645e-14,
        -1.148115059715793e-13,
        3.720065404608353e-12,
        -1.8352087508984784e-11,
        -7.65695838611443e-11,
        1.4866469703719082e-09,
        -5.816180709117321e-09,
        -4.111172885960201e-08,
        5.988894869140176e-07,
        -1.931065040514895e-06,
        -1.9632852864329775e-05,
        0.0002640820495474566,
        -0.001047511569485382,
        -0.008532899177268757,
        0.3396349587011389,
        2.338620710026593
    };

    private static final double CENTRAL_FROM = 0.0005;

    private StandardNormal() {}

    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / SQRT_2);
    }

    public static double quantile(double probability) {
        return -SQRT_2 * InverseErfc.value(2 * probability);
    }

    /** Quantiles of many probabilities. The two arrays must differ. */
    public static void quantiles(double[] probabilities, double[] z, int size) {
        for (int i = 0; i < size; i++) {
            z[i] = 4 * probabilities[i] * (1 - probabilities[i]);
        }
        BatchMath.log(z, z, size);
        for (int i = 0; i < size; i++) {
            z[i] = -3.125 - z[i];
        }
        BatchMath.polynomial(CENTRAL, z, z, size);
        for (int i = 0; i < size; i++) {
            double p = probabilities[i];
            z[i] = p > CENTRAL_FROM && p < 1 - CENTRAL_FROM ? z[i] * (2 * p - 1) : quantile(p);
        }
    }

    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_SQRT_2_PI;
    }

    /** Gives ln Φ(z), also where Φ underflows. */
    public static double logCdf(double z) {
        return z > -1 ? Math.log1p(-cdf(-z)) : Math.log(0.5 * Erfcx.value(-z / SQRT_2)) - 0.5 * z * z;
    }

    /** The z at which ln Φ has the given value. */
    public static double atLogCdf(double logProbability) {
        if (logProbability > -700 || Double.isInfinite(logProbability)) {
            return quantile(Math.exp(logProbability));
        }
        // Newton's method from the leading asymptotic term. So far out, the slope of ln Φ is −z − 1/z.
        double z = -Math.sqrt(-2 * logProbability);
        for (int step = 0; step < 5; step++) {
            z += (logCdf(z) - logProbability) / (z + 1 / z);
        }
        return z;
    }
}
