package org.perdure.mechanism.creepfatigue.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

class CreepFatigueTest {
    private static final Path STUDY = Outcome.study("creep-fatigue");
    /** At 1000 K and 100 MPa it ruptures in 10,000 h, and 1 % of strain lasts 1,000 cycles. */
    private static final String ALLOY =
            "materials.alloy={strain_life_table: [{strain_range: 1%, cycles: 1000}, {strain_range: 0.5%, cycles: 1e4}], creep_fatigue_envelope: {fatigue: 0.3, creep: 0.2},"
                    + " creep_rupture: {law: larson-miller, constant: 20, tests: [{stress: 100 MPa, temperature: 1000 K, time: 1e4 h}]}}";

    /** The envelope's corner, a point on each of its lines, and pure creep. */
    @ParameterizedTest
    @CsvSource({"3, 20, 100", "1.5, 60, 100", "6.5, 10, 100", "0, 50, 200"})
    void theFractionsEndOnTheEnvelope(double cycles, double hours, double missions) {
        Outcome.run(
                        STUDY,
                        ALLOY,
                        "assessments={a: {mechanism: creep-fatigue, at: liner/lip, mission: campaign, method: time-and-cycle-fractions, curve: table}}",
                        "missions.campaign.blocks=[{cycles: " + cycles
                                + ", strain_range: 1%}, {strain_range: 0, max_stress: 100 MPa, temperature: 1000 K, hold_time: "
                                + hours + " h}]")
                .assertClose("a.nominal.life", missions, 1e-9);
    }

    /** The strain is that of Universal Slopes at 5,000 cycles. */
    @Test
    void theTenPercentRuleNeedsOnlyTensileData() {
        double range = Math.pow(Math.log(2) / 5000, 0.6) + 3.5 * 400 / 150_000 * Math.pow(5000, -0.12);
        Outcome.run(
                        STUDY,
                        "materials.alloy={elastic_modulus: 150 GPa, tensile_strength: 400 MPa, reduction_of_area: 50%}",
                        "components.liner.locations.lip={strain_range: " + range + "}",
                        "assessments={a: {mechanism: creep-fatigue, at: liner/lip, method: ten-percent}}")
                .assertClose("a.nominal.life", 500, 1e-9);
    }

    @Test
    void eachKindIsReadAtTheWholeRange() {
        double damage = 0.25 * Math.pow(0.004 / 0.25, 1 / 0.6) + 0.75 * Math.pow(0.004 / 0.28, 1 / 0.62);
        Outcome.run(STUDY, "missions.campaign.blocks=[{strain_ranges: {cc: 0.1%, pc: 0.3%}}, {strain_ranges: {pp: 0}}]")
                .assertClose("linear.nominal.life", 1 / damage, 1e-12);
    }

