package org.perdure.report.text;

import java.util.Locale;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.StudyResult;
import org.perdure.numerics.units.UnitSystem;

/** A result as text for a terminal. */
public final class Summary {
    private Summary() {}

    public static String of(StudyResult result) {
        TextLayout text = new TextLayout().line(result.title());
        result.provenance().settings().forEach(setting -> text.line("with " + setting));
        result.assessments().forEach(each -> assessment(each, result.units(), text));
        for (ComponentResult component : result.components()) {
            text.line("")
                    .paragraph("", "Component " + component.name() + ": " + String.join(", ", component.assessments()));
            Verdicts.ofComponent(component).forEach(line -> text.paragraph("  " + line.get(0) + ": ", line.get(1)));
        }
        return text.toString();
    }

    private static void assessment(AssessmentResult result, UnitSystem units, TextLayout text) {
        text.line("").line(Wording.heading(result));
        new Findings(result, units, new TextPage(text)).write();
        result.verdict()
                .ifPresent(verdict -> text.line("")
                        .paragraph(
                                "  Verdict: ",
                                verdict.word().toUpperCase(Locale.ROOT) + ". "
                                        + Verdicts.reason(result, verdict, units)));
        Verdicts.unjudged(result).ifPresent(words -> text.line("").paragraph("  Note: ", words));
        if (!result.rules().isEmpty() || !result.diagnoses().isEmpty()) {
            text.line("");
        }
        if (!result.rules().isEmpty()) {
            text.paragraph("  Rules: ", String.join("; ", result.rules()) + ".");
        }
        result.diagnoses().forEach(each -> text.paragraph("  ", 4, each.toString()));
    }
}
