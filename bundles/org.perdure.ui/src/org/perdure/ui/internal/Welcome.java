package org.perdure.ui.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.perdure.ui.internal.editor.PlainInput;
import org.perdure.ui.internal.study.RecentFiles;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** The first page: the questions to start from, the recent studies and the examples. */
public final class Welcome extends EditorPart {
    static final String ID = "org.perdure.ui.welcome";

    private Scroller scroller;

    /** What the page opens its studies with. */
    static final class Start extends PlainInput {
        private final Studies studies;

        Start(Studies studies) {
            this.studies = studies;
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return getName();
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        Studies studies = ((Start) getEditorInput()).studies;
        scroller = new Scroller(parent);
        Composite body = Widgets.padded(scroller.body(), 22, 14);
        Widgets.heading(body, "Perdure", 10).setForeground(Widgets.BLUE);
        Widgets.paragraph(body, "How long will a turbomachinery part last, and with what probability?");
        Composite columns = Widgets.panel(body, 2);
        ((GridLayout) columns.getLayout()).horizontalSpacing = 28;
        Composite left = column(columns, "Start a study");
        for (Question question : Question.values()) {
            entry(left, Icon.NEW, question.title(), () -> studies.create(question));
            if (question.compareTo(Question.MAP) <= 0) {
                ((GridData) Widgets.remark(left, question.explanation()).getLayoutData()).horizontalIndent = 22;
            }
        }
        Widgets.heading(left, "Recent studies", 2);
        RecentFiles.all()
                .forEach(file -> entry(left, Icon.STUDY, String.valueOf(file.getFileName()), () -> studies.open(file))
                        .setToolTipText(Widgets.literal(file.toString())));
        entry(left, Icon.OPEN, "Open a file…", studies::choose);
        Composite right = column(columns, "Examples");
        studies.examples().forEach((file, title) -> entry(right, Icon.STUDY, title, () -> studies.openExample(file)));
        scroller.reflow();
    }

    private static Composite column(Composite parent, String title) {
        Composite column = Widgets.padded(Widgets.panel(parent, 1), 0, 10);
        ((GridData) column.getLayoutData()).verticalAlignment = SWT.TOP;
        Widgets.heading(column, title, 2);
        return column;
    }

    private static Control entry(Composite parent, Icon icon, String text, Runnable action) {
        Composite row = Widgets.panel(parent, 2);
        Label picture = new Label(row, SWT.NONE);
        picture.setImage(icon.image());
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).indent(0, 2).applyTo(picture);
        return Widgets.wide(Widgets.link(row, text, () -> parent.getDisplay().asyncExec(action)));
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Nor may it be saved as anything.
    }
}
