package org.perdure.maps.zones;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.analysis.result.RiskResult;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Figure;

/** The risk of a component from those of its zones. Their expected numbers of failing anomalies add, and so do the ends of their intervals. */
final class JoinedRisk {
    private JoinedRisk() {}

    static Optional<RiskResult> of(List<RiskResult> zones) {
        if (zones.isEmpty()) {
            return Optional.empty();
        }
        RiskResult first = zones.get(0);
        double whole = zones.stream().mapToDouble(JoinedRisk::count).sum();
        ToDoubleFunction<RiskResult> share = zone -> whole > 0 ? count(zone) / whole : 0;
        Map<String, Double> regions = new LinkedHashMap<>();
        zones.forEach(zone -> zone.regions()
                .forEach((name, own) ->
                        regions.merge(name, count(zone) > 0 ? own * share.applyAsDouble(zone) : 0, Double::sum)));
        return Optional.of(new RiskResult(
                sum(zones, RiskResult::failure),
                first.withoutInspections()
                        .map(any -> sum(zones, zone -> zone.withoutInspections().orElseThrow())),
                IntStream.range(0, first.curve().size())
                        .mapToObj(k -> new RiskResult.Point(
                                first.curve().get(k).life(),
                                sum(zones, zone -> zone.curve().get(k).failure())))
                        .toList(),
                regions,
                new Figure(
                        total(zones, zone -> zone.volume().si()), first.volume().measure()),
                total(zones, RiskResult::anomalies),
                first.surface()
                        .map(any -> new RiskResult.Surface(
                                new Figure(
                                        total(
                                                zones,
                                                zone -> zone.surface()
                                                        .orElseThrow()
                                                        .area()
                                                        .si()),
                                        Measure.AREA),
                                total(
                                        zones,
                                        zone -> zone.surface().orElseThrow().anomalies()),
                                total(
                                        zones,
                                        zone -> count(zone) > 0
                                                ? zone.surface().orElseThrow().share() * share.applyAsDouble(zone)
                                                : 0))),
                first.seed(),
                zones.stream().mapToLong(RiskResult::evaluations).sum()));
    }

    private static double total(List<RiskResult> zones, ToDoubleFunction<RiskResult> figure) {
        return zones.stream().mapToDouble(figure).sum();
    }

    private static double count(RiskResult zone) {
        return zone.failure().isSeen() ? -Math.log1p(-Math.min(zone.failure().value(), Math.nextDown(1.0))) : 0;
    }

    private static Probability sum(List<RiskResult> zones, Function<RiskResult, Probability> own) {
        List<Probability> all = zones.stream().map(own).toList();
        return new Probability(
                all.stream().anyMatch(Probability::isSeen)
                        ? either(all.stream().filter(Probability::isSeen).mapToDouble(Probability::value))
                        : Double.NaN,
                either(all.stream().mapToDouble(Probability::low)),
                either(all.stream().mapToDouble(Probability::high)));
    }

    private static double either(DoubleStream chances) {
        return 0.0 - Math.expm1(chances.map(chance -> Math.log1p(-chance)).sum());
    }
}
