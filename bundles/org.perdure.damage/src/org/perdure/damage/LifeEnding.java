package org.perdure.damage;

import org.perdure.api.Batch;
import org.perdure.api.Kernel;
import org.perdure.loads.history.Levels;
import org.perdure.numerics.batch.BatchMath;

/**
 * What ends a batch's lives: the slow damage, or a static failure before it. It keeps the margin continuous where a
 * life is zero or endless.
 */
public final class LifeEnding {
    /** The {@linkplain Kernel#modes way to fail} after the slow one. */
    public static final int STATIC_MODE = 1;

    private static final double HUGE = 1e100;

    private final Batch batch;
    private final int size;
    /** The greatest ratio of a stress to the strength that it must stay below. */
    private final double[] staticUse;
    /** Above zero where the life is endless. */
    private final double[] spare;

    /**
     * Starts with no static load and no fatigue limit.
     *
     * @param batch the samples
     */
    public LifeEnding(Batch batch) {
        this.batch = batch;
        size = batch.size();
        staticUse = batch.filled(0);
        spare = batch.filled(-HUGE);
    }

    /**
     * Gives a kernel the two ways to fail, which the margin of {@link #finish} tells apart.
     *
     * @param kernel one that ends its lives here
     * @return the kernel to give to the platform
     */
    public static Kernel kernel(Kernel kernel) {
        return new Kernel() {
            @Override
            public void evaluate(Batch batch) {
                kernel.evaluate(batch);
            }

            @Override
            public int modes() {
                return STATIC_MODE + 1;
            }
        };
    }

    /**
     * Makes it a static failure if a stress reaches a strength.
     *
     * @param stress the stresses, or any other demand
     * @param strength the strengths, in the same unit
     */
    public void limit(double[] stress, double[] strength) {
        for (int i = 0; i < size; i++) {
            staticUse[i] = Math.max(staticUse[i], stress[i] / strength[i]);
        }
    }

    /**
     * Makes it a static failure if a cycle's mean reaches a strength, in tension or compression.
     *
     * @param levels a pass that is at that cycle
     * @param strength the strengths
     */
    public void limitMean(Levels levels, double[] strength) {
        double[] start = levels.start();
        double[] end = levels.end();
        for (int i = 0; i < size; i++) {
            staticUse[i] = Math.max(staticUse[i], Math.abs(start[i] + end[i]) / (2 * strength[i]));
        }
    }

    /**
     * Serves a plot of the nominal run.
     *
     * @param cycles the cycles to failure on a curve
     * @return those cycles, or zero if the first sample fails statically
     */
    public double unlessStatic(double cycles) {
        return staticUse[0] < 1 ? cycles : 0;
    }

    /** {@return the greatest ratio so far of a stress to its strength, which a caller may raise} */
    public double[] staticUse() {
        return staticUse;
    }

    /**
     * Applies a fatigue limit.
     *
     * @param ratio the greatest load over that limit; below 1 the life is endless
     */
    public void endlessBelowOne(double[] ratio) {
        for (int i = 0; i < size; i++) {
            // About the slope of ln(life) in the same ratio.
            spare[i] = 3 * (1 - ratio[i]);
        }
    }

    /**
     * Settles the lives, and gives the batch their causes and their margin.
     *
     * @param life the lives under the slow damage, of which some become zero or endless
     * @param cause a word for that damage, such as {@code fatigue}
     */
    public void finish(double[] life, String cause) {
        if (batch.wantsMargin()) {
            margins(life);
        }
        for (int i = BatchMath.firstOutside(spare, Double.NEGATIVE_INFINITY, 0, 0, size); i < size; i++) {
            life[i] = spare[i] > 0 ? Double.POSITIVE_INFINITY : life[i];
        }
        for (int i = BatchMath.firstOutside(staticUse, 0, Math.nextDown(1.0), 0, size); i < size; i++) {
            life[i] = staticUse[i] < 1 ? life[i] : 0;
        }
        for (int i = 0; batch.explains() && i < size; i++) {
            batch.endedBy(
                    i,
                    staticUse[i] >= 1
                            ? "static-failure"
                            : spare[i] > 0 ? "below-fatigue-limit" : Double.isInfinite(life[i]) ? "no-damage" : cause);
        }
    }

    private void margins(double[] life) {
        double[] margin = batch.margin();
        for (int i = 0; i < size; i++) {
            margin[i] = Math.min(Math.max(life[i], 1 / HUGE), HUGE);
        }
        BatchMath.log(margin, margin, size);
        double target = Math.log(batch.targetLife());
        int mode = batch.mode();
        for (int i = 0; i < size; i++) {
            double slow = Math.max(margin[i] - target, spare[i]);
            // With no strength given, the static margin must not hide the other.
            double sudden = staticUse[i] > 0 ? 1 / staticUse[i] - 1 : HUGE;
            margin[i] = mode == STATIC_MODE ? 1 - staticUse[i] : mode >= 0 ? slow : Math.min(slow, sudden);
        }
    }
}
