package org.perdure.cli.internal;

import java.util.concurrent.Callable;
import org.perdure.model.file.Library;
import picocli.CommandLine.Command;

@Command(name = "materials", description = "Print the library of materials, with their sources.")
final class MaterialsCommand implements Callable<Integer> {
    private final Terminal terminal;

    MaterialsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.print(Library.text());
        return ExitStatus.DONE;
    }
}
