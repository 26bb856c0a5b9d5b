package org.perdure.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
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
import org.perdure.numerics.units.Figures;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.request.SolveRequest;

/** Finds the value of an input at which the criterion is just met. Each trial value is put into the study, which is bound afresh. */
public final class Solver {

    /** Of a scan, in the logarithm. */
    private static final double SCAN_STEP = 0.15;

    private static final int LINEAR_STEPS = 16;
    private static final int HALVINGS = 12;
    private static final double BESIDE_ROOT = 1e-3;

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final SolveRequest unknown;
    private final List<DiagnosticCount> diagnostics = new ArrayList<>();
    private SolveRequest.Basis basis;

    public Solver(StudyBinder study, BoundAssessment assessment) {
        this.study = study;
        this.assessment = assessment;
        unknown = assessment.request().unknown().orElseThrow();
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
        if (assessment.map().isPresent() && movesInspections()) {
            fault = "a map cannot solve for an inspection; use a sweep, or a location";
        } else if (basis() == SolveRequest.Basis.PARTIAL_FACTORS
                && assessment.request().designPoints().isEmpty()) {
            fault = "'by: partial-factors' needs the assessment's partial_factors";
        } else if (basis() == SolveRequest.Basis.PROBABILITY && !hasProbability()) {
            fault = "'by: probability' needs a max_failure_probability, and another random input";
        }
        return Optional.ofNullable(fault);
    }

    /** A longer target only adds some at the end. */
    private boolean movesInspections() {
        BoundAssessment low = at(unknown.low());
        BoundAssessment high = at(unknown.high());
        double target =
                Math.min(low.request().plan().target(), high.request().plan().target());
        return unknown.concernsInspections() || !inspectionsBefore(low, target).equals(inspectionsBefore(high, target));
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
        NominalScan scan = new NominalScan(fraction -> judged(along(fraction)).stream()
                .mapToDouble(changed ->
                        changed.model().nominalMargin(changed.request().plan().target()))
                .min()
                .orElseThrow());
        return basis() == SolveRequest.Basis.PROBABILITY ? atProbability(scan, service, job) : nominally(scan);
    }

    private Solution atProbability(NominalScan scan, JobService service, Job job) {
        double limit = assessment.request().criterion().maxFailureProbability().orElseThrow();
        InverseProblem.Answer answer = service.solve(
                new InverseProblem(
                        this::trial,
                        unknown.low(),
                        unknown.high(),
                        scan.turns().stream().map(this::along).toList(),
                        inspectionScan(scan),
                        limit),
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
                                    + (answer.atLow().value() >= limit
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
                !(answer.atLow().value() >= limit),
                Optional.empty(),
                diagnostics);
    }

    /**
     * The nominal margin says nothing of inspections, so the bracket is scanned. The probability has a peak at each
     * interval at which the last inspection drops out, and a hump where cracks are large enough to fail but not to be found.
     */
    private List<Double> inspectionScan(NominalScan nominal) {
        if (!hasInspections()) {
            return List.of();
        }
        int steps = unknown.low() > 0
                ? (int) Math.ceil(Math.log(unknown.high() / unknown.low()) / SCAN_STEP)
                : LINEAR_STEPS;
        SortedSet<Double> places = new TreeSet<>();
        nominal.roots().stream()
                .flatMap(root -> Stream.of(root - BESIDE_ROOT, root + BESIDE_ROOT))
                .filter(fraction -> fraction > 0 && fraction < 1)
                .forEach(fraction -> places.add(along(fraction)));
        for (int k = 0; k < steps; k++) {
            double low = k / (double) steps;
            double high = (k + 1.0) / steps;
            long before = inspectionCount(low);
            for (int halving = before == inspectionCount(high) ? 0 : HALVINGS; halving > 0; halving--) {
                double middle = (low + high) / 2;
                boolean same = inspectionCount(middle) == before;
                low = same ? middle : low;
                high = same ? high : middle;
            }
            if (high < 1) {
                places.add(along(high));
            }
        }
        return List.copyOf(places);
    }

    public boolean hasInspections() {
        return inspectionCount(0) + inspectionCount(1) > 0;
    }

    /** Of those before the target. */
    private long inspectionCount(double fraction) {
        BoundAssessment trial = at(along(fraction));
        return inspectionsBefore(trial, trial.request().plan().target()).size();
    }

    private InverseProblem.Case trial(double value) {
        BoundAssessment changed = at(value);
        return new InverseProblem.Case(changed.model(), changed.request().plan().target());
    }

    private Solution nominally(NominalScan scan) {
        // Rounding must not leave 3e-13 of a root at zero.
        List<Double> roots = scan.roots().stream()
                .map(this::along)
                .map(root -> unknown.low() <= 0 && Math.abs(root) < 1e-12 * (unknown.high() - unknown.low())
                        ? Double.valueOf(0)
                        : root)
                .toList();
        if (roots.isEmpty()) {
            return unsolved(
                    (basis() == SolveRequest.Basis.NOMINAL ? "the nominal result " : "the result with partial factors ")
                            + (scan.failsAtStart() ? "fails" : "meets the criterion")
                            + " all the way from " + shown(unknown.low()) + " to " + shown(unknown.high())
                            + (scan.isLevel() ? ", and does not change with " + unknown.path() : ""));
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
                !scan.failsAtStart(),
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

    /** Geometric where the bracket allows, since it may span many powers of ten. */
    public double along(double fraction) {
        double low = unknown.low();
        double value =
                low > 0 ? low * Math.pow(unknown.high() / low, fraction) : low + fraction * (unknown.high() - low);
        return Math.min(value, unknown.high());
    }

    /** Of a map, on which some place fails at each value. */
    public Solution failingThroughout(String place) {
        return unsolved(place + " fails all the way from " + shown(unknown.low()) + " to " + shown(unknown.high()));
    }

    /** Of a map, whose places are each solved for one limit. */
    public Solution failingAtBothEnds(String place) {
        return refused(Optional.of("no solution, as " + place + " fails at both " + shown(unknown.low()) + " and "
                + shown(unknown.high()) + ", though not between; narrow 'between' until one end is safe"));
    }

    /** The reason is null after an interruption. */
    private Solution unsolved(String reason) {
        return refused(Optional.ofNullable(reason)
                .map(text ->
                        "no solution, as the bracket holds no root: " + text + "; widen 'between', or change 'for'"));
    }

    private Solution refused(Optional<String> message) {
        Optional<Problem> problem = message.map(text -> study.problemAt(unknown.place(), text));
        problem.ifPresent(found -> warn(Diagnostic.caution("no-solution", found.message())));
        return new Solution(unknown.path(), basis().word(), Optional.empty(), List.of(), false, problem, diagnostics);
    }

    private String shown(double value) {
        return Figures.of(unknown.unit().toSi(value), unknown.unit());
    }

    private static String shown(Probability probability) {
        return probability.isSeen()
                ? "about " + Figures.of(probability.value(), 2)
                : "below " + Figures.of(probability.high(), 2);
    }
}
