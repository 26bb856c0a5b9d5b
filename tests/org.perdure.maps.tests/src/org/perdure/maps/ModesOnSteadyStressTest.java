package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.RstFile;

/**
 * A cube under a steady 300 MPa along x, with modes of uniform stress. By Goodman, 1/n = 300/900 + amplitude/400, and
 * the allowable amplitude is 400·(1 − 300/900) MPa.
 */
class ModesOnSteadyStressTest {
    private static final String FACTOR = "map.nominal.safety_factor";
    private static final String GAUGE = "gauge: {point: [0.5 mm, 0.5 mm, 1 mm], direction: ";
    private static final String PROBE = "probe: {point: [1 mm, 1 mm, 1 mm], direction: ";
    private static final double ALLOWABLE = 800 / 3.0;

    @TempDir
    Path folder;

    private static Map<Integer, double[]> stress(double xx, double yy) {
        return Map.of(RstFile.STRESS, RstFile.each(8, xx, yy, 0, 0, 0, 0));
    }

    /** It moves by a hundredth of its first stress along x. */
    private static RstFile withMode(RstFile modes, double frequency, int diameters, double xx, double yy) {
        return modes.set(frequency, diameters, new int[] {1, 2, 3}, RstFile.each(8, xx / 100, 0, 0), stress(xx, yy));
    }

    private static RstFile twoModes() {
        return withMode(withMode(RstFile.cube().item(8, 2), 500, 0, 10, 0), 800, 0, -4, 0);
    }

    private Outcome run(RstFile modes, String vibration, String... settings) throws IOException {
        RstFile.cube().set(1, stress(300, 0)).write(folder.resolve("steady.rst"));
        modes.write(folder.resolve("modes.rst"));
        return MapStudy.in(folder)
                .with(
                        MapStudy.RESULTS + "file=[steady.rst, modes.rst]",
                        "materials.steel={elastic_modulus: 200 GPa, poisson_ratio: 0.3, tensile_strength: 900 MPa, fatigue_strength: 400 MPa}",
                        "assessments.map={mechanism: hcf, at: part/*, vibration: " + vibration + "}")
                .with(settings)
                .run();
    }

    private static double factor(double amplitude) {
        return 1 / (300 / 900.0 + amplitude / 400);
    }

    /** Across the stress a gauge reads 0.3 of the strain, and at 45 degrees (1 − 0.3)/2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "peak_stress: 100 MPa | 100 | 100",
                "peak_stress: 100 MPa, scatter: 1.5 | 150 | 150",
                GAUGE + "[1, 0, 0], strain: 500 microstrain}, scatter: 2 | 200 | 500",
                GAUGE + "[1, 0, 0], strain: 500 microstrain} | 100 | 500",
                GAUGE + "[0, -2, 0], strain: 150 microstrain} | 100 | 150",
                GAUGE + "[1, 1, 0], strain: 175 microstrain} | 100 | 175",
                PROBE + "[1, 0, 0], amplitude: 0.5 mm} | 50 | 0.5",
                PROBE + "[3, 4, 0], amplitude: 0.3 mm} | 50 | 0.3"
            })
    void aModeIsScaledToItsReading(String level, double amplitude, double reading) throws IOException {
        Outcome outcome = run(twoModes(), "{mode: 1, " + level + "}");
        outcome.assertClose(FACTOR, factor(amplitude), 1e-6);
        Map<?, ?> row = (Map<?, ?>) outcome.at("map.tables.allowable_levels[0]");
        String key = level.startsWith("peak") ? "peak_stress" : level.startsWith("gauge") ? "strain" : "amplitude";
        assertTrue(row.containsKey(key), row.toString());
        outcome.assertClose("map.tables.allowable_levels[0]." + key, reading * ALLOWABLE / amplitude, 1e-4);
    }

    @Test
    void modesOfOppositeSignsStillAdd() throws IOException {
        run(twoModes(), "[{mode: 1, peak_stress: 100 MPa}, {mode: 2, peak_stress: 60 MPa}]")
                .assertClose(FACTOR, factor(160), 1e-6);
    }

    /** The wave 30·cos φ + 40·sin φ has the amplitude 50, of which either part alone shows less. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTravellingModeIsSweptThroughItsPhase(int number) throws IOException {
        RstFile wave =
                withMode(withMode(RstFile.cube().item(8, 2).item(21, 8).item(22, 1), 700, 2, 30, 0), 700, -2, 40, 0);
        double found = run(wave, "{mode: " + number + ", " + GAUGE + "[1, 0, 0], strain: 500 microstrain}}")
                .number(FACTOR);
        assertTrue(found <= factor(100) * (1 + 1e-6) && found >= factor(100.4), found + " for " + factor(100));
    }

    /** Failure comes at 1,333 microstrain, so P = Φ(−ln(1333.3/600)/0.25) = Φ(−3.194). */
    @Test
    void aLevelMayBeRandom() throws IOException {
        run(
                        twoModes(),
                        "{mode: 1, " + GAUGE
                                + "[1, 0, 0], strain: {distribution: lognormal, median: 600 microstrain, sd_ln: 0.25}}}")
                .assertClose("map.probability.failure", 7.015e-4, 0.1);
    }

