package org.perdure.numerics.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.numerics.normal.StandardNormal;

class DistributionTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Mean, standard deviation, and the values with 1e-9 below and above them, from scipy.stats 1.10. */
    static List<Arguments> families() {
        return List.of(
                arguments(Distributions.normal(3e-19, 2e-20), 3e-19, 2e-20, 1.8004386e-19, 4.1995614e-19),
                arguments(Distributions.lognormal(300, 30), 300.0, 30.0, 164.106891, 542.993108),
                arguments(Distributions.lognormalByMedian(2, 0.8), 2.75425553, 2.60780279, 0.0164883958, 242.594857),
                arguments(Distributions.weibull(4, 80, 20), 92.5121982, 20.3428966, 20.4498731, 190.688608),
                arguments(Distributions.weibullByMoments(100, 20, 20), 100.0, 20.0, 20.9144792, 190.771068),
                arguments(Distributions.exponential(3), 3.0, 3.0, 3e-09, 62.1697975),
                arguments(Distributions.gumbel(1500, 350), 1500.0, 350.0, 515.269886, 6997.73381),
                arguments(Distributions.gamma(6, 3), 6.0, 3.0, 0.0187166297, 43.7307098),
                arguments(Distributions.gamma(1e-19, 2e-19), 1e-19, 2e-19, 2.69987916e-55, 6.90342929e-18),
                arguments(Distributions.beta(5, 2, 1, 11), 5.0, 2.0, 1.0001291, 10.9936994),
                arguments(Distributions.uniform(70, 80), 75.0, 2.88675135, 70.0, 80.0),
                arguments(Distributions.triangular(1, 2, 5), 2.66666667, 0.849836586, 1.00006325, 4.99989046),
                arguments(Distributions.triangular(1, 1, 5), 2.33333333, 0.942809042, 1.0, 4.99987351),
                arguments(
                        Distributions.truncated(Distributions.normal(50, 1), 3, 4),
                        3.97828137,
                        0.0217084066,
                        3.55188743,
                        4.0),
                arguments(
                        Distributions.truncated(Distributions.normal(0, 1), 9, INFINITY),
                        9.10852311,
                        0.107306993,
                        9.0,
                        11.0473757),
                arguments(
                        Distributions.truncated(Distributions.normal(37, 2), 35, 47),
                        37.5751966,
                        1.58704545,
                        35.0,
                        46.9988698),
                arguments(
                        Distributions.truncated(Distributions.exponential(1), 900, INFINITY),
                        901.0,
                        1.0,
                        900.0,
                        920.723266));
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    @ParameterizedTest
    @MethodSource("families")
    void agreesWithTheReference(Distribution distribution, double mean, double sd, double low, double high) {
        assertClose(mean, distribution.mean(), 1e-7);
        assertClose(sd, distribution.standardDeviation(), 1e-6);
        assertClose(low, distribution.quantile(1e-9), 1e-7);
        assertClose(high, distribution.upperQuantile(1e-9), 1e-7);
        for (double p : new double[] {1e-4, 0.3, 0.9}) {
            assertClose(p, distribution.cdf(distribution.quantile(p)), 1e-6);
            assertClose(p, distribution.survival(distribution.upperQuantile(p)), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void mapsNormalValuesByRank(Distribution distribution) {
        double[] z = {-9, -6.1, -2.3, -0.01, 0, 0.7, 3.3, 5.9, 9};
        double[] x = new double[z.length];
        new Marginal(distribution).fromNormal(z, x, z.length);
        for (int i = 0; i < z.length; i++) {
            double tail = StandardNormal.cdf(-Math.abs(z[i]));
            assertClose(z[i] < 0 ? distribution.quantile(tail) : distribution.upperQuantile(tail), x[i], 1e-9);
        }
    }

    /** Kolmogorov and Smirnov's test at the 0.1 % level. */
    @ParameterizedTest
    @MethodSource("families")
    void drawsFollowTheDistribution(Distribution distribution) {
        double[] x = new double[20_000];
        new Marginal(distribution).draw(new RandomStream(1, 0, 0), x, x.length);
        Arrays.sort(x);
        for (int i = 0; i < x.length; i++) {
            assertEquals((i + 0.5) / x.length, distribution.cdf(x[i]), 1.95 / Math.sqrt(x.length));
        }
        assertTrue(x[0] >= distribution.quantile(0) && x[x.length - 1] <= distribution.upperQuantile(0));
    }

    @Test
    void aLognormalIsGivenByItsOwnMoments() {
        Lognormal lognormal = (Lognormal) Distributions.lognormal(300, 30);
        assertClose(5.698807, lognormal.mu(), 1e-6);
        assertClose(0.0997513, lognormal.sigma(), 1e-6);
    }

    @Test
    void theNormalTailIsComputedDirectly() {
        assertClose(7.619853e-24, StandardNormal.cdf(-10), 1e-7);
        assertClose(-10, StandardNormal.quantile(7.619853024160527e-24), 1e-14);
    }

    @Test
    void batchQuantilesInvertTheNormalDistribution() {
        double[] p = {1e-300, 1e-9, 0.00049, 0.00051, 0.01, 0.3, 0.5, 0.975, 0.99949, 0.9999};
        double[] z = new double[p.length];
        StandardNormal.quantiles(p, z, p.length);
        for (int i = 0; i < p.length; i++) {
            assertClose(p[i], StandardNormal.cdf(z[i]), 1e-12);
        }
    }

    @Test
    void anEmpiricalDistributionHoldsOnlyItsValues() {
        Distribution values =
                Distributions.truncated(Distributions.empirical(new double[] {4, 1, 9, 2, 3}), -INFINITY, 4);
        assertEquals(
                List.of(1.0, 1.0, 2.0, 3.0, 4.0),
                Arrays.stream(new double[] {-9, -0.7, -0.6, 0.6, 9})
                        .map(values::fromNormal)
                        .boxed()
                        .toList());
        assertClose(2.5, values.mean(), 1e-15);
        assertClose(0.5, values.cdf(2), 1e-15);
    }

    @Test
    void refusesAnIntervalWithNoProbability() {
        assertThrows(
                IllegalArgumentException.class, () -> Distributions.truncated(Distributions.exponential(1), -2, -1));
    }
}
