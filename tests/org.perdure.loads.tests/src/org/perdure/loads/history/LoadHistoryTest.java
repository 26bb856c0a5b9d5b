package org.perdure.loads.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.api.Diagnostic;
import org.perdure.loads.mission.ToeDistances;
import org.perdure.numerics.units.Figures;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/** All values are by hand, from the manual's rules for loads. */
class LoadHistoryTest {
    /** Count, least and greatest stress in MPa. */
    private static String levels(LoadPath path) {
        List<String> found = new ArrayList<>();
        Levels levels = path.levels();
        while (levels.next()) {
            double start = levels.start()[0] / 1e6;
            double end = levels.end()[0] / 1e6;
            if (levels.count()[0] > 0) {
                found.add(Figures.of(levels.count()[0]) + " x " + Math.round(Math.min(start, end)) + ".."
                        + Math.round(Math.max(start, end)));
            }
        }
        return String.join("; ", found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress: 100 MPa, bending_stress: 20 MPa, thermal_stress: 30 MPa | 1 x 0..150
            mean_stress: 100 MPa, alternating_stress: 30 MPa | 1 x 70..130
            stress: 200 MPa, scatter: 1.1, blocks: [{min_factor: -0.5, max_factor: 1}] | 1 x -110..220
            stress: 200 MPa, blocks: [{hold_time: 1 h}, {cycles: 7, min_stress: 0 MPa, max_stress: 200 MPa}] | 1 x 0..200; 6 x 0..200
            stress: 100 MPa, history: [0, 1, 0.4, 0.9] | 1 x 40..90; 1 x 0..100
            history: [10 MPa, 50 MPa] | 1 x 10..50
            stress: 100 MPa, blocks: [{min_factor: 0, max_factor: 0.5}, {cycles: 5, min_factor: 0.8, max_factor: 1}] | 1 x 0..100; 4 x 80..100
            stress: 100 MPa, counted: true, blocks: [{min_factor: 0, max_factor: 0.5}, {cycles: 5, min_factor: 0.8, max_factor: 1}] | 1 x 0..50; 5 x 80..100
            stress: 100 MPa, blocks: [{cycles: 5, min_factor: 0.8, max_factor: 1}, {min_factor: 0, max_factor: 1}] | 5 x 80..100; 1 x 0..100
            stress: 100 MPa, blocks: [{min_factor: 0, max_factor: 1}, {cycles: 0.25, min_factor: 0.8, max_factor: 1.2}] | 0.25 x 80..100; 0.25 x 0..120; 0.75 x 0..100
            stress: 100 MPa, startup: [{thermal_stress: 200 MPa}, {stress_factor: 0.5}, {stress_factor: 1}] | 1 x 50..100; 1 x 0..300
            stress: 100 MPa, startup: [{thermal_stress: 200 MPa}], blocks: [{cycles: 3, min_factor: 0, max_factor: 1}] | 3 x 0..300
            stress: 100 MPa, startup: [{thermal_stress: 200 MPa}], count_startup: false     | 1 x 0..100
            stress: 100 MPa, startup: [{thermal_stress: 200 MPa}], blocks: [{cycles: 3, min_factor: 0.5, max_factor: 1}] | 1 x 0..300; 3 x 50..100
            stress: 100 MPa, startup: [{thermal_stress: 200 MPa}], history: [0, 1, 0.4, 0.9, 0, 1] | 2 x 0..300; 1 x 40..90
            """)
    void givesBlocksAndHistoriesAlikeAsLevels(String written, String expected) {
        assertEquals(expected, levels(LoadHistory.of(GivenInputs.of(written)).in(ArrayBatch.nominal())));
    }

    @Test
    void thePrimaryCyclesLeaveTheThermalStressOut() {
        GivenInputs inputs = GivenInputs.of("stress: 100 MPa, thermal_stress: 30 MPa, history: [0.5, 1]");
        assertEquals(
                "1 x 50..100",
                levels(LoadHistory.of(inputs).in(ArrayBatch.nominal()).weighted(load -> load.isPrimary() ? 1 : 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blocks: [{min_factor: 1, max_factor: 0}] | swap them
            blocks: [{min_factor: 0, max_stress: 1 MPa}] | do not mix them
            blocks: [{min_factor: 0, max_factor: 1}], history: [0, 1] | not both
            """)
    void refusesAnAmbiguousMission(String written, String words) {
        assertRefused(words, () -> LoadHistory.of(GivenInputs.of("stress: 100 MPa", written)));
    }

    @Test
    void aCountedSpectrumWithoutItsWholeRangeIsNoted() {
        GivenInputs inputs = GivenInputs.of(
                "stress: 100 MPa, counted: true, blocks: [{min_factor: 0, max_factor: 0.5}, {min_factor: 0.5, max_factor: 1}]");
        LoadHistory.of(inputs);
        assertEquals(
                List.of("whole-range"),
                inputs.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @Test
    void theEnvelopeOfAnyHistoryIsItsExtremesUnderEitherSign() {
        for (int seed = 0; seed < 30; seed++) {
            double[] factors = new SplittableRandom(seed).doubles(40, -1, 1).toArray();
            DoubleSummaryStatistics all = DoubleStream.of(factors).summaryStatistics();
            Envelope envelope = Envelope.of(
                    LoadHistory.of(GivenInputs.of("stress: [2 Pa, -3 Pa], history: " + Arrays.toString(factors)))
                            .in(ArrayBatch.of(2))
                            .levels());
            assertClose(2 * all.getMax(), envelope.highest()[0], 1e-14);
            assertClose(-3 * all.getMax(), envelope.lowest()[1], 1e-14);
            assertClose(3 * (all.getMax() - all.getMin()), envelope.largestRange()[1], 1e-14);
        }
    }

    /** Peterson's Kf = 1 + (3 − 1)/(1 + 0.25/1). */
    @Test
    void aNotchHasPetersonsFactor() {
        assertClose(
                2.6,
                new Notch(GivenInputs.of("stress_concentration: 3, notch_radius: 1 mm, peterson_constant: 0.25 mm"))
                        .factors(ArrayBatch.of(1))[0],
                1e-14);
    }

    /** Lagrange's parabola through 4, 8 and 12 mm. */
    @Test
    void aToeIsExtrapolatedFromDistancesThatLieApart() {
        assertArrayEquals(new double[] {3, -3, 1}, ToeDistances.weights(new double[] {4, 8, 12}), 1e-14);
        assertFalse(ToeDistances.areUsable(new double[] {4, 4.1}));
    }
}
