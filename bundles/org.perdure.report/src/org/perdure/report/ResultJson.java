package org.perdure.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.perdure.api.Output;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.Figure;
import org.perdure.core.result.ProbabilityResult;
import org.perdure.core.result.StudyResult;
import org.perdure.core.result.Verdict;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/** A result as JSON. Programs depend on every key written here: add keys, and never change or remove one. */
public final class ResultJson {
    private final UnitSystem units;

    private ResultJson(UnitSystem units) {
        this.units = units;
    }

    public static String of(StudyResult result) {
        ResultJson writer = new ResultJson(result.units());
        Map<String, Object> assessments = new LinkedHashMap<>();
        result.assessments().forEach(each -> assessments.put(each.name(), writer.assessment(each)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("perdure", 1);
        json.put("title", result.title());
        json.put("assessments", assessments);
        json.put("provenance", provenance(result.provenance()));
        return Json.of(json);
    }

    private static Map<String, Object> provenance(StudyResult.Provenance provenance) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", provenance.version());
        json.put("plugins", provenance.plugins());
        json.put("sha256", provenance.files());
        json.put("set", provenance.settings());
        return json;
    }

    private Map<String, Object> assessment(AssessmentResult result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("mechanism", result.mechanism());
        json.put("verdict", result.verdict().map(Verdict::word).orElse(null));
        json.put("ended_by", result.endedBy().orElse(null));
        json.put("nominal", object(result.nominal(), Output::key, this::figure));
        result.probability().ifPresent(probability -> json.put("probability", probability(probability)));
        json.put("rules", result.rules());
        json.put("warnings", result.warnings());
        return json;
    }

    private Map<String, Object> probability(ProbabilityResult result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("method", result.method().word());
        json.put("seed", result.seed());
        json.put("evaluations", result.evaluations());
        json.put("partial", result.partial());
        json.putAll(failure(result.failure()));
        json.put("curve", result.curve().stream().map(this::curvePoint).toList());
        json.put(
                "quantiles",
                object(
                        result.quantiles(),
                        Output::key,
                        values -> object(values, share -> Figures.of(share), this::figure)));
        return json;
    }

    private Map<String, Object> curvePoint(ProbabilityResult.CurvePoint point) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("life", figure(point.life()));
        json.putAll(failure(point.failure()));
        return json;
    }

    private static Map<String, Object> failure(Probability probability) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("failure", probability.value());
        json.put("interval", List.of(probability.low(), probability.high()));
        return json;
    }

    private Map<String, Object> figure(Figure figure) {
        Unit unit = figure.measure().unit(units);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("value", unit.fromSi(figure.si()));
        if (figure.si() == Double.POSITIVE_INFINITY) {
            json.put("unbounded", true);
        } else {
            json.put("unit", unit.symbol());
        }
        return json;
    }

    private static <K, V> Map<String, Object> object(
            Map<K, V> map, Function<K, String> key, Function<V, Object> value) {
        Map<String, Object> json = new LinkedHashMap<>();
        map.forEach((each, content) -> json.put(key.apply(each), value.apply(content)));
        return json;
    }
}
