package org.perdure.fracture.growth;

import java.util.Arrays;
import org.perdure.fracture.crack.Crack;
import org.perdure.numerics.batch.BatchMath;

/** Chooses the length of each step in s. */
final class StepControl {
    /** The estimate is of a lower order than the step, so it may be a larger share of the accuracy than it seems. */
    private static final double LIFE_SHARE = 0.5;
    /** An error of shape fades, and hardly changes the rate at a given area. */
    private static final double SHAPE_SHARE = 4;

    private static final double LONGEST = 1;
    /** The nominal steps are the rows of the crack's history. */
    private static final double LONGEST_NOMINAL = 0.05;
    /** Lets a last step end a little past failure, where the cubics are at their best. */
    private static final double OVERSHOOT = 1.15;

    private static final double LEAST_AIM = 0.02;

    private final double accuracy;
    private final double longest;
    private final double coarse;
    private final int fineAttempts;
    private final boolean mayPeak;
    private final double[] logKinks;

    StepControl(double accuracy, boolean nominal, Crack crack, int stage) {
        this.accuracy = accuracy;
        longest = nominal ? LONGEST_NOMINAL : LONGEST;
        coarse = Math.max(accuracy, 1e-4);
        fineAttempts = accuracy < 1e-4 ? 2000 : 100;
        mayPeak = !crack.stresses().isUniform();
        logKinks = crack.stages().get(stage).kinks().clone();
        BatchMath.log(logKinks, logKinks, logKinks.length);
    }

    /** Above 1 for a step that is too long. */
    double error(double ofLife, double ofShape) {
        return Math.max(Math.abs(ofLife) / LIFE_SHARE, Math.abs(ofShape) / SHAPE_SHARE) / accuracy;
    }

    /**
     * A point of the front can slide along the threshold, starting and stopping without end, where no step is short
     * enough. So after many attempts, short steps are taken whatever their estimate.
     */
    double shortest(int attempts) {
        return attempts < fineAttempts ? 1e-10 : coarse;
    }

    /** The same length, once the place of a stall is known well enough. */
    double beforeStall(double step) {
        return step > coarse ? step / 4 : step;
    }

    /** At first, K is taken to rise as √a. */
    double first(double u, double excess) {
        return bounded(3 * Math.sqrt(Math.sqrt(accuracy)), u, excess, 0.5);
    }

    double retry(double step, double error, int attempts) {
        return Math.max(step * Math.max(factor(error), 0.1), shortest(attempts));
    }

    double next(double step, double error, int attempts, double u, double excessBefore, double excess) {
        return bounded(
                Math.max(step * Math.min(factor(error), 4), shortest(attempts)),
                u,
                excess,
                (excess - excessBefore) / step);
    }

    private static double factor(double error) {
        return 0.9 / Math.sqrt(Math.sqrt(error));
    }

    private double bounded(double wanted, double u, double excess, double slope) {
        double step = Math.min(wanted, longest);
        if (slope > 0) {
            step = Math.min(step, LEAST_AIM - OVERSHOOT * excess / slope);
        }
        if (mayPeak) {
            // With a curvature up to 2, no peak within so short a step can reach zero unseen.
            step = Math.min(step, Math.sqrt(Math.max(-excess, accuracy)));
        }
        if (logKinks.length > 0) {
            int above = Math.abs(Arrays.binarySearch(logKinks, u + 1e-9) + 1);
            step = above < logKinks.length ? Math.min(step, logKinks[above] - u) : step;
        }
        return step;
    }
}
