package org.perdure.ui.internal.widgets;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Listens for another editor to come to the top. It may also call when none has. */
public record TopEditor(Runnable changed) implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
        changed.run();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        changed.run();
    }

    /** The page still names the closing editor. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(changed);
    }
}
