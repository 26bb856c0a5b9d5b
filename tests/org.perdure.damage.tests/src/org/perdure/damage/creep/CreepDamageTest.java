package org.perdure.damage.creep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/** The master curve is P = 30000 − 5000·log σ with C = 20, so the hours to rupture are known in closed form. */
class CreepDamageTest {
    private static final String CURVE =
            "creep_rupture: {law: larson-miller, constant: 20, polynomial: [30000, -5000], stress_unit: MPa, temperature_unit: K, stresses: [50 MPa, 400 MPa]}";

    private static double hours(double stress, double kelvin) {
        return Math.pow(10, (30_000 - 5000 * Math.log10(stress)) / kelvin - 20);
    }

    private static CreepDamage.Result life(ArrayBatch batch, String... pieces) {
        return new CreepDamage(GivenInputs.of(pieces), Accumulation.LINEAR)
                .life(batch, new LifeEnding(batch), batch.filled(0));
    }

    @Test
    void theTimeFractionsOfRandomHoldsAddUp() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            List<String> blocks = new ArrayList<>();
            double fraction = 0;
            for (int k = 0; k <= trial % 4; k++) {
                double stress = random.nextDouble(50, 400);
                double kelvin = random.nextDouble(700, 850);
                blocks.add(
                        "{cycles: 3, hold_time: 10 h, max_stress: " + stress + " MPa, temperature: " + kelvin + " K}");
                fraction += 30 / hours(stress, kelvin);
            }
            assertClose(
                    1 / fraction,
                    life(ArrayBatch.of(1), CURVE, "blocks: " + blocks).missions()[0],
                    1e-11);
        }
    }

    /** A steady load's mission is one second. */
    @Test
    void aCurveThroughTestsGivesTheSameLife() {
        String tests = DoubleStream.of(100, 300)
                .mapToObj(stress ->
                        "{stress: " + stress + " MPa, temperature: 850 K, time: " + hours(stress, 850) + " h}")
                .toList()
                .toString();
        assertClose(
                3600 * hours(200, 830),
                life(
                                ArrayBatch.of(1),
                                "creep_rupture: {law: larson-miller, constant: 20, tests: " + tests + "}",
                                "stress: 200 MPa, temperature: 830 K")
                        .missions()[0],
                1e-11);
    }

    @Test
    void onlyTheSampleAboveTheDataIsInvalid() {
        ArrayBatch batch = ArrayBatch.of(2);
        life(batch, CURVE, "stress: [200 MPa, 450 MPa], temperature: 800 K");
        assertEquals(List.of(), batch.codes(0));
        assertEquals(List.of("invalid creep-stress-above-tests"), batch.codes(1));
    }

    @Test
    void thePastServiceHasUsedItsTimeFractions() {
        GivenInputs inputs = GivenInputs.of(
                CURVE,
                "stress: 100 MPa, temperature: 800 K",
                "past_service: [{time: 20000 h}, {time: 100 h, factor: 1.5, temperature: 820 K}]");
        PastService past = new PastService(inputs, new CreepDamage(inputs, Accumulation.LINEAR), Accumulation.LINEAR);
        assertClose(0.2 + 100 / hours(150, 820), past.used(ArrayBatch.of(1))[0], 1e-11);
    }

    @Test
    void refusesAHistory() {
        assertRefused(
                "creep needs times",
                () -> life(ArrayBatch.of(1), CURVE, "stress: 100 MPa, temperature: 800 K, history: [0, 1]"));
    }
}