    /** Against stepping through every block of every mission, for lives from under one mission to millions. */
    @ParameterizedTest
    @CsvSource({
        "500 1e3 1e6 1e6",
        "1e5 1e6 900 1e3",
        "10 1e3 1e4 1e6",
        "1 1e3 1e3 1e6 50 1e4",
        "1 100.3 1 1e9",
        "1e-3 1e3 1 1e7",
        "1 1e7 30 1e9 1e-3 1e5",
        "1e3 1e12 1e-4 50",
        "1 1e7 1 1e7"
    })
    void theDamageCurveMatchesSteppingThroughEveryMission(String countsAndLives) {
        double[] numbers = Stream.of(countsAndLives.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String blocks = IntStream.range(0, numbers.length / 2)
                .mapToObj(k -> "{cycles: " + numbers[2 * k] + ", strain_ranges: {pp: "
                        + 0.5 * Math.pow(numbers[2 * k + 1], -0.6) + "}}")
                .collect(Collectors.joining(", ", "[", "]"));
        Outcome.run(STUDY, "missions.campaign.blocks=" + blocks)
                .assertClose("curved.nominal.life", stepped(numbers), 2e-4);
    }

    /** In the logarithm of the cycle ratio, which keeps its digits where the ratio is next to 1. */
    private static double stepped(double[] numbers) {
        double perMission = IntStream.range(0, numbers.length / 2)
                .mapToDouble(k -> numbers[2 * k])
                .sum();
        double logRatio = Double.NEGATIVE_INFINITY;
        double survived = 0;
        for (int k = 0; ; k = (k + 2) % numbers.length) {
            double life = numbers[k + 1];
            double left = -Math.expm1(logRatio) * life;
            if (left <= numbers[k]) {
                return (survived + left) / perMission;
            }
            survived += numbers[k];
            logRatio = Double.isInfinite(logRatio)
                    ? Math.log(numbers[k] / life)
                    : logRatio + Math.log1p(numbers[k] / life / Math.exp(logRatio));
            logRatio *= Math.pow(life / numbers[(k + 3) % numbers.length], 0.4);
        }
    }

    /** A tenth of 1,000 cycles is used up within the first block. */
    @Test
    void theTenPercentRuleAppliesToEachBlock() {
        Outcome.run(
                        STUDY,
                        ALLOY,
                        "assessments={a: {mechanism: creep-fatigue, at: liner/lip, mission: campaign, method: ten-percent, curve: table, accumulation: damage-curve}}",
                        "missions.campaign.blocks=[{cycles: 200, strain_range: 1%}, {cycles: 800, strain_range: 0.5%}]")
                .assertClose("a.nominal.life", 0.1, 1e-9);
    }

    /** A mission adds (0.003, 0.002). By hand on the envelope's lines; the last corner points outwards. */
    @ParameterizedTest
    @CsvSource({
        "150, 1000, 0.3, 0.2, 50, 0.5",
        "0, 8400, 0.3, 0.2, 16, 0.84",
        "650, 0, 0.3, 0.2, 35, 0.65",
        "0, 3000, 0.3, 0.2, 70, 0.3",
        "400, 0, 0.3, 0.2, 60, 0.4",
        "300, 3000, 0.3, 0.2, 0, 1.1",
        "0, 7000, 0.8, 0.8, 109.090909091, 0.7"
    })
    void thePastServiceIsWhereTheFractionsStart(
            int starts, int hours, double cornerCycles, double cornerTime, double missions, double used) {
        Outcome outcome = Outcome.run(
                STUDY,
                ALLOY,
                "materials.alloy.creep_fatigue_envelope={fatigue: " + cornerCycles + ", creep: " + cornerTime + "}",
                "assessments={a: {mechanism: creep-fatigue, at: liner/lip, mission: campaign, method: time-and-cycle-fractions, curve: table}}",
                "assessments.a.past_service=[{time: " + hours
                        + " h, stress: 100 MPa, temperature: 1000 K, strain_range: 1%, cycles: " + starts + "}]",
                "missions.campaign.blocks=[{name: start, cycles: 3, strain_range: 1%}, {name: run, strain_range: 0, max_stress: 100 MPa, temperature: 1000 K, hold_time: 20 h}]");
        outcome.assertClose("a.nominal.life", missions, 1e-9);
        outcome.assertClose("a.nominal.used_fraction", used, 1e-9);
        assertFalse(String.valueOf(outcome.at("a.warnings")).contains("no effect"));
    }

    /** The material stays elastic, so 100 MPa is a strain of 0.5 %: 10,000 cycles, whatever the mission's scatter. */
    @Test
    void aPastStartRisesFromRestToItsLoad() {
        String past = "assessments.a.past_service=[{time: 1000 h, cycles: 2000, factor: 2}]";
        Outcome outcome = Outcome.run(
                STUDY,
                ALLOY,
                "materials.alloy.elastic_modulus=20 GPa",
                "materials.alloy.cyclic_curve={strength_coefficient: 1000 GPa, hardening_exponent: 0.2}",
                "components.liner.locations.lip={stress: 50 MPa, temperature: 1000 K}",
                "assessments={a: {mechanism: creep-fatigue, at: liner/lip, mission: campaign, method: time-and-cycle-fractions, curve: table}}",
                past,
                "missions.campaign={scatter: 1.5, blocks: [{min_factor: 0, max_factor: 1, hold_time: 20 h}]}");
        outcome.assertClose("a.nominal.used_cycle_fraction", 0.2, 1e-6);
        outcome.assertClose("a.nominal.used_time_fraction", 0.1, 1e-9);
        Outcome.run(STUDY, past.replace(".a.", ".linear.")).assertRefused("only 'method: time-and-cycle-fractions'");
    }
}
