package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.SamplingPlan.LifeQuestions;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.montecarlo.Sensitivity.Subject;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.sampling.FailureEstimator;
import org.perdure.montecarlo.internal.sampling.PlainSampling;
import org.perdure.montecarlo.internal.sampling.PlainSampling.Keep;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.sampling.SobolIndices;
import org.perdure.numerics.probability.Distributions;

/** Carries out a plan. Whatever the method, plain samples come first, and they give the outputs' distributions. */
final class PlanRunner {
    /** Enough for the quantiles from 0.001 to 0.999. */
    private static final int SAMPLES_WITH_LIFE = 8 * PlainSampling.BLOCK;

    private static final int SAMPLES_WITHOUT_LIFE = 2 * PlainSampling.BLOCK;

    private final JobContext context;
    private final SamplingPlan plan;
    private final Effort effort;
    private final List<Double> lives;
    private final PlainSampling plain;
    private final Account account;

    PlanRunner(JobContext context, SamplingPlan plan) {
        this.context = context;
        this.plan = plan;
        effort = plan.effort();
        account = new Account(context, effort);
        lives = plan.life().map(LifeQuestions::lives).orElse(List.of());
        List<Double> targets = new ArrayList<>(List.of(plan.target()));
        targets.addAll(lives);
        boolean readsEndurance = plan.life()
                .filter(life -> lives.isEmpty() || !life.reliabilities().isEmpty())
                .isPresent();
        plain = new PlainSampling(context, effort, targets, readsEndurance ? Keep.OUTPUTS_AND_ENDURANCE : Keep.OUTPUTS);
    }

    Estimate run() {
        boolean fixed = effort.samples() > 0 && (effort.method().isPlain() || effort.method() == Method.AUTO);
        if (!fixed && (effort.method() == Method.MONTE_CARLO || !effort.method().isPlain())) {
            plain.sampleUpTo(
                    Math.min(plan.life().isPresent() ? SAMPLES_WITH_LIFE : SAMPLES_WITHOUT_LIFE, effort.budget()));
        }
        FailureEstimator estimator = new FailureEstimator(context, plan.target(), plain, 0);
        if (plan.life().isPresent() && lives.isEmpty() && !effort.method().isPlain()) {
            estimator.alsoCount(lifeAnswers().livesNear(plan.target()));
        }
        ProbabilityEstimate finding = estimator.estimate(effort);
        account.steps().addAll(estimator.steps());
        if (effort.method() == Method.SOBOL && finding.method() != Method.SOBOL) {
            account.steps()
                    .add(
                            "Sobol's sequence does not reach so many variables or samples, so plain Monte Carlo was used.");
        }
        account.count(plain.diagnostics(), finding);
        note("", estimator, finding);
        Estimate.Life life = plan.life()
                .map(questions -> life(questions, finding))
                .orElse(new Estimate.Life(List.of(), List.of(), Optional.empty()));
        Sensitivity sensitivity = sensitivity(estimator);

        return new Estimate(
                finding.method(),
                context.evaluations(),
                context.isCancelled(),
                finding.failure(),
                life,
                IntStream.range(0, context.problem().outputCount())
                        .mapToObj(plain::distribution)
                        .toList(),
                sensitivity,
                finding.convergence(),
                List.copyOf(account.steps()),
                account.closed(),
                Optional.empty());
    }

    private Probability note(String where, FailureEstimator estimator, ProbabilityEstimate finding) {
        estimator
                .diagnostics()
                .forEach(diagnostic ->
                        account.diagnostics().add(DiagnosticCount.of(diagnostic).at(where)));
        return account.note(where, finding);
    }

    private LifeAnswers lifeAnswers() {
        return new LifeAnswers(account, plain.distribution(context.problem().outputCount()));
    }

    private Estimate.Life life(LifeQuestions questions, ProbabilityEstimate finding) {
        List<CurvePoint> curve = new ArrayList<>();
        for (int k = 1; k <= lives.size(); k++) {
            double life = lives.get(k - 1);
            FailureEstimator estimator = new FailureEstimator(context, life, plain, k);
            curve.add(new CurvePoint(
                    life,
                    Double.compare(life, plan.target()) == 0
                            ? finding.failure()
                            : effort.method().isPlain()
                                    ? plain.counts(k).probability()
                                    : note(
                                            "At point " + k + " of the curve: ",
                                            estimator,
                                            estimator.estimate(effort))));
        }
        LifeAnswers answers = lifeAnswers();
        return answers.to(questions, lives.isEmpty() ? answers.curve(plan.target(), finding) : curve);
    }

    private Sensitivity sensitivity(FailureEstimator estimator) {
        List<Double> importance = estimator.importanceFactors(plan.sensitivity());
        if (!plan.sensitivity() || context.isCancelled()) {
            return new Sensitivity(importance, Subject.MARGIN, List.of(), List.of());
        }
        Subject subject = plan.life().isPresent() ? Subject.LOG_LIFE : Subject.MARGIN;
        List<Sensitivity.SobolIndex> sobol = new SobolIndices(context, plan.target(), subject).compute();
        if (sobol.isEmpty() && subject == Subject.LOG_LIFE) {
            subject = Subject.BOUNDED_LIFE;
            sobol = new SobolIndices(context, plan.target(), subject).compute();
        }
        if (sobol.isEmpty() && !context.isCancelled()) {
            account.add(Diagnostic.note(
                    "sobol-indices", "There are no Sobol indices, because the result is constant or not finite."));
        }
        if (sobol.stream()
                .anyMatch(index -> index.total().high() - index.total().low() > 0.1)) {
            account.add(Diagnostic.note(
                    "sobol-indices",
                    "The Sobol indices are rough, because a few samples make up most of the variance."));
        }
        List<Sensitivity.Shift> shifts = new ArrayList<>();
        for (int k = 0; k < context.dimension(); k++) {
            shifts.add(new Sensitivity.Shift(shifted(k, -1), shifted(k, 1)));
        }
        return new Sensitivity(importance, subject, sobol, shifts);
    }

    private Optional<Probability> shifted(int variable, int sign) {
        return Distributions.moved(context.variables().distribution(variable), sign)
                .filter(moved -> !context.isCancelled())
                .map(moved -> {
                    FailureEstimator estimator = FailureEstimator.of(
                            context.on(context.problem(), context.variables().with(variable, moved)),
                            plan.target(),
                            effort);
                    return note("With a mean moved: ", estimator, estimator.estimate(effort));
                });
    }
}
