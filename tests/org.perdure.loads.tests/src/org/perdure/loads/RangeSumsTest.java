package org.perdure.loads;

import static org.perdure.testing.Checks.assertClose;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perdure.api.Cycles;

class RangeSumsTest {
    private static double plainSum(Cycles cycles, double exponent, double from, double to) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(k -> {
                    double range = Math.abs(cycles.start(k) - cycles.end(k));
                    return range >= from && range < to ? cycles.count(k) * Math.pow(range, exponent) : 0;
                })
                .sum();
    }

    /** The example of ASTM E1049 has the ranges 3, 4, 6, 8 and 9, with the counts 0.5, 1.5, 0.5, 1 and 0.5. */
    @Test
    void sumsTheStandardsExample() {
        RangeSums sums = RangeSums.of(RainflowCounting.once(-2, 1, -3, 5, -1, 3, -4, 4, -2), 3);
        assertClose((13.5 + 96 + 108 + 512 + 364.5) / 729, sums.between(0, sums.end()), 1e-14);
        assertClose((108 + 512) / 729.0, sums.between(sums.place(0.5), sums.place(0.95)), 1e-14);
    }

    @Test
    void agreesWithAPassOverTheCycles() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] loads = DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(500))
                    .toArray();
            Cycles cycles = RainflowCounting.repeated(loads);
            double exponent = random.nextDouble(3, 12);
            double from = random.nextDouble(0.5);
            RangeSums sums = RangeSums.of(cycles, exponent);
            assertClose(
                    plainSum(cycles, exponent, from, 2 * from),
                    sums.between(sums.place(from), sums.place(2 * from)),
                    1e-10);
        }
    }
}
