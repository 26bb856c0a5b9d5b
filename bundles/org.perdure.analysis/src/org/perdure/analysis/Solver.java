package org.perdure.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.Solution;
import org.perdure.api.Diagnostic;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.numerics.search.Bracket;
import org.perdure.numerics.search.SafeSet;
import org.perdure.numerics.search.SafeSetSearch;
import org.perdure.numerics.search.SafeSetSearch.Extent;
import org.perdure.numerics.search.SafeSetSearch.Margins;
import org.perdure.numerics.units.Figures;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.SolveRequest;

/** Finds the value of an input at which the criterion is just met. Each trial value is put into the study, which is bound afresh. */
public final class Solver {
    public static final String NO_SOLUTION = "no-solution";

    private static final int NOMINAL_STEPS = 64;
    private static final int MOST_EDGES = 8;
    private static final int MOST_TURNS = 8;
    private static final int TRIALS_PER_TURN = 36;
    private static final double RESOLUTION = 0x1p-44;

    /** With inspections, the step of the scan in the logarithm. A bracket that reaches zero has a number of steps instead. */
    private static final double INSPECTED_STEP = 0.15;

    private static final int INSPECTED_STEPS = 16;
    private static final double BESIDE_EDGE = 1e-3;

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final SolveRequest unknown;
    private final Bracket bracket;
    private final List<DiagnosticCount> diagnostics = new ArrayList<>();
    private SolveRequest.Basis basis;

    public Solver(StudyBinder study, BoundAssessment assessment) {
        this.study = study;
        this.assessment = assessment;
        unknown = assessment.request().unknown().orElseThrow();
        bracket = new Bracket(unknown.low(), unknown.high());
    }

    /** What is wrong with the study at either end of the bracket. */
    public List<Problem> check() {
        try {
            Optional<String> fault = fault();
            if (fault.isPresent()) {
                return List.of(study.problemAt(unknown.place(), fault.get()));
            }
            judged(unknown.low());
            judged(unknown.high());
            return List.of();
        } catch (BadInputException fault) {
            return fault.problems();
        }
    }

    private Optional<String> fault() {
        String fault = null;
        if (basis() == SolveRequest.Basis.PARTIAL_FACTORS
                && assessment.request().designPoints().isEmpty()) {
            fault = "'by: partial-factors' needs the assessment's partial_factors";
        } else if (basis() == SolveRequest.Basis.PROBABILITY && !hasProbability()) {
            fault = "'by: probability' needs a max_failure_probability, and another random input";
        }
        return Optional.ofNullable(fault);
    }

    private static List<Double> inspectionsBefore(BoundAssessment trial, double life) {
        return trial.model().inspectionTimes().stream()
                .filter(time -> time < life)
                .toList();
    }

    private boolean hasProbability() {
        return assessment.request().criterion().maxFailureProbability().isPresent()
                && at(unknown.low()).model().variables().dimension() > 0;
    }

    public SolveRequest.Basis basis() {
        if (basis == null) {
            basis = unknown.by()
                    .orElseGet(() -> hasProbability() ? SolveRequest.Basis.PROBABILITY : SolveRequest.Basis.NOMINAL);
        }
        return basis;
    }

    public SamplingPlan plan() {
        return assessment.request().plan();
    }

    /** All that must pass at a trial value: the assessment, or each point of its partial factors. */
    public List<BoundAssessment> judged(double value) {
        BoundAssessment plain = at(value);
        return basis() == SolveRequest.Basis.PARTIAL_FACTORS
                ? new PartialFactors(study, assessment).points(List.of(unknown.setting(value)))
                : List.of(plain);
    }

    private BoundAssessment at(double value) {
        try {
            return study.rebind(assessment, List.of(unknown.setting(value)));
        } catch (BadInputException fault) {
            Problem first = fault.problems().get(0);
            throw new BadInputException(List.of(study.problemAt(
                    unknown.place(),
                    "with " + unknown.path() + " at " + shown(value) + ": "
                            + first.message().replaceFirst("^--set [^:]*: ", ""))));
        }
    }

