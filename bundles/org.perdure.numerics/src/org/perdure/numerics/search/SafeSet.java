package org.perdure.numerics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The values of an input that meet a criterion. They form intervals, which begin and end at the edges in turn.
 *
 * @param edges in rising order
 */
public record SafeSet(boolean safeAtLowEnd, List<Edge> edges) {

    /**
     * Where the criterion is just met.
     *
     * @param safe the nearest value that was tried and is safe
     * @param failing the nearest that fails
     * @param value the estimate between them
     */
    public record Edge(double safe, double failing, double value) {
        public boolean isSafeBelow() {
            return safe < failing;
        }
    }

    /** The values that are in all the sets. Intervals that only touch have none in common. */
    public static SafeSet intersection(List<SafeSet> sets) {
        long failing = sets.stream().filter(set -> !set.safeAtLowEnd).count();
        boolean safeAtLowEnd = failing == 0;
        List<Edge> common = new ArrayList<>();
        for (Edge edge : sets.stream()
                .flatMap(set -> set.edges.stream())
                .sorted(Comparator.comparingDouble(Edge::value).thenComparing(edge -> !edge.isSafeBelow()))
                .toList()) {
            boolean wasSafe = failing == 0;
            failing += edge.isSafeBelow() ? 1 : -1;
            if (wasSafe || failing == 0) {
                common.add(edge);
            }
        }
        return new SafeSet(safeAtLowEnd, common);
    }

    public boolean isEmpty() {
        return !safeAtLowEnd && edges.isEmpty();
    }

    public Optional<Edge> lowestEdge() {
        return edges.stream().findFirst();
    }

    /** The least safe value from a given one on, or infinity if there is none. */
    public double firstSafeFrom(double value) {
        int passed = (int) edges.stream().filter(edge -> edge.value <= value).count();
        if (safeAtLowEnd == (passed % 2 == 0)) {
            return value;
        }
        return passed < edges.size() ? edges.get(passed).value : Double.POSITIVE_INFINITY;
    }
}
