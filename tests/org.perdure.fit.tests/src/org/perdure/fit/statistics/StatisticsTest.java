package org.perdure.fit.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    /** Lives in weeks, with ties. A negative one is a run-out. */
    private static final double[] WEEKS = {
        6, 6, 6, -6, 7, -9, 10, -10, -11, 13, 16, -17, -19, -20, 22, 23, -25, -32, -32, -34, -35
    };

    private static boolean[] runOuts(double[] signed) {
        boolean[] runOuts = new boolean[signed.length];
        IntStream.range(0, signed.length).forEach(k -> runOuts[k] = signed[k] < 0);
        return runOuts;
    }

    /** Of those still at risk, 18/21, 16/17, 14/15, 11/12, 10/11, 6/7 and 5/6 survive each week of failure. */
    @Test
    void runOutsLeaveTheRiskSetWithoutFailing() {
        KaplanMeier steps = KaplanMeier.of(Arrays.stream(WEEKS).map(Math::abs).toArray(), runOuts(WEEKS));
        double[] surviving = {18 / 21.0, 16 / 17.0, 14 / 15.0, 11 / 12.0, 10 / 11.0, 6 / 7.0, 5 / 6.0};
        Arrays.parallelPrefix(surviving, (product, share) -> product * share);
        assertArrayEquals(
                surviving,
                Arrays.stream(steps.below()).skip(2).map(below -> 1 - below).toArray(),
                1e-12);
        assertEquals(35, steps.end());
    }

    /** The shape k solves Σtᵏ·ln t/Σtᵏ − 1/k = the failures' mean of ln t, and the scale is (Σtᵏ/failures)^(1/k). */
    @Test
    void aWeibullFitWithRunOutsSolvesItsLikelihoodEquation() {
        double[] t = Arrays.stream(WEEKS).map(Math::abs).toArray();
        double meanLog = Arrays.stream(WEEKS)
                .filter(week -> week > 0)
                .map(Math::log)
                .average()
                .orElseThrow();
        DoubleUnaryOperator powers =
                k -> Arrays.stream(t).map(each -> Math.pow(each, k)).sum();
        double shape = new BrentSolver(1e-12)
                .solve(
                        100,
                        k -> Arrays.stream(t)
                                                .map(each -> Math.pow(each, k) * Math.log(each))
                                                .sum()
                                        / powers.applyAsDouble(k)
                                - 1 / k
                                - meanLog,
                        0.2,
                        10);
        Regression fit = Regression.level(
                        Arrays.stream(t).map(Math::log).toArray(), runOuts(WEEKS), ErrorDistribution.EXTREME)
                .orElseThrow();
        assertEquals(shape, 1 / fit.sd(), 1e-7 * shape);
        assertEquals(Math.log(powers.applyAsDouble(shape) / 9) / shape, fit.at(1), 1e-7 * fit.at(1));
    }

    /** The reference is Commons Math's least squares. */
    @Test
    void withNoRunOutALineIsThatOfLeastSquares() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            double[] x = random.doubles(4 + round, 1, 3).toArray();
            double[] y = Arrays.stream(x)
                    .map(each -> 12 - 3 * each + 0.2 * random.nextGaussian())
                    .toArray();
            SimpleRegression plain = new SimpleRegression();
            IntStream.range(0, x.length).forEach(k -> plain.addData(x[k], y[k]));
            Regression fit = Regression.line(x, y, new boolean[x.length]).orElseThrow();
            assertArrayEquals(new double[] {plain.getIntercept(), plain.getSlope()}, fit.coefficients(), 1e-9 * 12);
            assertEquals(Math.sqrt(plain.getSumSquaredErrors() / x.length), fit.sd(), 1e-7 * fit.sd());
            assertEquals(
                    plain.getSlopeConfidenceInterval(),
                    fit.estimate(0, 1).halfWidth(),
                    1e-5 * plain.getSlopeConfidenceInterval());
        }
    }

    @Test
    void failuresAtOneLevelGiveNoSlope() {
        assertTrue(Regression.line(new double[] {2, 2, 1}, new double[] {5, 6, 7}, new boolean[] {false, false, true})
                .isEmpty());
    }

    /** Anderson and Darling's sum, A² = −n − Σ(2i − 1)·(ln Fᵢ + ln(1 − Fₙ₊₁₋ᵢ))/n. */
    @Test
    void aCompleteSampleHasTheTextbookStatistic() {
        Random random = new Random(2);
        int n = 12;
        double[] sample =
                DoubleStream.generate(random::nextGaussian).limit(n).sorted().toArray();
        Regression fit = Regression.level(sample, new boolean[n], ErrorDistribution.NORMAL)
                .orElseThrow();
        double[] below = Arrays.stream(sample)
                .map(new NormalDistribution(fit.at(1), fit.sd())::cumulativeProbability)
                .toArray();
        double expected = -n
                - IntStream.range(0, n)
                                .mapToDouble(i -> (2 * i + 1) * Math.log(below[i] * (1 - below[n - 1 - i])))
                                .sum()
                        / n;
        assertEquals(
                expected,
                GoodnessOfFit.of(sample, new boolean[n], ErrorDistribution.NORMAL, fit)
                        .statistic(),
                1e-9 * expected);
    }
}
