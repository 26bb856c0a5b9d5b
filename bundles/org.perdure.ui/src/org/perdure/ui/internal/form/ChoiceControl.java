package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.widgets.Widgets;

/** One word out of a list. A unit may also be typed. */
final class ChoiceControl implements FieldControl {
    private final Combo combo;
    private final Slot slot;
    private final boolean editable;
    /** Beside the items: the value of each, of which the first is none. */
    private List<String> values = List.of();

    private boolean filling;

    ChoiceControl(Composite parent, Field field, Slot slot) {
        this.slot = slot;
        editable = field.kind() == Kind.UNIT;
        combo = Widgets.combo(parent, editable ? SWT.DROP_DOWN : SWT.READ_ONLY, field.key());
        combo.addListener(editable ? SWT.Modify : SWT.Selection, event -> {
            if (!filling) {
                slot.set(Typing.node(
                        field, editable ? combo.getText() : values.get(Math.max(combo.getSelectionIndex(), 0))));
            }
        });
    }

    @Override
    public Control control() {
        return combo;
    }

    @Override
    public void refresh(Field field, List<List<String>> faulty) {
        String written = Typing.text(field, slot.get());
        filling = true;
        if (editable) {
            if (!List.of(combo.getItems()).equals(field.choices())) {
                combo.setItems(field.choices().toArray(String[]::new));
            }
            if (!combo.getText().strip().equals(written)) {
                combo.setText(written);
            }
        } else {
            String known = Spelling.match(written, field.choices()).orElse(written);
            values = Stream.of(List.of(""), field.choices(), List.of(known))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            List<String> items = new ArrayList<>(values);
            items.replaceAll(word -> field.titles().containsKey(word)
                    ? word + ": " + field.titles().get(word)
                    : word);
            items.set(0, field.defaultText().map(text -> "default: " + text).orElse(""));
            Widgets.offer(combo, items, values.indexOf(known));
        }
        filling = false;
    }
}
