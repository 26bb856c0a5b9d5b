package org.perdure.loads.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What keeps a long history small, against the plain way. */
class LongHistoryTest {
    @Test
    void aTableOfManyBatchesHoldsEachCycleOnceAndInOrder() {
        Random random = new Random(1);
        CycleTable.Builder builder = new CycleTable.Builder();
        int[][] counts = new int[400][400];
        for (int k = 0; k < 700_000; k++) {
            int range = random.nextInt(400);
            int mean = random.nextInt(400);
            counts[range][mean]++;
            builder.cycle(mean + range / 2.0, mean - range / 2.0, 1);
        }
        CycleTable table = builder.build();
        int row = 0;
        for (int cell = 0; cell < 400 * 400; cell++) {
            int range = cell / 400;
            int mean = cell % 400;
            if (counts[range][mean] > 0) {
                assertArrayEquals(
                        new double[] {range, mean, counts[range][mean]},
                        new double[] {table.range(row), table.mean(row), table.count(row)});
                row++;
            }
        }
        assertEquals(row, table.size());
    }

    @Test
    void aSampleDoesTheDamageOfAllCyclesAndKeepsThePeak() {
        double[] loads = DoubleStream.generate(new Random(1)::nextGaussian)
                .limit(3_300_000)
                .toArray();
        double[] sums = new double[21];
        Rainflow plain = new Rainflow((start, end, count) -> IntStream.of(1, 3, 5, 20)
                .forEach(slope -> sums[slope] += count * Math.pow(Math.abs(start.level() - end), slope)));
        DoubleStream.of(loads).forEach(plain::add);
        plain.finish(Residue.REPEAT);
        CountedCycles cycles = CountedCycles.of(loads, Residue.REPEAT, false);
        assertTrue(cycles.size() < 0.6 * HistoryCounter.MOST_CYCLES);
        for (int slope : new int[] {1, 3, 5, 20}) {
            assertEquals(
                    sums[slope],
                    IntStream.range(0, cycles.size())
                            .mapToDouble(k -> cycles.count(k) * Math.pow(cycles.range(k), slope))
                            .sum(),
                    1e-3 * sums[slope]);
        }
        double peak = DoubleStream.of(loads).max().orElseThrow();
        assertEquals(peak, cycles.start(cycles.extremeIndexes()[0]));
        assertEquals(
                peak,
                cycles.outline().stream()
                        .mapToDouble(HistoryOutline.Point::load)
                        .max()
                        .orElseThrow());
    }
}
