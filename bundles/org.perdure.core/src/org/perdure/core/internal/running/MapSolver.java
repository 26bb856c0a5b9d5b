package org.perdure.core.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.core.internal.binding.BoundAssessment;
import org.perdure.core.internal.binding.StudyBinder;
import org.perdure.core.internal.binding.Unknown;
import org.perdure.core.result.Figure;
import org.perdure.core.result.MapResult;
import org.perdure.core.result.Solution;
import org.perdure.montecarlo.Field;
import org.perdure.montecarlo.Plan;
import org.perdure.numerics.probability.StandardNormal;

/**
 * Solves at every node. All nodes scan the same bracket and then halve its cells, so that those with the same trial value
 * share one binding of the study. The last cell is interpolated.
 */
final class MapSolver {
    private static final int NOMINAL_CELLS = 256;
    private static final int RANDOM_CELLS = 64;
    /** The cells in a step of the scan, which finds the first of several solutions. */
    private static final int STRIDE = 8;
    /** A probability this many times below the wanted one need not be sampled. */
    private static final double CLEAR = 3;

    private final Solver solver;
    private final Function<BoundAssessment, List<List<double[]>>> rowsOf;
    private final NominalPass pass;
    private final Unknown unknown;
    private final int cells;
    /** By place, the ends of its bracket on the grid, and its score there, which is negative on failure. */
    private final int[] low;

    private final int[] high;
    private final double[] atLow;
    private final double[] atHigh;
    private final int[] sites;
    private boolean safeBelow;

    private record Score(int site, double value) {}

    MapSolver(
            StudyBinder study,
            BoundAssessment assessment,
            int places,
            Function<BoundAssessment, List<List<double[]>>> rowsOf,
            NominalPass pass) {
        this.rowsOf = rowsOf;
        this.pass = pass;
        solver = new Solver(study, assessment);
        unknown = assessment.request().unknown().orElseThrow();
        cells = isRandom() ? RANDOM_CELLS : NOMINAL_CELLS;
        low = new int[places];
        high = new int[low.length];
        atLow = new double[low.length];
        atHigh = new double[low.length];
        sites = new int[low.length];
        Arrays.fill(high, cells);
    }

    /** Gives the place that is the most restrictive; nothing after a cancellation. */
    Optional<Integer> run() {
        List<Integer> all = IntStream.range(0, low.length).boxed().toList();
        List<Score> first = scores(0, all);
        List<Score> last = scores(cells, all);
        for (int place = 0; !pass.job().isCancelled() && place < low.length; place++) {
            atLow[place] = first.get(place).value();
            atHigh[place] = last.get(place).value();
            sites[place] =
                    (atLow[place] < atHigh[place] ? first : last).get(place).site();
        }
        safeBelow =
                2 * all.stream().filter(place -> atLow[place] < atHigh[place]).count()
                        < all.stream()
                                .filter(place -> Double.compare(atLow[place], atHigh[place]) != 0)
                                .count();
        scan(all, safeBelow);
        List<Integer> open = all.stream().filter(this::hasRoot).toList();
        for (int width = STRIDE; width > 1 && !pass.job().isCancelled(); width /= 2) {
            open.stream()
                    .collect(Collectors.groupingBy(
                            place -> (low[place] + high[place]) / 2, TreeMap::new, Collectors.toList()))
                    .forEach(this::narrow);
        }
        if (pass.job().isCancelled()) {
            return Optional.empty();
        }
        return all.stream()
                .min(Comparator.comparingDouble(this::leeway)
                        .thenComparingDouble(place -> Math.min(atLow[place], atHigh[place])));
    }

    /** The share of the bracket that is safe; beyond 0 to 1 if there is no solution. */
    double leeway(int place) {
        return hasRoot(place) ? safeBelow ? fraction(place) : 1 - fraction(place) : atLow[place] < 0 ? -1 : 2;
    }

    int site(int place) {
        return sites[place];
    }

