package org.perdure.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.Illustration;
import org.perdure.fit.result.Fit;
import org.perdure.io.Hashes;
import org.perdure.numerics.units.Figures;
import org.perdure.report.data.Json;
import org.perdure.report.data.JsonObject;
import org.perdure.report.data.ResultJson;
import org.perdure.report.data.Sheet;
import org.perdure.report.document.Block;
import org.perdure.report.plots.Charts;
import org.perdure.report.plots.Exhibit;
import org.perdure.report.text.Page;
import org.perdure.report.text.TextLayout;
import org.perdure.report.text.TextPage;
import org.perdure.study.catalogue.Catalogue;

/** A fit as text, as JSON and as a report. */
public record FitReport(Fit fit) {
    private static final int MOST_ROWS = 200;

    /** The account stands in comments, so that the whole is a file that a study can include. */
    public String text() {
        return account()
                        .lines()
                        .map(line -> ("# " + line).stripTrailing() + "\n")
                        .collect(Collectors.joining()) + "\n" + fit.block();
    }

    public String account() {
        TextLayout text = new TextLayout().line(title());
        fit.notes().forEach(note -> text.paragraph("  ", note));
        models(new TextPage(text.line("")));
        if (!fit.warnings().isEmpty()) {
            text.line("");
        }
        diagnoses().forEach(each -> text.paragraph("  ", 4, each.toString()));
        return text.toString();
    }

    private String title() {
        return fit.method().title() + " fitted to " + fit.file().getFileName();
    }

    private void models(Page page) {
        for (Fit.Model model : fit.models()) {
            page.section("Model " + model.name()
                    + (fit.models().size() > 1 && model.equals(fit.models().get(0)) ? ", chosen" : ""));
            List<List<String>> rows = new ArrayList<>();
            for (Fit.Parameter each : model.parameters()) {
                rows.add(List.of(
                        each.key(),
                        (Figures.of(each.value()) + " " + each.unit()).strip(),
                        each.high() > each.low()
                                ? "95 % interval " + Figures.of(each.low(), 4) + " to " + Figures.of(each.high(), 4)
                                : ""));
            }
            model.statistics().forEach((key, value) -> {
                if (Double.isFinite(value)) {
                    rows.add(List.of(key, Figures.of(value, 4), ""));
                }
            });
            page.table(0, rows);
        }
    }

    public String json() {
        JsonObject models = new JsonObject();
        fit.models().forEach(model -> models.put(model.name(), json(new JsonObject(), model)));
        return Json.of(json(
                        new JsonObject()
                                .put("perdure", 1)
                                .put("kind", fit.kind())
                                .put("model", fit.models().get(0).name()),
                        fit.models().get(0))
                .put("models", models)
                .put("block", fit.block())
                .put("notes", fit.notes())
                .put("warnings", fit.warnings())
                .put("diagnostics", ResultJson.diagnostics(diagnoses()))
                .put(
                        "provenance",
                        new JsonObject()
                                .put("version", Catalogue.productVersion())
                                .put("sha256", hashes())));
    }

    private static JsonObject json(JsonObject json, Fit.Model model) {
        JsonObject parameters = new JsonObject();
        for (Fit.Parameter each : model.parameters()) {
            JsonObject one = new JsonObject()
                    .put("value", each.value())
                    .put("unit", each.unit().symbol());
            parameters.put(
                    each.key(), each.high() > each.low() ? one.put("interval", List.of(each.low(), each.high())) : one);
        }
        return json.put("parameters", parameters).put("statistics", model.statistics());
    }

    private Map<String, String> hashes() {
        return Map.of(String.valueOf(fit.file().getFileName()), Hashes.of(fit.file()));
    }

    Report write(Occasion occasion) {
        Draft draft = new Draft()
                .add(new Block.Banner(
                        fit.warnings().isEmpty() ? Block.Tone.NEUTRAL : Block.Tone.DOUBTFUL,
                        "Model " + fit.models().get(0).name() + ":",
                        fit.models().get(0).parameters().stream()
                                .map(each -> (each.key().replace('_', ' ') + " " + Figures.of(each.value(), 4) + " "
                                                + each.unit())
                                        .strip())
                                .collect(Collectors.joining(", ", "", "."))));
        draft.diagnostics(diagnoses().stream().map(Diagnosis::toString).toList());
        draft.heading(1, "Results");
        fit.plots()
                .forEach(plot -> draft.exhibit(
                        fit.kind(), Exhibit.shown(new Charts(fit.units()).of(Illustration.Drawing.of(plot)))));
        models(draft);
        draft.heading(3, "For a study").listing(fit.block());
        draft.heading(1, "Data").add(new Block.Bullets(fit.notes()));
        draft.table(
                1,
                fit.data().subList(0, Math.min(fit.data().size(), MOST_ROWS + 1)).stream()
                        .filter(row -> !row.isEmpty())
                        .toList());
        if (fit.data().size() > MOST_ROWS + 1) {
            draft.paragraph(Figures.count(fit.data().size() - MOST_ROWS - 1) + " further rows are left out.");
        }
        draft.heading(1, "Method").paragraph(fit.method().account());
        draft.paragraph("Source: " + fit.method().source() + ".");
        draft.sheet(fit.kind(), parameters());
        draft.text(fit.kind() + ".yaml", this::text);
        return draft.finish(title(), occasion, Map.of(), hashes());
    }

    private Sheet parameters() {
        List<Map<String, Object>> rows = new ArrayList<>();
        fit.models()
                .forEach(model -> model.parameters().forEach(each -> {
                    Map<String, Object> row = new LinkedHashMap<>();
                    row.put("model", model.name());
                    row.put("parameter", each.key());
                    row.put("unit", each.unit().symbol());
                    row.put("value", each.value());
                    row.put("low", each.low());
                    row.put("high", each.high());
                    rows.add(row);
                }));
        return new Sheet("parameters", rows);
    }

    private List<Diagnosis> diagnoses() {
        return fit.diagnostics().stream().map(Diagnosis::of).toList();
    }
}
