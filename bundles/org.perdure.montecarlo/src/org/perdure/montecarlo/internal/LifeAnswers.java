package org.perdure.montecarlo.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.SamplingPlan.Extension;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.updating.ConditionalEstimator;
import org.perdure.montecarlo.internal.updating.Posterior;
import org.perdure.numerics.search.Bracket;
import org.perdure.numerics.units.Figures;

/** Answers the questions on life that go beyond one probability. The endurance is that of equally likely samples. */
record LifeAnswers(Account account, CumulativeDistribution endurance) {
    private static final double[] CURVE_SHARES = {
        1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99
    };
    private static final int LEAST_FAILURES = 25;
    private static final int STEPS_TO_TARGET = 4;
    private static final double SHORTEST = 1e-12;
    private static final double LONGEST = 1e30;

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

    /** From the age on. */
    private Optional<IntervalEstimate> remainingAt(double reliability) {
        JobContext context = account.context();
        double failure = 1 - reliability;
        double guess = endurance.quantile(Math.min(Math.max(3 * failure, 0.02), (1 + failure) / 2)) - age();
        double high = guess > 0 && Double.isFinite(guess) ? 1.5 * guess : LONGEST;
        InverseProblem.Answer answer = invert(high < LONGEST ? high / 1000 : SHORTEST, high, failure);
        if (answer.root().isEmpty() && high < LONGEST && !context.isCancelled()) {
            answer = invert(SHORTEST, LONGEST, failure);
        }
        answer.diagnostics()
                .forEach(each ->
                        account.diagnostics().add(each.at("At the reliability " + Figures.of(reliability, 15) + ": ")));
        double beyond = answer.atLow().value() >= failure ? 0 : Double.POSITIVE_INFINITY;
        return context.isCancelled()
                ? Optional.empty()
                : answer.root().or(() -> Optional.of(IntervalEstimate.exactly(beyond)));
    }

    private InverseProblem.Answer invert(double low, double high, double failure) {
        return new InverseSearch(
                        account.context(),
                        new InverseProblem(
                                life -> new InverseProblem.Case(
                                        account.context().problem(), age() + life),
                                new Bracket(low, high),
                                List.of(),
                                List.of(),
                                failure),
                        account.effort())
                .run();
    }

    private Optional<Probability> nextFailure(Extension extension) {
        JobContext survivor = account.context()
                .on(
                        account.context().problem().havingSurvived(extension.survived()),
                        account.context().variables());
        Posterior posterior = Posterior.of(survivor);
        if (!posterior.exists()) {
            account.add(Diagnostic.caution(
                    "no-survivors",
                    "No sample survives so long, so there is no probability for the next stretch of life."));
            return Optional.empty();
        }
        return Optional.of(account.note(
                "For the next stretch of life: ",
                new ConditionalEstimator(survivor, posterior, extension.survived() + extension.next())
                        .estimate(account.effort().auto(account.effort().precision()), List.of())));
    }

    Estimate.Life to(SamplingPlan.LifeQuestions questions, List<CurvePoint> curve) {
        List<Estimate.ReliableLife> reliable = new ArrayList<>();
        for (double reliability : questions.reliabilities()) {
            if (!account.context().isCancelled()) {
                remainingAt(reliability)
                        .ifPresent(life -> reliable.add(new Estimate.ReliableLife(
                                reliability,
                                new IntervalEstimate(age() + life.value(), age() + life.low(), age() + life.high()))));
            }
        }
        return new Estimate.Life(
                curve,
                reliable,
                questions
                        .extension()
                        .filter(asked -> !account.context().isCancelled())
                        .flatMap(this::nextFailure));
    }

    private double age() {
        return account.context().problem().evidence().map(Evidence::age).orElse(0.0);
    }

    /** For a problem with evidence: lives from its age up to the target, and on through the samples' own. */
    List<Double> livesFromAge(double target) {
        return DoubleStream.concat(
                        DoubleStream.of(0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1.25, 1.5, 2, 3)
                                .map(share -> age() + share * (target - age())),
                        Arrays.stream(CURVE_SHARES)
                                .filter(share -> share >= 1e-3 && endurance.count() > 0)
                                .map(endurance::quantile))
                .filter(Double::isFinite)
                .map(LifeAnswers::rounded)
                .filter(life -> life > Math.max(age(), Trials.NO_TARGET) && Double.compare(life, rounded(target)) != 0)
                .distinct()
                .boxed()
                .toList();
    }
}