    /** Empty for a place that fails throughout. */
    Optional<Figure> solution(int place) {
        return Optional.of(unknown.figure(solver.along(hasRoot(place) ? fraction(place) : safeBelow ? 1 : 0)))
                .filter(any -> leeway(place) >= 0);
    }

    void layOn(Atlas atlas) {
        atlas.lay(
                MapResult.SOLUTION,
                unknown.figure(unknown.low()).measure(),
                low.length,
                place -> solution(place).map(Figure::si).orElse(Double.NaN));
        atlas.label(
                MapResult.SOLUTION_STATE,
                low.length,
                place -> hasRoot(place) ? "found" : atLow[place] < 0 ? "fails throughout" : "safe throughout");
    }

    /** From the safe side. Each node goes on until its score changes sign. */
    private void scan(List<Integer> all, boolean upwards) {
        List<Integer> going = all;
        for (int way = STRIDE; way < cells && !going.isEmpty() && !pass.job().isCancelled(); way += STRIDE) {
            int cell = upwards ? way : cells - way;
            List<Score> scores = scores(cell, going);
            List<Integer> further = new ArrayList<>();
            for (int k = 0; k < scores.size(); k++) {
                int place = going.get(k);
                boolean crossed = scores.get(k).value() < 0 != (upwards ? atLow : atHigh)[place] < 0;
                move(place, crossed != upwards, cell, scores.get(k));
                if (!crossed) {
                    further.add(place);
                }
            }
            going = further;
        }
    }

    private void move(int place, boolean lowEnd, int cell, Score score) {
        (lowEnd ? low : high)[place] = cell;
        (lowEnd ? atLow : atHigh)[place] = score.value();
        sites[place] = score.site();
    }

    private boolean hasRoot(int place) {
        return atLow[place] < 0 != atHigh[place] < 0;
    }

    /** With no finite scores to go by, the safe end of the cell counts. */
    private double fraction(int place) {
        double share = atLow[place] / (atLow[place] - atHigh[place]);
        return (low[place] + (Double.isFinite(atLow[place] + atHigh[place]) ? share : atLow[place] < 0 ? 1 : 0))
                / cells;
    }

    private void narrow(int middle, List<Integer> places) {
        List<Score> scores = pass.job().isCancelled() ? List.of() : scores(middle, places);
        for (int k = 0; k < scores.size(); k++) {
            int place = places.get(k);
            move(place, scores.get(k).value() < 0 == atLow[place] < 0, middle, scores.get(k));
        }
    }

    private List<Score> scores(int cell, List<Integer> places) {
        List<Score> least = new ArrayList<>();
        for (BoundAssessment trial : solver.judged(solver.along(cell / (double) cells))) {
            List<List<double[]>> rows = rowsOf.apply(trial);
            List<Score> own = pass.job().isCancelled()
                    ? List.of()
                    : scores(trial, places.stream().map(rows::get).toList(), cell);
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

    private List<Score> scores(BoundAssessment trial, List<List<double[]>> rows, int cell) {
        if (!isRandom()) {
            return pass.nearest(trial, rows).stream()
                    .map(outcome -> new Score(outcome.site(), outcome.margin()))
                    .toList();
        }
        double limit = trial.request().criterion().maxFailureProbability().orElseThrow();
        Plan plan = solver.plan();
        Plan own = new Plan(
                plan.effort().auto(plan.effort().precision()),
                plan.seed() + ((long) cell << 32),
                trial.request().plan().target(),
                Optional.empty(),
                false);
        return pass
                .service()
                .map(
                        ProbabilityMap.field(trial, rows),
                        new Field.Question(own, limit / CLEAR, limit / CLEAR),
                        pass.job())
                .stream()
                .map(found -> new Score(found.site(), found.index() + StandardNormal.quantile(limit)))
                .toList();
    }

    boolean isRandom() {
        return solver.basis() == Unknown.Basis.PROBABILITY;
    }

    /** One with no value does not know its safe side, which the other nodes show. */
    Solution withSafeSide(Solution own) {
        return own.value().isPresent()
                ? own
                : new Solution(
                        own.path(), own.basis(), own.value(), own.interval(), safeBelow, own.problem(), own.warnings());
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
