package org.perdure.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.perdure.numerics.units.Measure;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

class SamplesTest {
    private static final Diagnostic HIGH = Diagnostic.caution("high", "It is high.");
    private final GivenInputs inputs = GivenInputs.of("stress: [1 Pa, 2 Pa, 5 Pa], yield_strength: 10 Pa");
    private final ArrayBatch batch = ArrayBatch.of(3);

    @Test
    void aKernelOfOneSampleMeetsEachInTurn() {
        Column stress = inputs.column(CommonInputs.STRESS);
        Output life = Output.life(Measure.MISSIONS, "life");
        Kernel.eachSample(sample -> {
                    sample.set(life, 10 / sample.get(stress));
                    if (sample.get(stress) > 4) {
                        sample.warn(HIGH);
                    }
                    sample.plot(() -> fail("no plot is wanted"));
                })
                .evaluate(batch);
        assertArrayEquals(new double[] {10, 5, 2}, Arrays.copyOf(batch.output(life), 3));
        assertEquals(List.of(), batch.codes(1));
        assertEquals(List.of("caution high"), batch.codes(2));
    }

    @Test
    void aLinearSumWeighsItsColumnsAndStandsInForOneThatIsLeftOut() {
        LinearSum absent = LinearSum.of(inputs, CommonInputs.TENSILE_STRENGTH, 7);
        LinearSum sum = absent.plus(LinearSum.of(inputs, CommonInputs.YIELD_STRENGTH, 0))
                .plus(-2, inputs.column(CommonInputs.STRESS));
        assertArrayEquals(new double[] {15, 13, 7}, Arrays.copyOf(sum.read(batch), 3));
        assertEquals(15, sum.nominal());
        assertTrue(absent.isFixed() && !absent.isGiven() && sum.isGiven() && !sum.isFixed());
    }

    @Test
    void exactlyTheSamplesOutsideAnIntervalAreMarkedAndANanIsOutside() {
        for (int size = 1; size < 70; size++) {
            ArrayBatch samples = ArrayBatch.of(size);
            double[] values = new SplittableRandom(size)
                    .ints(size + 2, -1, 5)
                    .mapToDouble(k -> k == 4 ? Double.NaN : k)
                    .toArray();
            samples.warnOutside(values, 0, 2, HIGH);
            for (int i = 0; i < values.length; i++) {
                assertEquals(
                        i >= size || values[i] >= 0 && values[i] <= 2,
                        samples.codes(i).isEmpty());
            }
        }
    }
}
