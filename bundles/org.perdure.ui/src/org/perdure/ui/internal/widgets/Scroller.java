package org.perdure.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A column of controls that wraps to the width and scrolls in height. */
public final class Scroller extends ScrolledComposite {
    private static final int LEAST_WIDTH = 340;

    private final Composite body;

    public Scroller(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        body = Widgets.onPaper(new Composite(this, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .extendedMargins(12, 6, 10, 10)
                .spacing(6, 5)
                .applyTo(body);
        setContent(body);
        Widgets.onPaper(this);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> reflow());
    }

    public Composite body() {
        return body;
    }

    /** After a control within one has changed its height. */
    public static void reflowAbout(Control control) {
        about(control).ifPresent(Scroller::reflow);
    }

    static Optional<Scroller> about(Control control) {
        return control instanceof Scroller scroller
                ? Optional.of(scroller)
                : control instanceof Shell ? Optional.empty() : about(control.getParent());
    }

    /** The room for the scroll bar is always kept, so that its coming does not wrap the text anew. */
    public void reflow() {
        int width = Math.max(getSize().x - getVerticalBar().getSize().x - 2, LEAST_WIDTH);
        body.setSize(width, Math.max(body.computeSize(width, SWT.DEFAULT, true).y, 1));
        body.layout(true, true);
    }
}
