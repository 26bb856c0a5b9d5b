package org.perdure.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.RiskResult;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** The parts of a {@link Summary} for maps and risk. */
public record MapSummary(AssessmentResult result, UnitSystem units, Page page) {
    public static Optional<Double> missions(Criterion criterion) {
        return criterion
                .targetLife()
                .filter(life -> life.measure() == Measure.MISSIONS)
                .map(Figure::si);
    }

    void risk(RiskResult risk) {
        page.section("Risk of the whole component (" + Figures.count(risk.evaluations()) + " evaluations, seed "
                + risk.seed() + ")");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                result.criterion()
                        .targetLife()
                        .map(life -> "failure before " + Wording.life(life, result.criterion(), units))
                        .orElse("failure"),
                Wording.probability(risk.failure())));
        missions(result.criterion())
                .filter(any -> risk.failure().isSeen())
                .ifPresent(missions -> rows.add(List.of(
                        "on average in one mission", Figures.of(risk.failure().value() / missions, 3))));
        risk.withoutInspections()
                .ifPresent(other -> rows.add(List.of("the same without inspections", Wording.probability(other))));
        rows.add(List.of("volume", risk.volume().text(units)));
        if (risk.anomalies() > 0) {
            rows.add(List.of("anomalies above the first size", Figures.of(risk.anomalies(), 3)));
        }
        risk.surface().ifPresent(surface -> {
            rows.add(List.of("surface", surface.area().text(units)));
            rows.add(List.of("surface anomalies above the first size", Figures.of(surface.anomalies(), 3)));
            rows.add(List.of("their share of the risk", Figures.percent(Math.rint(1000 * surface.share()) / 1000)));
        });
        page.table(0, rows);
        if (!risk.curve().isEmpty()) {
            page.section("Failure curve");
            page.table(
                    0,
                    risk.curve().stream()
                            .map(point -> List.of(
                                    "before " + Wording.life(point.life(), result.criterion(), units),
                                    Wording.probability(point.failure())))
                            .toList());
        }
        if (risk.failure().isSeen()) {
            page.section("Share of each region");
            page.table(
                    0,
                    risk.regions().entrySet().stream()
                            .map(each ->
                                    List.of(each.getKey(), Figures.percent(Math.rint(1000 * each.getValue()) / 1000)))
                            .toList());
        }
    }

    void map(MapResult map) {
        page.section("Map of " + Figures.count(map.nodes()) + (map.nodes() == 1 ? " node" : " nodes")
                + (map.partial() ? ", PARTIAL" : ""));
        List<List<String>> rows = new ArrayList<>();
        map.sampling()
                .ifPresent(sampling -> rows.add(List.of(
                        "probability",
                        "to " + Figures.percent(sampling.precision()) + " in " + Figures.count(sampling.evaluations())
                                + " evaluations; "
                                + Figures.count(sampling.belowFloor()) + " nodes are below "
                                + Figures.of(sampling.floor())
                                + (sampling.imprecise() > 0
                                        ? ", and " + Figures.count(sampling.imprecise()) + " missed the precision"
                                        : ""))));
        map.layers().stream()
                .filter(layer -> !layer.names().isEmpty())
                .forEach(layer -> rows.add(List.of(label(layer), tally(layer))));
        page.table(0, rows);
        if (map.welds().isEmpty()) {
            page.section("Hot spots, from the worst");
            hotSpots(map);
        } else {
            new WeldSummary(map, units, page).write();
        }
    }

    /** Each name follows the number that stands for it in a VTU file. */
    private static String tally(MapResult.Layer layer) {
        long[] counts = new long[layer.names().size()];
        Arrays.stream(layer.values()).filter(value -> !Double.isNaN(value)).forEach(value -> counts[(int) value]++);
        return IntStream.range(0, counts.length)
                .mapToObj(k -> "[" + k + "] " + layer.names().get(k) + " at " + Figures.count(counts[k])
                        + (counts[k] == 1 ? " node" : " nodes"))
                .collect(Collectors.joining("; "));
    }

    private void hotSpots(MapResult map) {
        List<String> keys = new ArrayList<>(List.of("normal_stress"));
        result.nominal().keySet().stream()
                .filter(output -> output.isLife()
                        || output.limit().isPresent()
                        || result.probability().isEmpty() && result.nominal().size() == 1)
                .forEach(output -> keys.add(output.key()));
        keys.addAll(List.of("factored_life", MapResult.SOLUTION, MapResult.GOVERNING_STEP, MapResult.REGION));
        List<MapResult.Layer> shown = keys.stream()
                .flatMap(key -> map.layer(key).stream())
                .filter(layer -> layer.names().size() != 1)
                .toList();
        List<String> axes =
                List.of("x", "y", "z").subList(0, map.worst().coordinates().size());
        boolean random = map.sampling().isPresent();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "node", axes.stream(), shown.stream().map(MapSummary::label), random ? "probability of failure" : ""));
        rows.add(row(
                "",
                axes.stream().map(axis -> Measure.LENGTH.unit(units).symbol()),
                shown.stream().map(layer -> layer.measure().unit(units).symbol()),
                ""));
        for (HotSpot spot : map.hotSpots()) {
            double size = spot.coordinates().stream()
                    .mapToDouble(each -> Math.abs(each.si()))
                    .sum();
            rows.add(row(
                    (spot.isAtNode() ? "" : "near ") + map.node(spot),
                    spot.coordinates().stream()
                            .map(each -> Math.abs(each.si()) < 1e-9 * size ? "0" : Figures.of(each.number(units), 4)),
                    shown.stream()
                            .flatMap(layer -> spot.layer(layer.key()).stream())
                            .map(layer -> Double.isNaN(layer.values()[0])
                                    ? "-"
                                    : layer.names().isEmpty()
                                            ? Figures.of(layer.at(0).number(units), 4)
                                            : layer.nameAt(0)),
                    spot.failure().map(Wording::brief).orElse("")));
        }
        page.table(2, rows);
    }

    private static List<String> row(String first, Stream<String> coordinates, Stream<String> values, String last) {
        return Stream.of(Stream.of(first), coordinates, values, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }

    private static String label(MapResult.Layer layer) {
        return layer.key().replace('_', ' ');
    }
}
