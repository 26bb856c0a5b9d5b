package org.perdure.ui.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.perdure.fe.results.Points;
import org.perdure.report.Presentation;
import org.perdure.report.plots.MapFields;
import org.perdure.ui.internal.study.Run;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.MapCanvas;
import org.perdure.ui.internal.widgets.Notice;
import org.perdure.ui.internal.widgets.Tables;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** The maps of a run, with their hot spots. To choose a node assesses it in full. */
public final class MapPage {
    private static final int SIDE_WIDTH = 246;

    private final StudySession session;
    private final Worker worker = Worker.forAnswers("Mapping");
    private final Composite panel;
    private final Notice stale;
    private final Combo assessment;
    private final Combo field;
    private final Combo step;
    private final MapCanvas canvas;
    private final Table hotSpots;
    private final Label caption;
    private Run run;
    private List<Presentation.Part> parts = List.of();
    private MapFields fields;
    /** That of the map on the canvas. */
    private Object model;

    public MapPage(Composite parent, StudySession session) {
        this.session = session;
        panel = Widgets.onPaper(Widgets.panel(parent, 1));
        stale = new Notice(panel, "stale map");
        Composite top = Widgets.padded(Widgets.panel(panel, 4), 6, 2);
        assessment = Widgets.combo(top, SWT.READ_ONLY, "mapped assessment");
        field = Widgets.combo(top, SWT.READ_ONLY, "field");
        ((GridData) field.getLayoutData()).widthHint = 220;
        step = Widgets.combo(top, SWT.READ_ONLY, "step");
        ToolBar bar = Widgets.named(new ToolBar(top, SWT.FLAT), "map tools");
        Composite middle = Widgets.filling(Widgets.panel(panel, 2));
        canvas = Widgets.filling(new MapCanvas(middle, "map"));
        Composite side = Widgets.padded(Widgets.panel(middle, 1), 4, 2);
        GridDataFactory.fillDefaults().hint(SIDE_WIDTH, SWT.DEFAULT).applyTo(side);
        Widgets.heading(side, "Hot spots", 0);
        hotSpots = Widgets.filling(Tables.create(side, SWT.BORDER, "hot spots"));
        hotSpots.setFont(Widgets.font(-1, SWT.NORMAL));
        Text node = Widgets.named(Widgets.wide(new Text(side, SWT.BORDER)), "node");
        node.setMessage("Node number, then Enter");
        caption = Widgets.remark(Widgets.padded(Widgets.panel(panel, 1), 8, 2), "");
        Widgets.tool(bar, Icon.WHOLE, "Show the whole model", canvas::showWhole);
        Widgets.tool(bar, Icon.EXPORT, "Export the map as PNG or SVG…", () -> canvas.export(session.workingFolder()));
        assessment.addListener(SWT.Selection, event -> {
            session.runs().choose(parts.get(assessment.getSelectionIndex()).name());
            session.runs().show(run);
        });
        field.addListener(SWT.Selection, event -> draw());
        step.addListener(SWT.Selection, event -> draw());
        hotSpots.addListener(
                SWT.Selection,
                event -> assess(fields.map()
                        .hotSpots()
                        .get(hotSpots.indexOf((TableItem) event.item))
                        .point()));
        node.addListener(SWT.DefaultSelection, event -> assess(node));
        canvas.onClick(this::assess);
        panel.addDisposeListener(event -> worker.drop());
        session.runs().changed().listen(panel, this::refresh);
        refresh();
    }

    public Control control() {
        return panel;
    }

    private void refresh() {
        run = session.runs().mapped().orElseThrow();
        stale.show(
                session.runs().isStale(run)
                        ? "Stale: the inputs have changed since " + run.name().toLowerCase(Locale.ROOT)
                                + ", which made this map."
                        : run.isCancelled() ? "The run was cancelled, so this map may be partial." : "");
        parts = run.presentation().orElseThrow().parts().stream()
                .filter(part -> part.map().isPresent())
                .toList();
        Presentation.Part part = session.runs().chosen(parts);
        Widgets.offer(assessment, parts.stream().map(each -> each.name()).toList(), parts.indexOf(part));
        if (part.map().orElseThrow() != fields) {
            fields = part.map().orElseThrow();
            canvas.showNothing("");
            hotSpots.removeAll();
            // A field of the results themselves is a choice to keep; the first layer is the most telling.
            Widgets.offer(
                    field,
                    fields.names(),
                    field.getSelectionIndex() > 0 ? Math.max(fields.names().indexOf(field.getText()), 0) : 0);
            Widgets.offer(step, fields.steps(), Math.max(fields.steps().indexOf(step.getText()), 0));
            draw();
        }
    }

    private void draw() {
        MapFields own = fields;
        int chosen = field.getSelectionIndex();
        int load = step.getSelectionIndex();
        step.setEnabled(own.hasSteps(chosen));
        Points points = own.map().model().points();
        worker.submit(
                0,
                () -> own.picture(chosen, load),
                picture -> {
                    Object next =
                            List.of(points, own.map().metres(), picture.scene().isFlat());
                    canvas.show(
                            picture,
                            next.equals(model),
                            point -> "Node " + points.number(point) + "\n" + own.value(chosen, picture, point) + "\nat "
                                    + own.place(point));
                    model = next;
                    Tables.fill(
                            hotSpots,
                            Stream.concat(
                                            Stream.of(List.of("Node", "Value")),
                                            own.map().hotSpots().stream()
                                                    .map(spot -> List.of(
                                                            (spot.isAtNode() ? "" : "near ")
                                                                    + own.map().node(spot),
                                                            own.value(chosen, picture, spot))))
                                    .toList());
                    Widgets.setText(
                            caption,
                            picture.caption() + " Click a node to assess it. The wheel zooms, and a drag "
                                    + (picture.scene().isFlat() ? "moves." : "turns; with Shift it moves."));
                },
                fault -> canvas.showNothing(Faults.words(fault)));
    }

    private void assess(Text typed) {
        Points points = fields.map().model().points();
        String number = typed.getText().strip();
        long wanted = number.matches("\\d{1,18}") ? Long.parseLong(number) : -1;
        IntStream.range(0, points.count())
                .filter(point -> points.isNode(point) && points.number(point) == wanted)
                .findFirst()
                .ifPresentOrElse(
                        this::assess,
                        () -> MessageDialog.openInformation(
                                typed.getShell(), "Map", Widgets.literal("The model has no node '" + number + "'.")));
    }

    private void assess(int point) {
        canvas.mark(point);
        session.runs().startNode(run, session.runs().chosen(parts).result().orElseThrow(), point);
    }
}
