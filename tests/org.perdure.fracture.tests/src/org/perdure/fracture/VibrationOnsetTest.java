package org.perdure.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** A crack with K = 1.12·σ·√(πa) under 300 MPa, and a vibration of 20 MPa on top, against a threshold of 4 MPa·√m. */
class VibrationOnsetTest {
    private static final double ONSET = Math.pow(4 / (1.12 * 40), 2) / Math.PI;

    private static Outcome run(String... settings) {
        return CrackStudy.run(
                CrackStudy.FACTOR,
                "stress: 300 MPa",
                Stream.concat(
                                Stream.of(
                                        "materials.steel.growth_threshold=4 MPa*m^0.5",
                                        "materials.steel.yield_strength=900 MPa",
                                        "materials.steel.tensile_strength=1000 MPa",
                                        "assessments.growth.vibration={peak_stress: 20 MPa, frequency: 500 Hz, time: 1 h}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Paris's law in closed form, for a sum of cubed ranges. */
    private static double missions(double from, double to, double cubes) {
        return 2 * (1 / Math.sqrt(from) - 1 / Math.sqrt(to)) / (1e-11 * Math.pow(1.12 * Math.sqrt(Math.PI), 3) * cubes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lefm", "sintap"})
    void theLifeEndsSoonAfterTheVibrationPassesTheThreshold(String mechanism) {
        Outcome outcome = run("assessments.growth.mechanism=" + mechanism);
        double starts = missions(0.001, ONSET, Math.pow(320, 3));
        outcome.assertClose("growth.nominal.vibration_onset_size", 1000 * ONSET, 1e-3);
        outcome.assertClose("growth.nominal.vibration_onset_life", starts, 2e-3);
        outcome.assertClose(CrackStudy.LIFE, starts, 2e-3);
    }

    @Test
    void aBriefVibrationAddsItsCyclesFromThenOn() {
        double critical = Math.pow(50 / (1.12 * 320), 2) / Math.PI;
        run("assessments.growth.vibration.time=1 s")
                .assertClose(
                        CrackStudy.LIFE,
                        missions(0.001, ONSET, Math.pow(320, 3))
                                + missions(ONSET, critical, Math.pow(320, 3) + 500 * Math.pow(40, 3)),
                        3e-3);
    }

    @Test
    void aCrackThatBreaksFirstHasNoOnset() {
        assertEquals(
                true,
                run("assessments.growth.vibration.peak_stress=5 MPa")
                        .at("growth.nominal.vibration_onset_size.unbounded"));
    }

    @Test
    void aCrackBeyondTheOnsetHasNoLifeToIt() {
        assertEquals(0, run("defects.crack.depth=3 mm").number("growth.nominal.vibration_onset_life"));
    }
}