    public Solution solve(JobService service, Job job) {
        int randomInputs = at(unknown.low()).model().variables().dimension();
        if (randomInputs < assessment.model().variables().dimension()) {
            warn(
                    Diagnostic.caution(
                            "scatter-replaced",
                            unknown.path()
                                    + " is taken as fixed, in place of its distribution; solve for its mean to keep the scatter."));
        }
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        DoubleUnaryOperator margin = fraction -> {
            double least = nominalMargin(fraction);
            seen.accept(least);
            return least;
        };
        SafeSetSearch search = new SafeSetSearch(1, MOST_EDGES)
                .scan(SafeSetSearch.grid(NOMINAL_STEPS, 1.0 / NOMINAL_STEPS), Extent.WHOLE, Margins.of(margin));
        List<Double> turns = search.followTurns(0, MOST_TURNS, Double.POSITIVE_INFINITY, TRIALS_PER_TURN, margin);
        Supplier<SafeSet> nominal =
                () -> search.narrow(RESOLUTION, 0, Margins.of(margin)).safeSet(0);
        return basis() == SolveRequest.Basis.PROBABILITY
                ? atProbability(turns, hasInspections() ? inspectionScan(nominal.get()) : List.of(), service, job)
                : nominally(nominal.get(), seen.getMin() == seen.getMax());
    }

    private double nominalMargin(double fraction) {
        return judged(bracket.at(fraction)).stream()
                .mapToDouble(trial ->
                        trial.model().nominalMargin(trial.request().plan().target()))
                .min()
                .orElseThrow();
    }

    private Solution atProbability(List<Double> turns, List<Double> scan, JobService service, Job job) {
        List<Double> inside = turns.stream()
                .filter(turn -> turn > 0 && turn < 1)
                .limit(MOST_TURNS)
                .toList();
        double limit = assessment.request().criterion().maxFailureProbability().orElseThrow();
        InverseProblem.Answer answer = service.solve(
                new InverseProblem(this::trial, bracket, inside, scan, limit),
                assessment.request().plan(),
                job);
        diagnostics.addAll(answer.diagnostics());
        if (answer.root().isEmpty()) {
            return unsolved(
                    job.isCancelled()
                            ? null
                            : "the probability of failure is " + shown(answer.atLow()) + " at " + shown(unknown.low())
                                    + " and " + shown(answer.atHigh()) + " at " + shown(unknown.high())
                                    + ", and does not cross " + Figures.of(limit)
                                    + (answer.atLow().value() > limit
                                            ? ", so no value there is safe"
                                            : ", so every value that was tried is safe"));
        }
        at(answer.root().get().value()).diagnostics().forEach(this::warn);
        return new Solution(
                unknown.path(),
                basis().word(),
                answer.root().map(root -> unknown.figure(root.value())),
                List.of(
                        unknown.figure(answer.root().get().low()),
                        unknown.figure(answer.root().get().high())),
                !(answer.atLow().value() > limit),
                Optional.empty(),
                diagnostics);
    }

    /**
     * The nominal margin says nothing of inspections, so the bracket is scanned. The probability has a peak at each
     * interval at which the last inspection drops out, and a hump where cracks are large enough to fail but not to be found.
     */
    private List<Double> inspectionScan(SafeSet nominal) {
        int steps = bracket.low() > 0
                ? (int) Math.ceil(Math.log(bracket.high() / bracket.low()) / INSPECTED_STEP)
                : INSPECTED_STEPS;
        return Stream.concat(
                        nominal.edges().stream()
                                .flatMap(edge -> Stream.of(edge.value() - BESIDE_EDGE, edge.value() + BESIDE_EDGE)),
                        IntStream.range(0, steps).mapToObj(k -> firstChange(k / (double) steps, (k + 1.0) / steps)))
                .filter(fraction -> fraction > 0 && fraction < 1)
                .toList();
    }

    /** Just past where the number of inspections changes within a step, or else the step's end. */
    private double firstChange(double start, double end) {
        long before = inspectionCount(start);
        Margins same = Margins.of(fraction -> fraction == start || inspectionCount(fraction) == before ? 1 : -1);
        return new SafeSetSearch(1, 1)
                .scan(new double[] {start, end}, Extent.WHOLE, same)
                .narrow((end - start) / 4096, 0, same)
                .safeSet(0)
                .lowestEdge()
                .map(SafeSet.Edge::failing)
                .orElse(end);
    }

