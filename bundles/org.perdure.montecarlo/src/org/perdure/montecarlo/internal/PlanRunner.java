package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Estimate.CurvePoint;
import org.perdure.montecarlo.Estimate.ReliableLife;
import org.perdure.montecarlo.Job;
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
import org.perdure.numerics.units.Figures;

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
    private final List<String> steps = new ArrayList<>();
    private final List<DiagnosticCount> diagnostics = new ArrayList<>();

    PlanRunner(JobContext context, SamplingPlan plan) {
        this.context = context;
        this.plan = plan;
        effort = plan.effort();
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
        steps.addAll(estimator.steps());
        if (effort.method() == Method.SOBOL && finding.method() != Method.SOBOL) {
            steps.add("Sobol's sequence does not reach so many variables or samples, so plain Monte Carlo was used.");
        }
        countDiagnostics(finding);
        note("", estimator, finding);
        Estimate.Life life = plan.life()
                .map(questions -> life(questions, finding))
                .orElse(new Estimate.Life(List.of(), List.of(), Optional.empty()));
        Sensitivity sensitivity = sensitivity(estimator);
        if (context.isCancelled()) {
            diagnostics.add(DiagnosticCount.of(Job.INTERRUPTED));
        }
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
                List.copyOf(steps),
                List.copyOf(diagnostics));
    }

    private void countDiagnostics(ProbabilityEstimate finding) {
        Map<Diagnostic, Double> ofSamples = plain.diagnostics();
        ofSamples.forEach((diagnostic, share) -> diagnostics.add(
                new DiagnosticCount(diagnostic, "", share, finding.causes().getOrDefault(diagnostic, Double.NaN))));
        finding.causes().forEach((diagnostic, share) -> {
            if (!ofSamples.containsKey(diagnostic) && share >= 1e-3) {
                diagnostics.add(new DiagnosticCount(diagnostic, "", Double.NaN, share));
            }
        });
    }

    private Probability note(String where, FailureEstimator estimator, ProbabilityEstimate finding) {
        estimator
                .diagnostics()
                .forEach(diagnostic ->
                        diagnostics.add(DiagnosticCount.of(diagnostic).at(where)));
        if (!finding.settled() && !context.isCancelled()) {
            diagnostics.add(DiagnosticCount.of(
                            finding.failure().isSeen()
                                    ? effort.unsettled()
                                    : Diagnostic.caution(
                                            "no-failure-seen",
                                            "No failure was seen within the budget of " + Figures.count(effort.budget())
                                                    + " samples, so the probability is only bounded."))
                    .at(where));
        }
        return finding.failure();
    }

    private LifeAnswers lifeAnswers() {
        return new LifeAnswers(
                context, effort, plain.distribution(context.problem().outputCount()), steps, diagnostics);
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
        List<ReliableLife> reliable = new ArrayList<>();
        for (double reliability : questions.reliabilities()) {
            if (!context.isCancelled()) {
                answers.lifeAt(reliability).ifPresent(life -> reliable.add(new ReliableLife(reliability, life)));
            }
        }
        Optional<Probability> next =
                questions.extension().filter(asked -> !context.isCancelled()).flatMap(answers::nextFailure);
        return new Estimate.Life(lives.isEmpty() ? answers.curve(plan.target(), finding) : curve, reliable, next);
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
            diagnostics.add(DiagnosticCount.of(Diagnostic.note(
                    "sobol-indices", "There are no Sobol indices, because the result is constant or not finite.")));
        }
        if (sobol.stream()
                .anyMatch(index -> index.total().high() - index.total().low() > 0.1)) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.note(
                    "sobol-indices",
                    "The Sobol indices are rough, because a few samples make up most of the variance.")));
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
