package org.perdure.report.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.RemainingLife;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.analysis.result.Verdict;
import org.perdure.analysis.result.WeldResult;
import org.perdure.api.Output;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.SolveRequest;

/** The tables of an assessment, whole and as numbers. */
public record Sheets(AssessmentResult result, UnitSystem units) {
    /** One row under construction. */
    private final class Row {
        private final Map<String, Object> cells = new LinkedHashMap<>();

        Row put(String column, Object value) {
            cells.put(column, value);
            return this;
        }

        Row figure(String key, Figure figure) {
            return put(Sheet.heading(key, figure.measure().unit(units)), figure.number(units));
        }

        Row figures(Map<Output, Figure> figures) {
            figures.forEach((output, figure) -> figure(output.key(), figure));
            return this;
        }

        Row failure(String key, Optional<Probability> failure) {
            failure.ifPresent(found ->
                    put(key, found.value()).put(key + "_low", found.low()).put(key + "_high", found.high()));
            return this;
        }
    }

    public List<Sheet> all() {
        List<Sheet> sheets = new ArrayList<>(List.of(sheet("result", Stream.of(summary()))));
        result.tables()
                .forEach(table -> sheets.add(sheet(
                        table.table().key(),
                        table.rows().stream()
                                .map(row -> (row.label().isEmpty() ? new Row() : new Row().put("name", row.label()))
                                        .figures(row.figures())))));
        result.probability().ifPresent(found -> sheets.addAll(of(found)));
        sheets.addAll(inService());
        result.partialFactors()
                .ifPresent(found -> sheets.add(sheet(
                        "partial_factors", found.points().stream().map(point -> {
                            Row row = new Row()
                                    .put("point", point.name())
                                    .put("passes", point.passes())
                                    .figures(point.outputs());
                            point.values().forEach(row::figure);
                            return row;
                        }))));
        result.risk().ifPresent(risk -> {
            sheets.add(sheet(
                    "failure_curve",
                    risk.curve().stream()
                            .map(point -> new Row()
                                    .figure("life", point.life())
                                    .failure("failure", Optional.of(point.failure())))));
            sheets.add(sheet(
                    "regions",
                    risk.regions().entrySet().stream()
                            .map(each -> new Row().put("region", each.getKey()).put("share", each.getValue()))));
        });
        result.map()
                .ifPresent(map ->
                        sheets.add(sheet("hot_spots", map.hotSpots().stream().map(spot -> hotSpot(map, spot)))));
        result.map().ifPresent(map -> {
            sheets.add(sheet(
                    "welds",
                    map.welds().stream()
                            .map(weld -> toe(map, weld, weld.worstLine(), weld.worst())
                                    .failure("failure", map.failure(weld.worst().point())))));
            sheets.add(sheet(
                    "toes",
                    map.welds().stream()
                            .flatMap(weld -> weld.lines().stream()
                                    .flatMap(line ->
                                            line.points().stream().map(point -> toe(map, weld, line, point))))));
        });
        return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    }

    private static Sheet sheet(String key, Stream<Row> rows) {
        return new Sheet(key, rows.map(row -> row.cells).toList());
    }

    private Row summary() {
        Row row = new Row()
                .put("assessment", result.name())
                .put("mechanism", result.mechanism())
                .put("verdict", result.verdict().map(Verdict::word).orElse(""))
                .put("ended_by", result.endedBy().orElse(""))
                .figures(result.nominal())
                .failure("failure", result.failure())
                .failure("without_inspections", result.withoutInspections())
                .failure(
                        "next_failure",
                        result.probability()
                                .flatMap(found -> found.estimate().life().nextFailure()));
        result.convertedLife().ifPresent(life -> row.figure("life", life));
        result.solution()
                .ifPresent(solution -> solution.value().ifPresent(value -> {
                    row.figure("solution", value);
                    result.criterion()
                            .dateOf(value)
                            .filter(any -> SolveRequest.isMoment(solution.path()))
                            .ifPresent(day -> row.put("solution_date", day.toString()));
                }));
        return row.put("warnings", String.join(" ", result.warnings()));
    }

    private List<Sheet> of(ProbabilityResult found) {
        Estimate estimate = found.estimate();
        return Stream.concat(lives(found, estimate).stream(), diagnoses(found, estimate).stream())
                .toList();
    }

