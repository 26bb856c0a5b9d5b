package org.perdure.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.BadInputException;
import org.perdure.io.TextFile;
import org.perdure.ui.internal.study.RecentFiles;
import org.perdure.ui.internal.study.StudyDocument;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Notice;
import org.perdure.ui.internal.widgets.Widgets;

/** Keeps a study and its file in step, and asks wherever one would overwrite the other. */
final class Saving {
    private static final String TITLE = "Save";

    private final Shell shell;
    private final StudySession session;
    private final StudyDocument document;
    private final Notice notice;
    private final Predicate<Path> isOpenElsewhere;

    Saving(Shell shell, StudySession session, Notice notice, Predicate<Path> isOpenElsewhere) {
        this.isOpenElsewhere = isOpenElsewhere;
        this.shell = shell;
        this.session = session;
        this.notice = notice;
        document = session.document();
        session.onDiskChange(this::changedOnDisk);
    }

    private void changedOnDisk(Optional<TextFile> content) {
        if (content.isEmpty()) {
            document.acknowledge(content);
            notice.show("The file is gone, or cannot be read. Save the study to keep it.");
        } else if (content.get().text().equals(document.text().text())) {
            if (document.isDirty()) {
                notice.hide();
            }
            document.acknowledge(content);
        } else if (!document.isDirty()) {
            document.load(content.get());
            notice.show("The file changed on disk, and was loaded again. Undo brings back what was here.")
                    .answer("Close", () -> {});
        } else if (document.differsFrom(content)) {
            notice.show("The file changed on disk, and there are unsaved changes here.")
                    .answer(
                            "Load the file",
                            () -> StudySession.read(document.file()).ifPresent(document::load))
                    .answer("Keep mine", () -> document.acknowledge(content));
        } else {
            notice.hide();
        }
    }

    /** False if it was not saved. */
    boolean save() {
        session.settling().fire();
        if (document.isUntitled()) {
            return saveAs();
        }
        boolean clashes = document.differsFrom(StudySession.read(document.file()));
        return (!clashes
                        || MessageDialog.open(
                                        MessageDialog.WARNING,
                                        shell,
                                        TITLE,
                                        Widgets.literal(
                                                document.name()
                                                        + " has changed on disk since it was read. To save replaces those changes."),
                                        SWT.NONE,
                                        "Cancel",
                                        "Replace")
                                == 1)
                && write(document.file());
    }

    boolean saveAs() {
        session.settling().fire();
        return Choosers.save(
                        shell,
                        "Save As",
                        session.workingFolder().resolve(document.name()),
                        List.of(new Choosers.Filter("Study", "*.yaml;*.yml"), new Choosers.Filter("EMF XMI", "*.xmi")))
                .filter(this::write)
                .isPresent();
    }

    private boolean write(Path file) {
        try {
            if (isOpenElsewhere.test(file)) {
                throw new BadInputException(
                        file.toString(), 0, "is open in another tab; close that first, or choose another name");
            }
            boolean unsure = document.text().fault().isPresent()
                    && !document.folder().equals(file.toAbsolutePath().getParent());
            document.saveAs(file);
            notice.show(
                    unsure
                            ? "The source has a fault, so the names of other files in it were not adjusted to the new folder. Check them."
                            : "");
            RecentFiles.add(file);
            return true;
        } catch (BadInputException fault) {
            Faults.show(shell, TITLE, fault);
            return false;
        }
    }
}
