package org.perdure.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.PartialFactorResult;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.Result;
import org.perdure.analysis.result.Scatter;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Output;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.evaluation.ResultTable;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.SolveRequest;

/** Results as JSON. Programs depend on every key written here: add keys, and never change or remove one. */
public final class ResultJson {
    private final UnitSystem units;

    private ResultJson(UnitSystem units) {
        this.units = units;
    }

    public static String of(Result result) {
        return result instanceof SweepResult sweep ? ofSweep(sweep) : ofStudy((StudyResult) result);
    }

    private static String ofStudy(StudyResult result) {
        return Json.of(heading(result)
                .put("assessments", assessments(result, true))
                .put("components", components(result))
                .put("provenance", provenance(result, result.provenance().settings())));
    }

    private static String ofSweep(SweepResult sweep) {
        StudyResult first = sweep.points().get(0).result();
        List<JsonObject> points = sweep.points().stream()
                .map(point -> new JsonObject()
                        .put("values", point.values())
                        .put("assessments", assessments(point.result(), false)))
                .toList();
        return Json.of(heading(first)
                .put("vary", sweep.paths())
                .put("partial", sweep.partial())
                .put("points", points)
                .put("provenance", provenance(first, sweep.settings())));
    }

    private static JsonObject heading(StudyResult result) {
        return new JsonObject().put("perdure", 1).put("title", result.title());
    }

    private static JsonObject assessments(StudyResult result, boolean withTables) {
        ResultJson writer = new ResultJson(result.units());
        JsonObject json = new JsonObject();
        result.assessments().forEach(each -> json.put(each.name(), writer.assessment(each, withTables)));
        return json;
    }

    private static JsonObject components(StudyResult result) {
        JsonObject all = new JsonObject();
        for (ComponentResult component : result.components()) {
            JsonObject json = new JsonObject()
                    .put("assessments", component.assessments())
                    .put(
                            "governing",
                            component
                                    .governing()
                                    .map(found -> new JsonObject()
                                            .put("assessment", found.assessment())
                                            .put("mechanism", found.mechanism())
                                            .put("by", found.basis().word()))
                                    .orElse(null));
            component
                    .anyFailure()
                    .ifPresent(any -> json.put(
                            "probability",
                            estimate(any.estimate(), any.seed())
                                    .put("assessments", any.assessments())
                                    .put(
                                            "warnings",
                                            any.diagnoses().stream()
                                                    .filter(Diagnosis::isWarning)
                                                    .map(Diagnosis::message)
                                                    .toList())
                                    .put("diagnostics", diagnostics(any.diagnoses()))));
            all.put(component.name(), json);
        }
        return all;
    }

    private static JsonObject estimate(Estimate estimate, long seed) {
        JsonObject json = new JsonObject()
                .put("method", estimate.method().word())
                .put("seed", seed)
                .put("evaluations", estimate.evaluations())
                .put("partial", estimate.partial());
        return failure(json, estimate.failure()).put("steps", estimate.steps());
    }

    private static JsonObject provenance(StudyResult result, List<String> settings) {
        StudyResult.Provenance provenance = result.provenance();
        return new JsonObject()
                .put("version", provenance.version())
                .put("plugins", provenance.plugins())
                .put("sha256", provenance.files())
                .put("set", settings);
    }

