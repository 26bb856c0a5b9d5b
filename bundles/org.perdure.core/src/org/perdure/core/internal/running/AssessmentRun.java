package org.perdure.core.internal.running;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.perdure.api.Output;
import org.perdure.core.internal.binding.BoundAssessment;
import org.perdure.core.internal.binding.BoundModel;
import org.perdure.core.internal.binding.Retirement;
import org.perdure.core.internal.binding.SampleBatch;
import org.perdure.core.internal.binding.StudyBinder;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.Criterion;
import org.perdure.core.result.Figure;
import org.perdure.core.result.PartialFactorResult;
import org.perdure.core.result.ProbabilityResult;
import org.perdure.core.result.Scatter;
import org.perdure.core.result.Solution;
import org.perdure.core.result.Verdict;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Plan;
import org.perdure.numerics.units.Measure;

/** Runs one assessment, nominally and then at random, and gives the verdict. */
public final class AssessmentRun {
    private static final double MOST_CREDIT = 1e6;
    /** The share that is retired is for planning, and within 0.7 points of a percent with these samples. */
    private static final Effort FOR_RETIREMENT = new Effort(Method.MONTE_CARLO, 20_000, 1, 20_000);

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final JobService service;
    private final Job job;
    private final Plan plan;
    private final Criterion criterion;
    private final List<Output> outputs;
    private final List<String> warnings;

    public AssessmentRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        this.service = service;
        this.job = job;
        plan = assessment.request().plan();
        criterion = assessment.request().criterion();
        outputs = assessment.model().outputs();
        warnings = new ArrayList<>(assessment.warnings());
    }

    public AssessmentResult run() {
        SampleBatch nominal = assessment.model().nominal(plan.target());
        Map<Output, Figure> figures = nominal.figures();
        warnings.addAll(new TreeSet<>(nominal.warnings().keySet()));
        Optional<ProbabilityResult> probability = Optional.empty();
        Optional<Verdict> verdict;
        if (assessment.model().variables().dimension() > 0) {
            Supplier<Estimate> estimate = job.apart(() -> service.estimate(assessment.model(), plan, job));
            Supplier<Optional<Estimate>> retired = job.apart(this::retired);
            Optional<Estimate> uninspected =
                    assessment.model().withoutInspections().flatMap(model -> further(model, plan.target()));
            probability = Optional.of(summarise(estimate.get(), uninspected, retired.get()));
            verdict = verdict(probability.get());
            warnOfCredit(probability.get());
        } else {
            verdict = nominalVerdict(nominal.endurance()[0], figures);
            if (assessment.request().asksProbability()) {
                warnings.add("No input of this assessment is random, so it has no probability of failure.");
            }
        }
        Optional<PartialFactorResult> partialFactors = partialFactors();
        Optional<Solution> solution =
                assessment.request().unknown().map(unknown -> new Solver(study, assessment).solve(service, job));
        solution.ifPresent(found -> found.warnings()
                .forEach(warning -> warnings.add(found.value().isPresent() ? "At the solution: " + warning : warning)));
        return new AssessmentResult(
                assessment.name(),
                assessment.mechanism().id(),
                assessment.subject().words(),
                criterion,
                verdict,
                nominal.cause(0),
                figures,
                convertedLife(figures),
                nominal.tables(),
                probability,
                partialFactors,
                solution,
                assessment.rules(),
                List.copyOf(warnings),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                new Illustrator(assessment.model(), plan)::run);
    }

    private Optional<PartialFactorResult> partialFactors() {
        if (assessment.request().designPoints().isEmpty()) {
            return Optional.empty();
        }
        PartialFactorResult result = new PartialFactors(study, assessment)
                .run(
                        life -> further(assessment.model().withoutInspections().orElse(assessment.model()), life)
                                .map(estimate -> noted("At the life by partial factors: ", estimate))
                                .map(Estimate::failure),
                        warnings::add);
        if (!result.passes()) {
            warnings.add("A point of the partial factors fails, which the verdict does not take into account.");
        }
        return Optional.of(result);
    }

    /** One more probability, with none of the plan's other questions. */
    private Optional<Estimate> further(BoundModel model, double target) {
        if (model.variables().dimension() == 0 || job.isCancelled() || cannotFail(target)) {
            return Optional.empty();
        }
        return Optional.of(
                service.estimate(model, new Plan(plan.effort(), plan.seed(), target, Optional.empty(), false), job));
    }

    private Optional<Estimate> retired() {
        if (assessment.model().inspectionCount() == 0 || criterion.targetLife().isEmpty() || job.isCancelled()) {
            return Optional.empty();
        }
        return Optional.of(service.estimate(
                new Retirement(assessment.model(), plan.target()),
                new Plan(FOR_RETIREMENT, plan.seed(), plan.target(), Optional.empty(), false),
                job.withoutEstimates()));
    }

    /** A fixed crack that lasts does so whatever the inspections find. */
    private boolean cannotFail(double target) {
        return assessment.model().drawsOnlyDetection()
                && assessment.model().nominal(target).endurance()[0] >= target;
    }

    private void warnOfCredit(ProbabilityResult result) {
        if (result.estimate().failure().isSeen()
                && result.withoutInspections()
                        .filter(other -> other.failure().value()
                                > MOST_CREDIT * result.estimate().failure().value())
                        .isPresent()) {
            warnings.add(
                    "The inspections lower the probability over a million times. That holds only if no crack can stay hidden from all of them, as by its direction or its place.");
        }
    }

    /** What holds for a share of the samples has been said of the main estimate. */
    private Estimate noted(String where, Estimate further) {
        further.warnings().stream().filter(text -> !text.startsWith("In ")).forEach(text -> warnings.add(where + text));
        return further;
    }

    private Optional<Figure> convertedLife(Map<Output, Figure> figures) {
        return figures.entrySet().stream()
                .filter(each -> each.getKey().isLife())
                .findFirst()
                .flatMap(life -> assessment
                        .request()
                        .lifeScale()
                        .flatMap(scale -> scale.converted(life.getValue().si())));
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
        // Someone who stops a run on seeing its estimate chooses the sample, so its interval cannot decide.
        return Optional.of(
                result.estimate().partial()
                        ? Verdict.UNDECIDED
                        : Verdict.of(result.estimate().failure(), limit));
    }

    private ProbabilityResult summarise(Estimate estimate, Optional<Estimate> uninspected, Optional<Estimate> retired) {
        // A nominal warning that comes again with its share of the samples is given once.
        warnings.removeIf(text -> estimate.warnings().stream().anyMatch(other -> other.endsWith(text)));
        warnings.addAll(estimate.warnings());
        Map<Output, Scatter> scatter = new LinkedHashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            if (estimate.outputs().get(k).count() > 0) {
                scatter.put(
                        outputs.get(k),
                        Scatter.of(estimate.outputs().get(k), outputs.get(k).measure()));
            }
        }
        Measure life = outputs.stream()
                .filter(Output::isLife)
                .map(Output::measure)
                .findFirst()
                .orElse(Measure.MISSIONS);
        return new ProbabilityResult(
                plan,
                estimate,
                assessment.model().variablePaths(),
                scatter,
                life,
                uninspected.map(further -> noted("Without inspections: ", further)),
                retired,
                assessment.model().inspectionTimes(),
                Optional.of(outputs.stream().map(Output::isLife).toList().indexOf(true))
                        .filter(k -> k >= 0
                                && assessment.model().inspectionCount() == 0
                                && scatter.keySet().stream()
                                        .noneMatch(output -> output.limit().isPresent()))
                        .map(estimate.outputs()::get));
    }
}
