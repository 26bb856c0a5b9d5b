package org.perdure.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.PartialFactorResult;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.Scatter;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.ResultTable;
import org.perdure.study.evaluation.Retirement;
import org.perdure.study.evaluation.SampleBatch;
import org.perdure.study.evaluation.ScaledVibration;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** Runs one assessment, nominally and then at random, and gives the verdict. */
public final class AssessmentRun {
    private static final double MOST_CREDIT = 1e6;
    /** The share that is retired is for planning, and within 0.7 points of a percent with these samples. */
    private static final Effort FOR_RETIREMENT = new Effort(Method.MONTE_CARLO, 20_000, 1, 20_000);

    private static final Effort FOR_RETIREMENT_OF_USED = new Effort(Method.AUTO, 20_000, 1, 20_000);

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final JobService service;
    private final Job job;
    private final SamplingPlan plan;
    private final Criterion criterion;
    private final List<Output> outputs;
    private final Diagnoses diagnoses;
    private final PastOfPart past;

    public AssessmentRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        this.service = service;
        this.job = job;
        plan = assessment.request().plan();
        criterion = assessment.request().criterion();
        outputs = assessment.model().outputs();
        diagnoses = new Diagnoses(assessment);
        past = new PastOfPart(assessment.model());
    }

    public AssessmentResult run() {
        SampleBatch nominal = assessment.model().nominal(plan.target());
        Map<Output, Figure> figures = nominal.figures();
        new TreeSet<>(nominal.diagnostics().keySet()).forEach(diagnoses::add);
        boolean fails = nominal.endurance()[0] < plan.target();
        Optional<ProbabilityResult> probability = Optional.empty();
        Optional<Verdict> verdict;
        if (assessment.model().variables().dimension() > 0) {
            probability = Optional.of(atRandom());
            boolean likelyFails =
                    assessment.model().service().inspections().measurements().isEmpty()
                            ? fails
                            : probability.get().estimate().failure().low() > 0.5;
            verdict = criterion.maxFailureProbability().isPresent()
                    ? Optional.of(verdict(probability.get()))
                    : Optional.of(Verdict.REJECTED).filter(any -> likelyFails);
            warnOfCredit(probability.get());
        } else {
            verdict = fails
                    ? Optional.of(Verdict.REJECTED)
                    : Optional.of(Verdict.ACCEPTED).filter(any -> hasCriterion());
            past.doubtOfFixed().ifPresent(diagnoses::add);
            past.lagBehindMeasurement(List.of()).ifPresent(diagnoses::add);
            if (assessment.request().asksProbability()) {
                diagnoses.add(Diagnostic.caution(
                        "nothing-random",
                        "No input of this assessment is random, so it has no probability of failure."));
            }
        }
        Optional<PartialFactorResult> partialFactors = partialFactors();
        if (partialFactors.filter(found -> !found.passes()).isPresent()) {
            verdict = failingPoint(assessment, verdict, "A point of the partial factors fails", diagnoses);
        }
        Optional<Solution> solution =
                assessment.request().unknown().map(unknown -> new Solver(study, assessment).solve(service, job));
        solution.ifPresent(found -> found.diagnostics()
                .forEach(each -> diagnoses.add(found.value().isPresent() ? "At the solution: " : "", each, true)));
        return new AssessmentResult(
                assessment.name(),
                assessment.mechanism().id(),
                assessment.subject().words(),
                criterion,
                verdict,
                nominal.cause(0),
                figures,
                convertedLife(figures),
                tables(nominal),
                probability,
                partialFactors,
                solution,
                assessment.rules(),
                diagnoses.closed(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                new Illustrator(
                        assessment.model(),
                        plan,
                        probability.flatMap(found -> found.estimate().update()))::run);
    }

    private ProbabilityResult atRandom() {
        Supplier<Estimate> estimating = job.apart(() -> service.estimate(assessment.model(), plan, job));
        Supplier<Optional<Estimate>> retired = job.apart(this::retired);
        Optional<Estimate> uninspected =
                assessment.model().withoutInspections().flatMap(model -> further(model, plan.target()));
        Estimate estimate = estimating.get();
        estimate.update()
                .filter(any -> !job.isCancelled())
                .flatMap(update -> past.doubt(update.plausibility()))
                .ifPresent(diagnoses::add);
        estimate.update()
                .filter(any -> !job.isCancelled())
                .flatMap(update -> past.lagBehindMeasurement(update.samples()))
                .ifPresent(diagnoses::add);
        return summarise(estimate, uninspected, retired.get());
    }

    private Optional<PartialFactorResult> partialFactors() {
        if (assessment.request().designPoints().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PartialFactors(study, assessment)
                .run(
                        life -> further(assessment.model().withoutInspections().orElse(assessment.model()), life)
                                .map(estimate -> noted("At the life by partial factors: ", estimate))
                                .map(Estimate::failure),
                        diagnoses));
    }

    /** The partial factors decide, unless a probability of failure does. */
    public static Optional<Verdict> failingPoint(
            BoundAssessment assessment, Optional<Verdict> verdict, String finding, Diagnoses diagnoses) {
        if (assessment.request().criterion().maxFailureProbability().isEmpty()
                || assessment.model().variables().dimension() == 0) {
            return Optional.of(Verdict.REJECTED);
        }
        diagnoses.add(Diagnostic.caution(
                "partial-factors-fail", finding + ", but the probability of failure gives the verdict."));
        return verdict;
    }

    /** One more probability, with none of the plan's other questions. */
    private Optional<Estimate> further(BoundModel model, double target) {
        if (model.variables().dimension() == 0 || job.isCancelled() || cannotFail(target)) {
            return Optional.empty();
        }
        return Optional.of(service.estimate(
                model, new SamplingPlan(plan.effort(), plan.seed(), target, Optional.empty(), false), job));
    }

    private Optional<Estimate> retired() {
        if (assessment.model().inspectionCount() == 0 || criterion.targetLife().isEmpty() || job.isCancelled()) {
            return Optional.empty();
        }
        return Optional.of(service.estimate(
                new Retirement(assessment.model(), plan.target()),
                new SamplingPlan(
                        assessment.model().evidence().isPresent() ? FOR_RETIREMENT_OF_USED : FOR_RETIREMENT,
                        plan.seed(),
                        plan.target(),
                        Optional.empty(),
                        false),
                job.withoutEstimates()));
    }

    /** A fixed crack that lasts does so whatever the inspections find. */
    private boolean cannotFail(double target) {
        return assessment.model().drawsOnlyDetection()
                && assessment.model().nominal(target).endurance()[0] >= target;
    }

    private void warnOfCredit(ProbabilityResult result) {
        Probability failure = result.estimate().failure();
        result.withoutInspections()
                .map(other -> other.failure().value() / MOST_CREDIT)
                .filter(least -> failure.isSeen() && least > failure.value())
                .ifPresent(least -> {
                    Diagnostic credit = Diagnostic.invalid(
                            "inspection-credit",
                            "The inspections lower the probability over a million times. That holds only if no crack can stay hidden from all of them, as by its direction or its place.");
                    diagnoses.add(
                            least > criterion.maxFailureProbability().orElse(1)
                                    ? credit
                                    : credit.atMost(Diagnostic.Kind.CAUTION));
                });
    }

    /** What holds for a share of the samples has been said of the main estimate. */
    private Estimate noted(String where, Estimate further) {
        further.diagnostics().stream()
                .filter(each -> !each.concernsSamples())
                .forEach(each -> diagnoses.add(where, each, true));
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

    /** Where a limit gave way to the life, the limits that remain are not enough to accept the part. */
    private boolean hasCriterion() {
        return criterion.targetLife().isPresent() || assessment.model().isJudgedByLimits();
    }

    private Verdict verdict(ProbabilityResult result) {
        // Someone who stops a run on seeing its estimate chooses the sample, so its interval cannot decide.
        return result.estimate().partial()
                ? Verdict.UNDECIDED
                : Verdict.of(
                        result.estimate().failure(),
                        criterion.maxFailureProbability().orElseThrow());
    }

    private ProbabilityResult summarise(Estimate estimate, Optional<Estimate> uninspected, Optional<Estimate> retired) {
        estimate.diagnostics()
                .forEach(each -> diagnoses.add("", each, estimate.failure().isSeen()));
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
                Optional.of(assessment.model().lifeIndex())
                        .filter(k -> k >= 0
                                && assessment.model().inspectionCount() == 0
                                && estimate.update().isEmpty()
                                && scatter.keySet().stream()
                                        .noneMatch(output -> output.limit().isPresent()))
                        .map(estimate.outputs()::get),
                estimate.update().map(past::inputs).orElse(List.of()));
    }

    private List<ResultTable> tables(SampleBatch nominal) {
        List<ScaledVibration> vibrations =
                List.copyOf(assessment.model().preparation().vibrations().values());
        return Stream.concat(ScaledVibration.tables(vibrations).stream(), nominal.tables().stream())
                .toList();
    }
}
