package org.perdure.report.data;

import java.util.List;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.RiskResult;
import org.perdure.analysis.result.WeldResult;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.text.MapSummary;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** The parts of {@link ResultJson} for maps and risk. Programs depend on every key written here. */
record MapJson(ResultJson writer, UnitSystem units) {
    JsonObject map(MapResult map, boolean inFull) {
        JsonObject inputs = new JsonObject();
        map.worstInputs().forEach((key, figure) -> inputs.put(key, writer.figure(figure)));
        JsonObject json = new JsonObject()
                .put("nodes", map.nodes())
                .put("partial", map.partial())
                .put("length_unit", Measure.LENGTH.unit(units).symbol())
                .put("worst", place(map, map.worst()).put("inputs", inputs));
        map.sampling()
                .ifPresent(sampling -> json.put(
                        "probability",
                        new JsonObject()
                                .put("evaluations", sampling.evaluations())
                                .put("precision", sampling.precision())
                                .put("floor", sampling.floor())
                                .put("below_floor", sampling.belowFloor())
                                .put("imprecise", sampling.imprecise())));
        if (!map.welds().isEmpty()) {
            json.put("welds", map.welds().stream().map(weld -> weld(map, weld)).toList());
        }
        if (inFull) {
            JsonObject layers = new JsonObject();
            map.layers()
                    .forEach(layer -> layers.put(
                            layer.key(),
                            layer.names().isEmpty()
                                    ? new JsonObject()
                                            .put(
                                                    "unit",
                                                    layer.measure().unit(units).symbol())
                                    : new JsonObject().put("names", layer.names())));
            json.put(
                            "hot_spots",
                            map.hotSpots().stream()
                                    .map(spot -> place(map, spot))
                                    .toList())
                    .put("layers", layers);
        }
        return json;
    }

    private JsonObject place(MapResult map, HotSpot spot) {
        List<Double> coordinates =
                spot.coordinates().stream().map(each -> each.number(units)).toList();
        JsonObject values = new JsonObject();
        for (MapResult.Layer layer : spot.layers()) {
            values.put(layer.key(), layer.names().isEmpty() ? writer.figure(layer.at(0)) : layer.nameAt(0));
        }
        JsonObject json = new JsonObject()
                .put("node", map.node(spot))
                .put("at_node", spot.isAtNode())
                .put("coordinates", coordinates.isEmpty() ? null : coordinates);
        spot.failure().ifPresent(failure -> ResultJson.failure(json, failure));
        return json.put("values", values);
    }

    private JsonObject weld(MapResult map, WeldResult weld) {
        WeldResult.Point worst = weld.worst();
        JsonObject values = new JsonObject();
        worst.figures().forEach((output, figure) -> values.put(output.key(), writer.figure(figure)));
        JsonObject point = new JsonObject()
                .put("node", map.model().points().number(worst.point()))
                .put(
                        "coordinates",
                        map.coordinates(worst.point()).stream()
                                .map(each -> each.number(units))
                                .toList())
                .put("seam", weld.worstLine().seam() + 1)
                .put("toe", weld.worstLine().name())
                .put("distance", writer.figure(worst.distance()))
                .put("thickness", writer.figure(worst.thickness()));
        map.failure(worst.point()).ifPresent(failure -> ResultJson.failure(point, failure));
        return new JsonObject()
                .put("name", weld.name())
                .put("length", writer.figure(new Figure(weld.length(), Measure.LENGTH)))
                .put("worst", point.put("values", values));
    }

    JsonObject risk(RiskResult risk, Criterion criterion) {
        JsonObject json = ResultJson.failure(new JsonObject(), risk.failure());
        MapSummary.missions(criterion)
                .ifPresent(missions -> json.put("per_mission", risk.failure().value() / missions));
        risk.withoutInspections()
                .ifPresent(other -> json.put("without_inspections", ResultJson.failure(new JsonObject(), other)));
        risk.surface()
                .ifPresent(surface -> json.put(
                        "surface",
                        new JsonObject()
                                .put("area", writer.figure(surface.area()))
                                .put("anomalies", surface.anomalies())
                                .put("share", surface.share())));
        return json.put(
                        "curve",
                        risk.curve().stream()
                                .map(point -> ResultJson.failure(
                                        new JsonObject().put("life", writer.figure(point.life())), point.failure()))
                                .toList())
                .put("regions", risk.regions())
                .put("volume", writer.figure(risk.volume()))
                .put("anomalies", risk.anomalies())
                .put("seed", risk.seed())
                .put("evaluations", risk.evaluations());
    }
}
