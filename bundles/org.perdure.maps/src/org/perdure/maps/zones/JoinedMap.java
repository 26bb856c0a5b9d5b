package org.perdure.maps.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.WeldResult;
import org.perdure.maps.HotSpots;
import org.perdure.maps.NominalLook;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.part.Body;

/** One map of the maps of a component's zones. A node on their border has the values of the zone in which it is worse. */
final class JoinedMap {

    private final List<BoundAssessment> zones;
    private final List<MapResult> maps;
    /** The layer by which a lower value is worse. */
    private final String judged;
    /** By point; −1 where no zone has a value. */
    private final int[] zoneOf;
    /** From the worst. */
    private final List<Spot> spots;

    private record Spot(int zone, HotSpot spot) {}

    JoinedMap(List<BoundAssessment> zones, List<AssessmentResult> results) {
        this.zones = zones;
        maps = results.stream().map(result -> result.map().orElseThrow()).toList();
        judged = NominalLook.judged(results.get(0).nominal().keySet()).key();
        zoneOf = new int[maps.get(0).model().points().count()];
        Arrays.setAll(
                zoneOf,
                point -> IntStream.range(0, maps.size())
                        .filter(zone -> maps.get(zone).layers().stream()
                                .anyMatch(layer -> !Double.isNaN(layer.values()[point])))
                        .boxed()
                        .min(worstFirst(
                                zone -> maps.get(zone).failure(point),
                                zone -> maps.get(zone).layer(judged).map(layer -> layer.values()[point])))
                        .orElse(-1));
        List<Spot> ranked = IntStream.range(0, maps.size())
                .boxed()
                .flatMap(zone -> maps.get(zone).hotSpots().stream().map(spot -> new Spot(zone, spot)))
                .sorted(worstFirst(
                        each -> each.spot().failure(),
                        each -> each.spot().layer(judged).map(layer -> layer.values()[0])))
                .toList();
        // Each zone's own order stands, since its figures are those of its first place.
        Spot first =
                new Spot(ranked.get(0).zone(), maps.get(ranked.get(0).zone()).worst());
        List<Spot> all = Stream.concat(Stream.of(first), ranked.stream().filter(each -> each.spot() != first.spot()))
                .toList();
        Body body = zones.get(0).map().orElseThrow().sites().body();
        spots = HotSpots.among(
                        IntStream.range(0, all.size()).boxed().toList(),
                        k -> body.frame().place(all.get(k).spot().point()),
                        body)
                .stream()
                .map(all::get)
                .toList();
    }

    private static <T> Comparator<T> worstFirst(
            Function<T, Optional<Probability>> failure, Function<T, Optional<Double>> figure) {
        return Comparator.<T>comparingDouble(each -> -failure.apply(each)
                        .filter(Probability::isSeen)
                        .map(Probability::value)
                        .orElse(0.0))
                .thenComparingDouble(each -> figure.apply(each).orElse(Double.NaN));
    }

    int worstZone() {
        return spots.get(0).zone();
    }

    String nameOf(int zone) {
        return zones.get(zone).subject().zone().orElse("the rest");
    }

    MapResult result() {
        MapResult worst = maps.get(worstZone());
        List<MapResult.Layer> layers = new ArrayList<>(maps.stream()
                .flatMap(map -> map.layers().stream())
                .map(MapResult.Layer::key)
                .distinct()
                .map(this::layer)
                .toList());
        List<String> names =
                IntStream.range(0, zones.size()).mapToObj(this::nameOf).toList();
        layers.add(new MapResult.Layer(
                MapResult.REGION,
                Measure.NUMBER,
                IntStream.of(zoneOf)
                        .mapToDouble(zone -> zone < 0 ? Double.NaN : zone)
                        .toArray(),
                names));
        List<HotSpot> hotSpots = spots.stream()
                .map(each -> new HotSpot(
                        each.spot().point(),
                        each.spot().isAtNode(),
                        each.spot().coordinates(),
                        layers.stream()
                                .map(layer -> new MapResult.Layer(
                                        layer.key(),
                                        layer.measure(),
                                        new double[] {
                                            MapResult.REGION.equals(layer.key())
                                                    ? each.zone()
                                                    : valueIn(each.spot().layer(layer.key()), 0, layer.names())
                                        },
                                        layer.names()))
                                .toList()))
                .toList();
        return new MapResult(
                worst.model(),
                worst.surface(),
                worst.metres(),
                worst.stressUnit(),
                worst.temperatureUnit(),
                (int) IntStream.of(zoneOf).filter(zone -> zone >= 0).count(),
                layers,
                hotSpots,
                worst.worstInputs(),
                sampling(),
                maps.stream().anyMatch(MapResult::partial),
                worst.closeUp()
                        .<MapResult.CloseUp>map(any -> (point, service, job) -> zoneOf[point] < 0
                                ? Optional.empty()
                                : maps.get(zoneOf[point])
                                        .closeUp()
                                        .orElseThrow()
                                        .at(point, service, job)),
                welds());
    }

    /** A weld may run through several regions. */
    private List<WeldResult> welds() {
        return maps.stream()
                .flatMap(map -> map.welds().stream())
                .collect(Collectors.toMap(
                        WeldResult::name,
                        weld -> weld,
                        (one, other) -> WeldResult.of(
                                one.name(),
                                one.judged(),
                                Stream.concat(one.lines().stream(), other.lines().stream())
                                        .toList()),
                        LinkedHashMap::new))
                .values()
                .stream()
                .sorted(WeldResult.WORST_FIRST)
                .toList();
    }

    private Optional<MapResult.Sampling> sampling() {
        return maps.stream()
                .flatMap(map -> map.sampling().stream())
                .reduce((one, other) -> new MapResult.Sampling(
                        one.evaluations() + other.evaluations(),
                        one.precision(),
                        one.floor(),
                        IntStream.range(0, zoneOf.length)
                                .filter(point -> zoneOf[point] >= 0
                                        && maps.get(zoneOf[point])
                                                .failure(point)
                                                .filter(found -> !found.isSeen())
                                                .isPresent())
                                .count(),
                        one.imprecise() + other.imprecise()));
    }

    private MapResult.Layer layer(String key) {
        List<Optional<MapResult.Layer>> own =
                maps.stream().map(map -> map.layer(key)).toList();
        List<String> names = own.stream()
                .flatMap(Optional::stream)
                .flatMap(layer -> layer.names().stream())
                .distinct()
                .sorted()
                .toList();
        return new MapResult.Layer(
                key,
                own.stream().flatMap(Optional::stream).findFirst().orElseThrow().measure(),
                IntStream.range(0, zoneOf.length)
                        .mapToDouble(
                                point -> zoneOf[point] < 0 ? Double.NaN : valueIn(own.get(zoneOf[point]), point, names))
                        .toArray(),
                names);
    }

    /** A name gets its number among those of all zones. */
    private static double valueIn(Optional<MapResult.Layer> layer, int place, List<String> names) {
        return layer.filter(own -> !Double.isNaN(own.values()[place]))
                .map(own -> names.isEmpty() ? own.values()[place] : names.indexOf(own.nameAt(place)))
                .orElse(Double.NaN);
    }
}
