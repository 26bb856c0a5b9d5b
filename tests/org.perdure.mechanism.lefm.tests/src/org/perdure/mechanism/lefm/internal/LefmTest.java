package org.perdure.mechanism.lefm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The study: 100 MPa on a 1 mm crack with Y = 1, C = 1e-10, m = 2, a toughness of 100 and a final size of 10 mm. */
class LefmTest {

    private static final String LIFE = "growth.nominal.life";

    /** The reference is Simpson's rule on dN = da/(C·K^m), over ln a. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.9, 1.999999999999, 2, 2.000000001, 3, 8, 25})
    void theLifeIsTheIntegralOfTheGrowthLaw(double exponent) {
        int steps = 4000;
        double sum = 0;
        for (int i = 0; i <= steps; i++) {
            double depth = 1e-3 * Math.pow(10, i / (double) steps);
            sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2))
                    * depth
                    / (1e-10 * Math.pow(100 * Math.sqrt(Math.PI * depth), exponent));
        }
        Outcome outcome = Outcome.run(StudyVariants.PARIS, "materials.alloy.crack_growth.exponent=" + exponent);
        outcome.assertClose(LIFE, sum * Math.log(10) / steps / 3, 1e-10);
        assertEquals("final-size", outcome.at("growth.ended_by"));
    }

    @Test
    void theCoefficientMayBeInOtherUnits() {
        double life = Outcome.run(
                        StudyVariants.PARIS,
                        "materials.alloy.crack_growth={law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}")
                .number(LIFE);
        Outcome.run(
                        StudyVariants.PARIS,
                        "materials.alloy.crack_growth={law: paris, coefficient: 3.1623e-13, exponent: 3, rate_unit: mm, k_unit: N/mm^1.5}")
                .assertClose(LIFE, life, 1e-5);
    }

    @Test
    void anUnstableCrackHasNoLifeAndIsRejected() {
        Outcome outcome = Outcome.run(StudyVariants.PARIS, "materials.alloy.fracture_toughness=5.6 MPa√m");
        assertEquals(0, outcome.number(LIFE));
        assertEquals("first-load-fracture", outcome.at("growth.ended_by"));
        assertEquals(3, outcome.status());
    }

    @Test
    void instabilityComesBeforeTheThreshold() {
        // K is 5.605: below the threshold, but above some of these toughnesses.
        Outcome.run(
                        StudyVariants.PARIS,
                        "materials.alloy.fracture_toughness={distribution: triangular, min: 5 MPa√m, mode: 5 MPa√m, max: 15 MPa√m}",
                        "materials.alloy.growth_threshold=7 MPa√m",
                        "assessments.growth.probability.precision=0.5%")
                .assertClose("growth.probability.failure", 1 - Math.pow((15 - 5.60499) / 10, 2), 0.02);
    }

    @Test
    void aClosedCrackDoesNotGrow() {
        Outcome outcome = Outcome.run(StudyVariants.PARIS, "components.disk.locations.rim.stress=-100 MPa");
        assertEquals(true, outcome.at(LIFE + ".unbounded"));
        outcome.assertDiagnosed("growth", "note no-growth");
    }

    @Test
    void aCrackBeyondTheFinalSizeHasNoLife() {
        Outcome outcome = Outcome.run(StudyVariants.PARIS, "defects.crack.depth=11 mm");
        assertEquals(0, outcome.number(LIFE));
        outcome.assertDiagnosed("growth", "note starts-at-its-end");
    }

    @Test
    void warnsOfYieldingWithTheShareOfSamples() {
        Outcome.run(
                        StudyVariants.PARIS,
                        "materials.alloy.yield_strength={distribution: uniform, min: 115 MPa, max: 155 MPa}",
                        "assessments.growth.probability={method: monte-carlo, samples: 4e6}")
                .assertSays("growth.warnings", "In 25 % of the samples: The stress on the cracked section passes 80 %");
    }
}
