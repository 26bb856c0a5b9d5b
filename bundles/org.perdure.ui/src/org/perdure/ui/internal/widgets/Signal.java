package org.perdure.ui.internal.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;

/** Tells listeners of a change, on the display's thread. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** What it gives ends the listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** For as long as a widget lives. */
    public void listen(Widget owner, Runnable listener) {
        Runnable end = listen(() -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        });
        owner.addDisposeListener(event -> end.run());
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
