package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** The exact values are those of the studies in tests/studies. */
class MethodsTest {
    private static final String FAILURE = "check.probability.failure";
    private static final String PROBABILITY = "assessments.check.probability=";

    private static Outcome run(String study, String probability, String... more) {
        String[] settings = Arrays.copyOf(more, more.length + 1);
        settings[more.length] = PROBABILITY + "{" + probability + "}";
        return Outcome.run(Outcome.study(study), settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "monte-carlo", "latin-hypercube", "sobol", "form", "importance", "subset"})
    void everyMethodCopesWithLikelyCertainAndImpossibleFailure(String method) {
        run("failure-at-the-mean", "method: " + method).assertClose(FAILURE, 0.841345, 0.03);
        run("certain-failure", "method: " + method).assertClose(FAILURE, 1, 1e-12);
        Outcome impossible =
                run("certain-failure", "budget: 1e6, method: " + method, "assessments.check.formula=5000 - x1");
        assertNull(impossible.at(FAILURE));
        assertTrue(impossible.number("check.probability.interval[1]") < 4e-6
                && impossible.number("check.probability.interval[1]") > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "latin-hypercube", "sobol", "form", "importance", "subset"})
    void everyMethodFindsBothTailsOnAnyNumberOfThreads(String method) {
        String setting = "--set=" + PROBABILITY + "{precision: 5%, sensitivity: " + "importance".equals(method)
                + ", method: " + method + "}";
        Outcome one = Outcome.of("run", Outcome.study("two-tails"), "--json", "-", setting, "--threads", 1);
        one.assertClose(FAILURE, 6.33425e-5, 0.2);
        assertEquals(method, one.at("check.probability.method"));
        assertEquals(one, Outcome.of("run", Outcome.study("two-tails"), "--json", "-", setting, "--threads", 2));
        assertEquals(one, Outcome.of("run", Outcome.study("two-tails"), "--json", "-", setting, "--threads", 7));
    }

    /** A short version of the benchmark's table of coverage. The seeds are fixed. */
    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "latin-hypercube", "sobol", "importance", "subset"})
    void theIntervalHoldsTheExactValue(String method) {
        long held = IntStream.rangeClosed(1, 60)
                .mapToObj(seed -> run("four-branch", "precision: 8%, method: " + method + ", seed: " + seed))
                .filter(outcome -> outcome.number("check.probability.interval[0]") <= 0.0022228
                        && outcome.number("check.probability.interval[1]") >= 0.0022228)
                .count();
        assertTrue(held >= 50, held + " of 60");
    }

    @ParameterizedTest
    @CsvSource({"latin-hypercube, 100001", "sobol, 100001", "sobol, 7"})
    void aFixedNumberOfSamplesIsKept(String method, int samples) {
        assertEquals(
                samples,
                run("strength-stress", "method: " + method + ", samples: " + samples)
                        .number("check.probability.evaluations"));
    }

    @Test
    void sobolPointsBeatRandomOnes() {
        run("strength-stress", "method: sobol, samples: 1048576").assertClose(FAILURE, 0.0291982, 0.002);
    }

    @Test
    void formIsExactForAPlaneAndWarnsOfACurvedSurface() {
        run("rp107", "method: form").assertClose(FAILURE, 2.866516e-7, 1e-5);
        Outcome curved = run("convex", "method: form");
        curved.assertClose(FAILURE, 1.349898e-3, 1e-3);
        curved.assertSays("check.warnings", "does not fit");
        assertTrue(curved.number("check.probability.interval[0]") < 1.4e-6);
    }

    @Test
    void aMethodThatFailsGivesWayAndSaysSo() {
        Outcome corner = run("parallel-of-five", "method: form");
        corner.assertClose(FAILURE, 6.09423e-9, 0.08);
        corner.assertSays("check.probability.steps", "FORM found no design point");
        Outcome hidden = run("hidden-region", "method: subset, precision: 10%");
        hidden.assertClose(FAILURE, 3.05641e-7, 0.3);
        hidden.assertSays("check.probability.steps", "had missed");
    }

    @Test
    void aBudgetBeyondSobolsSequenceGivesWayToMonteCarlo() {
        Outcome outcome = run("strength-stress", "method: sobol, budget: 1e11");
        assertEquals("monte-carlo", outcome.at("check.probability.method"));
        outcome.assertSays("check.probability.steps", "Sobol's sequence does not reach");
    }

    @Test
    void aRareFailureOutsideTheMethodsValidityIsWarnedOf() {
        run("undefined-margin", "").assertSays("check.warnings", "% of the failures: The mechanism gives no number");
    }

    @Test
    void anIntervalFromThreeSamplesDecidesNothing() {
        assertEquals(
                "undecided",
                run("two-tails", "method: importance, samples: 3", "assessments.check.max_failure_probability=5e-5")
                        .at("check.verdict"));
    }

    @Test
    void aSpentBudgetIsReportedByImportanceSampling() {
        run("rp107", "precision: 0.1%, budget: 20000").assertSays("check.warnings", "not reached within the budget");
    }

    /** For a standard normal margin, from tables. */
    @Test
    void theHistogramFollowsTheDistribution() {
        Outcome outcome = run("failure-at-the-mean", "method: sobol, samples: 1048576");
        String histogram = "check.probability.histograms.margin.";
        outcome.assertClose(histogram + "edges[0]", -1 - 3.0902, 0.005);
        outcome.assertClose(histogram + "shares[15]", 0.081609, 0.01);
        outcome.assertClose(histogram + "above", 0.001, 0.01);
    }

    @Test
    void correlationIsSampledByEveryRoute() {
        // The margin is normal, with the mean 2 and the variance 1 + 2.25 − 1.5.
        for (String method : new String[] {"monte-carlo", "sobol", "subset"}) {
            run("correlated", "precision: 0.5%, method: " + method, "assessments.check.formula=R - S - 4")
                    .assertClose(FAILURE, 0.065285, 0.02);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{between: [x1, x2], coefficient: 0.6}, {between: [x2, x3], coefficient: 0.6}, {between: [x1, x3], coefficient: -0.9} | between x1 and x3 contradicts",
                "{between: [x1, x2], coefficient: 1} | a perfect correlation",
                "{between: [x1, x2], coefficient: 1.2} | at most 1",
                "{between: [x1, x2], coefficient: 0.1}, {between: [x2, x1], coefficient: 0.2} | already correlated",
                "{between: [x1, x44], coefficient: 0.1} | there is no variable",
                "{between: [x1, x1], coefficient: 0.1} | different variable",
                "{between: [x1], coefficient: 0.1} | two variables",
                "{between: [x1, x2]} | is missing",
                "{between: [x1, x10], coefficient: 0.1} | x10 is not random"
            })
    void refusesImpossibleCorrelations(String list, String cause) {
        Outcome.run(Outcome.study("rp107"), "variables.x10=0", "correlations=[" + list + "]")
                .assertRefused(cause);
    }
}
