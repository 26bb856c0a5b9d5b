package org.perdure.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.Nominal;
import org.perdure.analysis.result.Result;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.document.Block;
import org.perdure.report.picture.Chart;
import org.perdure.report.plots.Exhibit;
import org.perdure.report.plots.MapFields;
import org.perdure.report.text.Findings;
import org.perdure.report.text.Verdicts;
import org.perdure.report.text.Wording;

/** A result as a window shows it. To make one runs the mechanisms again for their plots. */
public record Presentation(Result result, Block.Banner banner, List<Part> parts) {
    /** One assessment. In a sweep it has no one result. */
    public record Part(
            String name,
            Optional<AssessmentResult> result,
            String outcome,
            List<Block> blocks,
            List<Chart> charts,
            Optional<MapFields> map) {}

    public static Presentation of(Result result) {
        if (result instanceof SweepResult sweep) {
            return new SweepReport(sweep).presentation();
        }
        StudyResult study = (StudyResult) result;
        return new Presentation(
                study,
                Verdicts.banner(study),
                study.assessments().stream().map(each -> part(study, each)).toList());
    }

    private static Part part(StudyResult study, AssessmentResult result) {
        Illustration illustration = result.illustration().get();
        Draft draft = new Draft();
        List<String> diagnostics = Stream.concat(
                        result.diagnoses().stream().map(Diagnosis::toString), illustration.problems().stream())
                .toList();
        if (!diagnostics.isEmpty()) {
            draft.heading(3, "Diagnostics").add(new Block.Bullets(diagnostics));
        }
        new Findings(result, study.units(), draft).write();
        study.components().stream()
                .filter(component -> component.assessments().contains(result.name()))
                .forEach(component -> draft.heading(
                                3, "Component " + component.name() + ": " + String.join(", ", component.assessments()))
                        .table(0, Verdicts.ofComponent(component)));
        draft.heading(3, "Rules")
                .add(new Block.Paragraph(Wording.heading(result)))
                .add(new Block.Bullets(result.rules()));
        return new Part(
                result.name(),
                Optional.of(result),
                Verdicts.outcome(result, study.units()),
                draft.blocks(),
                Exhibit.charts(result, illustration, study.units()).stream()
                        .map(exhibit -> (Chart) exhibit.picture())
                        .toList(),
                result.map()
                        .filter(map -> map.model().points().hasCoordinates())
                        .map(map -> new MapFields(result, map, study.units())));
    }

    /** The deciding figures of two results, side by side. */
    public static Block.Table compared(
            AssessmentResult first, String firstName, AssessmentResult second, String secondName, UnitSystem units) {
        Map<String, String> own = figures(first, units);
        Map<String, String> other = figures(second, units);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", firstName, secondName)));
        Stream.concat(own.keySet().stream(), other.keySet().stream())
                .distinct()
                .forEach(key -> rows.add(List.of(key, own.getOrDefault(key, ""), other.getOrDefault(key, ""))));
        return new Block.Table(1, rows);
    }

    private static Map<String, String> figures(AssessmentResult result, UnitSystem units) {
        Map<String, String> figures = new LinkedHashMap<>();
        result.verdict().ifPresent(verdict -> figures.put("verdict", verdict.word()));
        result.criterion().targetLife().ifPresent(life -> figures.put("target life", life.text(units)));
        result.failure().ifPresent(failure -> figures.put("probability of failure", Wording.brief(failure)));
        result.map().ifPresent(map -> figures.put("worst node", Long.toString(map.node(map.worst()))));
        result.nominal().forEach((output, figure) -> figures.put(Wording.label(output), figure.text(units)));
        result.solution()
                .ifPresent(solution ->
                        solution.value().ifPresent(value -> figures.put(solution.path(), value.text(units))));
        return figures;
    }

    /** The figures that decide, in a line. */
    public static String words(Nominal nominal, UnitSystem units) {
        if (nominal.figures().isEmpty()) {
            return "needs a run";
        }
        return nominal.figures().entrySet().stream()
                        .filter(each ->
                                each.getKey().isLife() || each.getKey().limit().isPresent())
                        .map(each -> Wording.label(each.getKey(), nominal.criterion()) + " "
                                + each.getValue().text(units)
                                + nominal.endedBy()
                                        .filter(any -> each.getKey().isLife())
                                        .map(cause -> " (" + cause.replace('-', ' ') + ")")
                                        .orElse(""))
                        .collect(Collectors.joining(", "))
                + (nominal.node().isPresent()
                        ? ", least at node " + nominal.node().getAsLong()
                        : "")
                + (nominal.criterion().age().isPresent() ? "; from new, before the part's past is counted" : "");
    }

    public static String words(Probability failure) {
        return Wording.probability(failure);
    }
}
