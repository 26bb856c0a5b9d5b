package org.perdure.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.ui.internal.results.MapPage;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudyDocument;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Notice;
import org.perdure.ui.internal.widgets.Signal;
import org.perdure.ui.internal.widgets.Widgets;

/** The editor of one study: its forms, its source and, after a run, its maps. */
public final class StudyEditor extends MultiPageEditorPart implements IEditingDomainProvider {
    public static final String ID = "org.perdure.ui.study";

    private static final int FORMS = 0;
    private static final int SOURCE = 1;
    private static final int MAP = 2;

    private final Signal changed = new Signal();
    private final Signal closed = new Signal();
    private StudyInput input;
    private StudySession session;
    private Saving saving;
    private NominalStrip nominal;
    private FormsPage forms;
    private SourcePage source;
    private MapPage maps;

    @Override
    public void init(IEditorSite site, IEditorInput given) throws PartInitException {
        super.init(site, given);
        if (!(given instanceof StudyInput own)) {
            throw new PartInitException("not a study");
        }
        input = own;
        session = new StudySession(own.document());
        setPartName(input.getName());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite whole = Widgets.panel(parent, 1);
        ((GridLayout) whole.getLayout()).verticalSpacing = 0;
        Notice notice = new Notice(whole, "notice");
        if (!input.notice().isEmpty()) {
            notice.show(input.notice()).answer("Close", () -> {});
        }
        saving = new Saving(
                parent.getShell(),
                session,
                notice,
                file -> holding(getSite().getPage(), file)
                        .filter(other -> other != this)
                        .isPresent());
        nominal = new NominalStrip(whole, session);
        Widgets.wide(new Label(whole, SWT.SEPARATOR | SWT.HORIZONTAL));
        return Widgets.filling(new Composite(whole, SWT.NONE));
    }

    @Override
    protected void createPages() {
        forms = new FormsPage(
                getContainer(),
                session,
                this::selected,
                () -> showSource(document().text().fault().map(Problem::line).orElse(1)));
        source = new SourcePage(getContainer(), session);
        setPageText(addPage(forms.control()), "Forms");
        setPageText(addPage(source.control()), "Source");
        document().changed().listen(getContainer(), this::edited);
        session.check().changed().listen(getContainer(), this::checked);
        session.runs().changed().listen(getContainer(), this::ran);
        input.recovery().ifPresent(recovery -> recovery.keep(document()));
        forms.reveal(KeyPath.TOP);
    }

    /** The editor in which a file is open. */
    public static Optional<StudyEditor> holding(IWorkbenchPage page, Path file) {
        return all(page).filter(editor -> editor.document().isIn(file)).findFirst();
    }

    public static Stream<StudyEditor> all(IWorkbenchPage page) {
        return Stream.of(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(StudyEditor.class::isInstance)
                .map(StudyEditor.class::cast);
    }

    private StudyDocument document() {
        return session.document();
    }

    private void selected() {
        nominal.refresh(forms.selection());
        changed.fire();
    }

    private void edited() {
        setPartName(input.getName());
        setTitleToolTip(input.getToolTipText());
        firePropertyChange(PROP_DIRTY);
        input.recovery().ifPresent(recovery -> recovery.keep(document()));
        changed.fire();
    }

    /** Every change of the text starts a check, so the pages follow from here. */
    private void checked() {
        if (getActivePage() == SOURCE) {
            source.refresh();
        } else {
            forms.refresh();
        }
        selected();
    }

    private void ran() {
        if (maps == null && session.runs().mapped().isPresent()) {
            maps = new MapPage(getContainer(), session);
            setPageText(addPage(maps.control()), "Map");
            // The page does not turn under someone who is typing.
            if (session.runs().mapped().get().text() == document().text()) {
                setActivePage(MAP);
            }
        }
        changed.fire();
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        nominal.show(page != MAP);
        checked();
        if (page == SOURCE
                && !forms.selection().steps().isEmpty()
                && document().text().fault().isEmpty()) {
            source.showLine(document().text().lineOf(forms.selection()));
        }
    }

    /** Fired whenever a command may have become possible or impossible. */
    public Signal changed() {
        return changed;
    }

    public Signal closed() {
        return closed;
    }

    public StudySession session() {
        return session;
    }

    public PartCommands parts() {
        return forms.commands();
    }

    public boolean showsForms() {
        return getActivePage() == FORMS;
    }

    public Optional<String> chosenAssessment() {
        return Optional.of(forms.selection())
                .filter(path -> path.steps().size() == 2 && path.startsWith(Section.ASSESSMENTS.path()))
                .map(path -> path.steps().get(1));
    }

    /** In the source if that is showing, or if no form has the place. */
    public void reveal(Problem problem) {
        boolean inStudy = problem.file().equals(document().file().toString());
        boolean hasForm = document().text().fault().isEmpty()
                && (problem.path().steps().isEmpty()
                        || Section.of(problem.path()).isEmpty()
                                && !"perdure".equals(problem.path().steps().get(0))
                        || !Section.ownerOf(document().study(), problem.path())
                                .steps()
                                .isEmpty());
        if (inStudy && (getActivePage() == SOURCE || !hasForm)) {
            showSource(problem.line());
        } else {
            reveal(problem.path());
        }
    }

    public void reveal(KeyPath place) {
        setActivePage(FORMS);
        forms.reveal(place);
    }

    private void showSource(int line) {
        setActivePage(SOURCE);
        source.showLine(line);
    }

    public void find() {
        setActivePage(SOURCE);
        source.find();
    }

    /** Shows where the change was, so that none is undone unseen. */
    public void step(boolean back) {
        session.settling().fire();
        Optional<KeyPath> place = back ? document().undo() : document().redo();
        if (getActivePage() != SOURCE) {
            place.ifPresent(this::reveal);
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == StudySession.class ? type.cast(session) : super.getAdapter(type);
    }

    @Override
    public EditingDomain getEditingDomain() {
        return document().domain();
    }

    @Override
    public boolean isDirty() {
        return document().isDirty();
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        session.settling().fire();
        return isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!saving.save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        saving.saveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
            input.recovery().ifPresent(recovery -> recovery.forget(document()));
        }
        super.dispose();
        closed.fire();
    }
}
