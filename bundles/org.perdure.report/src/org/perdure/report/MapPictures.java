package org.perdure.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.MapResult;
import org.perdure.core.result.Solution;
import org.perdure.fe.results.Points;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Bands;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Scene;

/** The contour maps of an assessment at every node. */
record MapPictures(AssessmentResult result, MapResult map, UnitSystem units) {
    private static final int MOST_MARKED = 6;
    private static final List<String> PLAIN = List.of("normal_stress", "von_mises_stress", "temperature");

    /** None if the results have no coordinates. */
    List<Exhibit> all() {
        Points points = map.model().points();
        if (!points.hasCoordinates()) {
            return List.of();
        }
        Map<Integer, String> marked = new LinkedHashMap<>();
        map.hotSpots().stream()
                .limit(MOST_MARKED)
                .forEach(point -> marked.put(point, Long.toString(points.number(point))));
        Scene scene = new Scene(
                map.surface().get(),
                IntStream.range(0, points.count()).filter(points::isNode).toArray(),
                marked,
                Measure.LENGTH.unit(units));
        List<String> judged = result.nominal().keySet().stream()
                .filter(output -> output.isLife()
                        || output.limit().isPresent()
                        || result.risk().isPresent())
                .map(Output::key)
                .toList();
        List<String> shown = Stream.of(
                        List.of(MapResult.FAILURE, "risk_density", MapResult.SOLUTION),
                        judged,
                        judged.stream().map(key -> "factored_" + key).toList(),
                        List.of(MapResult.GOVERNING_STEP, "normal_stress"))
                .flatMap(List::stream)
                .toList();
        return Stream.concat(
                        shown.stream(),
                        Stream.of(
                                "critical_size",
                                "equivalent_stress",
                                "von_mises_stress",
                                "temperature",
                                "ended_by",
                                "plane"))
                .flatMap(key -> map.layer(key).stream())
                .filter(layer -> layer.names().size() != 1
                        && Arrays.stream(layer.values()).anyMatch(value -> !Double.isNaN(value)))
                .map(layer -> new Exhibit(picture(scene, layer), shown.contains(layer.key())))
                .toList();
    }

    private ContourMap picture(Scene scene, MapResult.Layer layer) {
        Unit unit = layer.measure().unit(units);
        double[] values = Arrays.stream(layer.values()).map(unit::fromSi).toArray();
        String key = layer.key();
        boolean isFailure = MapResult.FAILURE.equals(key);
        boolean isSolution = MapResult.SOLUTION.equals(key);
        boolean lowIsBad = isSolution
                ? result.solution().map(Solution::safeBelow).orElse(true)
                : !(isFailure || PLAIN.contains(key) || "risk_density".equals(key) || "equivalent_stress".equals(key));
        String quantity = isFailure
                ? ProbabilityCharts.FAILURE
                : isSolution
                        ? "Permissible " + result.solution().map(Solution::path).orElse("value")
                        : Wording.title(key);
        String title = isSolution
                ? quantity
                        + result.solution()
                                .map(solution -> ", " + Verdicts.basis(solution, result))
                                .orElse("")
                : key.startsWith("factored_")
                        ? Wording.title(key.substring("factored_".length())) + " with the partial safety factors"
                        : isFailure || "risk_density".equals(key) ? quantity : quantity + ", nominally";
        String caption = (layer.names().isEmpty() ? "Darker is worse. " : "")
                + "Rings mark the hot spots, with their nodes"
                + (scene.isSolid()
                        ? "; a dashed one is hidden or below the surface, and only the surface is coloured."
                        : ".")
                + (isFailure
                        ? map.sampling()
                                .map(sampling -> " Nodes below " + Figures.of(sampling.floor()) + " are only bounded.")
                                .orElse("")
                        : "")
                + (isSolution ? " A node with no solution within the bracket has the bracket's end." : "")
                + (IntStream.range(0, values.length)
                                .anyMatch(point -> Double.isNaN(values[point])
                                        && map.model().points().isNode(point))
                        ? " Grey parts have no value."
                        : "");
        return new ContourMap(
                "map_" + key,
                title,
                caption,
                scene,
                Lettering.withUnit(quantity, unit),
                values,
                layer.names().isEmpty()
                        ? Bands.over(values, lowIsBad, !PLAIN.contains(key) && !"equivalent_stress".equals(key))
                        : Bands.named(layer.names()));
    }
}
