package org.perdure.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.analysis.Solver;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.search.SafeSet;
import org.perdure.numerics.search.SafeSetSearch;
import org.perdure.numerics.search.SafeSetSearch.Extent;
import org.perdure.numerics.search.SafeSetSearch.Margins;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.request.SolveRequest;

/** Finds the safe set at each of many places. Each block of places is searched by itself, and all share one binding of the study for each trial value. */
final class MapSolver {
    /** Trial values lie on a grid of so many cells. */
    private static final int NOMINAL_CELLS = 256;

    private static final int RANDOM_CELLS = 64;
    /** The cells in a step of the scan. */
    private static final int STRIDE = 8;
    /** Cracks that are large enough to fail but not to be found may make a narrow band. */
    private static final int INSPECTED_STRIDE = 2;
    /** A probability this many times below the wanted one need not be sampled. */
    private static final double CLEAR = 3;

    /** Over the target: a longer life is far enough from an edge not to be followed to its end. */
    private static final double FAR_SAFE = 1.5;

    private static final int LEAST_BLOCKS = 12;
    private static final int MOST_NOMINAL_PLACES = 1024;
    private static final int MOST_RANDOM_PLACES = 256;

    private final Solver solver;
    private final NominalPass pass;
    private final int cells;
    /** By fraction of the bracket, all that must pass there. */
    private final Map<Double, List<BoundAssessment>> bindings = new HashMap<>();

    /**
     * What was found at one place.
     *
     * @param safe in fractions of the bracket
     * @param atLow the margin at that end, as is {@code atHigh} at the other
     */
    record Finding(SafeSet safe, double atLow, double atHigh) {
        /** How far the safe values reach from one end of the bracket: −1 if none is safe, and 2 if all are. */
        double room(boolean fromLowEnd) {
            if (fromLowEnd) {
                return safe.safeAtLowEnd()
                        ? safe.lowestEdge().map(SafeSet.Edge::value).orElse(2.0)
                        : -1;
            }
            return safe.safeAtLowEnd() && safe.edges().isEmpty() ? 2 : Math.max(1 - safe.firstSafeFrom(0), -1);
        }

        Finding upToLowestEdge() {
            return new Finding(
                    new SafeSet(safe.safeAtLowEnd(), safe.lowestEdge().stream().toList()), atLow, atHigh);
        }
    }

    /** Those in which the map fails at about a fraction of the bracket. All blocks share them. */
    private interface Directions {
        List<List<Double>> at(double fraction);
    }

    MapSolver(Solver solver, NominalPass pass) {
        this.solver = solver;
        this.pass = pass;
        cells = isRandom() ? RANDOM_CELLS : NOMINAL_CELLS;
    }

    boolean isRandom() {
        return solver.basis() == SolveRequest.Basis.PROBABILITY;
    }

    /**
     * Each place is first searched for one edge. That settles the lowest solution if the low end is safe. Otherwise the places
     * that showed more edges are searched in whole.
     *
     * @param sitesOf gives each place's site at a trial value
     * @return empty after a cancellation
     */
    Optional<MapSolution> solve(int places, Function<BoundAssessment, List<Site>> sitesOf) {
        List<Finding> findings = new ArrayList<>(search(places, sitesOf));
        if (findings.stream().map(Finding::safe).allMatch(safe -> safe.safeAtLowEnd() || safe.isEmpty())) {
            findings.replaceAll(Finding::upToLowestEdge);
        }
        List<Integer> open = IntStream.range(0, findings.size())
                .filter(place -> findings.get(place).safe().edges().size() > 1)
                .boxed()
                .toList();
        List<Finding> whole = open.isEmpty() ? List.of() : search(open, true, sitesOf);
        IntStream.range(0, whole.size()).forEach(k -> findings.set(open.get(k), whole.get(k)));
        return pass.job().isCancelled() ? Optional.empty() : Optional.of(new MapSolution(solver, findings));
    }

    /** Each place as far as its first edge. */
    List<Finding> search(int places, Function<BoundAssessment, List<Site>> sitesOf) {
        Map<List<String>, List<Site>> bySlots = new ConcurrentHashMap<>();
        return search(
                IntStream.range(0, places).boxed().toList(),
                false,
                trial -> bySlots.computeIfAbsent(
                        trial.map().orElseThrow().sites().slots(), any -> sitesOf.apply(trial)));
    }

    private List<Finding> search(List<Integer> places, boolean whole, Function<BoundAssessment, List<Site>> sitesOf) {
        int size = Math.min(1 + places.size() / LEAST_BLOCKS, isRandom() ? MOST_RANDOM_PLACES : MOST_NOMINAL_PLACES);
        int stride = isRandom() && solver.hasInspections() ? INSPECTED_STRIDE : STRIDE;
        double[] grid = SafeSetSearch.grid(cells / stride, stride / (double) cells);
        Map<Long, List<List<Double>>> byStep = new ConcurrentHashMap<>();
        Directions directions = fraction -> byStep.computeIfAbsent(
                Math.round(fraction * cells / STRIDE), step -> pilot(step * STRIDE / (double) cells, sitesOf));
        return pass.inBlocks(
                places,
                size,
                block -> searchBlock(block, grid, whole, sitesOf, directions),
                () -> new RoundFormat<>(
                        "solve " + whole + places.size(),
                        Codec.of(Finding.class).inList(),
                        true));
    }

