package org.perdure.mechanism.creep.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.testing.Outcome;

class CreepTest {
    private static final String LIFE = "rupture.nominal.life";
    private static final String CURVE = "materials.steel.creep_rupture=";
    private static final String WALL = "components.casing.locations.wall=";
    /** P = 30,000 − 5,000·log10(stress): 20,000 K at 100 MPa. */
    private static final String LINE =
            "{law: larson-miller, constant: 20, polynomial: [30000, -5000], stress_unit: MPa, temperature_unit: K, stresses: [50 MPa, 200 MPa]}";

    private static final double HOURS = Math.pow(10, 20_000 / 873.15 - 20);

    private static Outcome creep(String... settings) {
        return Outcome.run(
                Outcome.study("creep"),
                Stream.concat(
                                Stream.of(
                                        CURVE + LINE,
                                        WALL + "{stress: 100 MPa, temperature: 600 degC}",
                                        "assessments.rupture={mechanism: creep, at: casing/wall}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static Outcome inMission(String mission, String... settings) {
        return creep(Stream.concat(
                        Stream.of("missions={m: " + mission + "}", "assessments.rupture.mission=m"),
                        Stream.of(settings))
                .toArray(String[]::new));
    }

    @Test
    void theExampleGivesTheTutorialsTable() {
        double[] reaching = {
            100, 99.98, 99.91, 99.61, 98.73, 96.68, 92.61, 85.98, 76.86, 65.58, 53.44, 49.94, 41.34, 30.45, 21.48,
            14.42, 9.35, 5.77, 3.44, 2.02, 0.45, 0.092, 0.013
        };
        Outcome outcome = Outcome.run(Outcome.ROOT.resolve("examples/hot-casing.yaml"));
        for (int row = 0; row < reaching.length; row++) {
            assertEquals(
                    reaching[row],
                    100 * (1 - outcome.number("rupture.probability.curve[" + row + "].failure")),
                    0.3,
                    "row " + row);
        }
    }

    @Test
    void theParameterIsOnAnAbsoluteScale() {
        creep().assertClose(LIFE, 804.6, 1e-4);
        creep(CURVE + LINE.replace("30000, -5000", "54000, -9000").replace("unit: K", "unit: degR"))
                .assertClose(LIFE, HOURS, 1e-9);
        creep(CURVE + LINE.replace("unit: K", "unit: degC")).assertRefused("absolute");
        creep(CURVE + LINE.replace("30000, -5000", "30, -5")).assertRefused("in thousands");
        creep(CURVE + LINE.replace("30000, -5000", "-5000, 30000")).assertRefused("must fall");
    }

    @Test
    void theFractionDoesNotDependOnTheSteps() {
        for (String accumulation : List.of("linear", "damage-curve")) {
            for (String blocks : List.of(
                    "{hold_time: 500 h}",
                    "{cycles: 500, max_factor: 1, hold_time: 1 h}",
                    "{hold_time: 1 h}, ".repeat(500))) {
                Outcome outcome =
                        inMission("{blocks: [" + blocks + "]}", "assessments.rupture.accumulation=" + accumulation);
                outcome.assertClose("rupture.nominal.time_fraction", 500 / HOURS, 1e-9);
                outcome.assertClose(LIFE, HOURS, 1e-9);
            }
        }
    }

    @Test
    void robinsonsFractionsAddUpOverTheDuration() {
        String mission =
                "{duration: 1000 h, blocks: [{hold_time: 10 h}, {cycles: 2, min_stress: 0 MPa, max_stress: 80 MPa, temperature: 550 degC, hold_time: 300 h}]}";
        double fraction = 10 / HOURS + 600 / Math.pow(10, (30_000 - 5000 * Math.log10(80)) / 823.15 - 20);
        Outcome outcome = inMission(mission, "assessments.rupture.target_life=100 missions");
        outcome.assertClose(LIFE, 1000 / fraction, 1e-9);
        outcome.assertClose("rupture.converted_life", 1 / fraction, 1e-9);
        assertEquals("rejected", outcome.at("rupture.verdict"));
        inMission(mission.replace("1000 h", "600 h")).assertRefused("shorter than");
        inMission("{blocks: [{min_factor: 0, max_factor: 1}]}").assertRefused("hold_time");
        inMission("{history: [0, 1]}").assertRefused("needs times");
    }

    /** At 1000 K the parameters are 22,000 and 18,000 K, and 100 MPa lies midway in log stress. */
    @Test
    void testsAreJoinedOrFitted(@TempDir Path folder) throws IOException {
        Path tests = Files.writeString(
                folder.resolve("tests.csv"),
                "Rupture tests\nStress [MPa];Temperature [K];Time [h]\n50;1000;100\n200;1000;0,01\n");
        String curve = CURVE + "{law: larson-miller, constant: 20, tests: '" + tests + "'}";
        Outcome joined = creep(curve);
        joined.assertClose(LIFE, HOURS, 1e-9);
        joined.assertSays("rupture.warnings", "25 K outside");
        joined.assertSays("rupture.warnings", "longest test");
        Files.writeString(tests, "100;1000;1000\n", StandardOpenOption.APPEND);
        creep(curve).assertRefused("degree");
        creep(curve, "materials.steel.creep_rupture.degree=1")
                .assertClose("rupture.nominal.larson_miller_parameter", 21_000 * 1.8, 1e-9);
        creep(curve, "materials.steel.creep_rupture.degree=3").assertRefused("4 or more");
    }

    @Test
    void extrapolationIsWarnedOfOrRefused() {
        creep(WALL + "{stress: 20 MPa, temperature: 600 degC}").assertSays("rupture.warnings", "below the creep data");
        creep(WALL + "{stress: 300 MPa, temperature: 600 degC}").assertSays("rupture.warnings", "above the creep data");
        assertEquals(List.of(), creep().at("rupture.warnings"));
        Outcome.run(Outcome.study("creep"), "components.casing.locations.wall.stress=8 ksi")
                .assertRefused("no slope");
    }

    /** The past uses the share u of the median life, so a part fails by then if its factor is below u, and by the target below u + 0.1. */
    @Test
    void anAgeSaysThatThePastServiceWasSurvived() {
        double used = 8000 / Math.pow(10, 20_000 / 823.15 - 20);
        DoubleUnaryOperator below = factor -> StandardNormal.cdf(Math.log10(factor) / 0.25);
        Outcome outcome = creep(
                "materials.steel.creep_rupture.scatter={distribution: lognormal, median: 1, sd_log10: 0.25}",
                "assessments.rupture.past_service=[{time: 8000 h, temperature: 550 degC}]",
                "assessments.rupture.age=8000 h",
                "assessments.rupture.target_life=" + (8000 + HOURS / 10) + " h");
        outcome.assertClose(LIFE, 8000 + (1 - used) * HOURS, 1e-9);
        outcome.assertClose(
                "rupture.probability.failure",
                (below.applyAsDouble(used + 0.1) - below.applyAsDouble(used)) / (1 - below.applyAsDouble(used)),
                0.07);
    }

    @Test
    void theScatterIsAFactorOnTheTime() {
        creep(
                        "materials.steel.creep_rupture.scatter={distribution: lognormal, median: 1, sd_log10: 0.25}",
                        "assessments.rupture.target_life=" + HOURS / 10 + " h")
                .assertClose("rupture.probability.failure", 3.16712e-5, 0.08);
    }

    @Test
    void aRuptureInTheFirstMissionIsNotSpreadOverIt() {
        String mission = "{blocks: [{hold_time: 2000 h}, {max_stress: 50 MPa, hold_time: 20000 h}]}";
        inMission(mission).assertClose(LIFE, HOURS, 1e-9);
        inMission(mission.replace("2000 h", "100 h")).assertSays("rupture.warnings", "one mission sooner");
    }

    /** Robinson's rule by hand: the past uses its time over its own life, and the rest remains at the present rate. */
    @Test
    void pastServiceIsTakenOffOnce() {
        double cooler = Math.pow(10, 20_000 / 823.15 - 20);
        String past =
                "assessments.rupture.past_service=[{time: 8000 h, temperature: 550 degC}, {time: 100 h, factor: 0.5}]";
        double used = 8000 / cooler + 100 / Math.pow(10, (30_000 - 5000 * Math.log10(50)) / 873.15 - 20);
        Outcome outcome = creep(past);
        outcome.assertClose("rupture.nominal.used_fraction", used, 1e-9);
        outcome.assertClose(LIFE, (1 - used) * HOURS, 1e-9);
        inMission("{blocks: [{hold_time: 2000 h}, {max_stress: 50 MPa, hold_time: 20000 h}]}", past)
                .assertClose(LIFE, (1 - used) * HOURS, 1e-9);
        creep(past.replace("8000", "80000")).assertSays("rupture.ended_by", "used-up");
        // One draw of the scatter serves past and future: it fails below used + target/HOURS, here 0.5.
        creep(
                        past,
                        "assessments.rupture.target_life=" + (0.5 - used) * HOURS + " h",
                        "materials.steel.creep_rupture.scatter={distribution: lognormal, median: 1, sd_ln: "
                                + Math.log(2) / 4 + "}")
                .assertClose("rupture.probability.failure", 3.16712e-5, 0.08);
    }

    @Test
    void aLateRuptureInTheFirstMissionFollowsTheOrderToo() {
        Outcome outcome = inMission("{blocks: [{hold_time: 8000 h, temperature: 550 degC}, {hold_time: 5000 h}]}");
        outcome.assertClose(LIFE, 8000 + (1 - 8000 / Math.pow(10, 20_000 / 823.15 - 20)) * HOURS, 1e-9);
        outcome.assertDiagnosed("rupture", "note rupture-in-first-mission");
    }

    @Test
    void noLoadIsPassedOver() {
        inMission("{blocks: [{min_stress: -100 MPa, max_stress: 0 MPa, hold_time: 1 h}]}")
                .assertClose(LIFE, HOURS, 1e-9);
        inMission(
                        "{blocks: [{min_factor: 0, max_factor: 5}, {hold_time: 1 h}]}",
                        "materials.steel.tensile_strength=400 MPa")
                .assertSays("rupture.ended_by", "static-failure");
    }

    @Test
    void aSecondaryStressThatLowersAHoldEarnsNoCredit() {
        for (String relief : List.of("thermal_stress: -60 MPa", "residual_stress: -60 MPa")) {
            String wall = WALL + "{stress: 100 MPa, " + relief + ", temperature: 600 degC}";
            creep(wall).assertClose(LIFE, HOURS, 1e-9);
            creep(wall, "assessments.rupture.past_service=[{time: 9 h}]").assertClose(LIFE, HOURS - 9, 1e-9);
        }
        creep(WALL + "{stress: 60 MPa, thermal_stress: 40 MPa, residual_stress: -30 MPa, temperature: 600 degC}")
                .assertClose(LIFE, HOURS, 1e-9);
    }

    @Test
    void aPastPeriodColderThanAHoldIsInvalid() {
        inMission(
                        "{blocks: [{hold_time: 1 h, temperature: 620 degC}]}",
                        "assessments.rupture.past_service=[{time: 9 h}]")
                .assertDiagnosed("rupture", "invalid past-temperature");
    }

    @Test
    void survivalClaimsNoOverspeedThatCreepDoesNotRead() {
        String warnings = inMission(
                        "{blocks: [{hold_time: 1 h}], overspeed: 1.2}",
                        WALL + "{stress: {distribution: normal, mean: 100 MPa, cv: 0.1}, temperature: 600 degC}",
                        "assessments.rupture.target_life=800 h",
                        "assessments.rupture.probability={survived: 800 h, next: 50 h, precision: 10%}")
                .at("rupture.diagnostics")
                .toString();
        assertTrue(
                warnings.contains("overspeed has no effect") && !warnings.contains("passed the overspeed"), warnings);
    }
}
