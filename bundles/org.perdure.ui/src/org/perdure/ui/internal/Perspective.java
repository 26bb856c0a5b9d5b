package org.perdure.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.perdure.ui.internal.editor.ProblemsView;
import org.perdure.ui.internal.results.ResultsView;

/** The study on the left with its problems below, and its results on the right. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.perdure.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(ResultsView.ID, IPageLayout.RIGHT, 0.6f, layout.getEditorArea());
        layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.83f, layout.getEditorArea());
    }
}
