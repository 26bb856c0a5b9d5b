package org.perdure.report.data;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.StepSummary;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.report.text.TextLayout;

/** What was read from finite-element results, in the files' own units. */
public final class FeReport {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final int DIGITS = 6;

    private final FeResults results;
    private final List<StepSummary> steps;
    private final Map<String, Long> elements = new TreeMap<>();
    private final List<DoubleSummaryStatistics> extent = new ArrayList<>();

    public FeReport(FeResults results) {
        this.results = results;
        Points points = results.points();
        steps = results.steps().stream()
                .map(step -> StepSummary.of(points, step))
                .toList();
        IntStream.range(0, results.elements().count())
                .mapToObj(results.elements()::type)
                .collect(Collectors.groupingBy(type -> type, Collectors.counting()))
                .forEach((type, count) -> elements.put(type.name().toLowerCase(Locale.ROOT), count));
        for (int axis = 0; points.hasCoordinates() && axis < AXES.size(); axis++) {
            int own = axis;
            extent.add(IntStream.range(0, points.count())
                    .filter(points::isInModel)
                    .mapToDouble(point -> points.coordinate(point, own))
                    .summaryStatistics());
        }
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(
                results.diagnostics().stream().map(Diagnostic::text).toList());
        if (steps.stream().allMatch(step -> step.nodes() == 0)) {
            notes.add("There is no stress at the nodes.");
        } else if (steps.stream()
                .anyMatch(step ->
                        step.nodes() > 0 && step.nodes() < results.points().nodes())) {
            notes.add("Some nodes have no stress. They are missing, and not taken as zero.");
        }
        if (elements.isEmpty()) {
            notes.add("There are no elements" + (extent.isEmpty() ? " or coordinates" : "")
                    + ", so surfaces, depths, thicknesses and volumes are not known.");
        }
        return notes;
    }

    private static String span(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? "-"
                : Figures.of(values.getMin(), DIGITS) + " to " + Figures.of(values.getMax(), DIGITS);
    }

    private static String peak(StepSummary.Peak peak) {
        return Double.isFinite(peak.value()) ? Figures.of(peak.value(), DIGITS) + " at node " + peak.node() : "-";
    }

    public String text() {
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of("format", String.join(", ", results.formats())));
        facts.add(List.of(
                "units",
                results.units().isEmpty()
                        ? "not stated"
                        : results.units().stream().map(Unit::symbol).collect(Collectors.joining(", "))));
        facts.add(List.of("nodes", Figures.count(results.points().nodes())));
        elements.forEach(
                (type, count) -> facts.add(List.of("elements", Figures.count(count) + " of the type " + type)));
        for (int axis = 0; axis < extent.size(); axis++) {
            facts.add(List.of(AXES.get(axis), span(extent.get(axis))));
        }
        TextLayout text = new TextLayout().table(0, facts);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("step", "nodes", "greatest von Mises", "greatest principal", "temperature", "name"));
        for (StepSummary step : steps) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    Figures.count(step.nodes()),
                    peak(step.vonMises()),
                    peak(step.principal()),
                    span(step.temperature()),
                    step.name()));
        }
        if (!steps.isEmpty()) {
            text.line("").table(0, rows);
        }
        if (!notes().isEmpty()) {
            text.line("");
            notes().forEach(note -> text.paragraph("Note: ", note));
        }
        return text.toString();
    }

    private static JsonObject range(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? null
                : new JsonObject().put("min", values.getMin()).put("max", values.getMax());
    }

    private static JsonObject ranges(List<String> names, List<DoubleSummaryStatistics> values) {
        JsonObject json = new JsonObject();
        for (int k = 0; k < values.size(); k++) {
            json.put(names.get(k), range(values.get(k)));
        }
        return json;
    }

    private static JsonObject json(StepSummary step) {
        boolean any = Double.isFinite(step.vonMises().value());
        return new JsonObject()
                .put("name", step.name())
                .put("nodes", step.nodes())
                .put("max_von_mises", any ? Double.valueOf(step.vonMises().value()) : null)
                .put("max_von_mises_node", any ? Long.valueOf(step.vonMises().node()) : null)
                .put("max_principal", any ? Double.valueOf(step.principal().value()) : null)
                .put("max_principal_node", any ? Long.valueOf(step.principal().node()) : null)
                .put("components", any ? ranges(Tensor.COMPONENTS, step.components()) : null)
                .put("temperature", range(step.temperature()));
    }

    public void writeJson(Writer out) throws IOException {
        JsonObject byType = new JsonObject();
        elements.forEach(byType::put);
        Json.write(
                new JsonObject()
                        .put("perdure", 1)
                        .put("formats", results.formats())
                        .put("units", results.units().stream().map(Unit::symbol).toList())
                        .put("nodes", results.points().nodes())
                        .put("elements", byType)
                        .put("extent", extent.isEmpty() ? null : ranges(AXES, extent))
                        .put("steps", steps.stream().map(FeReport::json).toList())
                        .put("notes", notes()),
                out);
    }
}