    /** The mode has 500 Hz. Its 5,000 cycles at an equivalent 300/(1 − 1/3) MPa each last ½·(450/1500)^−10. */
    @Test
    void theTimeCountsAtTheModesFrequency() throws IOException {
        run(
                        twoModes(),
                        "{mode: 1, peak_stress: 300 MPa, time: 10 s}",
                        "materials.steel.strain_life={strength_coefficient: 1500 MPa, strength_exponent: -0.1}")
                .assertClose("map.nominal.life", 0.5 * Math.pow(0.3, -10) / 5000, 1e-3);
    }

    /** Under 10 MPa along x and 3.5 along y, the strain along y is (3.5 − 3)/(10 − 1.05) of the greatest. */
    @Test
    void aGaugeThatSeesLittleIsNamed() throws IOException {
        Outcome outcome = run(
                withMode(RstFile.cube().item(8, 2), 500, 0, 10, 3.5),
                "{mode: 1, " + GAUGE + "[0, 1, 0], strain: 10 microstrain}}");
        outcome.assertDiagnosed("map", "caution mode-poorly-seen");
        outcome.assertClose("map.tables.vibration[0].visibility", 100 * 0.5 / 8.95, 1e-4);
    }

    /** A flat 4 (mm/s)²/Hz from 450 to 550 Hz is a variance of 4/(2π)²·(1/450 − 1/550) mm², and 1 mm is 100 MPa. */
    @Test
    void aProbesVelocityIsIntegrated() throws IOException {
        Files.writeString(
                folder.resolve("psd.csv"),
                "Frequency [Hz],PSD [(mm/s)^2/Hz]\n"
                        + IntStream.rangeClosed(450, 550)
                                .mapToObj(f -> f + ",4\n")
                                .collect(Collectors.joining()));
        double rootMeanSquare = 100 * Math.sqrt(1 / 450.0 - 1 / 550.0) / Math.PI;
        run(twoModes(), "{mode: 1, " + PROBE + "[1, 0, 0]}, spectrum: psd.csv}")
                .assertClose(FACTOR, factor(6 * rootMeanSquare), 1e-6);
        run(twoModes(), "{mode: 2, " + PROBE + "[1, 0, 0]}, spectrum: psd.csv}")
                .assertDiagnosed("map", "invalid spectrum-of-other-modes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mode: 3, peak_stress: 1 MPa | from 1 to 2",
                "peak_stress: 1 MPa | lists the modes",
                "mode: 1 | needs its level",
                "mode: 1, " + GAUGE + "[0, 0, 1], strain: 1 microstrain} | must run along the surface",
                "mode: 1, " + GAUGE + "[0, 0, 0], strain: 1 microstrain} | all zeros",
                "mode: 1, gauge: {point: [0.5 mm, 0.5 mm, 0.9 mm], direction: [1, 0, 0], strain: 1 microstrain} | nearest point is [0.5 mm, 0.5 mm, 1 mm]",
                "mode: 1, " + PROBE + "[0, 1, 0], amplitude: 1 mm} | reads next to nothing",
                "mode: 1, peak_stress: 1 MPa, speed: 50%, damping: 1% | run_up"
            })
    void aLevelThatCannotBeSetIsRefused(String vibration, String words) throws IOException {
        run(twoModes(), "{" + vibration + "}").assertRefused(words);
    }

    /** The probe lies on a nodal line of the twin, whose 40 MPa join the first mode's 30. */
    @Test
    void twoModesOfOneFrequencyTravel() throws IOException {
        RstFile wheel = withMode(RstFile.cube().item(8, 2), 700, 0, 30, 0)
                .set(700.1, 0, new int[] {1, 2, 3}, new double[24], stress(40, 0));
        run(wheel, "{mode: 1, " + PROBE + "[1, 0, 0], amplitude: 0.3 mm}}").assertClose(FACTOR, factor(50), 2e-3);
    }
}
