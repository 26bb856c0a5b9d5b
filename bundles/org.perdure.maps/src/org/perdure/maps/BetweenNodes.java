package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Diagnostic.Kind;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.Row;

/** Tries other depths at a map's hot spots: an embedded crack is worst a little below the surface, where few meshes have a node. */
final class BetweenNodes {
    /** A lesser difference is not worth a diagnostic. */
    private static final double SHORTER = 0.95;

    private static final double LIKELIER = 1.3;
    private static final double TIGHTER = 0.005;
    private static final int HOT_SPOTS = 5;
    /** From one depth to the next. Scatter smooths the worst depth's peak. */
    static final double FINE = 1.05;

    static final double COARSE = 1.4;

    private final BoundAssessment assessment;
    private final NominalPass pass;
    private final UnitSystem units;
    private final double ratio;
    private final CriticalPlanes.Purpose purpose;
    private final List<Site> places = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final Consumer<Diagnostic> finder;

    /** The points are the hot spots, from the worst. */
    BetweenNodes(
            BoundAssessment assessment,
            List<Integer> points,
            double ratio,
            CriticalPlanes.Purpose purpose,
            NominalPass pass,
            UnitSystem units,
            Consumer<Diagnostic> finder) {
        this.assessment = assessment;
        this.pass = pass;
        this.purpose = purpose;
        this.units = units;
        this.ratio = ratio;
        this.finder = finder;
        NodeMap map = assessment.map().orElseThrow();
        if (map.chosen() == null && map.sites().slots().contains(NodeInputs.DISTANCE)) {
            for (int point : points.subList(0, Math.min(points.size(), HOT_SPOTS))) {
                places.addAll(beside(assessment, point));
                origins.addAll(Collections.nCopies(places.size() - origins.size(), point));
            }
        }
    }

    private List<Site> beside(BoundAssessment bound, int point) {
        return CriticalPlanes.search(
                bound.model(), bound.map().orElseThrow().sites().beside(point, ratio), purpose);
    }

    /** Tells of a depth that is worse than the nodes. */
    void checkLife(double atNodes) {
        List<NominalPass.Outcome> outcomes = pass.worst(assessment, places, false);
        double target = assessment.request().plan().target();
        IntStream.range(0, outcomes.size())
                .boxed()
                .min(Comparator.comparing(outcomes::get, NominalPass.WORST_FIRST))
                .ifPresent(place -> {
                    double life = outcomes.get(place).endurance();
                    boolean decides = life < target && atNodes >= target;
                    if (life < SHORTER * atNodes || decides) {
                        tell(
                                place,
                                decides ? Kind.INVALID : Kind.CAUTION,
                                "has a nominal life "
                                        + Figures.percent(Math.ceil(100 * (1 - (life > 0 ? life / atNodes : 0))) / 100)
                                        + " below that of any node");
                    }
                });
    }

    /** Likewise, by the probability of failure. */
    void checkProbability(Probability atWorst) {
        if (places.isEmpty()) {
            return;
        }
        ProbabilityMap map = new ProbabilityMap(assessment, places, pass.service(), pass.job());
        double limit = assessment.request().criterion().maxFailureProbability().orElse(1);
        map.rivals().stream()
                .findFirst()
                .filter(place -> map.at(place).failure().isSeen())
                .ifPresent(place -> {
                    Probability failure = map.at(place).failure();
                    boolean decides = failure.high() > limit && atWorst.high() <= limit;
                    if (failure.low() > LIKELIER * atWorst.high() || decides) {
                        tell(
                                place,
                                decides ? Kind.INVALID : Kind.CAUTION,
                                "fails with a probability of " + Figures.of(failure.value(), 2));
                    }
                });
    }

    /** The solution of these places and the nodes together, if it is stricter than that of the nodes alone. */
    Optional<MapSolution> stricterSolution(MapSolver solver, MapSolution ofNodes) {
        if (places.isEmpty()) {
            return Optional.empty();
        }
        Map<List<String>, List<Site>> bySlots = new ConcurrentHashMap<>(
                Map.of(assessment.map().orElseThrow().sites().slots(), places));
        Optional<MapSolution> between = solver.solve(
                places.size(),
                trial -> bySlots.computeIfAbsent(
                        trial.map().orElseThrow().sites().slots(),
                        slots -> origins.stream()
                                .distinct()
                                .flatMap(point -> beside(trial, point).stream())
                                .toList()));
        return between.map(found -> found.with(ofNodes))
                .filter(all -> tellIfStricter(all, places.size() + ofNodes.limiting()));
    }

    private boolean tellIfStricter(MapSolution all, int limitingNode) {
        Optional<Integer> culprit = all.failingThroughout().stream().min(Comparator.naturalOrder());
        boolean tighter =
                all.leeway(limitingNode) - all.leeway(all.limiting()) > TIGHTER && all.limiting() < places.size();
        if (culprit.isPresent()) {
            tell(culprit.get(), Kind.CAUTION, "fails throughout the bracket");
        } else if (tighter) {
            tell(all.limiting(), Kind.NOTE, "sets the solution, which is stricter than that of any node");
        }
        return culprit.isPresent() || tighter;
    }

    private void tell(int place, Kind kind, String finding) {
        Unit length = Measure.LENGTH.unit(units);
        finder.accept(new Diagnostic(
                kind,
                "between-nodes",
                "Between the nodes, a crack "
                        + Figures.of(length.fromSi(places.get(place).rows().get(0)[Row.DEPTH]), 2) + " "
                        + length.symbol()
                        + " below the surface near node "
                        + assessment
                                .map()
                                .orElseThrow()
                                .sites()
                                .body()
                                .results()
                                .points()
                                .number(origins.get(place)) + " " + finding + "; refine the mesh there."));
    }
}
