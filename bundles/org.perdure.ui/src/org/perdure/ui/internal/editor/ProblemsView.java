package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.ui.internal.results.SessionView;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** Every problem of a study, or with none its warnings. To choose one goes to its field or its line. */
public final class ProblemsView extends SessionView {
    public static final String ID = "org.perdure.ui.problems";

    private static final int MOST_LISTED = 60;
    private static final int WIDEST_PLACE = 300;

    private Scroller list;
    private List<Problem> shown;

    @Override
    protected void create(Composite parent) {
        list = Widgets.named(new Scroller(parent), "problems");
    }

    @Override
    protected void refresh() {
        boolean sound =
                session().filter(own -> own.check().problems().isEmpty()).isPresent();
        List<Problem> problems = session()
                .map(own -> sound ? own.check().warnings() : own.check().problems())
                .orElse(List.of());
        if (problems.equals(shown)) {
            return;
        }
        shown = problems;
        setPartName(problems.isEmpty() ? "Problems" : (sound ? "Warnings (" : "Problems (") + problems.size() + ")");
        Widgets.clear(list.body());
        Composite rows = Widgets.panel(list.body(), 3);
        problems.stream()
                .limit(MOST_LISTED)
                .forEach(problem -> add(rows, problem, sound ? Icon.WARNING : Icon.PROBLEM));
        Widgets.show(rows, !problems.isEmpty());
        if (problems.isEmpty() || problems.size() > MOST_LISTED) {
            Widgets.paragraph(
                            list.body(),
                            problems.isEmpty()
                                    ? "There are no problems."
                                    : "There are " + (problems.size() - MOST_LISTED) + " more.")
                    .setForeground(Widgets.GREY);
        }
        list.reflow();
    }

    private void add(Composite rows, Problem problem, Icon kind) {
        Label icon = new Label(rows, SWT.NONE);
        icon.setImage(kind.image());
        Control place =
                Widgets.link(rows, place(problem), () -> rows.getDisplay().asyncExec(() -> jump(problem)));
        GridDataFactory top = GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP);
        top.applyTo(icon);
        top.hint(Math.min(place.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, WIDEST_PLACE), SWT.DEFAULT)
                .applyTo(place);
        Widgets.paragraph(rows, Widgets.sentence(problem.brief())).addListener(SWT.MouseUp, event -> jump(problem));
    }

    private void jump(Problem problem) {
        if (getSite().getPage().getActiveEditor() instanceof StudyEditor editor) {
            getSite().getPage().activate(editor);
            editor.reveal(problem);
        }
    }

    private String place(Problem problem) {
        List<String> steps = problem.path().steps();
        boolean inStudy =
                problem.file().equals(session().orElseThrow().document().file().toString());
        String place = IntStream.range(0, steps.size())
                .filter(k -> steps.size() == 1
                        || k != 0 && !(k == 2 && Section.LOCATIONS.key().equals(steps.get(k))))
                .mapToObj(k -> KeyPath.index(steps.get(k)) < 0
                        ? steps.get(k).replace('_', ' ')
                        : "row " + (KeyPath.index(steps.get(k)) + 1))
                .collect(Collectors.joining(" › "));
        if (!inStudy) {
            return (problem.file().replaceFirst(".*[/\\\\]", "") + (problem.line() > 0 ? ":" + problem.line() : "")
                            + " " + place)
                    .strip();
        }
        return !place.isEmpty()
                ? place
                : session().orElseThrow().document().text().fault().isPresent() ? "line " + problem.line() : "study";
    }
}
