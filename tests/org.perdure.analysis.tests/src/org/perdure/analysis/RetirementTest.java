package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.perdure.testing.CrackStudy.WARNINGS;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** Parts that an inspection finds cracked. The exact values are by Paris's law in closed form, for a lognormal depth. */
class RetirementTest {
    private static final String CRACK = "shape: factor, geometry_factor: 1, depth: ";
    private static final String RANDOM = "{distribution: lognormal, median: 1 mm, sd_ln: 0.5}";
    private static final double CRITICAL = 1000 * Math.pow(50 / 400.0, 2) / Math.PI;

    private static Outcome run(String depth, String inspection, String probability) {
        return CrackStudy.run(
                CRACK + depth,
                "stress: 400 MPa",
                "inspections={scan: {" + inspection + "}}",
                "assessments.growth.inspections=[scan]",
                "assessments.growth.target_life=6000",
                "assessments.growth.probability={" + probability + "}");
    }

    /** The share of cracks that are still below a size in mm after some missions. */
    private static double below(double size, double missions) {
        double first = 1000
                / Math.pow(Math.sqrt(1000 / size) + missions * 1e-11 * Math.pow(400 * Math.sqrt(Math.PI), 3) / 2, 2);
        return new LogNormalDistribution(0, 0.5).cumulativeProbability(first);
    }

    /** The second inspection comes after the target. */
    @Test
    void aPartIsRetiredIfItIsFoundBeforeItBreaksAndBeforeTheTarget() {
        run(RANDOM, "at: [4000, 7000], detection: 2 mm", "precision: 10%")
                .assertClose("growth.probability.retired.share", below(CRITICAL, 4000) - below(2, 4000), 0.03);
    }

    @Test
    void eachInspectionIsAFreshChance() {
        run(
                        "1 mm",
                        "every: 2000, detection: [{depth: 0.1 mm, probability: 0.3}, {depth: 9 mm, probability: 0.3}]",
                        "seed: 1")
                .assertClose("growth.probability.retired.share", 1 - 0.7 * 0.7, 0.025);
    }

    @Test
    void retiredPartsAreNoSurvivors() {
        run(RANDOM, "at: [4000], detection: 2 mm", "survived: 5000, next: 50").assertRefused("say what it found");
    }

    @Test
    void theRiskUpToAnInspectionOwesNothingToIt() {
        run(RANDOM, "at: [5050], detection: 2 mm", "survived: 5000, next: 50, precision: 3%")
                .assertClose(
                        "growth.probability.extension.failure", 1 - below(CRITICAL, 5050) / below(CRITICAL, 5000), 0.1);
    }

    /** No crack below 2 mm breaks within 50 missions. */
    @Test
    void aStretchInWhichNothingFailsEndsWithABound() {
        Outcome outcome =
                run(RANDOM, "at: [5000], detection: 2 mm", "survived: 5000, next: 50, precision: 10%, budget: 2000000");
        assertEquals(0, outcome.status());
        assertNull(outcome.at("growth.probability.extension.failure"));
    }

    @Test
    void aMergedCrackIsNotThereToBeFound() {
        CrackStudy.run(
                        CrackStudy.SURFACE + ", neighbours: [{offset: 7 mm, depth: 1 mm, half_length: 2 mm}]",
                        CrackStudy.PLATE + "stress: 400 MPa",
                        "inspections={scan: {at: [0], detection: 8 mm^2}}",
                        "assessments.growth.inspections=[scan]")
                .assertRefused("larger than any real one");
    }

    @Test
    void survivalProvesNoSize() {
        Outcome outcome = CrackStudy.runMission(
                CRACK + RANDOM,
                "stress: 400 MPa",
                "overspeed: 1.2",
                "assessments.growth.final_size=3 mm",
                "assessments.growth.probability={survived: 5000, next: 50, precision: 10%}");

        outcome.assertSays(WARNINGS, "below the final_size");
    }
}
