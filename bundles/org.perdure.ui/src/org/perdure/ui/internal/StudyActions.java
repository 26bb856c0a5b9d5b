package org.perdure.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.perdure.io.KeyPath;
import org.perdure.model.yaml.Node;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.ui.internal.editor.ProblemsView;
import org.perdure.ui.internal.editor.StudyEditor;
import org.perdure.ui.internal.form.SweepDialog;
import org.perdure.ui.internal.results.Exports;
import org.perdure.ui.internal.results.ResultsView;
import org.perdure.ui.internal.study.LiveCheck;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.TopEditor;

/** The actions that work on the study whose editor is on top. Each is enabled exactly while it can. */
final class StudyActions {
    private final IWorkbenchWindow window;
    private final List<Consumer<Optional<StudyEditor>>> followers = new ArrayList<>();
    private StudyEditor editor;
    private Runnable stopListening = () -> {};

    StudyActions(IWorkbenchWindow window) {
        this.window = window;
        window.getPartService().addPartListener(new TopEditor(this::follow));
    }

    private void follow() {
        stopListening.run();
        editor = window.getActivePage() != null && window.getActivePage().getActiveEditor() instanceof StudyEditor study
                ? study
                : null;
        stopListening = editor == null ? () -> {} : editor.changed().listen(this::update);
        update();
    }

    private void update() {
        if (window.getShell() != null) {
            window.getShell().setText((editor == null ? "" : editor.getPartName() + " - ") + "Perdure");
        }
        followers.forEach(follower -> follower.accept(Optional.ofNullable(editor)));
    }

    Action of(String text, Predicate<StudyEditor> possible, Consumer<StudyEditor> work) {
        return of(text, IAction.AS_PUSH_BUTTON, possible, work);
    }

    private Action of(String text, int style, Predicate<StudyEditor> possible, Consumer<StudyEditor> work) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                if (editor != null) {
                    editor.session().settling().fire();
                    work.accept(editor);
                }
                update();
            }
        };
        action.setEnabled(false);
        followers.add(now -> action.setEnabled(now.filter(possible).isPresent()));
        return action;
    }

    static boolean hasModel(StudyEditor editor) {
        return editor.session().document().text().fault().isEmpty();
    }

    /** It sets the study's own key, so that the command line shows the same units. */
    Action units(UnitSystem system) {
        KeyPath key = KeyPath.TOP.then("units");
        Action action = of(system.name(), IAction.AS_CHECK_BOX, StudyActions::hasModel, study -> {
            if (study.session().document().units() != system) {
                study.session().document().edit("Units", key, text -> text.with(key, new Node.Scalar(system.name())));
            }
        });
        action.setToolTipText("Show results in " + system + " units");
        followers.add(now ->
                action.setChecked(now.filter(study -> study.session().document().units() == system)
                        .isPresent()));
        return action;
    }

    Action running(String text, Function<StudyEditor, Optional<List<String>>> assessments) {
        return starting(text, study -> assessments.apply(study).isPresent(), study -> {
            show(ResultsView.ID);
            study.session().runs().start(assessments.apply(study).orElseThrow());
        });
    }

    Action sweeping(String text) {
        return starting(
                text,
                StudyActions::hasModel,
                study -> new SweepDialog(window.getShell(), study.session()).ask((axes, only) -> {
                    show(ResultsView.ID);
                    study.session().runs().startSweep(axes, only);
                }));
    }

    private Action starting(String text, Predicate<StudyEditor> possible, Consumer<StudyEditor> start) {
        return of(text, study -> !study.session().runs().isRunning() && possible.test(study), study -> {
            LiveCheck check = study.session().check();
            if (!check.isBusy() && !check.problems().isEmpty()) {
                show(ProblemsView.ID);
                MessageDialog.openInformation(
                        window.getShell(),
                        "Run",
                        "The study has problems, which the Problems view lists. Mend them first.");
                study.reveal(check.problems().get(0));
            } else {
                start.accept(study);
            }
        });
    }

    Action importing(String text, BiFunction<Shell, StudySession, Optional<KeyPath>> dialog) {
        return of(
                text,
                StudyActions::hasModel,
                study -> dialog.apply(window.getShell(), study.session()).ifPresent(study::reveal));
    }

    Action exporting(String text, Consumer<Exports> work) {
        return of(
                text,
                study -> Exports.isPossible(study.session()),
                study -> work.accept(new Exports(window.getShell(), study.session())));
    }

    void show(String view) {
        try {
            window.getActivePage().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
