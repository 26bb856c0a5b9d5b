package org.perdure.ui.internal.widgets;

import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A coloured strip with a message, and perhaps some answers to it. It takes no room while there is none. */
public final class Notice {
    private final Composite strip;
    private final Label message;
    private final Composite answers;

    public Notice(Composite parent, String name) {
        strip = Widgets.padded(Widgets.panel(parent, 2), 10, 5);
        strip.setBackground(Widgets.PALE_YELLOW);
        strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
        message = Widgets.named(Widgets.paragraph(strip, ""), name);
        message.setForeground(Widgets.INK);
        answers = new Composite(strip, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(12).wrap(false).applyTo(answers);
        hide();
    }

    public Notice show(String text) {
        Widgets.clear(answers);
        Widgets.show(answers, false);
        Widgets.setText(message, text);
        Widgets.show(strip, !text.isEmpty());
        return this;
    }

    /** To give an answer ends the notice. */
    public Notice answer(String text, Runnable action) {
        Widgets.link(
                answers,
                text,
                () -> strip.getDisplay().asyncExec(() -> {
                    if (!strip.isDisposed()) {
                        hide();
                        action.run();
                    }
                }));
        Widgets.show(answers, true);
        answers.requestLayout();
        return this;
    }

    public void hide() {
        show("");
    }
}
