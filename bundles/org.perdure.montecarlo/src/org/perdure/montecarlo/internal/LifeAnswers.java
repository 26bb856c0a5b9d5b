package org.perdure.montecarlo.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan.Extension;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.sampling.FailureEstimator;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling.Window;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.numerics.search.Bracket;
import org.perdure.numerics.units.Figures;

/** Answers the questions on life that go beyond one probability. The endurance is that of the plain samples. */
record LifeAnswers(
        JobContext context,
        Effort effort,
        CumulativeDistribution endurance,
        List<String> steps,
        List<DiagnosticCount> diagnostics) {
    private static final double[] CURVE_SHARES = {
        1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99
    };
    private static final int LEAST_FAILURES = 25;
    private static final int STEPS_TO_TARGET = 4;
    private static final double SHORTEST = 1e-12;
    private static final double LONGEST = 1e30;
    private static final double WIDEST_WINDOW = 0.05;
    private static final int WINDOWS = 14;
    /** Just after an inspection, no life at all may end. */
    private static final long MOST_BESIDE_BREAK = 10_000_000;

    /** Lives from the plain samples' tail to the target and beyond, evenly spaced in their logarithm. */
    List<Double> livesNear(double target) {
        List<Double> lives = new ArrayList<>();
        double from = endurance.count() == 0
                ? 0
                : endurance.quantile(Math.min(LEAST_FAILURES / (double) endurance.count(), 1));
        if (target > Trials.NO_TARGET) {
            double ratio = Math.pow(from > target && Double.isFinite(from) ? from / target : 2, 1.0 / STEPS_TO_TARGET);
            for (int step = 1 - STEPS_TO_TARGET; step < STEPS_TO_TARGET; step++) {
                lives.add(rounded(target * Math.pow(ratio, step)));
            }
        }
        return lives;
    }

    /** The curve when the study names no lives: wherever the samples already drawn give it well. */
    List<CurvePoint> curve(double target, ProbabilityEstimate finding) {
        TreeMap<Double, Probability> points = new TreeMap<>();
        // Where failure is common, the plain samples are the better ones.
        finding.nearby().stream()
                .filter(point -> point.failure().value() < 0.01)
                .forEach(point -> points.put(point.life(), point.failure()));
        double tailEnd = points.isEmpty() ? 0 : points.lastKey();
        for (double share : CURVE_SHARES) {
            double life = share * endurance.count() < LEAST_FAILURES ? 0 : endurance.quantile(share);
            if (life > tailEnd && Double.isFinite(life)) {
                // Inside a full bin, which may hold a single repeated value, only the count at its edge is known.
                double edge = endurance.edgeUpTo(rounded(life));
                double exact = endurance.countBelow(edge);
                double at = endurance.countInBinAt(rounded(life)) > 0.3 * Math.sqrt(exact) ? edge : rounded(life);
                points.put(at, Probability.ofCount(Math.round(endurance.countBelow(at)), endurance.count()));
            }
        }
        if (target > Trials.NO_TARGET) {
            points.remove(rounded(target));
            points.put(target, finding.failure());
        }
        return points.entrySet().stream()
                .map(point -> new CurvePoint(point.getKey(), point.getValue()))
                .toList();
    }

    private static double rounded(double life) {
        return BigDecimal.valueOf(life).round(new MathContext(4)).doubleValue();
    }

    Optional<IntervalEstimate> lifeAt(double reliability) {
        double failure = 1 - reliability;
        double guess = endurance.quantile(Math.min(Math.max(3 * failure, 0.02), (1 + failure) / 2));
        double high = guess > 0 && Double.isFinite(guess) ? 1.5 * guess : LONGEST;
        InverseProblem.Answer answer = invert(high < LONGEST ? high / 1000 : SHORTEST, high, failure);
        if (answer.root().isEmpty() && high < LONGEST && !context.isCancelled()) {
            answer = invert(SHORTEST, LONGEST, failure);
        }
        answer.diagnostics()
                .forEach(each -> diagnostics.add(each.at("At the reliability " + Figures.of(reliability, 15) + ": ")));
        double beyond = answer.atLow().value() >= failure ? 0 : Double.POSITIVE_INFINITY;
        return context.isCancelled()
                ? Optional.empty()
                : answer.root().or(() -> Optional.of(IntervalEstimate.exactly(beyond)));
    }

    private InverseProblem.Answer invert(double low, double high, double failure) {
        return new InverseSearch(
                        context,
                        new InverseProblem(
                                life -> new InverseProblem.Case(context.problem(), life),
                                new Bracket(low, high),
                                List.of(),
                                List.of(),
                                failure),
                        effort)
                .run();
    }

    /**
     * P(T ≤ life &lt; T + next) / P(life ≥ T). So few lives end within one mission that a short stretch is widened to a
     * window about it, over which the probability so far changes by at most a fifth, and scaled back. It crosses no break.
     */
    Optional<Probability> nextFailure(Extension extension) {
        Effort auto = effort.auto(effort.precision());
        double survived = extension.survived();
        double end = survived + extension.next();
        ProbabilityEstimate byEnd = FailureEstimator.of(context, end, auto).estimate(auto);
        Probability survival = survival(survived, auto);
        if (!survival.isSeen()) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.caution(
                    "no-survivors",
                    "No sample survives so long, so there is no probability for the next stretch of life.")));
            return Optional.empty();
        }
        Probability ceiling = Intervals.unseen(Math.min(byEnd.failure().high() / survival.low(), 1));
        if (!byEnd.failure().isSeen()) {
            return Optional.of(ceiling);
        }
        double middle = (survived + end) / 2;
        double room = context.problem().breaks().stream()
                .mapToDouble(life -> Math.abs(life - middle))
                .min()
                .orElse(middle);
        double wanted = halfWidth(middle, byEnd, survival.value());
        double half = Math.max(Math.min(wanted, room), extension.next() / 2);
        long budget = room < wanted ? Math.min(auto.budget(), MOST_BESIDE_BREAK) : auto.budget();
        if (half > extension.next() / 2) {
            steps.add("The probability for the next stretch of life is averaged over lives within "
                    + Figures.percent(half / middle) + " of it.");
        }
        ImportanceSampling sampling = new ImportanceSampling(
                        context, byEnd.mixture(), context.newStage(), List.of(new Window(middle - half, middle + half)))
                .finish(new Effort(auto.method(), 0, auto.precision(), budget));
        double survivalVariation = Math.log(survival.high() / survival.low()) / 4;
        if ((!sampling.isSettled(auto) || survivalVariation > effort.precision()) && !context.isCancelled()) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.caution(
                    "precision-not-reached",
                    "For the next stretch of life, the precision was not reached within the budget.")));
        }
        if (!sampling.probability(0).isSeen()) {
            return Optional.of(ceiling);
        }
        double variation = Math.hypot(sampling.weights(0).variation(), survivalVariation);
        return Optional.of(Intervals.ofAverage(
                sampling.weights(0).mean() * extension.next() / (2 * half) / survival.value(),
                variation,
                sampling.weights(0).count() - 1));
    }

    private Probability survival(double life, Effort auto) {
        Probability before =
                FailureEstimator.of(context, life, auto).estimate(auto).failure();
        if (before.high() < 0.1) {
            return new Probability(before.isSeen() ? 1 - before.value() : 1, 1 - before.high(), 1 - before.low());
        }
        return new ImportanceSampling(
                        context,
                        Mixture.plain(context.dimension()),
                        context.newStage(),
                        List.of(new Window(life, Double.POSITIVE_INFINITY)))
                .finish(auto.auto(auto.precision() / 3))
                .probability(0);
    }

    private double halfWidth(double middle, ProbabilityEstimate byEnd, double survival) {
        List<Window> windows = new ArrayList<>();
        for (int k = 0; k < WINDOWS; k++) {
            windows.add(new Window(middle * (1 - WIDEST_WINDOW / (1 << k)), middle * (1 + WIDEST_WINDOW / (1 << k))));
        }
        ImportanceSampling trial = new ImportanceSampling(context, byEnd.mixture(), context.newStage(), windows)
                .sampleUpTo((long) Math.min(Math.max(16 * ImportanceSampling.BLOCK, 500 / survival), effort.budget()));
        double allowed = 0.2 * Math.min(byEnd.failure().value(), survival);
        int k = 0;
        while (k < WINDOWS - 1 && trial.weights(k).mean() > allowed) {
            k++;
        }
        return windows.get(k).to() - middle;
    }
}
