package org.perdure.maps;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Solution;
import org.perdure.api.Diagnostic;
import org.perdure.maps.MapSolver.Finding;
import org.perdure.numerics.search.SafeSet;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/** The answer of a solve over many places: the lowest edge of the values that are safe at all of them. */
final class MapSolution {
    /** A place's own solution may lie this share of the bracket below the map's, and still be the same edge. */
    private static final double SAME_EDGE = 1.0 / 32;

    private final Solver solver;

    private final List<Finding> findings;
    /** What is safe at all places but those that fail throughout, so that the others still have a side and an order. */
    private final SafeSet common;

    private final int limiting;

    MapSolution(Solver solver, List<Finding> findings) {
        this.solver = solver;

        this.findings = findings;
        common = SafeSet.intersection(findings.stream()
                .map(Finding::safe)
                .filter(safe -> !safe.isEmpty())
                .toList());
        limiting = places().min(Comparator.comparingDouble(this::leeway)
                        .thenComparingDouble(place -> Math.min(
                                findings.get(place).atLow(), findings.get(place).atHigh())))
                .orElseThrow();
    }

    /** With the places of another, which are numbered after these. */
    MapSolution with(MapSolution more) {
        return new MapSolution(
                solver, Stream.concat(findings.stream(), more.findings.stream()).toList());
    }

    Stream<Integer> places() {
        return IntStream.range(0, findings.size()).boxed();
    }

    /** The place that sets the solution, or with no edge the one that has the least margin. */
    int limiting() {
        return limiting;
    }

    /** Places of which one or another fails at every value, as few as will do. Empty if some value is safe everywhere. */
    List<Integer> failingThroughout() {
        Set<Integer> culprits = new LinkedHashSet<>();
        double from = 0;
        while (from < Double.POSITIVE_INFINITY) {
            double start = from;
            int longest = places().max(Comparator.<Integer>comparingDouble(
                                    place -> safe(place).firstSafeFrom(start))
                            .thenComparing(place -> place == limiting))
                    .orElseThrow();
            from = safe(longest).firstSafeFrom(start);
            if (from == start) {
                return List.of();
            }
            culprits.add(longest);
        }
        return List.copyOf(culprits);
    }

    /** Whether some value is safe at a place. */
    boolean isEverSafe(int place) {
        return !safe(place).isEmpty();
    }

    private SafeSet safe(int place) {
        return findings.get(place).safe();
    }

    /** With no edge to go by, it is the side on which the limiting place has more margin. */
    boolean isSafeBelow() {
        return common.lowestEdge()
                .map(SafeSet.Edge::isSafeBelow)
                .orElseGet(() -> !(findings.get(limiting).atLow()
                        < findings.get(limiting).atHigh()));
    }

    private double lowestEdge() {
        return common.edges().isEmpty() ? 0 : common.edges().get(0).value();
    }

    /** The fraction of the bracket at the solution; with none, the end that has the least margin. */
    double hardestSafeValue() {
        return common.lowestEdge().map(SafeSet.Edge::value).orElse(isSafeBelow() ? 1.0 : 0.0);
    }

    /** A place's edge that lies nearest to the map's. */
    Optional<SafeSet.Edge> edge(int place) {
        return safe(place).edges().stream()
                .min(Comparator.comparingDouble(edge -> Math.abs(edge.value() - lowestEdge())));
    }

    /** How far that is, as a share of the bracket; 2 for a place that is safe throughout, and −1 for one that never is. */
    double leeway(int place) {
        return edge(place)
                .map(edge -> Math.abs(edge.value() - lowestEdge()))
                .orElse(safe(place).isEmpty() ? -1.0 : 2.0);
    }

    /** Tells of the map's edges above the lowest. */
    Optional<Diagnostic> furtherEdges(UnitSystem units) {
        List<String> further = common.edges().stream()
                .skip(1)
                .map(edge -> figure(edge.value()).text(units))
                .toList();
        return Optional.of(Diagnostic.caution(
                        "several-solutions",
                        "This is the lowest of several solutions; the map also just meets the criterion at about "
                                + String.join(", ", further) + "."))
                .filter(any -> !further.isEmpty());
    }

    private Figure figure(double fraction) {
        return solver.unknown().figure(solver.bracket().at(fraction));
    }

    /** A place that is safe throughout has the bracket's end, and one that fails throughout has none. */
    private Optional<Figure> value(int place) {
        return Optional.of(figure(edge(place).map(SafeSet.Edge::value).orElse(isSafeBelow() ? 1.0 : 0.0)))
                .filter(any -> !safe(place).isEmpty());
    }

    void layOn(MapLayers layers) {
        layers.lay(
                MapResult.SOLUTION,
                figure(0).measure(),
                findings.size(),
                place -> value(place).map(Figure::si).orElse(Double.NaN));
        layers.label(
                MapResult.SOLUTION_STATE,
                findings.size(),
                place -> edge(place).isPresent()
                        ? "found"
                        : safe(place).isEmpty() ? "fails throughout" : MapResult.SAFE_THROUGHOUT);
    }

    /** The limiting place's own, closer solution, unless that is another of its edges than the one that limits the map. */
    Solution confirmedBy(Solution own) {
        if (own.value().isEmpty()) {
            return own.withSafeBelow(isSafeBelow());
        }
        boolean same = own.safeBelow() == isSafeBelow()
                && (own.safeBelow()
                        || own.value().get().si()
                                >= figure(lowestEdge() - SAME_EDGE).si());
        return same || common.edges().isEmpty() ? own : interpolated();
    }

    /** It has no interval. */
    private Solution interpolated() {
        return new Solution(
                solver.unknown().path(),
                solver.basis().word(),
                value(limiting),
                List.of(),
                isSafeBelow(),
                Optional.empty(),
                List.of());
    }

    Solution none(String culprit) {
        return solver.failingThroughout(culprit).withSafeBelow(isSafeBelow());
    }
}
