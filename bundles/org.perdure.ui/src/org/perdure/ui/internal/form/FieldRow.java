package org.perdure.ui.internal.form;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** A field's label and control, and below them its help or its problems. */
final class FieldRow {
    private static final int LABEL_WIDTH = 138;
    private static final Set<Kind> GRIDS =
            EnumSet.of(Kind.ROWS, Kind.TABLE, Kind.NAMED, Kind.NAMED_ROWS, Kind.NAMED_GROUPS);

    private final StudySession session;
    private final Slot slot;
    private final Composite panel;
    private final Label label;
    private final Label note;
    private FieldControl control;
    /** Of the control; null for a value that is shown as it is written. */
    private Kind kind;

    /** A problem of the field. The steps lead into its value. */
    record Fault(List<String> steps, String text) {}

    FieldRow(Composite parent, StudySession session, String title, Slot slot) {
        this.session = session;
        this.slot = slot;
        panel = Widgets.panel(parent, 2);
        ((GridLayout) panel.getLayout()).verticalSpacing = 1;
        label = new Label(panel, SWT.WRAP);
        label.setText(Widgets.literal(title));
        note = Widgets.remark(panel, "");
    }

    /** Whether its value changes with each key. */
    static boolean isTyped(Field field) {
        return !GRIDS.contains(field.kind())
                && !Set.of(Kind.CHOICE, Kind.CHOICES, Kind.FLAG).contains(field.kind());
    }

    Control panel() {
        return panel;
    }

    /** While its alternative has the value. */
    void bar(boolean barred) {
        panel.setEnabled(!barred);
    }

    void refresh(Field field, List<Fault> faults) {
        Kind wanted = Typing.fits(field, slot.get()) ? field.kind() : null;
        // What is being typed as YAML keeps its line until the form is shown again.
        boolean staysText = control != null
                && kind == null
                && slot.get() != null
                && control.control().getDisplay().getFocusControl() instanceof Text focus
                && focus.getParent() == control.control();
        if (control == null || wanted != kind && !staysText) {
            build(field, wanted);
        }
        control.refresh(field, faults.stream().map(Fault::steps).toList());
        Widgets.named(note, field.key() + " note");
        Widgets.setText(
                note,
                faults.isEmpty()
                        ? Widgets.sentence(
                                panel.getEnabled() ? field.help() : "not used while the other form of it is given")
                        : faults.stream().map(Fault::text).limit(3).collect(Collectors.joining("\n")));
        Widgets.show(note, !note.getText().isEmpty());
        note.setForeground(faults.isEmpty() ? Widgets.GREY : Widgets.RED);
        label.setForeground(faults.isEmpty() ? null : Widgets.RED);
    }

    private void build(Field field, Kind wanted) {
        if (control != null) {
            // It may be in the midst of the event that led here.
            Control old = control.control();
            Widgets.show(old, false);
            old.getDisplay().asyncExec(old::dispose);
        }
        kind = wanted;
        boolean isGrid = GRIDS.contains(kind);
        if (isGrid) {
            control = new GridControl(panel, session, field, slot);
        } else if (kind == Kind.CHOICE || kind == Kind.UNIT) {
            control = new ChoiceControl(panel, field, slot);
        } else if (kind == Kind.FLAG || kind == Kind.CHOICES) {
            control = new TicksControl(panel, slot);
        } else {
            control = new LineControl(panel, session, field, slot);
        }
        control.control().moveBelow(label);
        note.moveBelow(control.control());
        ((GridData) note.getLayoutData()).horizontalSpan = isGrid ? 2 : 1;
        GridDataFactory.swtDefaults()
                .span(isGrid ? 2 : 1, isGrid ? 1 : 2)
                .align(SWT.FILL, SWT.TOP)
                .indent(0, isGrid ? 0 : 4)
                .hint(LABEL_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        ((GridData) control.control().getLayoutData()).horizontalSpan = isGrid ? 2 : 1;

        panel.requestLayout();
    }

    void focus(List<String> steps) {
        control.focus(steps);
    }
}
