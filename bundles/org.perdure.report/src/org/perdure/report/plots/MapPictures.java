package org.perdure.report.plots;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.WeldResult;
import org.perdure.api.Output;
import org.perdure.fe.results.Points;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Bands;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Scene;
import org.perdure.report.text.Verdicts;
import org.perdure.report.text.Wording;
import org.perdure.study.evaluation.ScaledVibration;

/** The contour maps of an assessment at every node. */
record MapPictures(AssessmentResult result, MapResult map, UnitSystem units) {
    private static final int MOST_MARKED = 6;
    private static final List<String> PLAIN =
            List.of("normal_stress", "von_mises_stress", "equivalent_stress", "temperature");
    private static final List<String> RISKS =
            List.of(MapResult.FAILURE, MapResult.FAILURE_LOW, MapResult.FAILURE_HIGH, "risk_density");

    private static final List<String> NOT_OUTCOMES = List.of(
            MapResult.REGION,
            "failure_precision",
            MapResult.BELOW_FLOOR,
            MapResult.SOLUTION_STATE,
            "thickness",
            "depth_below_surface",
            "volume",
            "profile_reach");

    /** None if the results have no coordinates. */
    List<Exhibit> all() {
        if (!map.model().points().hasCoordinates()) {
            return List.of();
        }
        Scene scene = scene();
        List<String> shown = mainKeys();
        return Stream.concat(
                        shown.stream(),
                        Stream.of(
                                "critical_size",
                                "equivalent_stress",
                                "von_mises_stress",
                                "temperature",
                                "ended_by",
                                "plane",
                                MapResult.REGION))
                .flatMap(key -> map.layer(key).stream())
                .filter(layer -> layer.names().size() != 1 && hasValues(layer))
                .map(layer -> new Exhibit(picture(scene, layer), shown.contains(layer.key())))
                .toList();
    }

    static boolean hasValues(MapResult.Layer layer) {
        return Arrays.stream(layer.values()).anyMatch(value -> !Double.isNaN(value));
    }

    Scene scene() {
        Points points = map.model().points();
        Map<Integer, String> marked = new LinkedHashMap<>();
        map.hotSpots().stream()
                .limit(MOST_MARKED)
                .forEach(spot -> marked.putIfAbsent(spot.point(), Long.toString(map.node(spot))));
        return new Scene(
                map.surface().get(),
                IntStream.range(0, points.count()).filter(points::isNode).toArray(),
                marked,
                map.welds().stream()
                        .flatMap(weld -> weld.lines().stream())
                        .map(line -> line.points().stream()
                                .map(WeldResult.Point::point)
                                .toList())
                        .distinct()
                        .map(line -> line.stream().mapToInt(Integer::intValue).toArray())
                        .toList(),
                Measure.LENGTH.unit(units));
    }

    /** The layers that a report shows. */
    List<String> mainKeys() {
        List<String> judged = result.nominal().keySet().stream()
                .filter(output -> output.isLife()
                        || output.limit().isPresent()
                        || result.risk().isPresent())
                .map(Output::key)
                .toList();
        return Stream.of(
                        List.of(MapResult.FAILURE, "risk_density", MapResult.SOLUTION),
                        judged,
                        judged.stream().map(key -> "factored_" + key).toList(),
                        map.layers().stream()
                                .map(MapResult.Layer::key)
                                .filter(key -> key.startsWith(MapResult.ALLOWABLE_LEVEL))
                                .toList(),
                        List.of(MapResult.GOVERNING_STEP, "normal_stress"))
                .flatMap(List::stream)
                .toList();
    }

