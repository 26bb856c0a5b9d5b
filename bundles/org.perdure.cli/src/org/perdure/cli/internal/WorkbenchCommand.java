package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.perdure.io.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the help. Where the workbench is installed, the launch script starts it in place of this application. */
@Command(name = "workbench", description = "Open the desktop application.")
final class WorkbenchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", arity = "0..*", description = "Studies to open.")
    private List<Path> studies = List.of();

    @Override
    public Integer call() {
        throw new BadInputException(
                studies.isEmpty() ? "workbench" : studies.get(0).toString(),
                0,
                "cannot be opened: this is the headless package, which has no window; install the workbench package");
    }
}
