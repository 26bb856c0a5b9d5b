package org.perdure.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** The references follow a crack of 1 mm with Y = 1.12 cycle by cycle, up to K = 50. */
class HoldsAndOverloadsTest {
    private static final int MOST_MISSIONS = 1_000_000;
    private static final String STEEL = "materials.steel.";
    private static final String HOLDS = STEEL
            + "hold_growth={coefficient: {by_temperature: {20 degC: 1e-16, 500 degC: 1e-13}}, exponent: 4, rate_unit: m/h, k_unit: MPa*m^0.5}";

    private static double intensity(double stress, double depth) {
        return 1.12 * stress * Math.sqrt(Math.PI * depth);
    }

    private static double lifeWithHold(double heldStress, double hours) {
        int missions = 0;
        for (double depth = 1e-3; missions < MOST_MISSIONS && intensity(200, depth) < 50; missions++) {
            depth += 1e-11 * Math.pow(intensity(200, depth), 3)
                    + 1e-13 * hours * Math.pow(intensity(heldStress, depth), 4);
        }
        return missions;
    }

    @Test
    void aHoldHasItsOwnLoadAndTemperature() {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa, temperature: 20 degC",
                        "blocks: [{min_factor: 0, max_factor: 1}, {min_factor: 0.8, max_factor: 0.8, hold_time: 100 h, temperature: 500 degC}]",
                        HOLDS)
                .assertClose(CrackStudy.LIFE, lifeWithHold(160, 100), 2e-3);
    }

    @Test
    void withNoBlocksTheDurationIsHeld() {
        CrackStudy.runMission(CrackStudy.FACTOR, "stress: 200 MPa, temperature: 500 degC", "duration: 100 h", HOLDS)
                .assertClose(CrackStudy.LIFE, lifeWithHold(200, 100), 2e-3);
    }

    /** The cycle has no time, and the cold part of the way adds a thousandth. */
    @Test
    void channelsAreHeldAtTheirOwnLoadAndTemperature() {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa",
                        "channels: {stress: [0, 1, 0.8, 0.8, 0], temperature: [20 degC, 20 degC, 500 degC, 500 degC, 20 degC], time: [0 h, 1 s, 2 s, 100 h, 100.001 h]}",
                        HOLDS)
                .assertClose(CrackStudy.LIFE, lifeWithHold(160, 100), 2e-3);
    }

    /** The rate peaks midway, and falls a thousandfold to either end. So its mean is (1 − 1/1000)/ln 1000 of the peak. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "channels: {stress: [0, 1, 1], temperature: [20 degC, 20 degC, 220 degC], time: [0 h, 1 s, 100 h]}",
                "startup: [{time: 1 s, temperature: 20 degC}, {time: 100 h, temperature: 220 degC}]"
            })
    void aRampGrowsTheCrackAllAlongItsWay(String mission) {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa, temperature: 220 degC",
                        mission,
                        HOLDS.replace("500 degC: 1e-13", "120 degC: 1e-13, 220 degC: 1e-16"))
                .assertClose(CrackStudy.LIFE, lifeWithHold(200, 100 * 0.999 / Math.log(1000)), 2e-3);
    }

    @Test
    void channelsThatEndUnderLoadMustFillTheMission() {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa, temperature: 500 degC",
                        "duration: 100 h, channels: {stress: [0, 1], time: [0 h, 1 h]}",
                        HOLDS)
                .assertDiagnosed("growth", "invalid uncounted-load");
    }

    /** Over a period, (1 + sin)^4/16 has the mean 35/128. */
    @Test
    void longChannelsAreHeldByTheirMean() {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa, temperature: 500 degC",
                        "duration: 10000 h, channels: {stress: {mean: 0.5, amplitude: 0.5}, thermal_stress: {amplitude: 0, cycles: 30}}",
                        HOLDS)
                .assertClose(CrackStudy.LIFE, lifeWithHold(200, 10_000 * 35 / 128.0), 0.03);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blocks: [{min_factor: 0, max_factor: 1, hold_time: 190 h}]",
                "duration: 200 h",
                "duration: 200 h, blocks: [{min_factor: 0, max_factor: 1}]",
                "channels: {stress: [0, 1, 1], time: [0 h, 1 h, 200 h]}"
            })
    void aHotHoldNeedsItsLaw(String mission) {
        Outcome outcome = CrackStudy.runMission(CrackStudy.FACTOR, "stress: 200 MPa, temperature: 530 degC", mission);
        outcome.assertDiagnosed("growth", "invalid uncounted-load");
        outcome.assertSays(CrackStudy.WARNINGS, "hold_growth");
    }

    @ParameterizedTest
    @CsvSource({"willenborg, shut_off_ratio, 2.3", "wheeler, exponent, 1.5"})
    void anOverloadRetardsTheCyclesAfterIt(String model, String key, double constant) {
        int missions = 0;
        double zoneEnd = 0;
        for (double depth = 1e-3; missions < MOST_MISSIONS && intensity(300, depth) < 50; missions++) {
            for (int cycle = 0; cycle <= 1000; cycle++) {
                double peak = intensity(cycle == 0 ? 300 : 200, depth);
                double zone = Math.pow(peak / 700, 2) / (2 * Math.PI);
                double ratio = Math.max((zoneEnd - depth) / zone, 1);
                depth += 1e-11
                        * Math.pow(peak, 3)
                        * ("wheeler".equals(model)
                                ? Math.pow(ratio, -constant)
                                : Math.pow(1 - (Math.sqrt(ratio) - 1) / (constant - 1), 3));
                zoneEnd = ratio > 1 ? zoneEnd : depth + zone;
            }
        }
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 100 MPa",
                        "blocks: [{min_factor: 0, max_factor: 3}, {cycles: 1000, min_factor: 0, max_factor: 2}]",
                        STEEL + "yield_strength=700 MPa",
                        STEEL + "crack_growth.retardation={model: " + model + ", " + key + ": " + constant + "}")
                .assertClose(CrackStudy.LIFE, missions, 0.015);
    }

    /** At 0.1 mm, K is 4.96 under 250 MPa. The threshold of 6 falls to 4.24 with a0 = 0.1 mm, and to 5.48 with 0.02 mm. */
    @ParameterizedTest
    @CsvSource({"0.1 mm, fracture", "0.02 mm, no-growth"})
    void aShortCrackHasALowerThreshold(String intrinsicSize, String end) {
        assertEquals(
                end,
                CrackStudy.run(
                                "shape: factor, geometry_factor: 1.12, depth: 0.1 mm",
                                "stress: 250 MPa",
                                STEEL + "growth_threshold=6 MPa*m^0.5",
                                STEEL + "crack_growth.intrinsic_size=" + intrinsicSize)
                        .at(CrackStudy.ENDED_BY));
    }
}