    ContourMap picture(Scene scene, MapResult.Layer layer) {
        String key = layer.key();
        Unit unit = layer.measure().unit(units);
        boolean lowIsBad = MapResult.SOLUTION.equals(key)
                ? result.solution().map(Solution::safeBelow).orElse(true)
                : !isPlain(key) && !RISKS.contains(key);
        double[] values = Arrays.stream(layer.values()).map(unit::fromSi).toArray();
        map.layer(MapResult.SOLUTION_STATE)
                .filter(any -> MapResult.SOLUTION.equals(key))
                .ifPresent(states -> IntStream.range(0, values.length)
                        .filter(point -> Double.isNaN(values[point]) && states.nameAt(point) != null)
                        .forEach(point ->
                                values[point] = lowIsBad ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
        List<String> distinct = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .mapToObj(value -> Figures.of(value, 4))
                .distinct()
                .limit(2)
                .toList();
        Bands bands = !layer.names().isEmpty()
                ? Bands.named(layer.names())
                : distinct.size() == 1
                        ? Bands.named(List.of(uniform(key, distinct.get(0))))
                        : Bands.over(values, lowIsBad, !isPlain(key));
        String caption = (!bands.names().isEmpty() ? "" : isPlain(key) ? "Darker is higher. " : "Darker is worse. ")
                + remarks(scene, key)
                + (map.welds().isEmpty()
                                && IntStream.range(0, values.length)
                                        .anyMatch(point -> Double.isNaN(values[point])
                                                && map.model().points().isNode(point))
                        ? " Grey parts have no value."
                        : "");
        return new ContourMap(
                "map_" + key,
                title(key),
                caption,
                scene,
                Lettering.withUnit(quantity(key), unit),
                bands.names().size() == 1
                        ? Arrays.stream(values)
                                .map(value -> Double.isNaN(value) ? value : 0)
                                .toArray()
                        : values,
                bands);
    }

    /** Whether it is not known which end is the bad one. */
    private boolean isPlain(String key) {
        return PLAIN.contains(key) || !mainKeys().contains(key) && !RISKS.contains(key) && !"critical_size".equals(key);
    }

    private String uniform(String key, String value) {
        if (MapResult.SOLUTION.equals(key)) {
            return map.layer(MapResult.SOLUTION_STATE)
                    .map(states -> states.names().get(0))
                    .filter(state -> !"found".equals(state))
                    .orElse("all " + value);
        }
        return MapResult.FAILURE.equals(key)
                        && map.sampling()
                                .filter(sampling -> sampling.belowFloor() == map.nodes())
                                .isPresent()
                ? "all below " + value
                : "all " + value;
    }

    private String quantity(String key) {
        return switch (key) {
            case MapResult.FAILURE -> ProbabilityCharts.FAILURE;
            case MapResult.SOLUTION ->
                "Permissible "
                        + result.solution()
                                .map(solution -> solution.path()
                                        .replaceFirst("\\.(mean|median)$", "")
                                        .replaceFirst(".*\\.", "")
                                        .replace('_', ' '))
                                .orElse("value");
            case MapResult.FAILURE_LOW -> "Probability of failure, lower end";
            case MapResult.FAILURE_HIGH -> "Probability of failure, upper end";
            case "ended_by" -> "What ends the life";
            case "von_mises_stress" -> "Von Mises stress";
            default ->
                key.startsWith(MapResult.ALLOWABLE_LEVEL)
                        ? "Allowable level"
                        : Wording.title(key.replaceFirst("^factored_", ""));
        };
    }

    String title(String key) {
        if (key.startsWith(MapResult.ALLOWABLE_LEVEL)) {
            int place = Integer.parseInt(key.substring(MapResult.ALLOWABLE_LEVEL.length())) - 1;
            return result.tables().stream()
                    .filter(table -> ScaledVibration.TABLE.equals(table.table()))
                    .findFirst()
                    .map(table ->
                            "Allowable level of " + table.rows().get(place).label() + " alone, nominally")
                    .orElseThrow();
        }
        if (MapResult.SOLUTION.equals(key)) {
            return quantity(key)
                    + result.solution()
                            .map(solution -> ", " + Verdicts.basis(solution, result))
                            .orElse("");
        }
        return quantity(key)
                + (key.startsWith("factored_")
                        ? " with the partial safety factors"
                        : RISKS.contains(key) || NOT_OUTCOMES.contains(key) ? "" : ", nominally");
    }

    private String remarks(Scene scene, String key) {
        String remarks = "Rings mark the hot spots at their nearest nodes, and the worst has a blue label";
        remarks += !map.welds().isEmpty()
                ? ". Each weld has the colour of its worst toe, and is thin where the model hides it."
                : scene.isSolid()
                        ? "; a dashed ring is hidden or below the surface, and only the surface is coloured."
                        : ".";
        if (key.equals(MapResult.FAILURE) && map.sampling().isPresent()) {
            remarks += " Nodes below " + Figures.of(map.sampling().get().floor()) + " are only bounded.";
        } else if (key.equals(MapResult.SOLUTION)) {
            remarks +=
                    " A node that is safe throughout the bracket has its end, and one that fails throughout is in the darkest band.";
        }
        return remarks;
    }
}
