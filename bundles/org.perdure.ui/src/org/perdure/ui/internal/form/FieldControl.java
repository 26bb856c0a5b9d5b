package org.perdure.ui.internal.form;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.perdure.study.form.Field;

/** The widgets that edit one value. */
interface FieldControl {
    Control control();

    /** Shows the slot's value, unless it is the one that is being typed. The problems' paths begin within the value. */
    void refresh(Field field, List<List<String>> faulty);

    /** At a place within the value. */
    default void focus(List<String> steps) {
        control().setFocus();
    }
}
