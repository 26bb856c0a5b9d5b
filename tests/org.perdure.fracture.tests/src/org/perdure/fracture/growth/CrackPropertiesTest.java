package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fracture.growth.GrownCrack.FACTOR;
import static org.perdure.fracture.growth.GrownCrack.PLATE;
import static org.perdure.fracture.growth.GrownCrack.SURFACE;
import static org.perdure.fracture.growth.GrownCrack.given;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.api.Declaration;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/** What holds for any crack, on seeded random batches. */
class CrackPropertiesTest {
    private static final int SIZE = 60;

    private static String listed(DoubleStream values, String unit) {
        return values.mapToObj(each -> each + " " + unit).toList().toString();
    }

    private static double[] lives(GivenInputs inputs, int size) {
        Crack crack = Crack.growing(inputs);
        GrowthPaths paths = crack.in(ArrayBatch.of(size)).follow(FailureCriterion.fracture(crack));
        return IntStream.range(0, size).mapToDouble(paths::life).toArray();
    }

    /** Paris's law integrates to (a^p − a_c^p)/(−p·C·(Y·σ·√π)^m), with p = 1 − m/2. */
    @Test
    void theIntegratorAndTheClosedFormBothGiveParissIntegral() {
        SplittableRandom random = new SplittableRandom(1);
        double[] stress = random.doubles(SIZE, 100, 400).toArray();
        double[] exponent = random.doubles(SIZE, 2.2, 4.5).toArray();
        GivenInputs inputs = given(
                FACTOR,
                "stress: " + listed(DoubleStream.of(stress), "MPa"),
                "crack_growth.exponent: " + Arrays.toString(exponent));
        double[] integrated = lives(inputs, SIZE);
        ArrayBatch batch = ArrayBatch.of(SIZE);
        ParisIntegral.read(Declaration.of("any", "any").reads(Crack.inputs()), inputs)
                .orElseThrow()
                .evaluate(batch, null, batch.scratch());
        for (int i = 0; i < SIZE; i++) {
            double perRoot = 1.12 * stress[i] * Math.sqrt(Math.PI);
            double p = 1 - exponent[i] / 2;
            double life =
                    (Math.pow(50 / perRoot, 2 * p) - Math.pow(1e-3, p)) / (p * 1e-11 * Math.pow(perRoot, exponent[i]));
            assertClose(life, integrated[i], 1e-3);
            assertClose(life, batch.output(CrackOutputs.LIFE)[i], 1e-11);
        }
    }

    @Test
    void theClosedFormDeclinesAMission() {
        assertTrue(ParisIntegral.read(
                        Declaration.of("any", "any").reads(Crack.inputs()),
                        given(FACTOR, "stress: 100 MPa, history: [0, 1]"))
                .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SURFACE,
                FACTOR,
                "shape: corner, depth: 2 mm, half_length: 2 mm",
                "shape: edge, depth: 1 mm",
                "shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 5 mm"
            })
    void moreStressNeverGivesALongerLifeAndEachSampleStandsAlone(String defect) {
        double[] stress =
                new SplittableRandom(2).doubles(SIZE, 80, 1500).sorted().toArray();
        double[] lives = lives(given(defect, PLATE + "stress: " + listed(DoubleStream.of(stress), "MPa")), SIZE);
        for (int i = 1; i < SIZE; i++) {
            assertTrue(lives[i] <= lives[i - 1] * (1 + 2e-3), "at " + stress[i]);
        }
        assertEquals(0, lives[SIZE - 1]);
        assertEquals(lives[7], lives(given(defect, PLATE + "stress: " + stress[7] + " MPa"), 1)[0]);
    }

    /** From far below the surface to well past it, through every break-out, snap and merge. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: auto, distance: 3 mm                        | stress: 250 MPa, residual_stress: 100 MPa
            shape: auto, distance: 1 mm                        | stress: 300 MPa, stress_profile: [1, -3, 3]
            shape: corner                                      | stress: 150 MPa, bending_stress: 100 MPa
            shape: hole-corner                                 | stress: 80 MPa, hole_diameter: 20 mm
            shape: hole-surface                                | stress: 80 MPa, hole_diameter: 20 mm
            shape: bore-surface                                | stress: 250 MPa, inner_diameter: 60 mm
            shape: surface, neighbours: [{offset: 20 mm, depth: 1 mm, half_length: 2 mm}] | stress: 200 MPa
            """)
    void aLargerCrackNeverLivesLonger(String defect, String location) {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 3; round++) {
            double[] depths = random.doubles(SIZE, 0.3, 6).sorted().toArray();
            double[] lives = lives(
                    given(
                            defect,
                            "aspect_ratio: " + random.nextDouble(0.25, 1.2),
                            "depth: " + listed(DoubleStream.of(depths), "mm"),
                            PLATE + location),
                    SIZE);
            for (int i = 1; i < SIZE; i++) {
                assertTrue(lives[i] <= lives[i - 1] * (1 + 2e-3), "at " + depths[i]);
            }
            assertTrue(lives[0] > 0);
        }
    }

    @Test
    void theMarginIsNegativeExactlyWhereTheLifeFallsShort() {
        Crack crack = Crack.growing(given(
                SURFACE,
                "growth_threshold: 6 MPa*m^0.5",
                PLATE + "stress: "
                        + listed(new SplittableRandom(3).doubles(SIZE, 4, 7.2).map(Math::exp), "MPa")));
        ArrayBatch batch = ArrayBatch.of(SIZE, 50_000);
        CrackIntegrator cracks = crack.in(batch);
        cracks.report(cracks.follow(FailureCriterion.fracture(crack)));
        for (int i = 0; i < SIZE; i++) {
            assertEquals(batch.output(CrackOutputs.LIFE)[i] < 50_000, batch.margin()[i] < 0);
        }
    }

    /** The buried crack of 5 mm has passed the surface, and so starts as an open one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shape: surface | depth | 3",
                "shape: embedded, distance: 4 mm | half_height | 2",
                "shape: embedded, distance: 4 mm | half_height | 5"
            })
    void aCrackThatStartsLargerLivesAsOneThatIsWrittenSo(String shape, String key, double depth) {
        Crack crack = Crack.afterInitiation(given(shape, key + ": 1 mm, aspect_ratio: 0.8", PLATE + "stress: 200 MPa"));
        CrackIntegrator cracks = crack.in(ArrayBatch.nominal());
        cracks.startAt(new double[] {depth / 1000});
        double written = GrownCrack.run(shape, key + ": " + depth + " mm, aspect_ratio: 0.8", PLATE + "stress: 200 MPa")
                .life();
        assertTrue(written > 0);
        assertClose(written, cracks.follow(FailureCriterion.fracture(crack)).life(0), 1e-6);
    }

    @Test
    void aCrackAfterInitiationHasNoGrownSize() {
        assertRefused(
                "gives no grown size", () -> Crack.afterInitiation(given(FACTOR, "stress: 200 MPa, size_after: 100")));
    }
}
