package org.perdure.montecarlo.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.numerics.probability.RandomStream;

/** The samples of one level of a subset simulation. */
public final class SubsetLevel {
    public static final int CHAIN_LENGTH = 10;

    private final Evaluator evaluator;
    private final double target;
    private final RandomStream stream;
    private final double[][] points;
    private final double[] margins;
    private final MarkovChains chains;

    /** Starts from independent samples, ten for each chain. */
    public SubsetLevel(Evaluator evaluator, double target, RandomStream stream, int chainCount) {
        this.evaluator = evaluator;
        this.target = target;
        this.stream = stream;
        margins = new double[chainCount * CHAIN_LENGTH];
        points = new double[evaluator.u().length][margins.length];
        chains = new MarkovChains(evaluator, target, chainCount);
        for (int first = 0; first < margins.length; first += JobContext.BATCH) {
            int size = Math.min(JobContext.BATCH, margins.length - first);
            evaluator.drawNormals(stream, size);
            store(evaluator.margins(size, target), evaluator.u(), first, size);
        }
    }

    private void store(double[] someMargins, double[][] somePoints, int first, int size) {
        System.arraycopy(someMargins, 0, margins, first, size);
        for (int k = 0; k < points.length; k++) {
            System.arraycopy(somePoints[k], 0, points[k], first, size);
        }
    }

    private int[] below(double threshold) {
        return IntStream.range(0, margins.length)
                .filter(i -> margins[i] < threshold)
                .toArray();
    }

    public double shareBelow(double threshold) {
        return below(threshold).length / (double) margins.length;
    }

    /** A margin, at least 0, with about a tenth of the samples below it; NaN on a plateau, where all are equal. */
    double nextThreshold() {
        double[] sorted = margins.clone();
        Arrays.sort(sorted);
        int rank = sorted.length / CHAIN_LENGTH;
        if (sorted[rank - 1] < 0) {
            return 0;
        }
        while (rank < sorted.length && sorted[rank] <= sorted[0]) {
            rank++;
        }
        return rank < sorted.length ? sorted[rank] : Double.NaN;
    }

    /** Replaces the samples by chains that start from those below the threshold. Returns the spread last used. */
    public double descend(double threshold, double spread, boolean adapt) {
        int[] seeds = below(threshold);
        int count = chains.margins().length;
        double offset = stream.uniform();
        for (int chain = 0; chain < count; chain++) {
            int seed = seeds[Math.min((int) ((chain + offset) * seeds.length / count), seeds.length - 1)];
            chains.start(chain, Points.column(points, seed), margins[seed]);
        }
        double current = spread;
        for (int step = 0; step < CHAIN_LENGTH; step++) {
            double better = chains.step(stream, current, threshold);
            current = adapt ? better : current;
            store(chains.margins(), chains.states(), step * count, count);
        }
        return current;
    }

    /** Up to this many of the failing samples, evenly picked. */
    List<double[]> failures(int most) {
        int[] failing = below(0);
        List<double[]> picked = new ArrayList<>();
        for (int i = 0, count = Math.min(most, failing.length); i < count; i++) {
            picked.add(Points.column(points, failing[i * failing.length / count]));
        }
        return picked;
    }

    /** The diagnostics that concern one failing sample, picked at random. */
    public List<Diagnostic> diagnosticsOfOneFailure() {
        int[] failing = below(0);
        evaluator.margins(List.<double[]>of(Points.column(points, failing[stream.below(failing.length)])), target);
        return List.copyOf(evaluator.trials().diagnostics().keySet());
    }
}
