package org.perdure.report.text;

import java.util.List;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/** The figures of one assessment, section by section. */
public record Findings(AssessmentResult result, UnitSystem units, Page page) {
    public void write() {
        MapSummary maps = new MapSummary(result, units, page);
        result.risk().ifPresent(maps::risk);
        result.map().ifPresent(maps::map);
        page.section((result.map().isPresent() ? "Nominal, at the worst place" : "Nominal")
                + (result.probability()
                                .filter(found -> !found.updated().isEmpty())
                                .isPresent()
                        ? ", before the part's past is counted"
                        : ""));
        page.table(
                0,
                result.nominal().entrySet().stream()
                        .map(each -> List.of(
                                Wording.label(each.getKey(), result.criterion()),
                                each.getValue().text(units)
                                        + (each.getKey().isLife() ? afterLife(each.getValue()) : "")))
                        .toList());
        NominalSummary single = new NominalSummary(result.criterion(), units, page);
        result.tables().stream().filter(each -> !each.table().isDetailed()).forEach(single::table);
        new ServiceSummary(result, units, page).write();
        result.probability()
                .ifPresent(probability -> new ProbabilitySummary(probability, result.criterion(), units, page)
                        .write(Wording.event(result, units)));
        result.partialFactors()
                .ifPresent(found -> single.partialFactors(
                        found,
                        result.criterion().targetLife().isPresent()
                                || found.life().isEmpty()));
        result.solution().filter(solution -> solution.value().isPresent()).ifPresent(solution -> {
            page.section("Solution, " + Verdicts.basis(solution, result));
            page.paragraph(Verdicts.solution(solution, result, units));
        });
    }

    private String afterLife(Figure life) {
        return Wording.otherUnits(life, result, units)
                + result.endedBy()
                        .map(cause -> " (" + cause.replace('-', ' ') + ")")
                        .orElse("");
    }
}
