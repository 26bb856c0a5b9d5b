package org.perdure.damage;

import org.perdure.api.Batch;

/** The damage of one mission, gathered level by level for a batch. */
public final class DamageSum {
    private final Batch batch;
    private final double[] sum;
    /** Null under the linear rule. */
    private final DamageCurve curve;

    /** Null unless the damage curves are drawn. */
    private final DamagePlot picture;

    DamageSum(Batch batch, boolean curved) {
        this.batch = batch;
        sum = batch.filled(0);
        curve = curved ? new DamageCurve(batch) : null;
        picture = curved && batch.draws() && batch.isNominal() ? new DamagePlot() : null;
    }

    /**
     * Adds the mission's next level.
     *
     * @param count its cycles in one mission, or its time
     * @param damage that of one cycle, 1/N, or of one second
     */
    public void add(double[] count, double[] damage) {
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            // A count of zero does no damage, even where one cycle would break the part.
            sum[i] += count[i] * Math.min(damage[i], DamageCurve.HUGE);
        }
        if (curve != null) {
            curve.add(count, damage);
        }
        if (picture != null) {
            picture.add(count[0], damage[0]);
        }
    }

    /** {@return the linear sum so far} */
    public double[] sum() {
        return sum;
    }

    /**
     * Ends the sum.
     *
     * @param life receives the missions until the damage is 1
     */
    public void life(double[] life) {
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            life[i] = 1 / sum[i];
        }
        if (curve != null) {
            curve.correct(life);
        }
        if (picture != null) {
            picture.draw(batch);
        }
    }
}
