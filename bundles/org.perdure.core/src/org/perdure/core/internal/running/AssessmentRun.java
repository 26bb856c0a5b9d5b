package org.perdure.core.internal.running;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.perdure.api.Output;
import org.perdure.core.internal.binding.BoundAssessment;
import org.perdure.core.internal.binding.SampleBatch;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.Criterion;
import org.perdure.core.result.Figure;
import org.perdure.core.result.ProbabilityResult;
import org.perdure.core.result.Verdict;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Plan;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.text.Figures;

/** Runs one assessment, nominally and then at random, and gives the verdict. */
public final class AssessmentRun {
    private static final double[] SHARES = {0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99, 0.999};
    /** A quantile with fewer samples beyond it says little, and is left out. */
    private static final double LEAST_BEYOND = 5;

    private final BoundAssessment assessment;
    private final JobService service;
    private final Job job;
    private final Plan plan;
    private final Criterion criterion;
    private final List<Output> outputs;
    private final List<String> warnings;

    public AssessmentRun(BoundAssessment assessment, JobService service, Job job) {
        this.assessment = assessment;
        this.service = service;
        this.job = job;
        plan = assessment.request().plan();
        criterion = assessment.request().criterion();
        outputs = assessment.model().outputs();
        warnings = new ArrayList<>(assessment.warnings());
    }

    public AssessmentResult run() {
        SampleBatch nominal = assessment.model().nominal();
        Map<Output, Figure> figures = new LinkedHashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            if (nominal.output(k) != null) {
                figures.put(
                        outputs.get(k),
                        new Figure(nominal.output(k)[0], outputs.get(k).measure()));
            }
        }
        warnings.addAll(new TreeSet<>(nominal.warnings().keySet()));
        Optional<ProbabilityResult> probability = Optional.empty();
        Optional<Verdict> verdict;
        if (assessment.model().variables().dimension() > 0) {
            probability = Optional.of(summarise(service.estimate(assessment.model(), plan, job)));
            verdict = verdict(probability.get());
        } else {
            verdict = nominalVerdict(nominal.endurance()[0], figures);
            if (assessment.request().asksProbability()) {
                warnings.add("No input of this assessment is random, so it has no probability of failure.");
            }
        }
        return new AssessmentResult(
                assessment.name(),
                assessment.mechanism().id(),
                assessment.subject(),
                criterion,
                verdict,
                nominal.cause(),
                figures,
                probability,
                assessment.rules(),
                List.copyOf(warnings));
    }

    private Optional<Verdict> nominalVerdict(double endurance, Map<Output, Figure> figures) {
        if (endurance < plan.target()) {
            return Optional.of(Verdict.REJECTED);
        }
        boolean hasCriterion = criterion.targetLife().isPresent()
                || figures.keySet().stream().anyMatch(output -> output.limit().isPresent());
        return hasCriterion ? Optional.of(Verdict.ACCEPTED) : Optional.empty();
    }

    private Optional<Verdict> verdict(ProbabilityResult result) {
        if (criterion.maxFailureProbability().isEmpty()) {
            return Optional.empty();
        }
        double limit = criterion.maxFailureProbability().getAsDouble();
        Probability failure = result.failure();
        // Someone who stops a run on seeing its estimate chooses the sample, so its interval cannot decide.
        if (result.partial() || failure.low() <= limit && limit < failure.high()) {
            return Optional.of(Verdict.UNDECIDED);
        }
        return Optional.of(failure.high() <= limit ? Verdict.ACCEPTED : Verdict.REJECTED);
    }

    private ProbabilityResult summarise(Estimate estimate) {
        estimate.warnings().forEach((text, share) -> {
            warnings.remove(text);
            warnings.add("In " + Figures.percent(share) + " of the samples: " + text);
        });
        if (estimate.ending() == Estimate.Ending.BUDGET_SPENT) {
            warnings.add("The precision of " + Figures.percent(plan.precision())
                    + " was not reached within the budget of " + Figures.count(plan.budget()) + " evaluations.");
        } else if (estimate.ending() == Estimate.Ending.CANCELLED) {
            warnings.add("The run was interrupted, so this estimate is partial.");
        }
        List<ProbabilityResult.CurvePoint> curve = new ArrayList<>();
        for (int k = 0; k < plan.lives().size(); k++) {
            Output life = outputs.stream().filter(Output::isLife).findFirst().orElseThrow();
            curve.add(new ProbabilityResult.CurvePoint(
                    new Figure(plan.lives().get(k), life.measure()),
                    estimate.curve().get(k)));
        }
        Map<Output, Map<Double, Figure>> quantiles = new LinkedHashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            Histogram histogram = estimate.outputs().get(k);
            for (double share : SHARES) {
                if (histogram.count() * Math.min(share, 1 - share) >= LEAST_BEYOND - 1e-9) {
                    quantiles
                            .computeIfAbsent(outputs.get(k), output -> new LinkedHashMap<>())
                            .put(
                                    share,
                                    new Figure(
                                            histogram.quantile(share),
                                            outputs.get(k).measure()));
                }
            }
        }
        return new ProbabilityResult(
                estimate.method(),
                plan.seed(),
                estimate.evaluations(),
                estimate.ending() == Estimate.Ending.CANCELLED,
                estimate.failure(),
                curve,
                quantiles);
    }
}
