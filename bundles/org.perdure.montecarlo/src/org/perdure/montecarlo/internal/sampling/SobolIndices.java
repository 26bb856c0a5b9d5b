package org.perdure.montecarlo.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.Sensitivity.SobolIndex;
import org.perdure.montecarlo.Sensitivity.Subject;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;

/**
 * Sobol's indices from two samples A and B, and for each group of variables A with that group taken from B. The
 * first-order estimator is that of Saltelli et al. 2010, and the total one Jansen's. Correlated variables form one group.
 */
public final class SobolIndices {
    private static final int BLOCKS = 128;

    private final JobContext context;
    private final double target;
    private final Subject subject;
    private final List<List<Integer>> groups;

    /** One block's estimates of the variance, and of each group's two parts of it. */
    private record Parts(double variance, double[] first, double[] total) {}

    public SobolIndices(JobContext context, double target, Subject subject) {
        this.context = context;
        this.target = target;
        this.subject = subject;
        groups = context.variables().copula().groups();
    }

    /** Empty if the quantity has no finite variance above zero. */
    public List<SobolIndex> compute() {
        long stage = context.newStage();
        List<Parts> blocks = new ArrayList<>();
        context.run(
                new WorkerThreads.Round<>(
                        0,
                        BLOCKS,
                        (worker, block) -> sample(context.evaluator(worker), context.stream(stage, block)),
                        blocks::add),
                () -> new RoundFormat<>(List.of(subject, stage, target).toString(), Codec.of(Parts.class), false));
        double variance = blocks.stream().mapToDouble(Parts::variance).average().orElse(0);
        List<SobolIndex> indices = new ArrayList<>();
        for (int g = 0; g < groups.size() && variance > 0 && blocks.size() == BLOCKS; g++) {
            indices.add(
                    new SobolIndex(groups.get(g), ratio(blocks, g, true, variance), ratio(blocks, g, false, variance)));
        }
        return indices.stream()
                        .allMatch(index -> Double.isFinite(
                                index.first().high() + index.total().high()))
                ? indices
                : List.of();
    }

    private static IntervalEstimate ratio(List<Parts> blocks, int group, boolean first, double variance) {
        double value = blocks.stream()
                        .mapToDouble(parts -> (first ? parts.first() : parts.total())[group])
                        .average()
                        .orElseThrow()
                / variance;
        SummaryStatistics residuals = new SummaryStatistics();
        blocks.forEach(parts -> residuals.addValue(
                ((first ? parts.first() : parts.total())[group] - value * parts.variance()) / variance));
        double half = StandardNormal.Z_95 * residuals.getStandardDeviation() / Math.sqrt(blocks.size());
        return new IntervalEstimate(share(value), share(value - half), share(value + half));
    }

    private static double share(double value) {
        return Math.min(Math.max(value, 0), 1);
    }

    private Parts sample(Evaluator evaluator, RandomStream stream) {
        int size = JobContext.BATCH;
        double[][] u = evaluator.u();
        evaluator.drawNormals(stream, size);
        double[] atB = evaluate(evaluator);
        double[][] other = new double[u.length][];
        for (int k = 0; k < u.length; k++) {
            other[k] = u[k].clone();
        }
        evaluator.drawNormals(stream, size);
        double[] atA = evaluate(evaluator);
        double meanB = 0;
        double variance = 0;
        for (int i = 0; i < size; i++) {
            meanB += atB[i] / size;
            variance += (atA[i] - atB[i]) * (atA[i] - atB[i]) / (2 * size);
        }
        double[] first = new double[groups.size()];
        double[] total = new double[groups.size()];
        for (int g = 0; g < groups.size(); g++) {
            swap(u, other, groups.get(g));
            double[] mixed = evaluate(evaluator);
            swap(u, other, groups.get(g));
            for (int i = 0; i < size; i++) {
                double change = mixed[i] - atA[i];
                first[g] += (atB[i] - meanB) * change / (size - 1);
                total[g] += change * change / (2 * size);
            }
        }
        return new Parts(variance, first, total);
    }

    private static void swap(double[][] u, double[][] other, List<Integer> variables) {
        for (int k : variables) {
            double[] held = u[k];
            u[k] = other[k];
            other[k] = held;
        }
    }

    private double[] evaluate(Evaluator evaluator) {
        if (subject == Subject.MARGIN) {
            return evaluator.margins(JobContext.BATCH, target).clone();
        }
        evaluator.evaluate(JobContext.BATCH);
        double[] values = evaluator.trials().endurance().clone();
        if (subject == Subject.LOG_LIFE) {
            BatchMath.log(values, values, JobContext.BATCH);
        } else {
            Arrays.setAll(values, i -> 1 / (1 + target / values[i]));
        }
        return values;
    }
}
