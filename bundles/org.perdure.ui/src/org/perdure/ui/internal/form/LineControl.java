package org.perdure.ui.internal.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.perdure.model.yaml.Node;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** A value on one line. One that has a dialog of its own is shown in words, as a link to that. */
final class LineControl implements FieldControl {
    private final StudySession session;
    private final Slot slot;
    private final Composite panel;
    private final Text text;
    private final Hyperlink summary;
    private Field field;
    private boolean filling;

    LineControl(Composite parent, StudySession session, Field field, Slot slot) {
        this.session = session;
        this.field = field;
        this.slot = slot;
        panel = Widgets.panel(parent, 2);
        text = Widgets.named(Widgets.wide(new Text(panel, SWT.BORDER)), field.key());
        text.addModifyListener(event -> {
            if (!filling) {
                slot.set(Typing.node(this.field, text.getText()));
            }
        });
        text.addListener(SWT.FocusOut, event -> showValue(false));
        summary = Widgets.named(Widgets.wide(Widgets.link(panel, "", this::openDialog)), field.key());
        summary.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                slot.set(null);
                text.setFocus();
            }
        });
        if (List.of(Kind.QUANTITY, Kind.FILE, Kind.TABLE, Kind.HISTORY).contains(field.kind())) {
            boolean isQuantity = field.kind() == Kind.QUANTITY;
            Widgets.tool(
                    Widgets.named(new ToolBar(panel, SWT.FLAT), field.key()),
                    isQuantity ? Icon.DISTRIBUTION : Icon.OPEN,
                    isQuantity ? "Distribution, table or variable…" : "Choose a file…",
                    this::openDialog);
        } else {
            ((GridLayout) panel.getLayout()).numColumns = 1;
        }
    }

    private void openDialog() {
        Shell shell = panel.getShell();
        if (field.kind() == Kind.QUANTITY) {
            new ValueDialog(shell, session, field, slot.get()).ask(slot::set);
        } else if (field.kind() == Kind.HISTORY) {
            new HistoryImport(shell, session, slot.get()).ask().ifPresent(slot::set);
        } else {
            Choosers.open(
                            shell,
                            "Choose a File",
                            session.workingFolder(),
                            field.kind() == Kind.FILE ? Choosers.Filter.ANY : Choosers.Filter.TABLES)
                    .ifPresent(file -> slot.set(new Node.Scalar(session.nameOf(file))));
        }
        if (!panel.isDisposed()) {
            showValue(false);
            focus(List.of());
        }
    }

    @Override
    public Control control() {
        return panel;
    }

    @Override
    public void refresh(Field now, List<List<String>> faulty) {
        field = now;
        text.setMessage(Typing.hint(field));
        showValue(text.isFocusControl() && Typing.same(Typing.node(field, text.getText()), slot.get()));
    }

    private void showValue(boolean typing) {
        Node node = slot.get();
        if (!Typing.same(Typing.node(field, text.getText()), node)
                && !text.getText().equals(Typing.text(field, node))) {
            filling = true;
            text.setText(Typing.text(field, node));
            filling = false;
        }
        Optional<String> words =
                Typing.summary(field, node).filter(any -> !typing).map(Widgets::literal);
        if (!summary.getText().equals(words.orElse(""))) {
            summary.setText(words.orElse(""));
            summary.requestLayout();
        }
        Widgets.show(text, words.isEmpty());
        Widgets.show(summary, words.isPresent());
    }

    @Override
    public void focus(List<String> steps) {
        (text.getVisible() ? text : summary).setFocus();
    }
}
