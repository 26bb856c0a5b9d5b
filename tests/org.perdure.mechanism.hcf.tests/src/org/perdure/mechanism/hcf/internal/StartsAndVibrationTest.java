package org.perdure.mechanism.hcf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

/** On the line N = ½·(amplitude/1000 MPa)^−m, with Goodman's rule for a tensile strength of 1,000 MPa. */
class StartsAndVibrationTest {
    private static final String LIFE = "vibration.nominal.life";

    @TempDir
    Path folder;

    private static Outcome run(double slope, double steady, String vibration, String... settings) {
        return Outcome.run(
                Outcome.study("goodman"),
                Stream.concat(
                                Stream.of(
                                        "materials.steel={tensile_strength: 1000 MPa, strain_life: {strength_coefficient: 1000 MPa, strength_exponent: "
                                                + -1 / slope + "}}",
                                        "components.blade.locations.root={stress: " + steady + " MPa}",
                                        "assessments.vibration.vibration=" + vibration),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static double damage(double slope, double mean, double amplitude) {
        return 2 * Math.pow(amplitude / (1000 - mean), slope);
    }

    /** The start rises to the steady stress plus the amplitude. */
    @Test
    void theDamageOfBothIsAdded() {
        run(10, 400, "{peak_stress: 100 MPa, frequency: 500 Hz, time: 100 s}")
                .assertClose(LIFE, 1 / (damage(10, 250, 250) + 5e4 * damage(10, 400, 100)), 1e-4);
    }

    /** At half the speed the steady stress is a quarter, and the passage takes 2·0.01·0.5·600 s. */
    @Test
    void aResonanceCountsOnTheWayUpAndDown() {
        Outcome outcome = run(
                10,
                400,
                "{peak_stress: 150 MPa, frequency: 500 Hz, speed: 50%, damping: 1%}",
                "missions={day: {run_up: 100 s, run_down: 500 s}}",
                "assessments.vibration.mission=day");
        outcome.assertClose("vibration.tables.vibration[0].time", 6, 1e-9);
        // The start's cycle runs from the vibration's trough, 100 − 150 MPa, to the full load.
        outcome.assertClose(LIFE, 1 / (damage(10, 175, 225) + 3000 * damage(10, 100, 150)), 1e-3);
    }

    /** Miles 1954: ν·T·(√2·σ)^m·Γ(1 + m/2). The density gives σ = 10 MPa and ν² = (200³ − 100³)/300. */
    @ParameterizedTest
    @CsvSource({"4, 2", "6, 6", "10, 120"})
    void aSpectrumGivesTheNarrowBandsDamage(double slope, double gamma) throws IOException {
        Path file = Files.writeString(
                folder.resolve("psd.csv"), "Test 7\n\nFrequency (Hz);PSD (MPa^2/Hz)\n100;1,0\n200;1,0\n");
        run(slope, 0, "{spectrum: '" + file + "', time: 1 h}")
                .assertClose(
                        LIFE, 1 / (Math.sqrt(7e6 / 300) * 3600 * gamma * damage(slope, 0, 10 * Math.sqrt(2))), 5e-3);
    }

    /** The lives are those of each method's closed form for two flat bands, of 20 to 40 Hz and of 200 to 300 Hz. */
    @ParameterizedTest
    @CsvSource({"narrow-band, 726.94", "dirlik, 1646.8", "tovo-benasciutti, 1621"})
    void aBroadSpectrumFollowsItsMethod(String method, double expected) throws IOException {
        Path file = Files.writeString(
                folder.resolve("psd.csv"), "f [Hz],G [MPa^2/Hz]\n20,10\n40,10\n40.001,0\n199.999,0\n200,1\n300,1\n");
        run(6, 0, "{spectrum: '" + file + "', time: 1 h, method: " + method + "}")
                .assertClose(LIFE, expected, 5e-3);
    }

    /** In a Universal File 58 with even spacing, 0.01 from 100 to 200 Hz at 10 MPa for each unit is σ = 10 MPa again. */
    @Test
    void aUniversalFileIsScaledToStress() throws IOException {
        Path file = Files.writeString(folder.resolve("psd.uff"), """
                -1
                58
            Response
            NONE
            NONE
            NONE
            NONE
                9         1    0         0       NONE         1   3       NONE         1   3
                     2         3         1  1.00000E+02  5.00000E+01  0.00000E+00
                    18    0    0    0 Frequency            Hz
                    12    0    0    0 Acceleration         g^2/Hz
                     0    0    0    0 NONE                 NONE
                     0    0    0    0 NONE                 NONE
              1.00000E-02  1.00000E-02  1.00000E-02
                -1
            """);
        run(4, 0, "{spectrum: {file: '" + file + "', scale: 10 MPa}, time: 1 h}")
                .assertClose(LIFE, 1 / (Math.sqrt(7e6 / 300) * 3600 * 2 * damage(4, 0, 10 * Math.sqrt(2))), 5e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{peak_stress: 10 MPa, time: 1 h} | frequency",
                "{mode: 1, peak_stress: 10 MPa} | a mode needs a place in the results"
            })
    void whatATypedLocationLacksIsNamed(String vibration, String words) {
        run(10, 400, vibration).assertRefused(words);
    }

    /** Three starts pass 82 % of the speed, and so do four swings from half the load. Those from 0.8 of it do not. */
    @Test
    void aResonanceIsPassedByEveryCycleThatSpansIt() {
        run(
                        10,
                        100,
                        "{peak_stress: 200 MPa, frequency: 500 Hz, speed: 82%, damping: 1%}",
                        "assessments.vibration.mission=day",
                        "missions={day: {run_up: 100 s, run_down: 500 s, blocks: [{cycles: 3, min_factor: 0, max_factor: 1}, {cycles: 4, min_factor: 0.5, max_factor: 1}, {cycles: 9, min_factor: 0.8, max_factor: 1}]}}")
                .assertClose(LIFE, 1 / (7 * 500 * 9.84 * damage(10, 67.24, 200)), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"79.9%, 200", "70%, 100"})
    void vibrationsAtAboutOneSpeedActTogether(String speed, double amplitude) {
        run(10, 400, "[{peak_stress: 100 MPa, speed: 80%}, {peak_stress: 100 MPa, speed: " + speed + "}]")
                .assertClose("vibration.nominal.equivalent_amplitude", amplitude / (1 - 0.256), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min_factor: 0, max_factor: 1.5 | '' | 600",
                "min_stress: 0 MPa, max_stress: 500 MPa | '' | 500",
                "min_factor: 0, max_factor: 1.5 | , speed: 100% | 400"
            })
    void withNoSpeedItStandsOnTheGreatestLoad(String block, String speed, double mean) {
        run(
                        10,
                        400,
                        "{peak_stress: 150 MPa, frequency: 500 Hz" + speed + "}",
                        "assessments.vibration.mission=day",
                        "missions={day: {duration: 1 h, blocks: [{" + block + "}]}}")
                .assertClose(LIFE, 1 / (1.8e6 * damage(10, mean, 150)), 1e-3);
    }

    /** The equivalent amplitude is 250 MPa, which lasts half a million cycles. */
    @ParameterizedTest
    @CsvSource({"240, rejected", "260, accepted"})
    void aTargetLifeIsNotCountedInCyclesOfTheVibration(int strength, String verdict) {
        assertEquals(
                verdict,
                run(
                                10,
                                100,
                                "{peak_stress: 225 MPa}",
                                "materials.steel.fatigue_strength=" + strength + " MPa",
                                "assessments.vibration.target_life=5000")
                        .at("vibration.verdict"));
    }

    @Test
    void whatIsNoWholeDensityIsNotPassedOver() throws IOException {
        Path file = Files.writeString(
                folder.resolve("psd.csv"), "f [Hz],ASD [g/sqrt(Hz)],G [MPa^2/Hz]\n100,1,1\n200,1,1\n");
        String spectrum = "{time: 1 h, spectrum: {file: '" + file + "', ";
        run(4, 0, spectrum + "column: ASD, scale: 10 MPa}}").assertRefused("power spectral density");
        String lower = spectrum + "column: G, band: [0 Hz, 130 Hz]}}";
        run(4, 0, lower).assertDiagnosed("vibration", "invalid spectrum-partly-used");
        assertFalse(run(4, 0, "[" + lower + ", " + spectrum + "column: G, band: [130 Hz, 300 Hz]}}]")
                .diagnostics("vibration")
                .contains("invalid spectrum-partly-used"));
    }
}
