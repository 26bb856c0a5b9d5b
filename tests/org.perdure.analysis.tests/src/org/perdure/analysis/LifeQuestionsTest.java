package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The life is ln(10)/(π·C·σ²). With C and σ lognormal it is lognormal too, and Commons Math gives the exact values. */
class LifeQuestionsTest {
    private static final double MEDIAN = 732_935.6;
    private static final double SD = 0.5;
    private static final LogNormalDistribution LIFE = new LogNormalDistribution(Math.log(MEDIAN), SD);
    private static final String RESULT = "growth.probability.";

    private static Outcome run(String... settings) {
        return Outcome.run(
                StudyVariants.PARIS,
                Stream.concat(
                                Stream.of(
                                        "materials.alloy.crack_growth.coefficient={distribution: lognormal, median: 1e-10, sd_ln: 0.3}",
                                        "components.disk.locations.rim.stress={distribution: lognormal, median: 100 MPa, sd_ln: 0.2}",
                                        "materials.alloy.fracture_toughness=1e4 MPa√m"),
                                Stream.of(settings).map(setting -> "assessments.growth." + setting))
                        .toArray(String[]::new));
    }

    @Test
    void everyNamedLifeGetsThePrecision() {
        List<Double> lives = List.of(2e4, 5e4, 2e5, 1e6);
        Outcome outcome = run("target_life=1e5", "probability.lives=" + lives);
        for (int k = 0; k < lives.size(); k++) {
            outcome.assertClose(RESULT + "curve[" + k + "].failure", LIFE.cumulativeProbability(lives.get(k)), 0.08);
        }
    }

    @Test
    void withNoLivesNamedTheCurveReachesPastTheTarget() {
        Outcome outcome = run("target_life=6e4");
        int points = ((List<?>) outcome.at(RESULT + "curve")).size();
        assertTrue(points > 10 && outcome.number(RESULT + "curve[0].life") < 6e4);
        for (int k = 0; k < points; k++) {
            String point = RESULT + "curve[" + k + "].";
            double width = outcome.number(point + "interval[1]") - outcome.number(point + "interval[0]");
            assertEquals(
                    LIFE.cumulativeProbability(outcome.number(point + "life")),
                    outcome.number(point + "failure"),
                    width,
                    point);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.02", "0.9, 0.025", "0.999, 0.012", "0.999999999, 0.007"})
    void givesTheLifeAtAReliability(double reliability, double tolerance) {
        run("target_life=1e6", "probability.reliabilities=" + reliability)
                .assertClose(
                        RESULT + "reliabilities[0].life",
                        MEDIAN * Math.exp(-SD * new NormalDistribution().inverseCumulativeProbability(reliability)),
                        tolerance);
    }

    @Test
    void aReliabilityMayNeedNoLifeOrAnEndlessOne() {
        // A tenth of the cracks are beyond the final size of 10 mm, and a tenth are below the threshold.
        Outcome outcome = Outcome.run(
                StudyVariants.PARIS,
                "defects.crack.depth={distribution: uniform, min: 1 mm, max: 11 mm}",
                "materials.alloy.growth_threshold=7.927 MPa√m",
                "assessments.growth.probability.reliabilities=[95%, 5%]");
        assertEquals(0, outcome.number(RESULT + "reliabilities[0].life"));
        assertEquals(true, outcome.at(RESULT + "reliabilities[1].life.unbounded"));
    }

    @ParameterizedTest
    @CsvSource({"5e4, 1", "5e4, 2e4", "7e5, 1", "2e6, 1000", "3.5e6, 1e4", "1e6, 1e6"})
    void givesTheRiskOfTheNextStretchOfLife(double survived, double next) {
        double exact = LIFE.probability(survived, survived + next) / (1 - LIFE.cumulativeProbability(survived));
        run("target_life=1e6", "probability={survived: " + survived + ", next: " + next + "}")
                .assertClose(RESULT + "extension.failure", exact, 0.08);
    }

    @Test
    void neitherQuestionNeedsATargetLife() {
        Outcome outcome = run("probability={reliabilities: 0.9, survived: 7e5, next: 1e5, budget: 2000000}");
        outcome.assertClose(RESULT + "reliabilities[0].life", LIFE.inverseCumulativeProbability(0.1), 0.025);
        outcome.assertClose(
                RESULT + "extension.failure", LIFE.probability(7e5, 8e5) / (1 - LIFE.cumulativeProbability(7e5)), 0.08);
    }

    @Test
    void theCurveOfRepeatedLivesHasOnlyTheirOwnSteps() {
        Outcome outcome = Outcome.run(
                StudyVariants.PARIS,
                "defects.crack.depth={distribution: empirical, values: [1 mm, 2 mm, 3 mm, 4 mm]}",
                "assessments.growth.probability={method: monte-carlo, samples: 1e5}");
        for (int k = 1; k < ((List<?>) outcome.at(RESULT + "curve")).size(); k++) {
            double life = outcome.number(RESULT + "curve[" + k + "].life");
            long shorter = Stream.of(1, 2, 3, 4)
                    .filter(depth -> MEDIAN * Math.log10(10.0 / depth) < life)
                    .count();
            outcome.assertClose(RESULT + "curve[" + k + "].failure", shorter / 4.0, 0.03);
        }
    }

    @Test
    void givesEachVariablesShare() {
        Outcome outcome = run("target_life=1e5", "probability.sensitivity=true");
        outcome.assertClose(RESULT + "sensitivity.importance[materials.alloy.crack_growth.coefficient]", 0.36, 0.01);
        outcome.assertClose(RESULT + "sensitivity.sobol[1].first", 0.64, 0.04);
        assertEquals("log_life", outcome.at(RESULT + "sensitivity.sobol_of"));
    }

    @Test
    void solvesAtAProbability() {
        // The median stress at which 1e5 missions lie 4.753424 standard deviations below the median life.
        double exact = 100 * Math.sqrt(MEDIAN / 1e5 / Math.exp(SD * 4.753424));
        Outcome outcome = run(
                "target_life=1e5",
                "max_failure_probability=1e-6",
                "solve={for: components.disk.locations.rim.stress.median, between: [1 MPa, 1 GPa]}");
        outcome.assertClose("growth.solution", exact, 0.004);
        assertEquals("below", outcome.at("growth.solution.safe_side"));
        // A change of 1.96 · 2 % in the probability is one of 0.2 % in the stress.
        assertEquals(
                0.004 * exact,
                outcome.number("growth.solution.interval[1]") - outcome.number("growth.solution.interval[0]"),
                0.001 * exact);
    }

    /** A shift takes 8 h, and a year 8,766 h. */
    @Test
    void aTargetInYearsGivesTheCurveInYears() {
        String summary = Outcome.of(
                        "run",
                        Outcome.ROOT.resolve("examples/fan-weld.yaml"),
                        "--only=service",
                        "--set=assessments.service.probability={lives: [4383]}")
                .out();
        assertTrue(summary.contains("target of 10958 missions (10 yr)"), summary);
        assertTrue(summary.contains("before 4383 missions (4 yr)"), summary);
    }
}
