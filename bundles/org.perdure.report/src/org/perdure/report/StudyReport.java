package org.perdure.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Declaration;
import org.perdure.report.data.MapFiles;
import org.perdure.report.data.Sheets;
import org.perdure.report.document.Block;
import org.perdure.report.plots.Exhibit;
import org.perdure.report.text.Findings;
import org.perdure.report.text.Verdicts;
import org.perdure.report.text.Wording;

/** The report of a run: the verdict, the diagnostics, each assessment's plots and figures, and what they rest on. */
record StudyReport(StudyResult study) {
    /** A sweep may have other rules at each of its points. */
    private static final int MOST_RULES = 200;

    Report write(Occasion occasion) {
        Draft draft = new Draft().add(Verdicts.banner(study));
        List<AssessmentResult> all = study.assessments();
        if (all.size() > 1) {
            draft.table(
                    1,
                    Stream.concat(
                                    Stream.of(List.of("Assessment", "Verdict", "Result")),
                                    all.stream()
                                            .map(each -> List.of(
                                                    each.name(),
                                                    each.verdict()
                                                            .map(Verdict::word)
                                                            .orElse("none"),
                                                    Verdicts.outcome(each, study.units()))))
                            .toList());
        }
        if (!study.provenance().settings().isEmpty()) {
            draft.paragraph("The study was changed for this run: "
                    + String.join("; ", study.provenance().settings()) + ".");
        }
        List<Illustration> illustrations =
                all.stream().map(each -> each.illustration().get()).toList();
        List<String> diagnostics = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            String lead = all.size() > 1 ? all.get(k).name() + ": " : "";
            Stream.concat(
                            all.get(k).diagnoses().stream().map(Diagnosis::toString),
                            illustrations.get(k).problems().stream())
                    .forEach(each -> diagnostics.add(lead + each));
        }
        study.components()
                .forEach(component -> component
                        .anyFailure()
                        .filter(any -> any.assessments().size() > 1)
                        .ifPresent(any -> any.diagnoses()
                                .forEach(each -> diagnostics.add("Component " + component.name() + ": " + each))));
        draft.diagnostics(diagnostics);
        draft.heading(1, "Results");
        Map<String, String> stems =
                FileNames.stems(all.stream().map(AssessmentResult::name).toList());
        IntStream.range(0, all.size())
                .forEach(k -> assessment(
                        draft,
                        all.get(k),
                        illustrations.get(k),
                        stems.get(all.get(k).name())));
        for (ComponentResult component : study.components()) {
            draft.heading(2, "Component " + component.name() + ": " + String.join(", ", component.assessments()))
                    .table(0, Verdicts.ofComponent(component));
        }
        return finish(draft, all, study.provenance().settings(), occasion);
    }

    private void assessment(Draft draft, AssessmentResult result, Illustration illustration, String stem) {
        draft.heading(2, Wording.heading(result));
        Exhibit.of(result, illustration, study.units()).forEach(exhibit -> draft.exhibit(stem, exhibit));
        new Findings(result, study.units(), draft).write();
        new Sheets(result, study.units()).all().forEach(sheet -> draft.sheet(stem, sheet));
        result.map().ifPresent(map -> {
            MapFiles files = new MapFiles(map, study.units());
            draft.file(stem + ".csv", files::writeCsv);
            if (map.model().points().hasCoordinates()) {
                draft.file(stem + ".vtu", files::writeVtu);
            }
        });
    }

    /** Adds the inputs and the methods, and ends the report. */
    Report finish(Draft draft, List<AssessmentResult> runs, List<String> settings, Occasion occasion) {
        StudyResult.Provenance provenance = study.provenance();
        draft.heading(1, "Inputs, as typed");
        provenance.texts().forEach((file, text) -> draft.heading(3, file).listing(text));
        if (!settings.isEmpty()) {
            draft.heading(3, "Values that replace those above").listing(String.join("\n", settings));
        }
        draft.heading(1, "Methods");
        provenance.methods().forEach((id, declaration) -> method(draft, id, declaration, runs));
        if (study.assessments().stream().anyMatch(each -> each.failure().isPresent())) {
            draft.heading(2, "Probabilities")
                    .paragraph(
                            "Each estimate names its method and its seed. The same seed gives the same figures on any number of threads. Intervals are two-sided at 95 %, and show the error of"
                                    + " sampling alone: not that of the inputs or of the methods. A criterion is met when the whole interval lies below its limit.");
            draft.paragraph(
                    "Sources: Clopper and Pearson 1934 for the intervals of counts; Hasofer and Lind 1974, and Rackwitz and Fiessler 1978, for the design points about which importance samples are drawn; Au and Beck 2001 for subset simulation.");
        }
        return draft.finish(study.title(), occasion, provenance.plugins(), provenance.files());
    }

    private void method(Draft draft, String id, Declaration declaration, List<AssessmentResult> runs) {
        draft.heading(2, id + ": " + declaration.title()).paragraph(declaration.method());
        Map<String, List<String>> lists = new LinkedHashMap<>();
        lists.put(
                "Rules that were applied",
                runs.stream()
                        .filter(each ->
                                each.mechanism().equals(id) && !each.rules().isEmpty())
                        .map(each -> each.name() + ": " + String.join("; ", each.rules()) + ".")
                        .distinct()
                        .limit(MOST_RULES)
                        .toList());
        lists.put("Limits", declaration.limits());
        lists.put("Sources", declaration.sources());
        lists.forEach((title, items) -> {
            if (!items.isEmpty()) {
                draft.heading(3, title).add(new Block.Bullets(items));
            }
        });
    }
}
