package org.perdure.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.perdure.montecarlo.Progress;
import org.perdure.report.Presentation;
import org.perdure.report.plots.Previews;
import org.perdure.ui.internal.study.Run;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Widgets;

/** A run that is under way: how far it is, and how its estimate settles. */
final class ProgressPane {
    private static final int STEPS = 1000;

    private final Composite panel;
    private final Label stage;
    private final ProgressBar bar;
    private final Button cancel;
    private final Label estimate;
    private final ChartCanvas canvas;
    private Run run;
    private List<Progress> drawn;

    ProgressPane(Composite parent) {
        panel = Widgets.onPaper(Widgets.padded(Widgets.panel(parent, 1), 12, 10));
        stage = Widgets.heading(panel, "", 2);
        Composite row = Widgets.panel(panel, 2);
        bar = Widgets.wide(new ProgressBar(row, SWT.SMOOTH));
        bar.setMaximum(STEPS);
        cancel = Widgets.button(row, "Cancel", () -> run.cancel());
        estimate = Widgets.named(Widgets.paragraph(panel, ""), "estimate");
        canvas = Widgets.filling(new ChartCanvas(panel, "convergence"));
    }

    Control control() {
        return panel;
    }

    void show(Run running) {
        run = running;
        Optional<Progress> progress = run.progress();
        Widgets.setText(stage, run.isCancelled() ? "Stopping…" : run.stage() + "…");
        cancel.setEnabled(!run.isCancelled());
        bar.setSelection(progress.map(now -> (int) (STEPS * (double) now.evaluations() / now.expected()))
                .orElse(0));
        Widgets.setText(
                estimate,
                progress.map(now -> "About " + now.timeLeft() + " left in this stage.")
                                .orElse("") + "\n"
                        + progress.map(Progress::failure)
                                .map(failure -> "Probability of failure so far: " + Presentation.words(failure))
                                .orElse(""));
        if (!run.estimates().equals(drawn)) {
            drawn = run.estimates();
            if (drawn.size() > 1) {
                canvas.show(Previews.convergence(drawn));
            } else {
                canvas.showNothing("The study can be edited while it runs.");
            }
        }
    }
}