    private JsonObject assessment(AssessmentResult result, boolean withTables) {
        JsonObject json = new JsonObject()
                .put("mechanism", result.mechanism())
                .put("verdict", result.verdict().map(Verdict::word).orElse(null))
                .put("ended_by", result.endedBy().orElse(null))
                .put("nominal", figures(new JsonObject(), result.nominal()));
        result.convertedLife().ifPresent(life -> json.put("converted_life", figure(life)));
        if (withTables && !result.tables().isEmpty()) {
            json.put("tables", tables(result.tables()));
        }
        result.partialFactors().ifPresent(found -> json.put("partial_factors", partialFactors(found)));
        result.probability().ifPresent(probability -> json.put("probability", probability(probability)));
        ServiceJson service = new ServiceJson(this, result);
        service.addTo(json);
        result.solution().ifPresent(solution -> json.put("solution", solution(solution, service)));
        MapJson maps = new MapJson(this, units);
        result.map().ifPresent(map -> json.put("map", maps.map(map, withTables)));
        result.risk().ifPresent(risk -> json.put("risk", maps.risk(risk, result.criterion())));
        return json.put("rules", result.rules())
                .put("warnings", result.warnings())
                .put("diagnostics", diagnostics(result.diagnoses()));
    }

    public static List<JsonObject> diagnostics(List<Diagnosis> diagnoses) {
        return diagnoses.stream()
                .map(each -> new JsonObject()
                        .put("code", each.code())
                        .put("kind", each.kind().word())
                        .put("message", each.message())
                        .put("waived", each.waiver().orElse(null)))
                .toList();
    }

    private JsonObject figures(JsonObject json, Map<Output, Figure> figures) {
        figures.forEach((output, figure) -> json.put(output.key(), figure(figure)));
        return json;
    }

    private JsonObject tables(List<ResultTable> tables) {
        JsonObject json = new JsonObject();
        for (ResultTable table : tables) {
            List<JsonObject> rows = new ArrayList<>();
            for (ResultTable.Row row : table.rows()) {
                rows.add(figures(
                        row.label().isEmpty() ? new JsonObject() : new JsonObject().put("name", row.label()),
                        row.figures()));
            }
            json.put(table.table().key(), rows);
        }
        return json;
    }

    private JsonObject partialFactors(PartialFactorResult result) {
        JsonObject points = new JsonObject();
        for (PartialFactorResult.Point point : result.points()) {
            JsonObject values = new JsonObject();
            point.values().forEach((path, value) -> values.put(path, figure(value)));
            points.put(
                    point.name(),
                    new JsonObject()
                            .put("passes", point.passes())
                            .put("ended_by", point.endedBy().orElse(null))
                            .put("values", values)
                            .put("outputs", figures(new JsonObject(), point.outputs())));
        }
        JsonObject json = new JsonObject().put("passes", result.passes()).put("points", points);
        result.life().ifPresent(life -> json.put("life", figure(life)));
        result.failureByThen().ifPresent(byThen -> failure(json, byThen));
        return json;
    }

    private JsonObject solution(Solution solution, ServiceJson service) {
        return solution.value()
                .map(value -> {
                    JsonObject json = (SolveRequest.isMoment(solution.path())
                                    ? service.dated(figure(value), value)
                                    : figure(value))
                            .put("for", solution.path())
                            .put("by", solution.basis())
                            .put("safe_side", solution.safeBelow() ? "below" : "above");
                    return solution.interval().isEmpty()
                            ? json
                            : json.put(
                                    "interval",
                                    solution.interval().stream()
                                            .map(this::number)
                                            .toList());
                })
                .orElse(null);
    }

    private JsonObject probability(ProbabilityResult result) {
        JsonObject json = estimate(result.estimate(), result.plan().seed());
        result.withoutInspections()
                .ifPresent(other -> json.put(
                        "without_inspections", estimate(other, result.plan().seed())));
        result.retired()
                .ifPresent(retired -> json.put(
                        "retired",
                        new JsonObject()
                                .put("share", retired.failure().value())
                                .put(
                                        "interval",
                                        List.of(
                                                retired.failure().low(),
                                                retired.failure().high()))
                                .put("evaluations", retired.evaluations())));
        life(json, result);
        JsonObject quantiles = new JsonObject();
        JsonObject histograms = new JsonObject();
        result.outputs().forEach((output, scatter) -> {
            JsonObject values = new JsonObject();
            scatter.quantiles().forEach((share, figure) -> values.put(Figures.of(share), figure(figure)));
            quantiles.put(output.key(), values);
            if (!scatter.edges().isEmpty()) {
                histograms.put(output.key(), histogram(scatter));
            }
        });
        return json.put("quantiles", quantiles).put("histograms", histograms).put("sensitivity", sensitivity(result));
    }

