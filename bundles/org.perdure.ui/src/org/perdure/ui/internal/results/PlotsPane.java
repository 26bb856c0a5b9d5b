package org.perdure.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Overlay;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** One of an assessment's plots, perhaps with another run's laid over it. */
final class PlotsPane {
    private final Composite panel;
    private final Combo choice;
    private final ChartCanvas canvas;
    private final Label caption;
    private List<Chart> charts = List.of();
    private String name = "";
    private List<Chart> others = List.of();
    private String otherName = "";
    private String key = "";

    PlotsPane(Composite parent, Supplier<Path> folder) {
        panel = Widgets.onPaper(Widgets.padded(Widgets.panel(parent, 1), 6, 6));
        Composite top = Widgets.panel(panel, 2);
        choice = Widgets.combo(top, SWT.READ_ONLY, "plot");
        ToolBar bar = Widgets.named(new ToolBar(top, SWT.FLAT), "plot tools");
        canvas = Widgets.filling(new ChartCanvas(panel, "chart"));
        caption = Widgets.remark(panel, "");
        Widgets.remark(panel, "The wheel or a dragged box zooms, and Shift and a drag moves.");
        Widgets.tool(bar, Icon.WHOLE, "Show the whole plot", canvas::showWhole);
        Widgets.tool(bar, Icon.EXPORT, "Export the plot as PNG or SVG…", () -> canvas.export(folder.get()));
        choice.addListener(SWT.Selection, event -> {
            key = charts.get(choice.getSelectionIndex()).key();
            draw();
        });
    }

    Control control() {
        return panel;
    }

    /** The other run's name is empty if there is none. The plot of the same kind stays chosen. */
    void show(List<Chart> own, String ownName, List<Chart> compared, String comparedName) {
        if (own != charts || compared != others || !comparedName.equals(otherName)) {
            charts = own;
            name = ownName;
            others = compared;
            otherName = comparedName;
            Widgets.offer(
                    choice,
                    own.stream().map(Chart::title).toList(),
                    Math.max(own.stream().map(Chart::key).toList().indexOf(key), 0));
            draw();
        }
    }

    private void draw() {
        if (charts.isEmpty()) {
            canvas.showNothing("This assessment has no plot.");
            Widgets.setText(caption, "");
            return;
        }
        Chart chart = charts.get(choice.getSelectionIndex());
        Optional<Chart> both = others.stream()
                .filter(other -> other.key().equals(chart.key()))
                .findFirst()
                .flatMap(other -> Overlay.of(chart, name, other, otherName));
        canvas.show(both.orElse(chart));
        Widgets.setText(
                caption,
                both.orElse(chart).caption()
                        + (otherName.isEmpty() || both.isPresent()
                                ? ""
                                : " " + otherName + " has no plot on the same axes, so only " + name + " is shown."));
    }
}