    private List<Finding> searchBlock(
            List<Integer> block,
            double[] grid,
            boolean whole,
            Function<BoundAssessment, List<Site>> sitesOf,
            Directions directions) {
        List<Double> uninspected = uninspectedMargins(block, sitesOf);
        Margins ofBlock = (places, fractions) -> {
            double[] found = new double[places.length];
            Arrays.setAll(
                    found,
                    k -> places[k] < uninspected.size() && uninspected.get(places[k]) > 0
                            ? uninspected.get(places[k])
                            : Double.NaN);
            IntStream.range(0, places.length)
                    .filter(k -> Double.isNaN(found[k]))
                    .boxed()
                    .collect(Collectors.groupingBy(k -> fractions[k]))
                    .forEach((fraction, together) -> {
                        List<Double> margins = margins(
                                fraction,
                                together.stream().map(k -> block.get(places[k])).toList(),
                                sitesOf,
                                directions);
                        for (int k = 0; k < margins.size(); k++) {
                            found[together.get(k)] = margins.get(k);
                        }
                    });
            return found;
        };
        SafeSetSearch search = new SafeSetSearch(block.size(), whole ? Integer.MAX_VALUE : 1)
                .scan(grid, whole ? Extent.WHOLE : Extent.TO_FIRST_FAILURE, ofBlock)
                .narrow(1.0 / cells, 0, ofBlock);
        return IntStream.range(0, block.size())
                .mapToObj(place -> new Finding(search.safeSet(place), search.margin(place, 0), search.margin(place, 1)))
                .toList();
    }

    /** A place that is safe with no inspection is so with any. None unless the inspections are solved for. */
    private List<Double> uninspectedMargins(List<Integer> block, Function<BoundAssessment, List<Site>> sitesOf) {
        if (!isRandom() || !solver.unknown().concernsInspections()) {
            return List.of();
        }
        BoundAssessment trial = boundAt(0).get(0);
        BoundModel model = trial.model().withoutInspections().orElse(trial.model());
        return model.variables().dimension() == 0
                ? List.of()
                : sampled(
                        trial,
                        model,
                        block.stream().map(sitesOf.apply(trial)::get).toList(),
                        question(trial, solver.plan().seed(), List.of()));
    }

    private int cell(double fraction) {
        return (int) (fraction * cells);
    }

    /** All that must pass at a fraction of the bracket. */
    synchronized List<BoundAssessment> boundAt(double fraction) {
        return bindings.computeIfAbsent(
                fraction, first -> solver.judged(solver.bracket().at(fraction)));
    }

    /** After a cancellation, only the first places have one. */
    private List<Double> margins(
            double fraction,
            List<Integer> places,
            Function<BoundAssessment, List<Site>> sitesOf,
            Directions directions) {
        List<Double> least = new ArrayList<>();
        for (BoundAssessment trial : pass.job().isCancelled() ? List.<BoundAssessment>of() : boundAt(fraction)) {
            List<Site> rows = places.stream().map(sitesOf.apply(trial)::get).toList();
            // Each trial value and each block has random numbers of its own.
            long seed = solver.plan().seed() + ((long) cell(fraction) << 56) + ((long) places.get(0) << 24);
            List<Double> own = isRandom()
                    ? sampled(trial, trial.model(), rows, question(trial, seed, directions.at(fraction)))
                    : NominalPass.margins(trial, rows, horizon(trial, fraction));
            for (int k = 0; k < own.size(); k++) {
                if (k == least.size()) {
                    least.add(own.get(k));
                } else if (own.get(k) < least.get(k)) {
                    least.set(k, own.get(k));
                }
            }
        }
        return least;
    }

    private ProblemField.Question question(BoundAssessment trial, long seed, List<List<Double>> directions) {
        double clear = trial.request().criterion().maxFailureProbability().orElseThrow() / CLEAR;
        Effort effort = solver.plan().effort();
        return new ProblemField.Question(
                new SamplingPlan(
                        effort.auto(effort.precision()),
                        seed,
                        trial.request().plan().target(),
                        Optional.empty(),
                        false),
                clear,
                clear,
                directions);
    }

    private List<List<Double>> pilot(double fraction, Function<BoundAssessment, List<Site>> sitesOf) {
        BoundAssessment trial = boundAt(fraction).get(0);
        return pass.service()
                .directions(
                        ProbabilityMap.field(trial.model(), sitesOf.apply(trial)),
                        question(trial, solver.plan().seed(), List.of()),
                        pass.job().inner());
    }

    private List<Double> sampled(
            BoundAssessment trial, BoundModel model, List<Site> rows, ProblemField.Question question) {
        double limit = trial.request().criterion().maxFailureProbability().orElseThrow();
        return pass
                .service()
                .map(ProbabilityMap.field(model, rows), question, pass.job().inner())
                .stream()
                .map(found -> found.index() + StandardNormal.quantile(limit))
                .toList();
    }

    /** The margins at the two ends rank the places that have no edge. */
    private static double horizon(BoundAssessment trial, double fraction) {
        double target = trial.request().plan().target();
        return fraction > 0 && fraction < 1 && target > Trials.NO_TARGET ? FAR_SAFE * target : Double.POSITIVE_INFINITY;
    }
}
