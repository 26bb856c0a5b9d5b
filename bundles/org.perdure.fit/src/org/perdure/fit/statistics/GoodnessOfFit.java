package org.perdure.fit.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.numerics.probability.RandomStream;

/**
 * How well a fitted distribution suits its sample: Anderson and Darling's n·∫(Fn − F)²/(F(1 − F))dF, up to the last run-out, and
 * the share of simulated samples that fit worse. Those are stopped as the real one was, and fitted afresh.
 */
public record GoodnessOfFit(double statistic, double pValue) {
    private static final int MOST_TRIALS = 999;
    private static final int LEAST_TRIALS = 99;
    private static final int MOST_DRAWS = 500_000;

    public static GoodnessOfFit of(double[] sample, boolean[] runOuts, ErrorDistribution errors, Regression fit) {
        double own = statistic(sample, runOuts, errors, fit);
        boolean[] failures = new boolean[sample.length];
        IntStream.range(0, sample.length).forEach(k -> failures[k] = !runOuts[k]);
        KaplanMeier stops = KaplanMeier.of(sample, failures);
        double[] simulated = IntStream.range(
                        0, Math.min(Math.max(MOST_DRAWS / sample.length, LEAST_TRIALS), MOST_TRIALS))
                .parallel()
                .mapToDouble(trial -> {
                    RandomStream stream = new RandomStream(1, 0, trial);
                    double[] values = new double[sample.length];
                    boolean[] stopped = new boolean[sample.length];
                    for (int k = 0; k < values.length; k++) {
                        double stop =
                                runOuts[k] ? sample[k] : stops.drawAbove(Math.nextDown(sample[k]), stream.uniform());
                        double life = fit.at(1) + fit.sd() * errors.quantile(stream.uniform());
                        stopped[k] = life > stop;
                        values[k] = Math.min(life, stop);
                    }
                    return Regression.level(values, stopped, errors)
                            .filter(again -> again.sd() > 0 && again.freedom() > 0)
                            .map(again -> statistic(values, stopped, errors, again))
                            .orElse(Double.NaN);
                })
                .filter(value -> !Double.isNaN(value))
                .toArray();
        return new GoodnessOfFit(
                own,
                (1.0
                                + Arrays.stream(simulated)
                                        .filter(value -> value >= own * (1 - 1e-9))
                                        .count())
                        / (1 + simulated.length));
    }

    /** Over a step at the height c the integral is c²·Δln F − (1 − c)²·Δln(1 − F) − ΔF. */
    private static double statistic(double[] sample, boolean[] runOuts, ErrorDistribution errors, Regression fit) {
        KaplanMeier steps = KaplanMeier.of(sample, runOuts);
        double[] z = DoubleStream.concat(Arrays.stream(steps.values()), DoubleStream.of(steps.end()))
                .map(value -> (value - fit.at(1)) / fit.sd())
                .toArray();
        boolean complete = Double.isInfinite(steps.end());
        double sum = -errors.logAbove(z[0]) - (complete ? 1 : Math.exp(errors.logBelow(z[z.length - 1])));
        for (int k = 0; k + 1 < z.length; k++) {
            double height = steps.below()[k];
            sum += complete && k + 2 == z.length
                    ? -errors.logBelow(z[k])
                    : height * height * (errors.logBelow(z[k + 1]) - errors.logBelow(z[k]))
                            - (1 - height) * (1 - height) * (errors.logAbove(z[k + 1]) - errors.logAbove(z[k]));
        }
        return sample.length * sum;
    }
}
