package org.perdure.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.part.ViewPart;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.TopEditor;

/** A view of the study whose editor is on top. */
public abstract class SessionView extends ViewPart {
    private final List<Runnable> listening = new ArrayList<>();
    private final IPartListener2 parts = new TopEditor(this::follow);
    private Composite root;
    private StudySession session;

    protected abstract void create(Composite parent);

    protected abstract void refresh();

    protected Optional<StudySession> session() {
        return Optional.ofNullable(session);
    }

    @Override
    public final void createPartControl(Composite parent) {
        root = parent;
        create(parent);
        getSite().getPage().addPartListener(parts);
        follow();
        refresh();
    }

    private void follow() {
        StudySession next =
                root.isDisposed() ? session : Adapters.adapt(getSite().getPage().getActiveEditor(), StudySession.class);
        if (next != session) {
            listening.forEach(Runnable::run);
            listening.clear();
            session = next;
            session()
                    .ifPresent(
                            own -> Stream.of(own.check().changed(), own.runs().changed())
                                    .forEach(signal -> listening.add(signal.listen(this::refresh))));
            refresh();
        }
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        listening.forEach(Runnable::run);
        super.dispose();
    }
}
