package org.perdure.ui.internal.widgets;

import java.nio.file.InvalidPathException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.BadInputException;
import org.perdure.study.catalogue.MechanismFault;

/** Words a fault for a window. One that is not the user's is also logged, with its trace. */
public final class Faults {
    private Faults() {}

    public static String words(Throwable fault) {
        if (fault instanceof BadInputException bad) {
            return bad.problems().stream()
                    .map(problem -> problem.file().isEmpty() ? problem.message() : problem.toString())
                    .collect(Collectors.joining("\n"));
        } else if (fault instanceof InvalidPathException) {
            return fault.getMessage();
        } else if (fault instanceof OutOfMemoryError) {
            return "There is not enough memory; " + BadInputException.MORE_MEMORY + ".";
        }
        ILog.of(Faults.class).error(String.valueOf(fault.getMessage()), fault);
        return MechanismFault.blame(fault).map(Widgets::sentence).orElse("Perdure has a fault: " + fault + ".")
                + " Its trace is in " + Platform.getLogFileLocation().toOSString() + ".";
    }

    public static void show(Shell shell, String title, Throwable fault) {
        MessageDialog.openError(shell, title, Widgets.literal(words(fault)));
    }
}
