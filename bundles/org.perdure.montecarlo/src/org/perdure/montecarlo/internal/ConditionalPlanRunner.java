package org.perdure.montecarlo.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.updating.ConditionalEstimator;
import org.perdure.montecarlo.internal.updating.Posterior;
import org.perdure.montecarlo.internal.updating.PosteriorSamples;
import org.perdure.numerics.probability.Distributions;

/** Carries out a plan for a problem that has evidence. The outputs' distributions are those of its posterior. */
final class ConditionalPlanRunner {
    private final JobContext context;
    private final SamplingPlan plan;
    private final Account account;
    private final Posterior posterior;

    ConditionalPlanRunner(JobContext context, SamplingPlan plan) {
        this.context = context;
        this.plan = plan;
        account = new Account(context, plan.effort());
        posterior = Posterior.of(context);
    }

    Estimate run() {
        PosteriorSamples samples =
                new PosteriorSamples(context, posterior, plan.life().isPresent());
        LifeAnswers answers = new LifeAnswers(account, samples.endurance());
        ConditionalEstimator estimator = new ConditionalEstimator(context, posterior, plan.target());
        ProbabilityEstimate finding = estimator.estimate(
                plan.effort(),
                plan.life()
                        .filter(asked -> asked.lives().isEmpty())
                        .map(asked -> answers.livesFromAge(plan.target()))
                        .orElse(List.of()));
        if (!List.of(Method.AUTO, Method.IMPORTANCE, Method.MONTE_CARLO)
                .contains(plan.effort().method())) {
            account.steps().add("The method " + plan.effort().method().word() + " cannot weigh its samples.");
        }
        account.steps().addAll(estimator.steps());
        account.count(samples.diagnostics(), finding);
        account.note("", finding);
        Estimate.Life life = plan.life()
                .filter(any -> posterior.exists())
                .map(asked -> answers.to(asked, curve(asked.lives(), finding)))
                .orElse(new Estimate.Life(List.of(), List.of(), Optional.empty()));
        Sensitivity sensitivity =
                new Sensitivity(estimator.importanceFactors(), Sensitivity.Subject.MARGIN, List.of(), shifts());
        return new Estimate(
                finding.method(),
                context.evaluations(),
                context.isCancelled(),
                finding.failure(),
                life,
                samples.outputs(),
                sensitivity,
                finding.convergence(),
                List.copyOf(account.steps()),
                account.closed(),
                Optional.of(samples.update()));
    }

    private List<Estimate.CurvePoint> curve(List<Double> lives, ProbabilityEstimate finding) {
        if (lives.isEmpty()) {
            return Stream.concat(
                            finding.nearby().stream(),
                            Stream.of(new Estimate.CurvePoint(plan.target(), finding.failure()))
                                    .filter(any -> plan.target() > Trials.NO_TARGET))
                    .sorted(Comparator.comparingDouble(Estimate.CurvePoint::life))
                    .toList();
        }
        return IntStream.range(0, lives.size())
                .mapToObj(k -> new Estimate.CurvePoint(
                        lives.get(k),
                        Double.compare(lives.get(k), plan.target()) == 0
                                ? finding.failure()
                                : account.note(
                                        "At point " + (k + 1) + " of the curve: ",
                                        new ConditionalEstimator(context, posterior, lives.get(k))
                                                .estimate(plan.effort(), List.of()))))
                .toList();
    }

    private List<Sensitivity.Shift> shifts() {
        if (!plan.sensitivity() || !posterior.exists()) {
            return List.of();
        }
        account.add(Diagnostic.note(
                "sobol-indices",
                "There are no Sobol indices, because the part's past makes its variables depend on each other."));
        return IntStream.range(0, context.dimension())
                .mapToObj(k -> new Sensitivity.Shift(shifted(k, -1), shifted(k, 1)))
                .toList();
    }

    private Optional<Probability> shifted(int variable, int sign) {
        return Distributions.moved(context.variables().distribution(variable), sign)
                .filter(moved -> !context.isCancelled())
                .map(moved -> account.note(
                        "With a mean moved: ",
                        ConditionalEstimator.estimate(
                                context.on(
                                        context.problem(), context.variables().with(variable, moved)),
                                plan.target(),
                                plan.effort())));
    }
}
