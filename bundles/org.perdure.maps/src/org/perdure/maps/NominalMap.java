package org.perdure.maps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.result.MapResult;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.montecarlo.Site;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.part.Row;
import org.perdure.study.part.Sites;

/** The nominal result at every node, plain and with partial factors. After a cancellation, only the first places have one. */
final class NominalMap {
    // In multiples of the least life: up to where a caution, and an invalid diagnostic, may bear on the result.
    private static final double NEAR_WORST = 2;
    private static final double WITHIN_REACH = 10;

    // After a screening, in multiples of the least life and the least factor: up to where a place is counted for
    // itself, and up to where its plane is sought afresh too.
    private static final double COUNTED_LIFE = 25;
    private static final double COUNTED_FACTOR = 1.25;
    private static final double SEARCHED_LIFE = 1.25;
    private static final double SEARCHED_FACTOR = 1.03;

    /** All that is needed of one place, so that whoever merges the parts need not look at the mesh again. The row is the worst. */
    private record PlaceResult(NominalPass.Outcome outcome, double[] row) {}

    private final BoundAssessment assessment;
    private final Sites sites;
    private final List<PlaceResult> results;
    private final List<NominalPass.Outcome> factored;
    private final int nodes;

    /** The function gives the places' sites, for the study as it is written and for each point of its partial factors. */
    NominalMap(
            BoundAssessment assessment,
            List<BoundAssessment> points,
            Function<BoundAssessment, List<Site>> sitesOf,
            NominalPass pass) {
        this.assessment = assessment;
        sites = assessment.map().orElseThrow().sites();
        Supplier<List<PlaceResult>> plain = pass.job()
                .apart(() -> pass.run(assessment, sitesOf.apply(assessment), true, PlaceResult.class, this::resultOf));
        List<Supplier<List<NominalPass.Outcome>>> byPoint = new ArrayList<>();
        for (BoundAssessment point : points) {
            byPoint.add(pass.job().apart(() -> pass.worst(point, sitesOf.apply(point), false)));
        }
        results = new ArrayList<>(plain.get());
        nodes = results.size();
        factored = IntStream.range(0, byPoint.isEmpty() || pass.job().isCancelled() ? 0 : nodes)
                .mapToObj(place -> byPoint.stream()
                        .map(outcomes -> outcomes.get().get(place))
                        .min(NominalPass.WORST_FIRST)
                        .orElseThrow())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Takes on the results of some places between the nodes. */
    void add(NominalMap between) {
        results.addAll(between.results);
        factored.addAll(between.factored);
    }

    private PlaceResult resultOf(Site site, List<NominalPass.Outcome> outcomes) {
        NominalPass.Outcome worst = NominalPass.worstOf(
                outcomes, assessment.mechanism().declaration().outputs());
        return new PlaceResult(worst, site.rows().get(worst.row()));
    }

    NominalPass.Outcome at(int place) {
        return results.get(place).outcome();
    }

    Comparator<Integer> worstFirst() {
        return Comparator.comparing(this::at, NominalPass.WORST_FIRST);
    }

    List<Integer> ranked() {
        return IntStream.range(0, results.size()).boxed().sorted(worstFirst()).toList();
    }

    /** By the worst point of the partial factors. */
    List<Integer> rankedWithFactors() {
        return IntStream.range(0, factored.size())
                .boxed()
                .sorted(Comparator.comparing(factored::get, NominalPass.WORST_FIRST))
                .toList();
    }

    List<double[]> worstRows() {
        return results.stream().map(PlaceResult::row).toList();
    }

    void layOn(MapLayers layers, Diagnoses diagnoses) {
        layOutputs(layers, "", results.stream().map(PlaceResult::outcome).toList(), output -> true);
        layers.label("ended_by", results.size(), place -> at(place).cause());
        layers.label(
                MapResult.GOVERNING_STEP,
                results.size(),
                place -> at(place).load() == null
                                        && !sites.body().loads().steps().isEmpty()
                                || sites.triesSteps() && !sites.followsSteps()
                        ? sites.body()
                                .loads()
                                .states()
                                .get((int) results.get(place).row()[Row.STATE])
                                .name()
                        : at(place).load());
        countDiagnostics(diagnoses);
        layOutputs(
                layers,
                "factored_",
                factored,
                output -> output.isLife() || output.limit().isPresent());
    }

    /** How many places fail at a point of the partial factors. */
    long failingWithFactors() {
        return factored.stream().filter(this::fails).count();
    }

    boolean anyFails() {
        return results.stream().map(PlaceResult::outcome).anyMatch(this::fails);
    }

    private boolean fails(NominalPass.Outcome outcome) {
        return outcome.endurance() < assessment.request().plan().target();
    }

    /** A node that lasts far longer than the worst does not bear on the result, unless it may miss the target. */
    private void countDiagnostics(Diagnoses diagnoses) {
        double least = results.stream()
                .mapToDouble(each -> each.outcome().endurance())
                .min()
                .orElse(0);
        boolean hasTarget = assessment.request().criterion().targetLife().isPresent();
        Map<Diagnostic, Long> counts = new TreeMap<>();
        for (PlaceResult result : results.subList(0, nodes)) {
            for (Diagnostic each : result.outcome().diagnostics()) {
                double life = result.outcome().endurance();
                boolean bears = each.kind() == Diagnostic.Kind.INVALID
                        ? hasTarget || life <= WITHIN_REACH * least
                        : life <= NEAR_WORST * least;
                counts.merge(bears ? each : each.atMost(Diagnostic.Kind.NOTE), 1L, Long::sum);
            }
        }
        counts.forEach(diagnoses::addAtNodes);
    }

    private void layOutputs(
            MapLayers layers, String prefix, List<NominalPass.Outcome> outcomes, Predicate<Output> wanted) {
        List<Output> outputs = assessment.model().outputs();
        for (int k = 0; k < outputs.size() && !outcomes.isEmpty(); k++) {
            int index = k;
            if (wanted.test(outputs.get(k))
                    && outcomes.stream().allMatch(outcome -> outcome.outputs()[index] != null)) {
                layers.lay(
                        prefix + outputs.get(k).key(),
                        outputs.get(k).measure(),
                        outcomes.size(),
                        place -> outcomes.get(place).outputs()[index]);
            }
        }
    }

    /** After a screening, assesses the nodes that matter in full. A plane to which the screening has climbed is nearly right, but one that it has only picked need not be. */
    void sharpen(MapLayers layers, NominalPass pass) {
        List<Integer> near = nearWorst(COUNTED_LIFE, COUNTED_FACTOR);
        Map<Boolean, List<Integer>> arePicked = near.stream()
                .collect(Collectors.partitioningBy(place -> results.get(place).row()[Row.IS_START] > 0));
        replace(arePicked.get(true), layers.searched(assessment, arePicked.get(true)), pass);
        replace(
                arePicked.get(false),
                arePicked.get(false).stream().map(layers.sites(assessment)::get).toList(),
                pass);
        List<Integer> nearest = nearWorst(SEARCHED_LIFE, SEARCHED_FACTOR).stream()
                .filter(Set.copyOf(arePicked.get(false))::contains)
                .toList();
        replace(nearest, layers.searched(assessment, nearest), pass);
    }

    private void replace(List<Integer> places, List<Site> own, NominalPass pass) {
        List<PlaceResult> found = pass.few().run(assessment, own, true, PlaceResult.class, this::resultOf);
        IntStream.range(0, found.size()).forEach(k -> results.set(places.get(k), found.get(k)));
    }

    private List<Integer> nearWorst(double ofLife, double ofFactor) {
        List<Output> outputs = assessment.model().outputs();
        BitSet near = new BitSet();
        for (int k = 0; k < outputs.size(); k++) {
            int index = k;
            double[] values = results.stream()
                    .map(each -> each.outcome().outputs()[index])
                    .mapToDouble(value -> value == null ? Double.POSITIVE_INFINITY : value)
                    .toArray();
            double least =
                    DoubleStream.of(values).filter(value -> value > 0).min().orElse(0);
            double reach = outputs.get(k).isLife()
                    ? ofLife * least
                    : outputs.get(k).limit().isPresent() ? ofFactor * least : Double.NaN;
            IntStream.range(0, values.length)
                    .filter(place -> Double.isFinite(values[place]) && values[place] <= reach)
                    .forEach(near::set);
        }
        return near.stream().boxed().toList();
    }
}
