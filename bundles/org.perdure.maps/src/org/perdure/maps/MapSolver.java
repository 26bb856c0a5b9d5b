package org.perdure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Solution;
import org.perdure.maps.Brackets.Bracket;
import org.perdure.maps.Brackets.Score;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.SolveRequest;

/** Solves at every node. Each block of nodes is solved by itself, and all share one binding of the study for each trial value. */
final class MapSolver {
    private static final int NOMINAL_CELLS = 256;
    private static final int RANDOM_CELLS = 64;
    private static final int STRIDE = 8;
    /** Cracks that are large enough to fail but not to be found may make a narrow band. */
    private static final int INSPECTED_STRIDE = 2;
    /** A probability this many times below the wanted one need not be sampled. */
    private static final double CLEAR = 3;

    private static final int LEAST_BLOCKS = 12;
    private static final int MOST_NOMINAL_PLACES = 1024;
    private static final int MOST_RANDOM_PLACES = 256;
    private static final int FIRST_VOTERS = 64;
    private static final int ENOUGH_VOTES = 16;

    private final Solver solver;
    private final int places;
    private final Function<BoundAssessment, List<List<double[]>>> rowsOf;
    private final NominalPass pass;
    private final SolveRequest unknown;
    private final int cells;
    /** By point of the grid, all that must pass there. */
    private final Map<Integer, List<BoundAssessment>> bindings;

    private List<Bracket> brackets;
    private volatile boolean safeBelow;

    MapSolver(
            StudyBinder study,
            BoundAssessment assessment,
            int places,
            Function<BoundAssessment, List<List<double[]>>> rowsOf,
            NominalPass pass) {
        this(
                new Solver(study, assessment),
                assessment.request().unknown().orElseThrow(),
                new HashMap<>(),
                places,
                rowsOf,
                pass);
    }

    private MapSolver(
            Solver solver,
            SolveRequest unknown,
            Map<Integer, List<BoundAssessment>> bindings,
            int places,
            Function<BoundAssessment, List<List<double[]>>> rowsOf,
            NominalPass pass) {
        this.solver = solver;
        this.unknown = unknown;
        this.bindings = bindings;
        this.places = places;
        this.rowsOf = rowsOf;
        this.pass = pass;
        cells = isRandom() ? RANDOM_CELLS : NOMINAL_CELLS;
    }

    /** For other places, with this one's safe side and the bindings that are made already. Nothing after a cancellation. */
    Optional<MapSolver> solvedOver(int others, Function<BoundAssessment, List<List<double[]>>> theirRows) {
        MapSolver other = new MapSolver(solver, unknown, bindings, others, theirRows, pass);
        other.narrow(safeBelow);
        return Optional.of(other).filter(any -> !pass.job().isCancelled());
    }

    /** False after a cancellation. */
    boolean run() {
        narrow(pass.job().unshared(this::votesSafeBelow));
        // Harmless places may have outvoted those that fail.
        if (!pass.job().isCancelled() && 2 * contrary().count() > solved().size()) {
            narrow(!safeBelow);
        }
        // A band of failure has two edges, and the lowest solution is wanted.
        if (!pass.job().isCancelled()
                && !safeBelow
                && isSafeAtLowEnd(List.of(limiting()))
                && isSafeAtLowEnd(solved())) {
            narrow(true);
        }
        return !pass.job().isCancelled();
    }

    private List<Integer> solved() {
        return IntStream.range(0, places).filter(this::hasRoot).boxed().toList();
    }

    boolean hasRoot(int place) {
        return brackets.get(place).hasRoot();
    }

    private boolean isSafeAtLowEnd(List<Integer> some) {
        return !some.isEmpty()
                && pass.job().unshared(() -> scores(0, some, pass)).stream().allMatch(score -> score.value() >= 0);
    }

    private void narrow(boolean below) {
        safeBelow = below;
        int size = Math.min(1 + places / LEAST_BLOCKS, isRandom() ? MOST_RANDOM_PLACES : MOST_NOMINAL_PLACES);
        int stride = isRandom() && solver.hasInspections() ? INSPECTED_STRIDE : STRIDE;
        NominalPass inner = new NominalPass(pass.service(), pass.job().inner());
        brackets = pass.inBlocks(
                IntStream.range(0, places).boxed().toList(),
                size,
                some -> new Brackets(some, cells, (cell, going) -> scores(cell, going, inner))
                        .narrowed(below, stride)
                        .all(),
                () -> new RoundFormat<>(
                        "solve " + below, Codec.of(Bracket.class).inList(), true));
    }

    /** The place that is the most restrictive, apart from contrary ones unless all are. */
    int limiting() {
        return IntStream.range(0, places)
                .boxed()
                .min(Comparator.comparing(this::isContrary)
                        .thenComparingDouble(this::leeway)
                        .thenComparingDouble(place -> Math.min(
                                brackets.get(place).atLow(), brackets.get(place).atHigh())))
                .orElseThrow();
    }

    /** By a sample of the places, which grows until enough of them differ between the ends. */
    private boolean votesSafeBelow() {
        for (long size = FIRST_VOTERS; ; size *= 8) {
            // The golden ratio spreads the voters over any regular order of the places.
            IntStream voters = size >= places
                    ? IntStream.range(0, places)
                    : IntStream.range(0, (int) size).map(k -> (int) (k * 0.6180339887498949 % 1 * places));
            List<Bracket> votes = new Brackets(
                            voters.distinct().boxed().toList(), cells, (cell, some) -> scores(cell, some, pass))
                    .all().stream()
                            .filter(each -> Double.compare(each.atLow(), each.atHigh()) != 0)
                            .toList();
            if (votes.size() >= ENOUGH_VOTES || size >= places) {
                return 2
                                * votes.stream()
                                        .filter(each -> each.atLow() < each.atHigh())
                                        .count()
                        < votes.size();
            }
        }
    }