    private List<Sheet> lives(ProbabilityResult found, Estimate estimate) {
        return List.of(
                sheet(
                        "failure_curve",
                        estimate.life().curve().stream()
                                .map(point -> new Row()
                                        .figure("life", found.life(point.life()))
                                        .failure("failure", Optional.of(point.failure())))),
                sheet(
                        "reliabilities",
                        estimate.life().reliableLives().stream()
                                .map(each -> new Row()
                                        .put("reliability", each.reliability())
                                        .figure("life", found.life(each.life().value()))
                                        .figure(
                                                "life_low",
                                                found.life(each.life().low()))
                                        .figure(
                                                "life_high",
                                                found.life(each.life().high())))),
                sheet(
                        "quantiles",
                        found.outputs().values().stream()
                                .flatMap(scatter -> scatter.quantiles().keySet().stream())
                                .distinct()
                                .sorted()
                                .map(share -> {
                                    Row row = new Row().put("share", share);
                                    found.outputs()
                                            .forEach((output, scatter) -> Optional.ofNullable(
                                                            scatter.quantiles().get(share))
                                                    .ifPresent(figure -> row.figure(output.key(), figure)));
                                    return row;
                                })));
    }

    private List<Sheet> diagnoses(ProbabilityResult found, Estimate estimate) {
        Sensitivity sensitivity = estimate.sensitivity();
        return List.of(
                sheet(
                        "importance",
                        found.importance().entrySet().stream()
                                .map(each ->
                                        new Row().put("variable", each.getKey()).put("share", each.getValue()))),
                sheet(
                        "sobol_indices",
                        sensitivity.sobol().stream()
                                .map(index -> new Row()
                                        .put(
                                                "variables",
                                                String.join(
                                                        " with ",
                                                        index.variables().stream()
                                                                .map(found.variables()::get)
                                                                .toList()))
                                        .put("first", index.first().value())
                                        .put("total", index.total().value()))),
                sheet(
                        "shifts",
                        IntStream.range(0, sensitivity.shifts().size())
                                .mapToObj(k -> new Row()
                                        .put("variable", found.variables().get(k))
                                        .failure(
                                                "down",
                                                sensitivity.shifts().get(k).down())
                                        .failure(
                                                "up",
                                                sensitivity.shifts().get(k).up()))),
                sheet(
                        "convergence",
                        estimate.convergence().stream()
                                .map(stage -> new Row()
                                        .put("samples", stage.samples())
                                        .put("failure", stage.failure())
                                        .put("variation", stage.variation()))));
    }

    private Row hotSpot(MapResult map, HotSpot spot) {
        Row row = new Row().put("node", Long.toString(map.node(spot)));
        List<Figure> coordinates = spot.coordinates();
        IntStream.range(0, coordinates.size())
                .forEach(axis -> row.figure("xyz".substring(axis, axis + 1), coordinates.get(axis)));
        for (MapResult.Layer layer : spot.layers()) {
            if (layer.names().isEmpty()) {
                row.figure(layer.key(), layer.at(0));
            } else {
                row.put(layer.key(), layer.nameAt(0));
            }
        }
        return row;
    }

    private Row toe(MapResult map, WeldResult weld, WeldResult.Line line, WeldResult.Point point) {
        Row row = new Row()
                .put("weld", weld.name())
                .put("seam", line.seam() + 1)
                .put("toe", line.name())
                .figure("distance", point.distance())
                .put("node", Long.toString(map.model().points().number(point.point())));
        List<Figure> coordinates = map.coordinates(point.point());
        IntStream.range(0, coordinates.size())
                .forEach(axis -> row.figure("xyz".substring(axis, axis + 1), coordinates.get(axis)));
        return row.figure("thickness", point.thickness()).figures(point.figures());
    }

    private List<Sheet> inService() {
        return List.of(
                sheet(
                        "remaining_life",
                        RemainingLife.of(result).stream()
                                .flatMap(life -> (life.quantiles().isEmpty()
                                                ? Map.of(Double.NaN, life.nominal())
                                                : life.quantiles())
                                        .entrySet().stream()
                                                .map(each -> new Row()
                                                        .put("share", each.getKey())
                                                        .figure("age", life.age())
                                                        .figure("remaining_life", each.getValue())
                                                        .put(
                                                                "date",
                                                                result.criterion()
                                                                        .dateOf(life.total(each.getValue()))
                                                                        .map(Object::toString)
                                                                        .orElse(""))))),
                sheet(
                        "updated_inputs",
                        result.probability().stream()
                                .flatMap(found -> found.updated().stream())
                                .flatMap(input -> UpdatedInput.SHARES.stream()
                                        .map(share -> new Row()
                                                .put("input", input.path())
                                                .put("share", share)
                                                .put(
                                                        "before",
                                                        input.before(share).number(units))
                                                .put("after", input.after(share).number(units))
                                                .put(
                                                        "unit",
                                                        input.measure()
                                                                .unit(units)
                                                                .symbol())))));
    }
}
