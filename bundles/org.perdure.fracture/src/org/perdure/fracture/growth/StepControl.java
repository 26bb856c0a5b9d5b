package org.perdure.fracture.growth;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.numerics.batch.BatchMath;

/** Chooses the length of each step in s. */
final class StepControl {
    // The shares of the accuracy that a step's estimate may have, in the life and in ln a. They are calibrated on
    // random
    // cracks of every kind. The estimate overrates the error of a smooth step, and underrates that of a jump or a kink.
    private static final double LIFE_SHARE = 0.5;
    private static final double SHAPE_SHARE = 3;
    private static final double ROUGH_LIFE_SHARE = 0.04;
    private static final double ROUGH_SHAPE_SHARE = 0.2;

    private static final double SAFETY = 0.8;
    private static final double MOST_GROWTH = 2;
    private static final double FIRST = 2;
    private static final double LONGEST = 1;
    /** The nominal steps are the rows of the crack's history. */
    private static final double LONGEST_NOMINAL = 0.05;
    /** Lets a last step end a little past failure, where the polynomials are at their best. */
    private static final double OVERSHOOT = 1.15;

    private static final double LEAST_AIM = 0.02;

    private final double accuracy;
    private final double lifeTolerance;
    private final double shapeTolerance;
    private final double longest;
    private final double coarse;
    private final int fineAttempts;
    private final boolean mayPeak;
    private final double[] logKinks;

    // By lane, of the last attempt: its error, the factor on its length that would suit, and the way left to failure.
    private final double[] error;
    private final double[] factor;
    private final double[] way;
    private int attempts;

    StepControl(Batch batch, Growth growth, CrackModel crack, int stage) {
        accuracy = growth.accuracy(batch);
        longest = growth.refines(batch) ? LONGEST_NOMINAL : LONGEST;
        coarse = Math.max(accuracy, 1e-4);
        fineAttempts = accuracy < 1e-4 ? 2000 : 100;
        mayPeak = !crack.stresses().isUniform();
        logKinks = crack.stages().get(stage).kinks().clone();
        BatchMath.log(logKinks, logKinks, logKinks.length);
        boolean smooth = growth.isSmooth()
                && !mayPeak
                && logKinks.length == 0
                && crack.stages().size() == 1;
        lifeTolerance = accuracy * (smooth ? LIFE_SHARE : ROUGH_LIFE_SHARE);
        shapeTolerance = accuracy * (smooth ? SHAPE_SHARE : ROUGH_SHAPE_SHARE);
        error = batch.scratch();
        factor = batch.scratch();
        way = batch.scratch();
    }

    /** Takes an attempt's errors: that of the life relative to it, and that of ln a. */
    void rate(double[] ofLife, double[] ofShape, int size) {
        attempts++;
        worse(ofLife, 1 / lifeTolerance, ofShape, 1 / shapeTolerance, error, size);
        factors(error, factor, size);
    }

    private static void worse(
            double[] first, double firstWeight, double[] second, double secondWeight, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(Math.abs(first[i]) * firstWeight, Math.abs(second[i]) * secondWeight);
        }
    }

    private static void factors(double[] error, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(SAFETY / Math.sqrt(Math.sqrt(error[i])), MOST_GROWTH);
        }
    }

    /** Above 1 for a step that is too long. */
    double error(int lane) {
        return error[lane];
    }

    /**
     * A point of the front can slide along the threshold, starting and stopping without end, where no step is short
     * enough. So after many attempts, short steps are taken whatever their estimate.
     */
    double shortest() {
        return attempts < fineAttempts ? 1e-10 : coarse;
    }

    /** The same length, once the place of a stall is known well enough. */
    double beforeStall(double step) {
        return step > coarse ? step / 4 : step;
    }

    /** At first, K is taken to rise as √a. */
    void first(double[] u, double[] excess, double[] result, int size) {
        Arrays.fill(result, 0, size, FIRST * Math.sqrt(Math.sqrt(accuracy)));
        BatchMath.scale(-2, excess, way, size);
        bound(u, excess, result, size);
    }

    double retry(int lane, double step) {
        return Math.max(step * Math.max(factor[lane], 0.1), shortest());
    }

    /** The steps that follow those of the last attempt, which took the excess from one value to another. */
    void next(double[] step, double[] u, double[] before, double[] after, double[] result, int size) {
        Loops.product(step, factor, result, size);
        Loops.atLeast(shortest(), result, size);
        extrapolate(step, before, after, way, size);
        bound(u, after, result, size);
    }

    private static void extrapolate(double[] step, double[] before, double[] after, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = after[i] * step[i] / Math.min(before[i] - after[i], -1e-100);
        }
    }

    private void bound(double[] u, double[] excess, double[] step, int size) {
        aim(way, longest, step, size);
        for (int i = 0; mayPeak && i < size; i++) {
            // With a curvature up to 2, no peak within so short a step can reach zero unseen.
            step[i] = Math.min(step[i], Math.sqrt(Math.max(-excess[i], accuracy)));
        }
        for (int i = 0; logKinks.length > 0 && i < size; i++) {
            int above = Math.abs(Arrays.binarySearch(logKinks, u[i] + 1e-9) + 1);
            step[i] = above < logKinks.length ? Math.min(step[i], logKinks[above] - u[i]) : step[i];
        }
    }

    private static void aim(double[] way, double longest, double[] step, int size) {
        for (int i = 0; i < size; i++) {
            step[i] = Math.min(Math.min(step[i], longest), LEAST_AIM + OVERSHOOT * way[i]);
        }
    }
}
