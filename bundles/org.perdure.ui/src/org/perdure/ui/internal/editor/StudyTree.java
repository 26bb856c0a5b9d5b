package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.perdure.io.KeyPath;
import org.perdure.model.Study;
import org.perdure.model.notation.Keys;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** A study's sections and parts. Each item is a path: a section's has an odd number of steps, and a part's an even one. */
final class StudyTree {
    private final StudySession session;
    private final TreeViewer viewer;
    private Object shown;

    StudyTree(Composite parent, StudySession session, Runnable selected) {
        this.session = session;
        viewer = new TreeViewer(parent, SWT.SINGLE);
        Widgets.named(Widgets.filling(viewer.getTree()), "parts");
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new Labels());
        viewer.setInput(session);
        viewer.addSelectionChangedListener(event -> selected.run());
    }

    Tree control() {
        return viewer.getTree();
    }

    KeyPath selection() {
        return viewer.getStructuredSelection().getFirstElement() instanceof KeyPath path ? path : KeyPath.TOP;
    }

    void select(KeyPath path) {
        viewer.setSelection(new StructuredSelection(path), true);
    }

    void refresh() {
        List<KeyPath> parts = Stream.of(Section.values())
                .flatMap(section -> section.parts(study()).stream())
                .map(Keys::pathOf)
                .toList();
        Object now = List.of(parts, faulty());
        if (!now.equals(shown)) {
            shown = now;
            viewer.refresh();
            viewer.expandAll();
        }
    }

    private Study study() {
        return session.document().study();
    }

    private Set<KeyPath> faulty() {
        return session.check().problems().stream()
                .map(problem -> Section.ownerOf(study(), problem.path()))
                .collect(Collectors.toSet());
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Stream.concat(
                            Stream.of(KeyPath.TOP),
                            Stream.of(Section.values())
                                    .filter(section -> section != Section.LOCATIONS)
                                    .map(Section::path))
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            KeyPath path = (KeyPath) item;
            return (path.steps().size() == 2 ? Optional.of(Section.LOCATIONS) : Section.of(path))
                    .stream()
                            .flatMap(section -> section.parts(study()).stream())
                            .map(Keys::pathOf)
                            .filter(child -> path.equals(getParent(child)))
                            .toArray();
        }

        @Override
        public Object getParent(Object item) {
            List<String> steps = ((KeyPath) item).steps();
            return steps.size() < 2 ? null : new KeyPath(steps.subList(0, steps.size() / 2));
        }

        @Override
        public boolean hasChildren(Object item) {
            return getChildren(item).length > 0;
        }
    }

    private final class Labels extends ColumnLabelProvider {
        @Override
        public String getText(Object item) {
            List<String> steps = ((KeyPath) item).steps();
            return steps.isEmpty()
                    ? "Study"
                    : steps.size() == 1 ? Widgets.capitalised(steps.get(0)) : steps.get(steps.size() - 1);
        }

        @Override
        public Image getImage(Object item) {
            KeyPath path = (KeyPath) item;
            return faulty().contains(path)
                    ? Icon.PROBLEM.image()
                    : Section.of(path).map(Section::icon).orElse(Icon.STUDY).image();
        }

        @Override
        public Font getFont(Object item) {
            return ((KeyPath) item).steps().size() < 2 ? Widgets.font(0, SWT.BOLD) : null;
        }
    }
}
