package org.perdure.damage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.numerics.batch.BatchMath;

/**
 * Manson and Halford's damage curve: the cycle ratio r goes to the next level as r^((N_from/N_to)^0.4), grows by n/N,
 * and fails at 1. With α = N^0.4, the reserve y = −α·ln r is the same on every level, and falls from infinity to zero.
 *
 * <p>The first missions and the last are stepped through. Between them a mission changes y so little, by Δ(y), that
 * their number is ∫dy/Δ − ½·ln(Δ_first/Δ_last), to a few thousandths of a mission. So the cost does not grow with the life.
 */
final class DamageCurve {
    static final double HUGE = 1e100;

    static final double EXPONENT = 0.4;
    private static final double UNDAMAGED = 1e300;
    private static final int STEPPED_MISSIONS = 32;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(32, 0, 1);

    /** The reserve is that left by this level alone, on a new part. */
    private record Level(double[] count, double[] alpha, double[] reserve) {}

    private final Batch batch;
    private final int size;
    private final List<Level> levels = new ArrayList<>();
    private final double[] total;
    private final double[] ratio;
    private final double[] logarithm;
    private final double[] before;
    private final double[] loss;

    DamageCurve(Batch batch) {
        this.batch = batch;
        size = batch.size();
        total = batch.filled(0);
        ratio = batch.scratch();
        logarithm = batch.scratch();
        before = batch.scratch();
        loss = batch.scratch();
    }

    void add(double[] count, double[] damage) {
        Level level = new Level(batch.scratch(), batch.scratch(), batch.scratch());
        for (int i = 0; i < size; i++) {
            level.alpha[i] = Math.min(Math.max(damage[i], 1 / HUGE), HUGE);
            level.reserve[i] = Math.max(count[i] * level.alpha[i], 1 / UNDAMAGED);
            level.count[i] = count[i];
            total[i] += count[i];
        }
        BatchMath.log(level.alpha, level.alpha, size);
        BatchMath.scale(-EXPONENT, level.alpha, level.alpha, size);
        BatchMath.exp(level.alpha, level.alpha, size);
        BatchMath.log(level.reserve, level.reserve, size);
        for (int i = 0; i < size; i++) {
            level.reserve[i] *= -level.alpha[i];
        }
        levels.add(level);
    }

    /** Replaces the lives of the linear rule by the cycles survived over the cycles in a mission. */
    void correct(double[] life) {
        if (levels.size() < 2) {
            return;
        }
        double[] found = batch.filled(Double.NaN);
        double[] reserve = batch.filled(UNDAMAGED);
        double[] missions = batch.filled(0);
        step(STEPPED_MISSIONS, reserve, missions, found);
        skip(reserve, missions);
        step(2, reserve, missions, found);
        for (int i = 0; i < size; i++) {
            // Beyond these bounds the part is endless or broken under either rule.
            if (life[i] < Math.sqrt(HUGE) && life[i] > 1 / Math.sqrt(HUGE)) {
                life[i] = Double.isNaN(found[i]) ? missions[i] - 2 : found[i];
            }
        }
    }

    /** A sample that fails has its life noted, the first time, and goes on as new so that its numbers stay harmless. */
    private void step(int count, double[] reserve, double[] missions, double[] found) {
        double[] passed = batch.scratch();
        for (int mission = 0; mission < count; mission++) {
            Arrays.fill(passed, 0, size, 0);
            for (Level level : levels) {
                apply(level, reserve);
                for (int i = firstFailed(reserve, 0); i < size; i = firstFailed(reserve, i + 1)) {
                    if (Double.isNaN(found[i])) {
                        double alpha = level.alpha[i];
                        double share = -Math.expm1(-before[i] / alpha) * Math.exp(level.reserve[i] / alpha);
                        found[i] = missions[i] + (passed[i] + Math.min(share, 1) * level.count[i]) / total[i];
                    }
                    reserve[i] = UNDAMAGED;
                }
                for (int i = 0; i < size; i++) {
                    passed[i] += level.count[i];
                }
            }
            for (int i = 0; i < size; i++) {
                missions[i]++;
            }
        }
    }

    private int firstFailed(double[] reserve, int from) {
        return BatchMath.firstOutside(reserve, Double.MIN_VALUE, Double.POSITIVE_INFINITY, from, size);
    }

    /** Moves to the start of the last mission. */
    private void skip(double[] reserve, double[] missions) {
        double[] point = batch.scratch();
        double[] integral = batch.filled(0);
        for (int node = 0; node < GAUSS.getNumberOfPoints(); node++) {
            BatchMath.scale(GAUSS.getPoint(node), reserve, point, size);
            lossInAMission(point);
            double weight = GAUSS.getWeight(node);
            for (int i = 0; i < size; i++) {
                integral[i] += weight * reserve[i] / loss[i];
            }
        }
        Arrays.fill(point, 0, size, 0);
        double[] last = Loops.copy(batch, lossInAMission(point));
        double[] lastButOne = Loops.copy(batch, lossInAMission(Loops.copy(batch, last)));
        double[] slowing = Loops.copy(batch, lossInAMission(reserve));
        BatchMath.divide(slowing, last, size);
        BatchMath.log(slowing, slowing, size);
        for (int i = 0; i < size; i++) {
            double left = Math.max(integral[i] - slowing[i] / 2, 0);
            double part = left - Math.floor(left);
            missions[i] += Math.floor(left);
            reserve[i] = part * (last[i] + (1 + part) * (lastButOne[i] - last[i]) / 2);
        }
    }

    /** Δ(y). It is summed apart from y, beside which it may be too small to show. The reserve is used up. */
    private double[] lossInAMission(double[] reserve) {
        Arrays.fill(loss, 0, size, 0);
        levels.forEach(level -> apply(level, reserve));
        return loss;
    }

    /** Adding two cycle ratios gives the reserve min(y, z) − α·ln(1 + e^(−|y − z|/α)). */
    private void apply(Level level, double[] reserve) {
        double[] alpha = level.alpha;
        double[] own = level.reserve;
        System.arraycopy(reserve, 0, before, 0, size);
        exponents(before, own, alpha, ratio, size);
        BatchMath.exp(ratio, ratio, size);
        logOfOnePlus(ratio, logarithm, size);
        BatchMath.multiply(logarithm, alpha, size);
        BatchMath.keepLesser(reserve, own, size);
        lose(before, reserve, logarithm, loss, size);
    }

    private static void exponents(double[] reserve, double[] own, double[] alpha, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(-Math.abs(reserve[i] - own[i]) / alpha[i], -700);
        }
    }

    /** The second term restores what rounding 1 + x loses. */
    private static void logOfOnePlus(double[] x, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = 1 + x[i];
        }
        BatchMath.log(result, result, size);
        for (int i = 0; i < size; i++) {
            result[i] += x[i] - (1 + x[i] - 1);
        }
    }

    private static void lose(double[] before, double[] reserve, double[] further, double[] loss, int size) {
        for (int i = 0; i < size; i++) {
            loss[i] += before[i] - reserve[i] + further[i];
        }
        for (int i = 0; i < size; i++) {
            reserve[i] -= further[i];
        }
    }
}
