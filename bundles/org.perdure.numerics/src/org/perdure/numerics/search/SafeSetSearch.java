package org.perdure.numerics.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the values of an input at which a margin is not negative. The margin may rise and fall, jump, or be infinite.
 *
 * <p>The search has three steps: {@link #scan} a grid, {@link #followTurns} that may hide a narrow band between its points,
 * and {@link #narrow} each change of sign. It serves many places at once, so that their trials can be evaluated together.
 */
public final class SafeSetSearch {
    private static final double NONE = Double.NaN;

    /** Gives the margins of some places, each at its own value. */
    public interface Margins {
        double[] at(int[] places, double[] values);

        /** For a search at one place. */
        static Margins of(DoubleUnaryOperator margin) {
            return (places, values) -> new double[] {margin.applyAsDouble(values[0])};
        }
    }

    /** How much of the grid a scan tries. */
    public enum Extent {
        WHOLE,
        /** From a safe end to the first failure, and from the low end if both are safe. With no safe end, all of it. */
        TO_FIRST_FAILURE
    }

    private final MarginCurve[] curves;
    private final int wantedEdges;

    /** So many of each place's edges are wanted, from the lowest. Any others stay as the scan found them. */
    public SafeSetSearch(int places, int wantedEdges) {
        curves = Stream.generate(MarginCurve::new).limit(places).toArray(MarginCurve[]::new);
        this.wantedEdges = wantedEdges;
    }

    /** A grid from 0, in equal steps. */
    public static double[] grid(int steps, double step) {
        return IntStream.rangeClosed(0, steps).mapToDouble(k -> k * step).toArray();
    }

    /** Tries the ends of a rising grid first, and then the points between them. */
    public SafeSetSearch scan(double[] grid, Extent extent, Margins margins) {
        int last = grid.length - 1;
        tryNext(place -> grid[0], margins);
        tryNext(place -> grid[last], margins);
        boolean[] stopped = new boolean[curves.length];
        for (int step = 1; step < last; step++) {
            int taken = step;
            tryNext(
                    place -> {
                        MarginCurve curve = curves[place];
                        boolean upwards = extent == Extent.TO_FIRST_FAILURE && curve.isSafeAt(grid[0]);
                        boolean mayStop = upwards || extent == Extent.TO_FIRST_FAILURE && curve.isSafeAt(grid[last]);
                        stopped[place] = stopped[place]
                                || mayStop && !curve.isSafeAt(grid[upwards ? taken - 1 : last - taken + 1]);
                        return stopped[place] ? NONE : grid[upwards ? taken : last - taken];
                    },
                    margins);
        }
        return this;
    }

    /**
     * Closes in on the dips among a place's safe values and the peaks among its failing ones, until they cross zero.
     *
     * @param most so many are followed, from the nearest to zero
     * @param reach one whose margin is further from zero is left
     * @param trials for each; two of them halve the stretch in which it lies
     * @return where all the turns lie, followed or not, in rising order
     */
    public List<Double> followTurns(int place, int most, double reach, int trials, DoubleUnaryOperator margin) {
        MarginCurve curve = curves[place];
        List<SafeSet.Edge> edges = curve.safeSet().edges();
        double end = edges.size() < wantedEdges
                ? Double.POSITIVE_INFINITY
                : edges.get(wantedEdges - 1).value();
        List<MarginCurve.Turn> turns = curve.turns();
        List<MarginCurve.Turn> promising = turns.stream()
                .filter(turn -> turn.value() < end && curve.clearance(turn) > 0 && curve.clearance(turn) < reach)
                .sorted(Comparator.comparingDouble(curve::clearance))
                .limit(most)
                .toList();
        for (MarginCurve.Turn start : promising) {
            MarginCurve.Turn best = start;
            for (int trial = 0; trial < trials && curve.clearance(best) > 0; trial++) {
                MarginCurve.Turn tried = new MarginCurve.Turn(curve.beside(best.value()), best.sense());
                curve.add(tried.value(), margin.applyAsDouble(tried.value()));
                best = curve.clearance(tried) < curve.clearance(best) ? tried : best;
            }
            turns.set(turns.indexOf(start), best);
        }
        return turns.stream().map(MarginCurve.Turn::value).toList();
    }

    /**
     * Narrows the edges by false position, with a bisection at every third step, which bounds the cost of a jump.
     *
     * @param resolution the width at which an edge is done; trial values are multiples of it, so that places share them
     * @param tolerance an edge is done too when the margin on one side is nearer to zero
     */
    public SafeSetSearch narrow(double resolution, double tolerance, Margins margins) {
        boolean going = true;
        for (int step = 1; going; step++) {
            boolean bisect = step % 3 == 0;
            going = tryNext(place -> nextAtEdge(curves[place], bisect, resolution, tolerance), margins);
        }
        return this;
    }

    private double nextAtEdge(MarginCurve curve, boolean bisect, double resolution, double tolerance) {
        List<SafeSet.Edge> edges = curve.safeSet().edges();
        for (SafeSet.Edge edge : edges.subList(0, Math.min(edges.size(), wantedEdges))) {
            double low = Math.min(edge.safe(), edge.failing());
            double high = Math.max(edge.safe(), edge.failing());
            double spare = curve.marginAt(edge.safe());
            double lack = -curve.marginAt(edge.failing());
            double aim = bisect || !Double.isFinite(spare + lack) ? (low + high) / 2 : edge.value();
            double next =
                    Math.min(Math.max(Math.rint(aim / resolution) * resolution, low + resolution), high - resolution);
            if (next > low && next < high && !(spare < tolerance || lack < tolerance)) {
                return next;
            }
        }
        return NONE;
    }

    /** Tries the next value of each place that has one, and says whether any had. */
    private boolean tryNext(IntToDoubleFunction next, Margins margins) {
        int[] places = new int[curves.length];
        double[] values = new double[curves.length];
        int count = 0;
        for (int place = 0; place < curves.length; place++) {
            places[count] = place;
            values[count] = next.applyAsDouble(place);
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        if (count > 0) {
            double[] found = margins.at(Arrays.copyOf(places, count), Arrays.copyOf(values, count));
            for (int k = 0; k < count; k++) {
                curves[places[k]].add(values[k], found[k]);
            }
        }
        return count > 0;
    }

    public SafeSet safeSet(int place) {
        return curves[place].safeSet();
    }

    /** At a value that was tried. */
    public double margin(int place, double value) {
        return curves[place].marginAt(value);
    }
}
