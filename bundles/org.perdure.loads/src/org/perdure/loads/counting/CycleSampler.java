package org.perdure.loads.counting;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.perdure.api.Cycles;

/** Passes on a weighted sample of cycles too many to hold. It samples as {@link Thinning} does, but in their own order, so it needs no list of them. */
final class CycleSampler implements Rainflow.Listener {
    /** A share of the sample goes by number alone, and the others by damage on these slopes. */
    private static final int[] EXPONENTS = {0, 3, 12};

    private static final int MEAN_BANDS = 2000;

    private final Rainflow.Listener keeper;
    private final int most;
    private final double least;
    private final double span;
    private final double[] damages = new double[EXPONENTS.length];
    /** In each band of the mean, the greatest range. That cycle is kept, since it may be the worst under a mean stress rule. */
    private final double[] widest = new double[MEAN_BANDS + 1];

    private double due = 0.5;

    private CycleSampler(Rainflow.Listener keeper, int most, DoubleSummaryStatistics loads) {
        this.keeper = keeper;
        this.most = most;
        least = loads.getMin();
        span = loads.getMax() - least;
    }

    /** The replay tells a listener of all the cycles. */
    static CycleSampler of(Consumer<Rainflow.Listener> replay, int most, Rainflow.Listener keeper) {
        DoubleSummaryStatistics loads = new DoubleSummaryStatistics();
        replay.accept((start, end, count) -> {
            loads.accept(start.level());
            loads.accept(end);
        });
        CycleSampler sampler = new CycleSampler(keeper, most, loads);
        replay.accept(sampler::survey);
        return sampler;
    }

    private double range(Cycles.Reversal start, double end) {
        return Math.abs(start.level() - end) / span;
    }

    private int band(Cycles.Reversal start, double end) {
        return (int) (((start.level() + end) / 2 - least) / span * MEAN_BANDS);
    }

    private void survey(Cycles.Reversal start, double end, double count) {
        for (int k = 0; k < EXPONENTS.length; k++) {
            damages[k] += count * Math.pow(range(start, end), EXPONENTS[k]);
        }
        widest[band(start, end)] = Math.max(widest[band(start, end)], range(start, end));
    }

    @Override
    public void cycle(Cycles.Reversal start, double end, double count) {
        double chance = 0;
        for (int k = 0; k < EXPONENTS.length; k++) {
            chance += most * count * Math.pow(range(start, end), EXPONENTS[k]) / damages[k] / EXPONENTS.length;
        }
        if (range(start, end) >= widest[band(start, end)]) {
            widest[band(start, end)] = Double.POSITIVE_INFINITY;
            chance = 1;
        }
        due += Math.min(chance, 1);
        if (due >= 1) {
            due--;
            keeper.cycle(start, end, count / Math.min(chance, 1));
        }
    }
}
