package org.perdure.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.perdure.io.BadInputException;
import org.perdure.model.Study;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.ui.internal.editor.StudyEditor;
import org.perdure.ui.internal.editor.StudyInput;
import org.perdure.ui.internal.form.ResultsImport;
import org.perdure.ui.internal.study.RecentFiles;
import org.perdure.ui.internal.study.Recovery;
import org.perdure.ui.internal.study.StudyDocument;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Widgets;

/** Opens studies in editors: from files, from the examples, anew, and after a crash. */
final class Studies {
    private final Path examples;
    private Recovery recovery;

    Studies(Path examples) {
        this.examples = examples;
    }

    IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    void recover() {
        try {
            recovery = new Recovery(Platform.getStateLocation(FrameworkUtil.getBundle(Studies.class))
                    .toPath()
                    .resolve("unsaved"));
            recovery.takeOver()
                    .forEach(found -> show(
                            found.document(),
                            "This is unsaved work from a workbench that did not close. " + found.note()));
        } catch (IOException fault) {
            MessageDialog.openWarning(
                    shell(),
                    "Perdure",
                    Widgets.literal("No copies of unsaved work can be kept, so save often: " + fault));
        }
    }

    void choose() {
        Path start = RecentFiles.all().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath());
        Choosers.open(shell(), "Open a Study", start, Choosers.Filter.STUDIES).ifPresent(this::open);
    }

    /** A file that is open already comes to the top. */
    void open(Path file) {
        Optional<StudyEditor> open = StudyEditor.holding(page(), file);
        if (open.isPresent()) {
            page().activate(open.get());
            return;
        }
        try {
            StudyDocument document = StudyDocument.open(file);
            RecentFiles.add(file);
            show(document, "");
        } catch (BadInputException fault) {
            Faults.show(shell(), "Open", fault);
        }
    }

    /** By file, its title. */
    Map<Path, String> examples() {
        try (Stream<Path> files = Files.list(examples)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .collect(Collectors.toMap(
                            file -> file,
                            file -> Objects.toString(
                                    StudyText.of(StudyResource.readText(file).text())
                                            .title(),
                                    ""),
                            (one, other) -> one,
                            TreeMap::new));
        } catch (IOException none) {
            return Map.of();
        }
    }

    /** As a copy, so that a save asks where it should go. */
    void openExample(Path file) {
        show(StudyDocument.untitled(file, StudyResource.readText(file).text(), false), "");
    }

    /** The question is the one to offer first. */
    void create(Question question) {
        NewStudyWizard wizard = new NewStudyWizard(question);
        if (new WizardDialog(shell(), wizard).open() != Window.OK) {
            return;
        }
        StudyEditor editor = show(
                StudyDocument.untitled(Path.of("study.yaml"), wizard.text(), true),
                wizard.hasExampleValues() ? "The values are only examples. Replace every one." : "");
        Study study = editor.session().document().study();
        study.getMaterials().stream().findFirst().ifPresent(material -> editor.reveal(Keys.pathOf(material)));
        if (wizard.question() == Question.MAP) {
            ResultsImport.run(shell(), editor.session()).ifPresent(editor::reveal);
        }
    }

    private StudyEditor show(StudyDocument document, String notice) {
        Stream.of(page().getEditorReferences())
                .filter(each -> Welcome.ID.equals(each.getId()))
                .findFirst()
                .ifPresent(welcome -> shell().getDisplay()
                        .asyncExec(() -> page().closeEditors(new IEditorReference[] {welcome}, false)));
        StudyEditor editor = (StudyEditor) show(new StudyInput(document, recovery, notice), StudyEditor.ID);
        editor.closed().listen(() -> Display.getCurrent().asyncExec(this::fillEmptyWindow));
        return editor;
    }

    void fillEmptyWindow() {
        if (!PlatformUI.getWorkbench().isClosing() && page().getEditorReferences().length == 0) {
            welcome();
        }
    }

    void welcome() {
        Stream.of(page().getEditorReferences())
                .filter(each -> Welcome.ID.equals(each.getId()))
                .findFirst()
                .ifPresentOrElse(
                        open -> page().activate(open.getPart(true)), () -> show(new Welcome.Start(this), Welcome.ID));
    }

    private IEditorPart show(IEditorInput input, String editor) {
        try {
            return page().openEditor(input, editor);
        } catch (PartInitException fault) {
            throw new IllegalStateException(fault);
        }
    }

    /** Asks about each study in turn, and closes none before all are answered for. False if the user cancels. */
    boolean closeAll() {
        List<StudyEditor> editors = StudyEditor.all(page()).toList();
        return (editors.stream().noneMatch(editor -> editor.session().runs().isRunning())
                        || MessageDialog.openConfirm(shell(), "Quit", "A run is under way, and will be lost."))
                && editors.stream().allMatch(this::isSavedOrGivenUp)
                && page().closeAllEditors(false);
    }

    private boolean isSavedOrGivenUp(StudyEditor editor) {
        if (!editor.isSaveOnCloseNeeded()) {
            return true;
        }
        page().activate(editor);
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell(),
                "Quit",
                Widgets.literal("Save the changes to " + editor.getPartName() + "?"),
                SWT.NONE,
                "&Save",
                "Do&n't Save",
                "Cancel");
        if (answer == 0) {
            editor.doSave(new NullProgressMonitor());
        }
        return answer == 1 || !editor.isDirty();
    }

    void close() {
        try {
            if (recovery != null) {
                recovery.close();
            }
        } catch (IOException fault) {
            ILog.of(Studies.class).warn("The folder for unsaved work could not be removed.", fault);
        }
    }
}
