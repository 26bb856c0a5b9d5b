package org.perdure.montecarlo.internal.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.numerics.probability.RandomStream;

/**
 * Points that move from one density to a narrower one, by resampling and Metropolis steps: sequential Monte Carlo
 * (Del Moral, Doucet and Jasra 2006). The density is the standard normal one, times a power of the likelihood, where a
 * distance is not above a level.
 */
final class SequentialMonteCarlo {
    private static final int SIZE = 2 * JobContext.BATCH;
    /** The share that each level keeps. */
    private static final double KEPT = 0.15;

    private static final double MOVES_EACH = 2.5;
    private static final int MOST_SWEEPS = 16;
    private static final int MOST_STALLS = 4;

    /** How a descent ended. */
    enum End {
        ARRIVED,
        TOO_RARE,
        STALLED
    }

    /** A point with its likelihood, and a distance that is negative where it has arrived. */
    record Member(double[] u, double logLikelihood, double distance) {}

    /** Evaluates the points that an evaluator holds, and gives their distances. */
    interface Gauge {
        double[] distances(Evaluator evaluator, int size);
    }

    private final JobContext context;
    private final RandomStream stream;
    private final Gauge gauge;
    private final List<List<double[]>> levels = new ArrayList<>();
    private List<Member> members;
    private double power;
    private double level = Double.POSITIVE_INFINITY;
    private double step = 0.6;
    private double logShare;

    /** The points are samples of the density with this power of the likelihood. */
    SequentialMonteCarlo(JobContext context, List<double[]> points, double power, Gauge gauge) {
        this.context = context;
        this.power = power;
        this.gauge = gauge;
        stream = context.stream(context.newStage(), 0);
        members = evaluated(points);
    }

    static List<double[]> plainPoints(JobContext context) {
        RandomStream stream = context.stream(context.newStage(), 0);
        List<double[]> points = Stream.generate(() -> new double[context.dimension()])
                .limit(SIZE)
                .toList();
        points.forEach(point -> stream.normals(point, point.length));
        return points;
    }

    List<double[]> points() {
        return members.stream().map(Member::u).toList();
    }

    /** The points at each level that was passed. */
    List<List<double[]>> levels() {
        return levels;
    }

    /** The logarithm of the present density's mass over the first one's, roughly. */
    double logShare() {
        return logShare;
    }

    /** The direction in which the nearest of its points lie from all. */
    double[] heading() {
        List<double[]> nearest = members.stream()
                .sorted(Comparator.comparingDouble(Member::distance))
                .limit((int) (KEPT * SIZE))
                .map(Member::u)
                .toList();
        return Points.direction(Points.plus(
                Gaussian.of(nearest, 1).mean(), -1, Gaussian.of(points(), 1).mean()));
    }

    /** Lowers the level until all have arrived. */
    End descend(double leastShare) {
        int stalls = 0;
        while (stalls < MOST_STALLS && !context.isCancelled()) {
            double[] sorted =
                    members.stream().mapToDouble(Member::distance).sorted().toArray();
            int rank = (int) (KEPT * SIZE);
            // On a plateau, only those below it lead on.
            while (rank >= 0 && sorted[rank] >= 0 && sorted[rank] >= sorted[SIZE - 1]) {
                rank--;
            }
            if (rank < 0) {
                stalls++;
                move();
                continue;
            }
            boolean arrives = sorted[rank] < 0;
            level = arrives ? -Double.MIN_VALUE : sorted[rank];
            if (sorted[SIZE - 1] > level) {
                resample(members.stream()
                        .mapToDouble(member -> member.distance() <= level ? 1 : 0)
                        .toArray());
                move();
            }
            if (arrives || logShare < Math.log(leastShare)) {
                return arrives ? End.ARRIVED : End.TOO_RARE;
            }
            levels.add(points());
        }
        return End.STALLED;
    }

