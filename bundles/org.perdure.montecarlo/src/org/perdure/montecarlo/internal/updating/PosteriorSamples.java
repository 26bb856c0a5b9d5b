package org.perdure.montecarlo.internal.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.Update;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.probability.RandomStream;

/** Equally likely samples of a posterior, which give the distributions of the variables and the outputs. */
public final class PosteriorSamples {
    private static final int BLOCKS_AT_ONCE = 48;
    private static final int MOST_BLOCKS = 20 * BLOCKS_AT_ONCE;
    /** The samples are worth this many plain ones, which gives a quantile at 1 % to about 0.03 deviations. */
    private static final double WANTED = 15_000;

    private static final int SHOWN = 1000;
    /** So that no weight, however heavy, takes long to count. */
    private static final int MOST_COPIES = 10_000;

    /** A sample that stands for some copies: its variables, its outputs and its endurance. */
    private record Row(int copies, double[] values, List<Diagnostic> diagnostics) {}

    private final JobContext context;
    private final Posterior posterior;
    private final List<Row> rows = new ArrayList<>();
    private final Moments copies = new Moments();

    /** None is drawn unless they are wanted. */
    public PosteriorSamples(JobContext context, Posterior posterior, boolean wanted) {
        this.context = context;
        this.posterior = posterior;
        if (wanted && posterior.exists()) {
            sample(posterior.density(), context.newStage());
        }
    }

    private void sample(Density density, long stage) {
        for (int first = 0;
                first < MOST_BLOCKS && copies.variation() > 1 / Math.sqrt(WANTED) && !context.isCancelled();
                first += BLOCKS_AT_ONCE) {
            context.run(
                    new WorkerThreads.Round<>(
                            first,
                            first + BLOCKS_AT_ONCE,
                            (worker, block) -> block(density, context.evaluator(worker), context.stream(stage, block)),
                            some -> {
                                rows.addAll(some);
                                some.forEach(row -> copies.add(row.copies()));
                                // So many zeros make the variation that of the sum: one over the root of its worth.
                                copies.addTrials(1000L * JobContext.BATCH);
                            }),
                    () -> new RoundFormat<>(
                            "posterior " + stage + density.description(),
                            Codec.of(Row.class).inList(),
                            false));
        }
    }

    /** A weight is about 1 on average, and is rounded at random to a number of copies. */
    private List<Row> block(Density density, Evaluator evaluator, RandomStream stream) {
        density.draw(stream, evaluator.u(), JobContext.BATCH);
        evaluator.evaluate(JobContext.BATCH);
        double[] weights = density.weights(evaluator.u(), JobContext.BATCH);
        evaluator.weigh(weights, JobContext.BATCH);
        Trials trials = evaluator.trials();
        List<double[]> columns = new ArrayList<>(List.of(trials.variables()));
        IntStream.range(0, context.problem().outputCount()).forEach(k -> columns.add(trials.output(k)));
        columns.add(trials.endurance());
        return IntStream.range(0, JobContext.BATCH)
                .mapToObj(i -> new Row(
                        (int) Math.min(weights[i] + stream.uniform(), MOST_COPIES),
                        columns.stream()
                                .mapToDouble(column -> column == null ? Double.NaN : column[i])
                                .toArray(),
                        trials.diagnostics().entrySet().stream()
                                .filter(each -> each.getValue().get(i))
                                .map(Map.Entry::getKey)
                                .sorted()
                                .toList()))
                .filter(row -> row.copies() > 0)
                .toList();
    }

    private CumulativeDistribution distribution(int column) {
        double[] values = rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.generate(() -> row.values()[column]).limit(row.copies()))
                .toArray();
        Histogram histogram = new Histogram();
        histogram.add(values, values.length);
        return histogram.cumulative();
    }

    public List<CumulativeDistribution> outputs() {
        return IntStream.range(0, context.problem().outputCount())
                .mapToObj(k -> distribution(context.dimension() + k))
                .toList();
    }

    /** For each diagnostic, its share of all samples. */
    public Map<Diagnostic, Double> diagnostics() {
        Map<Diagnostic, Double> shares = new TreeMap<>();
        rows.forEach(row -> row.diagnostics().forEach(each -> shares.merge(each, (double) row.copies(), Double::sum)));
        shares.replaceAll((diagnostic, count) -> count / copies.sum());
        return shares;
    }

    public Update update() {
        List<double[]> shown = new ArrayList<>();
        double sum = 0;
        for (Row row : rows) {
            sum += row.copies();
            int due = (int) Math.round(sum / copies.sum() * SHOWN) - shown.size();
            shown.addAll(Collections.nCopies(due, Arrays.copyOf(row.values(), context.dimension())));
        }
        return new Update(
                posterior.plausibility(),
                IntStream.range(0, rows.isEmpty() ? 0 : context.dimension())
                        .mapToObj(this::distribution)
                        .toList(),
                shown);
    }

    public CumulativeDistribution endurance() {
        return distribution(context.dimension() + context.problem().outputCount());
    }
}