    private void life(JsonObject json, ProbabilityResult result) {
        Estimate.Life life = result.estimate().life();
        json.put(
                "curve",
                life.curve().stream()
                        .map(point -> failure(
                                new JsonObject().put("life", figure(result.life(point.life()))), point.failure()))
                        .toList());
        if (!life.reliableLives().isEmpty()) {
            json.put(
                    "reliabilities",
                    life.reliableLives().stream()
                            .map(each -> new JsonObject()
                                    .put("reliability", each.reliability())
                                    .put("life", figure(result.life(each.life().value())))
                                    .put(
                                            "interval",
                                            List.of(
                                                    number(result.life(
                                                            each.life().low())),
                                                    number(result.life(
                                                            each.life().high())))))
                            .toList());
        }
        life.nextFailure()
                .ifPresent(next -> result.plan()
                        .life()
                        .flatMap(questions -> questions.extension())
                        .ifPresent(asked -> json.put(
                                "extension",
                                failure(
                                        new JsonObject()
                                                .put("survived", figure(result.life(asked.survived())))
                                                .put("next", figure(result.life(asked.next()))),
                                        next))));
    }

    private JsonObject histogram(Scatter scatter) {
        Unit unit = scatter.measure().unit(units);
        List<Double> shares = scatter.shares();
        return new JsonObject()
                .put("unit", unit.symbol())
                .put("edges", scatter.edges().stream().map(unit::fromSi).toList())
                .put("shares", shares.subList(1, shares.size() - 1))
                .put("below", shares.get(0))
                .put("above", shares.get(shares.size() - 1));
    }

    private static JsonObject sensitivity(ProbabilityResult result) {
        Sensitivity sensitivity = result.estimate().sensitivity();
        JsonObject json = new JsonObject().put("importance", result.importance());
        if (!sensitivity.sobol().isEmpty()) {
            json.put("sobol_of", sensitivity.subject().name().toLowerCase(Locale.ROOT))
                    .put(
                            "sobol",
                            sensitivity.sobol().stream()
                                    .map(index -> new JsonObject()
                                            .put(
                                                    "variables",
                                                    index.variables().stream()
                                                            .map(result.variables()::get)
                                                            .toList())
                                            .put("first", bounded(index.first()))
                                            .put("total", bounded(index.total())))
                                    .toList());
        }
        List<JsonObject> shifts = new ArrayList<>();
        for (Sensitivity.Shift shift : sensitivity.shifts()) {
            shifts.add(new JsonObject()
                    .put("variable", result.variables().get(shifts.size()))
                    .put(
                            "down",
                            shift.down()
                                    .map(each -> failure(new JsonObject(), each))
                                    .orElse(null))
                    .put(
                            "up",
                            shift.up()
                                    .map(each -> failure(new JsonObject(), each))
                                    .orElse(null)));
        }
        return shifts.isEmpty() ? json : json.put("shifts", shifts);
    }

    private static JsonObject bounded(IntervalEstimate value) {
        return new JsonObject().put("value", value.value()).put("interval", List.of(value.low(), value.high()));
    }

    static JsonObject failure(JsonObject json, Probability probability) {
        return json.put("failure", probability.value()).put("interval", List.of(probability.low(), probability.high()));
    }

    JsonObject figure(Figure figure) {
        JsonObject json = new JsonObject().put("value", number(figure));
        return figure.si() == Double.POSITIVE_INFINITY
                ? json.put("unbounded", true)
                : json.put("unit", figure.measure().unit(units).symbol());
    }

    private double number(Figure figure) {
        return figure.number(units);
    }
}
