package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perdure.analysis.result.Nominal;
import org.perdure.io.KeyPath;
import org.perdure.report.Presentation;
import org.perdure.ui.internal.study.LiveCheck;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** The nominal results, as they follow the inputs. */
final class NominalStrip {
    private static final int MOST_LINES = 4;

    private final StudySession session;
    private final Composite strip;
    private final Label text;

    NominalStrip(Composite parent, StudySession session) {
        this.session = session;
        strip = Widgets.padded(Widgets.panel(parent, 2), 10, 5);
        Label lead = Widgets.label(strip, "Nominal");
        lead.setFont(Widgets.font(0, SWT.BOLD));
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(lead);
        text = Widgets.named(Widgets.paragraph(strip, "Checking…"), "nominal");
    }

    void show(boolean shown) {
        Widgets.show(strip, shown);
    }

    /** Figures of an earlier text are grey. The assessment that is being edited is never left out. */
    void refresh(KeyPath selection) {
        LiveCheck check = session.check();
        int problems = check.problems().size();
        text.setForeground(check.isBusy() ? Widgets.GREY : problems > 0 ? Widgets.RED : null);
        if (check.isBusy()) {
            return;
        }
        List<Nominal> all = check.nominal();
        int lines =
                Math.min(Math.max(session.document().study().getAssessments().size(), 1), MOST_LINES);
        int chosen = all.stream()
                .map(each -> Section.ASSESSMENTS.path().then(each.name()))
                .toList()
                .indexOf(selection);
        String figures = all.stream()
                .skip(Math.max(chosen + 1 - lines, 0))
                .limit(lines)
                .map(each -> each.name() + ": "
                        + Presentation.words(each, session.document().units()))
                .collect(Collectors.joining("\n"));
        // The strip keeps its height, so that the form does not jump as one types.
        Widgets.setText(
                text,
                problems > 0
                        ? "None until the study's " + (problems == 1 ? "problem is" : problems + " problems are")
                                + " mended." + "\n".repeat(lines - 1)
                        : figures
                                + (all.size() > lines
                                        ? "   (" + (all.size() - lines) + " more; choose one to see it)"
                                        : ""));
    }
}