    /** Raises the power of the likelihood to 1, in steps that each leave half of the samples' worth. */
    End temper(double leastLogShare) {
        while (power < 1 && logShare > leastLogShare && !context.isCancelled()) {
            double greatest =
                    members.stream().mapToDouble(Member::logLikelihood).max().orElseThrow();
            double rise = 1 - power;
            double[] weights = weights(rise, greatest);
            while (Math.pow(Arrays.stream(weights).sum(), 2) < Points.dot(weights, weights) * SIZE / 2) {
                rise *= 0.8;
                weights = weights(rise, greatest);
            }
            power = rise < 1 - power ? power + rise : 1;
            logShare += rise * greatest;
            if (Arrays.stream(weights).anyMatch(weight -> weight < 1)) {
                resample(weights);
                move();
            }
        }
        return power < 1 || logShare <= leastLogShare ? End.TOO_RARE : End.ARRIVED;
    }

    private double[] weights(double rise, double greatest) {
        return members.stream()
                .mapToDouble(member -> Math.exp(rise * (member.logLikelihood() - greatest)))
                .toArray();
    }

    double meanLogLikelihood() {
        return members.stream().mapToDouble(Member::logLikelihood).sum() / SIZE;
    }

    /** Systematically, which adds the least noise. */
    private void resample(double[] weights) {
        double total = Arrays.stream(weights).sum();
        logShare += Math.log(total / SIZE);
        List<Member> chosen = new ArrayList<>();
        double offset = stream.uniform();
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += weights[i];
            while (chosen.size() < SIZE && (chosen.size() + offset) * total / SIZE < sum) {
                chosen.add(members.get(i));
            }
        }
        members = chosen;
    }

    /** Leaps to points of a fitted density take turns with short steps, which work where it fits badly. */
    private void move() {
        double moves = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS && moves < MOVES_EACH && !context.isCancelled(); sweep += 2) {
            Gaussian whole = Gaussian.of(points(), 1e-4 * step * step);
            double stepped = sweep(
                    from -> whole.step(from, step, stream),
                    point -> -Points.dot(point, point) / 2 - whole.logDensity(point));
            moves += stepped * step;
            step = Math.min(step * Math.exp(2 * (stepped - 0.3)), 1);
            GaussianMixture fitted = GaussianMixture.of(GaussianMixture.clustered(points(), 1), 0);
            moves += 2 * sweep(from -> fitted.draw(stream), fitted::logWeight);
        }
    }

    /** Gives the share that moved. The weight is the standard normal density over the one that the proposal keeps. */
    private double sweep(UnaryOperator<double[]> proposal, ToDoubleFunction<double[]> logWeight) {
        List<Member> proposed = evaluated(points().stream().map(proposal).toList());
        int moved = 0;
        for (int i = 0; i < SIZE; i++) {
            Member from = members.get(i);
            Member to = proposed.get(i);
            if (to.distance() <= level
                    && Math.log(stream.uniform())
                            < logWeight.applyAsDouble(to.u())
                                    - logWeight.applyAsDouble(from.u())
                                    + (power == 0 ? 0 : power * (to.logLikelihood() - from.logLikelihood()))) {
                members.set(i, to);
                moved++;
            }
        }
        return moved / (double) SIZE;
    }

    private List<Member> evaluated(List<double[]> points) {
        Evaluator evaluator = context.guide(0);
        List<Member> found = new ArrayList<>();
        for (int first = 0; first < SIZE; first += JobContext.BATCH) {
            for (int i = 0; i < JobContext.BATCH; i++) {
                for (int k = 0; k < context.dimension(); k++) {
                    evaluator.u()[k][i] = points.get(first + i)[k];
                }
            }
            double[] distances = gauge.distances(evaluator, JobContext.BATCH);
            for (int i = 0; i < JobContext.BATCH; i++) {
                found.add(new Member(points.get(first + i), evaluator.trials().logLikelihoods()[i], distances[i]));
            }
        }
        return found;
    }
}