    /** The share of the bracket that is safe; beyond 0 to 1 if there is no solution. */
    double leeway(int place) {
        Bracket own = brackets.get(place);
        if (!own.hasRoot()) {
            return own.atLow() < 0 ? -1 : 2;
        }
        return safeBelow ? own.root() / cells : 1 - own.root() / cells;
    }

    /** The places that fail on the side of the bracket where most are safe. */
    IntStream contrary() {
        return IntStream.range(0, places).filter(this::isContrary);
    }

    /** A contrary place that fails at the far end too, and so has two limits. */
    Optional<Integer> withTwoLimits() {
        List<Integer> some = contrary().boxed().toList();
        List<Score> far =
                some.isEmpty() ? List.of() : pass.job().unshared(() -> scores(safeBelow ? cells : 0, some, pass));
        return IntStream.range(0, far.size())
                .filter(k -> far.get(k).value() < 0)
                .mapToObj(some::get)
                .findFirst();
    }

    private boolean isContrary(int place) {
        return hasRoot(place) && brackets.get(place).atLow() < 0 == safeBelow;
    }

    /** Negative for a place that fails throughout, where no one site need do so. */
    int site(int place) {
        return leeway(place) < 0 ? -1 : brackets.get(place).site();
    }

    /** Empty for a place that fails throughout. */
    Optional<Figure> solution(int place) {
        Bracket own = brackets.get(place);
        return Optional.of(unknown.figure(solver.along(own.hasRoot() ? own.root() / cells : safeBelow ? 1 : 0)))
                .filter(any -> leeway(place) >= 0);
    }

    void layOn(MapLayers atlas) {
        atlas.lay(
                MapResult.SOLUTION,
                unknown.figure(unknown.low()).measure(),
                places,
                place -> solution(place).map(Figure::si).orElse(Double.NaN));
        atlas.label(
                MapResult.SOLUTION_STATE,
                places,
                place -> hasRoot(place) ? "found" : leeway(place) < 0 ? "fails throughout" : "safe throughout");
    }

    private synchronized List<BoundAssessment> boundAt(int cell) {
        return bindings.computeIfAbsent(cell, first -> solver.judged(solver.along(cell / (double) cells)));
    }

    private List<Score> scores(int cell, List<Integer> some, NominalPass with) {
        List<Score> least = new ArrayList<>();
        for (BoundAssessment trial : with.job().isCancelled() ? List.<BoundAssessment>of() : boundAt(cell)) {
            List<List<double[]>> rows =
                    some.stream().map(rowsOf.apply(trial)::get).toList();
            // Each trial value and each block has random numbers of its own.
            long seed = solver.plan().seed() + ((long) cell << 56) + ((long) some.get(0) << 24);
            List<Score> own = isRandom()
                    ? sampled(trial, rows, seed, with)
                    : with.nearest(trial, rows).stream()
                            .map(outcome -> new Score(outcome.site(), outcome.margin()))
                            .toList();
            for (int k = 0; k < own.size(); k++) {
                if (k == least.size()) {
                    least.add(own.get(k));
                } else if (own.get(k).value() < least.get(k).value()) {
                    least.set(k, own.get(k));
                }
            }
        }
        return least;
    }

    private List<Score> sampled(BoundAssessment trial, List<List<double[]>> rows, long seed, NominalPass with) {
        double limit = trial.request().criterion().maxFailureProbability().orElseThrow();
        Effort effort = solver.plan().effort();
        SamplingPlan plan = new SamplingPlan(
                effort.auto(effort.precision()), seed, trial.request().plan().target(), Optional.empty(), false);
        return with
                .service()
                .map(
                        ProbabilityMap.field(trial, rows),
                        new ProblemField.Question(plan, limit / CLEAR, limit / CLEAR),
                        with.job())
                .stream()
                .map(found -> new Score(found.site(), found.index() + StandardNormal.quantile(limit)))
                .toList();
    }

    boolean isRandom() {
        return solver.basis() == SolveRequest.Basis.PROBABILITY;
    }

    /** A place's own solution, unless that is another edge of its band of failure than the one that limits the map. */
    Solution confirmed(Solution own, int place) {
        return own.value().isPresent() && own.safeBelow() != safeBelow && hasRoot(place)
                ? asSolution(solution(place).orElseThrow())
                : withSafeSide(own);
    }

    /** One with no value does not know its safe side, which the other nodes show. */
    private Solution withSafeSide(Solution own) {
        return own.value().isPresent()
                ? own
                : new Solution(
                        own.path(),
                        own.basis(),
                        own.value(),
                        own.interval(),
                        safeBelow,
                        own.problem(),
                        own.diagnostics());
    }

    Solution failingThroughout(String place) {
        return withSafeSide(solver.failingThroughout(place));
    }

    Solution failingAtBothEnds(String place) {
        return withSafeSide(solver.failingAtBothEnds(place));
    }

    /** It has no interval. */
    Solution asSolution(Figure value) {
        return new Solution(
                unknown.path(),
                solver.basis().word(),
                Optional.of(value),
                List.of(),
                safeBelow,
                Optional.empty(),
                List.of());
    }
}
