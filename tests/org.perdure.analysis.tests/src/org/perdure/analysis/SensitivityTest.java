package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

class SensitivityTest {
    private static final String ASKED = "assessments.check.probability.sensitivity=true";
    private static final String RESULT = "check.probability.sensitivity.";

    /** The analytic indices of Ishigami's function, with a = 7 and b = 0.1. */
    @Test
    void sobolIndicesShowInteractions() {
        Outcome outcome = Outcome.run(
                Outcome.study("far-tail"),
                ASKED,
                "variables={x1: &x {distribution: uniform, min: -3.14159265, max: 3.14159265}, x2: *x, x3: *x}",
                "assessments.check.formula=sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)");
        double[][] exact = {{0.3139, 0.5576}, {0.4424, 0.4424}, {0, 0.2437}};
        for (int k = 0; k < exact.length; k++) {
            assertEquals(exact[k][0], outcome.number(RESULT + "sobol[" + k + "].first"), 0.02);
            assertEquals(exact[k][1], outcome.number(RESULT + "sobol[" + k + "].total"), 0.02);
        }
    }

    /**
     * Half of the cracks are below the threshold and never grow. For the rest, target/life is uniform on [0.1, 3], so
     * target/(life + target) is a fair coin times h = x/(1 + x), whose moments are elementary integrals.
     */
    @Test
    void endlessLivesHaveIndicesOfTheBoundedLife() {
        Outcome outcome = Outcome.run(
                StudyVariants.PARIS,
                "materials.alloy.crack_growth.coefficient={distribution: uniform, min: 1e-11, max: 3e-10}",
                "materials.alloy.growth_threshold={distribution: uniform, min: 4.60499 MPa√m, max: 6.60499 MPa√m}",
                "assessments.growth.target_life=732936",
                "assessments.growth.probability={sensitivity: true}");
        double mean = 1 - Math.log(4 / 1.1) / 2.9;
        double meanSquare = 2 * mean - 1 + (1 / 1.1 - 1 / 4.0) / 2.9;
        double variance = meanSquare / 2 - mean * mean / 4;
        String result = "growth.probability.sensitivity.";
        assertEquals("bounded_life", outcome.at(result + "sobol_of"));
        outcome.assertSays(result + "sobol[0].variables", "coefficient");
        outcome.assertClose(result + "sobol[0].total", (meanSquare - mean * mean) / 2 / variance, 0.04);
        outcome.assertClose(result + "sobol[1].first", mean * mean / 4 / variance, 0.02);
    }

    /** R − S is normal with the mean 6 and the variance 1.75; the standard deviations are 1 and 1.5. */
    @Test
    void movesEachMeanByItsStandardDeviation() {
        Outcome outcome = Outcome.run(Outcome.study("correlated"), ASKED);
        NormalDistribution margin = new NormalDistribution(6, Math.sqrt(1.75));
        outcome.assertClose(RESULT + "shifts[0].down.failure", margin.cumulativeProbability(1), 0.08);
        outcome.assertClose(RESULT + "shifts[0].up.failure", margin.cumulativeProbability(-1), 0.08);
        outcome.assertClose(RESULT + "shifts[1].up.failure", margin.cumulativeProbability(1.5), 0.08);
        outcome.assertClose(RESULT + "importance[variables.S]", 2.25 / 3.25, 1e-3);
        assertEquals(List.of("variables.R", "variables.S"), outcome.at(RESULT + "sobol[0].variables"));
    }

    @Test
    void aPositiveVariableStaysPositive() {
        Outcome outcome =
                Outcome.run(Outcome.study("two-tails"), ASKED, "variables.x1={distribution: exponential, mean: 0.25}");
        assertNull(outcome.at(RESULT + "shifts[0].down"));
        outcome.assertClose(RESULT + "shifts[0].up.failure", Math.exp(-8), 0.08);
    }
}
