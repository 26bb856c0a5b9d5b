package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.perdure.model.file.Problem;
import org.perdure.model.file.StudyPath;
import org.perdure.ui.internal.form.Complaints;
import org.perdure.ui.internal.results.SessionView;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Tables;
import org.perdure.ui.internal.widgets.Widgets;

/** Every problem of a study. To choose one goes to its field or its line. */
public final class ProblemsView extends SessionView {
    public static final String ID = "org.perdure.ui.problems";

    private Table table;
    private List<Problem> shown;

    @Override
    protected void create(Composite parent) {
        table = Tables.create(parent, SWT.NONE, "problems");
        table.addListener(SWT.DefaultSelection, event -> jump());
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && table.getItem(new Point(event.x, event.y)) != null) {
                jump();
            }
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(item -> Widgets.literal(item.getText(1)))
                        .orElse(null)));
    }

    private void jump() {
        int index = table.getSelectionIndex();
        if (index >= 0 && index < shown.size() && getSite().getPage().getActiveEditor() instanceof StudyEditor editor) {
            getSite().getPage().activate(editor);
            editor.reveal(shown.get(index));
        }
    }

    @Override
    protected void refresh() {
        List<Problem> problems = session().map(own -> own.check().problems()).orElse(List.of());
        if (problems.equals(shown)) {
            return;
        }
        shown = problems;
        setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        Tables.fill(
                table,
                Stream.concat(
                                Stream.of(List.of("Place", "Problem")),
                                problems.isEmpty()
                                        ? Stream.of(List.of("", "There is none."))
                                        : problems.stream().map(this::row))
                        .toList());
        IntStream.range(0, problems.size()).forEach(k -> table.getItem(k).setImage(Icon.PROBLEM.image()));
        table.getColumn(0).pack();
    }

    private List<String> row(Problem problem) {
        List<String> steps = problem.path().steps();
        boolean inStudy =
                problem.file().equals(session().orElseThrow().document().file().toString());
        String place = IntStream.range(0, steps.size())
                .filter(k -> steps.size() == 1
                        || k != 0 && !(k == 2 && Section.LOCATIONS.key().equals(steps.get(k))))
                .mapToObj(k -> StudyPath.index(steps.get(k)) < 0
                        ? steps.get(k).replace('_', ' ')
                        : "row " + (StudyPath.index(steps.get(k)) + 1))
                .collect(Collectors.joining(" › "));
        return List.of(
                !inStudy
                        ? (problem.file() + (problem.line() > 0 ? ":" + problem.line() : "") + " " + place).strip()
                        : place.isEmpty() && problem.line() > 0 ? "line " + problem.line() : place,
                Complaints.text(problem));
    }
}
