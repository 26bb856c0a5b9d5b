package org.perdure.mechanism.resonance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.RstFile;

/** The expected values are worked by hand from f² = f₀² + B·n². The range is 47.5 to 52.5 revolutions a second. */
class ResonanceTest {
    private static final String SEPARATION = "stage.nominal.separation";
    private static final String ROW = "components.part.locations.row=";
    private static final String EXCITATIONS = "assessments.stage.excitations=";

    private static Outcome run(String row, String excitations, String... settings) {
        return Outcome.run(
                Outcome.study("vibration-resonance"),
                Stream.concat(
                                Stream.of(ROW + "{" + row + "}", EXCITATIONS + "[" + excitations + "]"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    modes: [{frequency: 360 Hz}] | {order: 6} | 0.14285714
    modes: [{frequency: 228 Hz}] | {order: 6} | 0.2
    modes: [{frequency: 330 Hz, stiffening: 4}] | {order: 6} | 0.09937111
    modes: [{frequency: 330 Hz}, {frequency: 560 Hz}] | {order: 4}, {order: 10} | 0.06666667
    modes: [{frequency: 100 Hz, stiffening: 4}] | {frequency: 120 Hz} | 0.14942619
    speeds: [3000 rpm, 0 rpm], modes: [{frequencies: [500 Hz, 300 Hz]}] | {order: 9} | 0.09235876
    modes: [{frequency: 300 Hz}], frequency_scatter: 1.2 | {order: 6} | 0.14285714
    """)
    void theLeastSeparationIsOverTheWholeRange(String row, String excitations, double expected) {
        run(row, excitations).assertClose(SEPARATION, expected, 1e-6);
    }

    /** 8·n = √(384² + 5.0176·n²) at n = 50. */
    @Test
    void aCrossingInTheRangeLeavesNoSeparation() {
        Outcome outcome = run("modes: [{frequency: 384 Hz, stiffening: 5.0176}]", "{order: 8}");
        assertEquals(0, outcome.number(SEPARATION));
        outcome.assertClose("stage.tables.crossings[0].speed", 3000, 1e-6);
        outcome.assertClose("stage.tables.crossings[0].frequency", 400, 1e-6);
        assertEquals(3, outcome.status());
    }

    /** Singh's rule. Each order meets the first mode at 3,000 rpm, and lies far below the others. */
    @ParameterizedTest
    @CsvSource({"4, true", "16, true", "24, true", "36, true", "44, true", "5, false", "15, false", "25, false"})
    void anOrderDrivesOnlyItsOwnNodalDiameter(int order, boolean drives) {
        Outcome outcome = run(
                "blades: 20, modes: [{nodal_diameters: 4, frequency: " + 50 * order
                        + " Hz}, {nodal_diameters: 4, frequency: 9 kHz}, {nodal_diameters: 5, frequency: 9 kHz}]",
                "{order: " + order + "}");
        assertEquals(drives ? 0 : 9000 / (52.5 * order) - 1, outcome.number(SEPARATION), 1e-9);
    }

    /** The modulus falls to 0.81, and so the frequency at rest to 360 Hz. The stiffening stays. */
    @Test
    void heatLowersTheFrequencyAtRest() {
        run(
                        "modes: [{frequency: 400 Hz, stiffening: 4}], temperature: 500 degC, frequency_temperature: 20 degC",
                        "{order: 6}",
                        "materials.steel.elastic_modulus={by_temperature: {20 degC: 200 GPa, 500 degC: 162 GPa}}")
                .assertClose(SEPARATION, 375 / 315.0 - 1, 1e-9);
    }

    /** Each mode is 4σ from its limit, of 0.95·285 Hz or 1.05·315 Hz, so P = 2·Φ(−4). */
    @Test
    void rareResonancesOfSeveralModesAddUp() {
        run(
                        "modes: [{frequency: {distribution: normal, mean: 250.75 Hz, sd: 5 Hz}}, {frequency: {distribution: normal, mean: 350.75 Hz, sd: 5 Hz}}]",
                        "{order: 6}")
                .assertClose("stage.probability.failure", 6.334e-5, 0.1);
    }

    @Test
    void anOrderWithNoModeOfItsDiameterIsInvalid() {
        run("blades: 20, modes: [{nodal_diameters: 4, frequency: 2 kHz}]", "{order: 23}")
                .assertDiagnosed("stage", "invalid modes-missing");
    }

    @Test
    void frequenciesOfOneSpeedDoNotReachFar() {
        run("speeds: [0 rpm], modes: [{frequencies: [2 kHz]}]", "{order: 6}")
                .assertDiagnosed("stage", "invalid beyond-known-speeds");
    }

    /** The sets are 300 and 900 Hz at rest, and 500 and 950 Hz at 3,000 rpm. */
    @Test
    void modesAreFollowedThroughTheResultsOfSeveralSpeeds(@TempDir Path folder) throws IOException {
        Map<Integer, double[]> stress = Map.of(RstFile.STRESS, RstFile.each(8, 1, 0, 0, 0, 0, 0));
        Path rest = RstFile.cube().item(8, 2).set(300, stress).set(900, stress).write(folder.resolve("rest.rst"));
        Path fast = RstFile.cube().item(8, 2).set(500, stress).set(950, stress).write(folder.resolve("fast.rst"));
        String results =
                "components.part.results={file: ['" + rest + "', '" + fast + "'], length_unit: mm, stress_unit: MPa}";
        run("speeds: [0 rpm, 3000 rpm]", "{order: 9}", results).assertClose(SEPARATION, 0.09235876, 1e-6);
        run("speeds: [0 rpm, 3000 rpm]", "{order: 24}", results).assertDiagnosed("stage", "invalid modes-missing");
        run("speeds: [3000 rpm, 0 rpm]", "{order: 9}", results)
                .assertDiagnosed("stage", "invalid modes-fall-with-speed");
        run("speeds: [0 rpm, 1000 rpm, 3000 rpm]", "{order: 9}", results).assertRefused("one like set for each");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    modes: [{nodal_diameters: 4, frequency: 1 kHz}] | number of 'blades'
    blades: 6, modes: [{nodal_diameters: 4, frequency: 1 kHz}] | at most half
    speeds: [0 rpm], modes: [{frequencies: [1 kHz, 2 kHz]}] | one for each of the location's speeds
    speeds: [0 rpm, 0 rpm], modes: [{frequencies: [1 kHz, 2 kHz]}] | all different
    """)
    void modesThatMakeNoSenseAreRefused(String row, String words) {
        run(row, "{order: 6}").assertRefused(words);
    }
}
