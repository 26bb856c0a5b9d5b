package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.CrackStudy.LIFE;
import static org.perdure.testing.CrackStudy.WARNINGS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** None of a location's loads drops out of a mission unseen. */
class MissionGapsTest {
    private static final String CRACK = "shape: factor, geometry_factor: 1, depth: 1 mm";
    private static final String COLD = "stress: 400 MPa, temperature: 20 degC";

    private static Outcome counted(String location, String steps, String... settings) {
        return CrackStudy.runMission(CRACK, location, "startup: [" + steps + "]", settings);
    }

    /** Paris's closed form for the ranges 400 and 200 MPa, up to K = 50 at 400 MPa. */
    @Test
    void theStepsMakeTheCycles() {
        double critical = Math.pow(50 / 400.0, 2) / Math.PI;
        counted(COLD, "{name: running}, {stress_factor: 0.5}, {name: again}")
                .assertClose(
                        LIFE,
                        2 * (Math.sqrt(1000) - 1 / Math.sqrt(critical)) / (1e-11 * Math.pow(Math.PI, 1.5) * 72e6),
                        1e-6);
    }

    /** Paris's closed form for one cycle from rest, up to K = 50 at its peak. */
    private static double life(double stress, double coefficient) {
        double critical = Math.pow(50 / stress, 2) / Math.PI;
        return 2
                * (Math.sqrt(1000) - 1 / Math.sqrt(critical))
                / (coefficient * Math.pow(stress * Math.sqrt(Math.PI), 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {stress_factor: 0.3, thermal_stress: 140 MPa} | 400
            {stress: 399 MPa}                             | 400
            {stress_factor: 0.3, thermal_stress: 290 MPa} | 410
            {stress: 120 MPa, thermal_stress: 290 MPa}    | 410
            """)
    void theFullLoadFollowsStepsThatDoNotReachIt(String steps, double peak) {
        counted(COLD, steps).assertClose(LIFE, life(peak, 1e-11), 1e-6);
    }

    /** The crack breaks at once where the stress passes 50/√(π·0.001) = 892.06 MPa, which is Φ(−2.4603). */
    @Test
    void aFixedStepDoesNotHideARandomFullLoad() {
        counted(
                        "stress: {distribution: normal, mean: 400 MPa, sd: 200 MPa}",
                        "{stress: 400 MPa}",
                        "assessments.growth.target_life=0.001")
                .assertClose("growth.probability.failure", 0.006941, 0.08);
    }

    /** K is 22.4 MPa√m. */
    @ParameterizedTest
    @ValueSource(strings = {"stress_factor: 1", "stress: 400 MPa"})
    void theFullLoadHoldsAtTheLocationsTemperature(String load) {
        counted(
                        COLD,
                        "{temperature: 450 degC, " + load + "}",
                        "materials.steel.fracture_toughness={by_temperature: {20 degC: 22 MPa*m^0.5, 450 degC: 50 MPa*m^0.5}}")
                .assertSays(CrackStudy.ENDED_BY, "first-load-fracture");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            temperature: 20 degC                   | 8e-12 | 4e-11 | 8e-12
            temperature: 450 degC                  | 8e-12 | 4e-11 | 4e-11
            temperature: 450 degC                  | 4e-11 | 8e-12 | 4e-11
            temperature: 450 degC, stress: 400 MPa | 8e-12 | 4e-11 | 4e-11
            """)
    void aCycleGrowsByTheFastestLawThatItPasses(String step, String cold, String hot, double fastest) {
        counted(
                        COLD,
                        "{" + step + "}",
                        "materials.steel.crack_growth.coefficient={by_temperature: {20 degC: " + cold + ", 450 degC: "
                                + hot + "}}")
                .assertClose(LIFE, life(400, fastest), 1e-6);
    }

    @Test
    void aStepsFactorNeedsAPrimaryLoad() {
        CrackStudy.runMission(
                        CRACK, "thermal_stress: 50 MPa", "history: [0 MPa, 400 MPa], startup: [{stress_factor: 2.5}]")
                .assertRefused("no stress to multiply");
    }

    @Test
    void anOverspeedNeedsAPrimaryLoad() {
        CrackStudy.runMission(
                        CRACK,
                        "mean_stress: 400 MPa, alternating_stress: 30 MPa, thermal_stress: 50 MPa",
                        "overspeed: 1.2")
                .assertRefused("'stress' is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stress: 400 MPa, thermal_stress: 50 MPa | add no growth   | true
            stress: 400 MPa                         | add no growth   | false
            stress: 250 MPa                         | stays below     | true
            stress: 300 MPa                         | stays below     | false
            """)
    void cyclesInStressesLeaveOutTheLocationsLoads(String location, String words, boolean warns) {
        Outcome outcome = CrackStudy.runMission(CRACK, location, "history: [0 MPa, 400 MPa], overspeed: 1.2");
        assertEquals(warns, String.valueOf(outcome.at(WARNINGS)).contains(words));
    }

    @Test
    void aThermalStressDoesNotCycleWithAVibration() {
        CrackStudy.run(CRACK, "thermal_stress: 300 MPa, alternating_stress: 10 MPa")
                .assertSays(WARNINGS, "Only the vibration cycles");
    }

    private static Outcome hot(String assessment, String mission, String setting) {
        return Outcome.run(
                Outcome.study("surface-crack"),
                "materials.steel={elastic_modulus: 170 GPa, tensile_strength: 400 MPa, reduction_of_area: 50%,"
                        + " creep_fatigue_envelope: {fatigue: 0.5, creep: 0.5}, creep_rupture: {law: larson-miller, constant: 20, tests:"
                        + " [{stress: 200 MPa, temperature: 550 degC, time: 30000 h}, {stress: 100 MPa, temperature: 600 degC, time: 40000 h}]}}",
                "components.web.locations.face={stress: 200 MPa, temperature: 550 degC}",
                "missions={duty: {" + mission + "}}",
                "assessments.growth={at: web/face, mission: duty, " + assessment + "}",
                setting);
    }

    /** The first hold is that of a test which ruptured after 30,000 h. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mechanism: creep | 30000",
                "mechanism: creep, accumulation: damage-curve | 30000",
                "mechanism: creep-fatigue, method: time-and-cycle-fractions, curve: universal-slopes, mean_stress_rule: none | 0.3"
            })
    void aRuptureInTheFirstHoldIsNotSpreadOverTheMission(String assessment, double life) {
        String first = "duration: 100000 h, blocks: [{min_factor: 0, max_factor: 1, hold_time: 40000 h}";
        String curve = "materials.steel.cyclic_curve={strength_coefficient: 900 MPa, hardening_exponent: 0.15}";
        for (String rest : new String[] {"]", ", {min_factor: 0, max_factor: 0.5, hold_time: 50000 h}]"}) {
            Outcome outcome = hot(assessment, first + rest, curve);
            outcome.assertClose(LIFE, life, 1e-6);
            outcome.assertSays("growth.diagnostics", "past_service");
        }
    }

    /** At 100 MPa and 550 °C, P = 873.15 K·(20 + log10 40,000); at 200 MPa the life is 30,000 h. */
    @Test
    void aGentleFirstHoldPutsTheRuptureOff() {
        double gentle = Math.pow(10, 873.15 * (20 + Math.log10(40_000)) / 823.15 - 20);
        hot(
                        "mechanism: creep",
                        "duration: 100000 h, blocks: [{max_factor: 0.5, hold_time: 50000 h}, {max_factor: 1, hold_time: 50000 h}]",
                        "title=order")
                .assertClose(LIFE, 50_000 + 30_000 * (1 - 50_000 / gentle), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{hold_time: 10 h}, {min_stress: 0 MPa, max_stress: 375 MPa} | 50",
                "{min_stress: -500 MPa, max_stress: 200 MPa, hold_time: 10 h} | 0"
            })
    void aPeakThatIsNotHeldMayStillBreak(String blocks, int residual) {
        hot(
                        "mechanism: creep",
                        "blocks: [" + blocks + "]",
                        "components.web.locations.face.residual_stress=" + residual + " MPa")
                .assertSays(CrackStudy.ENDED_BY, "static-failure");
    }

    @ParameterizedTest
    @CsvSource({"24 h, 2", "0.01 s, 3"})
    void aVibrationDoesNotTakeADayForOneCycle(String duration, int status) {
        Outcome outcome = CrackStudy.runMission(
                CRACK,
                "mean_stress: 200 MPa, alternating_stress: 50 MPa",
                "duration: " + duration,
                "assessments.growth.target_life=20 years");
        assertEquals(status, outcome.status(), outcome.err());
        assertEquals(status == 2, outcome.err().contains("give the vibration's period"));
    }

    @ParameterizedTest
    @CsvSource({"'temperature: 500 degC', true", "'cycles: 1', false"})
    void aStressTableThatABlocksTemperatureDoesNotReachIsWarnedOf(String key, boolean warns) {
        Outcome outcome = CrackStudy.runMission(
                CRACK,
                COLD + ", thermal_stress: {by_temperature: {20 degC: 0 MPa, 500 degC: 200 MPa}}",
                "blocks: [{min_factor: 0, max_factor: 1, " + key + "}]");
        assertEquals(
                warns,
                String.valueOf(outcome.at(WARNINGS)).contains("thermal_stress is read at the location's temperature"));
    }
}