    public boolean hasInspections() {
        return inspectionCount(0) + inspectionCount(1) > 0;
    }

    /** Of those before the target. */
    private long inspectionCount(double fraction) {
        BoundAssessment trial = at(bracket.at(fraction));
        return inspectionsBefore(trial, trial.request().plan().target()).size();
    }

    private InverseProblem.Case trial(double value) {
        BoundAssessment changed = at(value);
        return new InverseProblem.Case(changed.model(), changed.request().plan().target());
    }

    private Solution nominally(SafeSet safe, boolean isLevel) {
        // Rounding must not leave 3e-13 of a root at zero.
        List<Double> roots = safe.edges().stream()
                .limit(MOST_EDGES)
                .map(edge -> bracket.at(edge.value()))
                .map(root -> unknown.low() <= 0 && Math.abs(root) < 1e-12 * (unknown.high() - unknown.low())
                        ? Double.valueOf(0)
                        : root)
                .toList();
        if (roots.isEmpty()) {
            return unsolved(
                    (basis() == SolveRequest.Basis.NOMINAL ? "the nominal result " : "the result with partial factors ")
                            + (safe.isEmpty() ? "fails" : "meets the criterion")
                            + " all the way from " + shown(unknown.low()) + " to " + shown(unknown.high())
                            + (isLevel ? ", and does not change with " + unknown.path() : ""));
        }
        nominalDiagnostics(judged(roots.get(0))).forEach(this::warn);
        if (roots.size() > 1) {
            warn(Diagnostic.caution(
                    "several-solutions",
                    "This is the lowest of several solutions; the criterion is also just met at "
                            + String.join(
                                    ", ",
                                    roots.stream().skip(1).map(this::shown).toList()) + "."));
        }
        return new Solution(
                unknown.path(),
                basis().word(),
                Optional.of(unknown.figure(roots.get(0))),
                List.of(),
                safe.safeAtLowEnd(),
                Optional.empty(),
                diagnostics);
    }

    static Set<Diagnostic> nominalDiagnostics(List<BoundAssessment> some) {
        Set<Diagnostic> all = new TreeSet<>();
        for (BoundAssessment each : some) {
            all.addAll(each.diagnostics());
            all.addAll(each.model()
                    .nominal(each.request().plan().target())
                    .diagnostics()
                    .keySet());
        }
        return all;
    }

    private void warn(Diagnostic diagnostic) {
        diagnostics.add(DiagnosticCount.of(diagnostic));
    }

    public SolveRequest unknown() {
        return unknown;
    }

    public Bracket bracket() {
        return bracket;
    }

    /** Of a map, on which some place fails at each value. */
    public Solution failingThroughout(String place) {
        return unsolved(place + " fails all the way from " + shown(unknown.low()) + " to " + shown(unknown.high()));
    }

    /** The reason is null after an interruption. */
    private Solution unsolved(String reason) {
        Optional<Problem> problem = Optional.ofNullable(reason)
                .map(text -> study.problemAt(
                        unknown.place(),
                        "no solution, as the bracket holds no root: " + text + "; widen 'between', or change 'for'"));
        problem.ifPresent(found -> warn(Diagnostic.caution(NO_SOLUTION, found.message())));
        return new Solution(unknown.path(), basis().word(), Optional.empty(), List.of(), false, problem, diagnostics);
    }

    private String shown(double value) {
        Figure figure = unknown.figure(value);
        return Optional.of(assessment.request().criterion())
                .filter(any -> SolveRequest.isMoment(unknown.path()))
                .flatMap(criterion -> criterion.dateOf(figure))
                .map(Object::toString)
                .orElseGet(() -> Figures.of(unknown.unit().toSi(value), unknown.unit()));
    }

    private static String shown(Probability probability) {
        return probability.isSeen()
                ? "about " + Figures.of(probability.value(), 2)
                : "below " + Figures.of(probability.high(), 2);
    }
}
