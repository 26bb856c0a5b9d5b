package org.perdure.damage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

class DamageSumTest {
    private static double life(Accumulation rule, double[] counts, double[] lives) {
        DamageSum sum = rule.start(ArrayBatch.of(1));
        for (int k = 0; k < counts.length; k++) {
            sum.add(new double[] {counts[k]}, new double[] {1 / lives[k]});
        }
        double[] life = new double[1];
        sum.life(life);
        return life[0];
    }

    /** Manson and Halford's rule, one level at a time: the cycle ratio r becomes r^((N_from/N_to)^0.4). */
    private static double steppedLife(double[] counts, double[] lives) {
        double ratio = 0;
        double cycles = 0;
        for (int step = 0; ; step++) {
            int k = step % counts.length;
            ratio = Math.pow(ratio, Math.pow(lives[(k + counts.length - 1) % counts.length] / lives[k], 0.4));
            if (ratio + counts[k] / lives[k] >= 1) {
                return (cycles + (1 - ratio) * lives[k])
                        / DoubleStream.of(counts).sum();
            }
            ratio += counts[k] / lives[k];
            cycles += counts[k];
        }
    }

    /** 10/1000 + 3000/100000 = 1/25. A level with no cycles does nothing, though one would break the part. */
    @Test
    void minersRuleAddsTheCycleRatios() {
        assertClose(25, life(Accumulation.LINEAR, new double[] {10, 3000, 0}, new double[] {1e3, 1e5, 0}), 1e-14);
    }

    @Test
    void theDamageCurveAgreesWithSteppingThroughEveryMission() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            double[] lives = random.doubles(2 + trial % 3, 3, 7)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            double missions = Math.pow(10, random.nextDouble(0, 4));
            double[] counts = DoubleStream.of(lives)
                    .map(life -> life * random.nextDouble(0.1, 1) / missions)
                    .toArray();
            assertClose(steppedLife(counts, lives), life(Accumulation.DAMAGE_CURVE, counts, lives), 1e-3);
        }
    }

    @Test
    void anAllowedSumScalesTheLinearLifeAlone() {
        GivenInputs inputs = GivenInputs.of("allowed_miner_sum: [0.5, 0.2]");
        double[] life = {100, 100};
        MinerSum.read(inputs, Accumulation.LINEAR).apply(ArrayBatch.of(2), life);
        assertArrayEquals(new double[] {50, 20}, life);
        assertRefused("has no Miner's sum", () -> MinerSum.read(inputs, Accumulation.DAMAGE_CURVE));
    }
}
