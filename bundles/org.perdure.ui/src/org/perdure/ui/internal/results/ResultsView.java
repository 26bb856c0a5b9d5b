package org.perdure.ui.internal.results;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.Presentation;
import org.perdure.report.document.Block;
import org.perdure.ui.internal.study.Run;
import org.perdure.ui.internal.study.Runs;
import org.perdure.ui.internal.widgets.Notice;
import org.perdure.ui.internal.widgets.Widgets;

/** The chosen run of a study: its progress, or its verdict, tables and plots. */
public final class ResultsView extends SessionView {
    public static final String ID = "org.perdure.ui.results";

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final StackLayout stack = new StackLayout();
    private Composite choices;
    private Combo runChoice;
    private Combo otherChoice;
    private Composite assessmentRow;
    private Combo assessmentChoice;
    private Notice stale;
    private Composite pages;
    private Label message;
    private ProgressPane progress;
    private TabFolder tabs;
    private BlocksPane summary;
    private PlotsPane plots;
    private List<Run> others = List.of();
    private Run compared;

    @Override
    protected void create(Composite parent) {
        Composite whole = Widgets.panel(parent, 1);
        ((GridLayout) whole.getLayout()).verticalSpacing = 0;
        choices = Widgets.padded(Widgets.panel(whole, 3), 6, 4);
        runChoice = Widgets.combo(choices, SWT.READ_ONLY, "run");
        Widgets.label(choices, "against");
        otherChoice = Widgets.combo(choices, SWT.READ_ONLY, "compared run");
        assessmentRow = Widgets.padded(Widgets.panel(whole, 2), 6, 2);
        Widgets.label(assessmentRow, "Assessment");
        assessmentChoice = Widgets.combo(assessmentRow, SWT.READ_ONLY, "assessment");
        stale = new Notice(whole, "stale");
        pages = Widgets.filling(new Composite(whole, SWT.NONE));
        pages.setLayout(stack);
        message = Widgets.named(
                Widgets.paragraph(Widgets.onPaper(Widgets.padded(Widgets.panel(pages, 1), 16, 16)), ""), "message");
        progress = new ProgressPane(pages);
        tabs = Widgets.named(new TabFolder(pages, SWT.NONE), "result tabs");
        summary = new BlocksPane(tabs);
        plots = new PlotsPane(tabs, () -> session().orElseThrow().workingFolder());
        tab("Summary", summary.control());
        tab("Plots", plots.control());
        runChoice.addListener(SWT.Selection, event -> runs().show(runs().all().get(runChoice.getSelectionIndex())));
        assessmentChoice.addListener(
                SWT.Selection,
                event -> runs().choose(runs().shown()
                        .flatMap(Run::presentation)
                        .orElseThrow()
                        .parts()
                        .get(assessmentChoice.getSelectionIndex())
                        .name()));
        otherChoice.addListener(SWT.Selection, event -> {
            compared = otherChoice.getSelectionIndex() > 0 ? others.get(otherChoice.getSelectionIndex() - 1) : null;
            refresh();
        });
    }

    private void tab(String title, Control control) {
        TabItem item = new TabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
    }

    private Runs runs() {
        return session().orElseThrow().runs();
    }

    @Override
    protected void refresh() {
        Run run = session().flatMap(own -> own.runs().shown()).orElse(null);
        Widgets.show(choices, run != null);
        Widgets.show(
                assessmentRow,
                run != null
                        && run.presentation()
                                .filter(found -> found.parts().size() > 1)
                                .isPresent());
        stale.show(run != null && runs().isStale(run) ? "Stale: the inputs have changed since this run." : "");
        if (run == null) {
            say(
                    session().isEmpty()
                            ? "Open a study, and its results appear here."
                            : "Run the study (F5) for its verdict, probabilities, tables and plots.",
                    false);
            return;
        }
        others = runs().all().stream()
                .filter(other -> other != run && other.presentation().isPresent())
                .toList();
        compared =
                others.stream().filter(other -> other == compared).findFirst().orElse(null);
        Widgets.offer(
                runChoice,
                runs().all().stream().map(this::label).toList(),
                runs().all().indexOf(run));
        Widgets.offer(
                otherChoice,
                Stream.concat(Stream.of("no other run"), others.stream().map(this::label))
                        .toList(),
                compared == null ? 0 : others.indexOf(compared) + 1);
        otherChoice.setEnabled(!others.isEmpty());
        if (run.isRunning()) {
            progress.show(run);
            turnTo(progress.control());
        } else if (run.fault().isPresent()) {
            say(
                    "There is no result.\n\n"
                            + run.fault().get().lines().limit(12).collect(Collectors.joining("\n")),
                    true);
        } else {
            show(run, run.presentation().orElseThrow());
        }
    }

    private String label(Run run) {
        String state =
                run.isRunning() ? "running" : run.isCancelled() ? "cancelled" : runs().isStale(run) ? "stale" : "";
        return run.name() + ", " + (state.isEmpty() ? CLOCK.format(run.started()) : state);
    }

    private void show(Run run, Presentation presentation) {
        Presentation.Part part = runs().chosen(presentation.parts());
        Widgets.offer(
                assessmentChoice,
                presentation.parts().stream()
                        .map(each -> each.name()
                                + each.result()
                                        .flatMap(AssessmentResult::verdict)
                                        .map(verdict -> ": " + verdict.word())
                                        .orElse(""))
                        .toList(),
                presentation.parts().indexOf(part));
        Optional<Presentation.Part> other = Optional.ofNullable(compared)
                .flatMap(Run::presentation)
                .flatMap(found -> found.parts().stream()
                        .filter(each ->
                                found.parts().size() + presentation.parts().size() == 2
                                        || each.name().equals(part.name()))
                        .findFirst());
        String otherName = compared == null
                ? ""
                : compared.name()
                        + other.map(found -> found.name())
                                .filter(name -> !name.equals(part.name()))
                                .map(name -> ", " + name)
                                .orElse("");
        List<Block> blocks = new ArrayList<>(List.of(presentation.banner()));
        if (presentation.parts().size() > 1) {
            blocks.add(new Block.Heading(3, "Assessment " + part.name()));
            blocks.add(new Block.Paragraph(part.outcome()));
        }
        if (compared != null) {
            blocks.add(new Block.Heading(3, "Against " + otherName));
            blocks.add(other.map(found -> comparison(
                            part,
                            run.name(),
                            found,
                            otherName,
                            presentation.result().units()))
                    .orElse(new Block.Paragraph("It has no assessment of this name.")));
        }
        blocks.addAll(part.blocks());
        turnTo(tabs);
        summary.show(blocks);
        plots.show(
                part.charts(), run.name(), other.map(Presentation.Part::charts).orElse(List.of()), otherName);
    }

    private static Block comparison(
            Presentation.Part own, String name, Presentation.Part other, String otherName, UnitSystem units) {
        return own.result().isPresent() && other.result().isPresent()
                ? Presentation.compared(own.result().get(), name, other.result().get(), otherName, units)
                : new Block.Paragraph("A sweep is compared only in its plots, with another over the same input.");
    }

    private void say(String text, boolean isFault) {
        Widgets.setText(message, text);
        message.setForeground(isFault ? Widgets.RED : Widgets.GREY);
        turnTo(message.getParent());
    }

    private void turnTo(Control page) {
        if (stack.topControl != page) {
            stack.topControl = page;
            pages.layout();
        }
    }
}
