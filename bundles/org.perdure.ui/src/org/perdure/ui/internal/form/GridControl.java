package org.perdure.ui.internal.form;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.perdure.model.yaml.Node;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** A table of values, with the commands for its rows and columns. */
final class GridControl implements FieldControl {
    private final StudySession session;
    private final Slot slot;
    private final Rows rows;
    private final Composite panel;
    private final Grid grid;
    private final Hyperlink more;
    private List<Map.Entry<Integer, String>> places = List.of();
    private List<Object> shape = List.of();

    GridControl(Composite parent, StudySession session, Field field, Slot slot) {
        this.session = session;
        this.slot = slot;
        rows = new Rows(field);
        rows.load(slot.get());
        panel = Widgets.panel(parent, 1);
        grid = Widgets.named(new Grid(panel, rows, session.document().units(), this::commit), field.key());
        session.settling().listen(grid, grid::commitAndCloseActiveCellEditor);
        Composite links = Widgets.wide(new Composite(panel, SWT.NONE));
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(links);
        Widgets.link(links, "Paste", grid::paste);
        Widgets.link(links, "Duplicate row", () -> change(() -> rows.duplicate(grid.selectedRow())));
        Widgets.link(links, "Delete rows", () -> change(() -> rows.remove(grid.selectedRows())));
        more = Widgets.link(links, "More ▾", () -> offerMore(field));
        update();
    }

    private void offerMore(Field field) {
        Widgets.dropDown(more, menu -> {
            Field column = rows.columns().get(Math.max(grid.selectedColumn(), 0));
            int row = grid.selectedRow();
            Action random = Widgets.action(
                    "Distribution for the Cell…",
                    () -> new ValueDialog(panel.getShell(), session, column, rows.cell(row, column))
                            .ask(value -> change(() -> rows.set(row, column, value))));
            random.setEnabled(row >= 0 && column.kind() == Kind.QUANTITY && field.kind() != Kind.TABLE);
            menu.add(random);
            if (field.kind() == Kind.TABLE) {
                menu.add(Widgets.action(
                        "Read the Table from a File…",
                        () -> Choosers.open(
                                        panel.getShell(),
                                        "Choose a Table",
                                        session.workingFolder(),
                                        Choosers.Filter.TABLES)
                                .ifPresent(file -> slot.set(new Node.Scalar(session.nameOf(file))))));
            }
            menu.add(new Separator());
            rows.known().stream()
                    .filter(each -> !rows.columns().contains(each))
                    .forEach(each -> menu.add(Widgets.action("Add Column: " + Typing.title(each.key()), () -> {
                        rows.show(each);
                        update();
                    })));
        });
    }

    private void change(Runnable edit) {
        edit.run();
        commit();
    }

    private void commit() {
        rows.dropEmpty();
        slot.set(rows.value());
        if (!grid.isDisposed()) {
            update();
        }
    }

    private void update() {
        List<Object> now = List.of(rows.size(), rows.columns());
        boolean reshaped = !now.equals(shape);
        shape = now;
        grid.update(places, reshaped);
        if (reshaped) {
            Scroller.reflowAbout(panel);
        }
    }

    @Override
    public Control control() {
        return panel;
    }

    @Override
    public void refresh(Field field, List<List<String>> faulty) {
        if (!Typing.same(rows.value(), slot.get())) {
            rows.load(slot.get());
        }
        places = faulty.stream().flatMap(steps -> rows.placeOf(steps).stream()).toList();
        places.forEach(place -> rows.showAt(place.getValue()));
        update();
    }

    @Override
    public void focus(List<String> steps) {
        if (steps.isEmpty() && grid.selectedRow() >= 0) {
            grid.forceFocus();
            return;
        }
        Map.Entry<Integer, String> place = rows.placeOf(steps).orElse(Map.entry(0, ""));
        grid.select(place.getKey(), place.getValue());
    }
}
