package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.WeightedSites;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.probability.RandomStream;

/** Sums the weights of the draws that fail, each with fresh random variables, until the precision is reached. */
public final class WeightedSiteSum {
    private static final int FIRST_BLOCKS = 40;
    /** In standard deviations: about where the wider draws should reach along one direction. */
    private static final double FAR = 4;

    private final JobContext context;
    private final WeightedSites sampler;
    private final Effort effort;
    /** The target, and then the lives of the curve. */
    private final List<Double> lives = new ArrayList<>();

    public WeightedSiteSum(JobContext context, WeightedSites sampler, SamplingPlan plan) {
        this.context = context;
        this.sampler = sampler;
        effort = plan.effort();
        lives.add(plan.target());
        plan.life().ifPresent(questions -> lives.addAll(questions.lives()));
    }

    public WeightedSites.Sum run() {
        Tally total = new Tally();
        Moments main = total.byLife.get(0);
        ProgressMeter meter = new ProgressMeter(context.workers().job());
        long most = effort.samples() > 0 ? effort.samples() : effort.budget();
        long goal = effort.samples() > 0 ? most : Math.min(FIRST_BLOCKS * JobContext.BATCH, most);
        boolean settled = false;
        while (!settled && main.count() < most && !context.isCancelled()) {
            long expected = goal;
            boolean isDealt = JobContext.isDealt(effort, goal - main.count());
            context.run(
                    new WorkerThreads.Round<>(
                            main.count() / JobContext.BATCH,
                            (goal + JobContext.BATCH - 1) / JobContext.BATCH,
                            this::block,
                            some -> {
                                total.add(some);
                                meter.update(main.count(), expected, () -> null);
                            }),
                    () -> new RoundFormat<>("sum " + lives, Codec.of(Sums.class), isDealt));
            settled = effort.samples() > 0
                    || main.variation() <= effort.precision() && !main.isDominated(effort.precision());
            goal = Math.min(main.nextCount(effort.precision()), most);
        }
        total.causes.replaceAll((diagnostic, sum) -> sum / main.sum());
        return new WeightedSites.Sum(
                bounded(main, total),
                total.byLife.stream().skip(1).map(each -> bounded(each, total)).toList(),
                Arrays.stream(total.byTag).map(sum -> sum / main.sum()).boxed().toList(),
                total.causes,
                context.evaluations(),
                settled && !context.isCancelled());
    }

    /** With no failure seen the value is NaN, and the bound is that of as many draws of the greatest weight met. */
    private static IntervalEstimate bounded(Moments sum, Tally total) {
        if (!Double.isFinite(sum.variation())) {
            return new IntervalEstimate(
                    Double.NaN,
                    0,
                    sum.count() == 0
                            ? Double.POSITIVE_INFINITY
                            : total.heaviest
                                    * Probability.ofCount(0, sum.count()).high());
        }
        double factor = Intervals.factor(sum.variation(), sum.degreesOfFreedom());
        return new IntervalEstimate(sum.mean(), sum.mean() / factor, sum.mean() * factor);
    }

    private Sums block(int worker, long block) {
        RandomStream stream = context.stream(0, block);
        List<WeightedSites.Draw> draws = new ArrayList<>(Stream.generate(() -> sampler.draw(stream))
                .limit(JobContext.BATCH)
                .toList());
        double[][] values = drawVariables(stream, draws);
        Trials trials = context.evaluator(worker).trials();
        Arrays.setAll(trials.sites(), i -> i < draws.size() ? draws.get(i).site() : null);
        for (int k = 0; k < values.length; k++) {
            System.arraycopy(values[k], 0, trials.variables()[k], 0, JobContext.BATCH);
        }
        context.evaluator(worker).judgeGiven(JobContext.BATCH, Collections.max(lives));
        double[] endurance = trials.endurance();
        // Anomalies lie independently, so the evidence thins them out, and no sum is divided by it.
        for (int i = 0; context.problem().evidence().isPresent() && i < JobContext.BATCH; i++) {
            WeightedSites.Draw drawn = draws.get(i);
            draws.set(
                    i,
                    new WeightedSites.Draw(
                            drawn.site(),
                            drawn.weight() * Math.exp(trials.logLikelihoods()[i]),
                            drawn.tags(),
                            drawn.lastsNominally()));
        }
        Tally tally = new Tally();
        IntStream.range(0, JobContext.BATCH).forEach(i -> tally.add(draws.get(i), endurance[i]));
        trials.diagnostics()
                .forEach((diagnostic, samples) -> samples.stream()
                        .filter(i -> endurance[i] < lives.get(0))
                        .forEach(
                                i -> tally.causes.merge(diagnostic, draws.get(i).weight(), Double::sum)));
        return new Sums(tally.byLife, tally.byTag, tally.causes, tally.heaviest);
    }

    /**
     * A draw that lasts nominally weighs much and seldom fails, so plain draws would miss a part of the sum with no sign of
     * it in their variance. Half of such draws get normal scores with a wider spread, and all are weighed again by the
     * density of that mixture.
     */
    private double[][] drawVariables(RandomStream stream, List<WeightedSites.Draw> draws) {
        int dimension = context.dimension();
        double[][] u = new double[dimension][JobContext.BATCH];
        for (double[] coordinate : u) {
            stream.normals(coordinate, JobContext.BATCH);
        }
        double spread = Math.sqrt(1 + FAR * FAR / (dimension + 1));
        for (int i = 0; dimension > 0 && i < JobContext.BATCH; i++) {
            WeightedSites.Draw drawn = draws.get(i);
            if (drawn.lastsNominally()) {
                double factor = stream.uniform() < 0.5 ? spread : 1;
                double square = 0;
                for (double[] coordinate : u) {
                    coordinate[i] *= factor;
                    square += coordinate[i] * coordinate[i];
                }
                double ratio = Math.exp(square * (1 - 1 / (spread * spread)) / 2 - dimension * Math.log(spread));
                draws.set(
                        i, new WeightedSites.Draw(drawn.site(), 2 * drawn.weight() / (1 + ratio), drawn.tags(), true));
            }
        }
        context.variables().fromNormal(u, u, JobContext.BATCH);
        return u;
    }

    /** One block's tally. */
    private record Sums(List<Moments> byLife, double[] byTag, Map<Diagnostic, Double> causes, double heaviest) {}

    private final class Tally {
        private final List<Moments> byLife =
                Stream.generate(Moments::new).limit(lives.size()).toList();
        private final double[] byTag = new double[Long.SIZE];
        private final Map<Diagnostic, Double> causes = new TreeMap<>();
        private double heaviest;

        void add(WeightedSites.Draw drawn, double endurance) {
            heaviest = Math.max(heaviest, drawn.weight());
            for (int k = 0; k < lives.size(); k++) {
                byLife.get(k).addTrials(1);
                byLife.get(k).add(endurance < lives.get(k) ? drawn.weight() : 0);
            }
            for (long tags = endurance < lives.get(0) ? drawn.tags() : 0; tags != 0; tags &= tags - 1) {
                byTag[Long.numberOfTrailingZeros(tags)] += drawn.weight();
            }
        }

        void add(Sums other) {
            heaviest = Math.max(heaviest, other.heaviest());
            IntStream.range(0, lives.size())
                    .forEach(k -> byLife.get(k).add(other.byLife().get(k)));
            Arrays.setAll(byTag, k -> byTag[k] + other.byTag()[k]);
            other.causes().forEach((diagnostic, sum) -> causes.merge(diagnostic, sum, Double::sum));
        }
    }
}
